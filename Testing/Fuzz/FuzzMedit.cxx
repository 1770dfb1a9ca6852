#include "Harness.h"

#include "Core/Formats/MeditParser.h"
#include "Core/Formats/MeditPrinter.h"
#include "Core/Formats/Solids.h"

using namespace surfadapt;

/// A mesh and, after "====", its solution; each in text or binary.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const std::array<FileView, 2> files = Halves(AsFile(data, size));
  const std::optional<FileMesh> mesh = Attempt(
    [&]
    {
      FileMesh parsed = ParseMeditMesh(files[0]);
      if (!files[1].content.empty())
      {
        ParseMeditSolution(files[1], parsed);
      }
      KeepSurface(parsed);
      return parsed;
    });
  if (mesh)
  {
    const MeditEncoding encoding = size % 2 == 0 ? MeditEncoding::Text : MeditEncoding::Binary;
    const FileMesh again = ParseMeditMesh({ PrintMeditMesh(*mesh, encoding), "printed" });
    Require(again.points == mesh->points && again.faces.size() == mesh->faces.size() &&
      again.edges.size() == mesh->edges.size() &&
      again.vertexCells.size() == mesh->vertexCells.size());
  }
  return 0;
}
