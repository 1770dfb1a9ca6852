#include "Harness.h"

#include "Core/Formats/ModulefParser.h"
#include "Core/Formats/ModulefPrinter.h"

using namespace surfadapt;

/// The points and, after "====", the faces.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const std::array<FileView, 2> files = Halves(AsFile(data, size));
  const auto layout = static_cast<FaceLayout>(size % 3);
  if (const auto mesh = Attempt([&] { return ParsePointsAndFaces(files[0], files[1], layout); }))
  {
    Id edgesKept = 0;
    const FileMesh again = ParsePointsAndFaces({ PrintPoints(*mesh), "printed" },
      { PrintFaces(*mesh, edgesKept), "printed" }, FaceLayout::Automatic);
    Require(again.points == mesh->points && again.faces.size() == mesh->faces.size());
    Require(edgesKept == Count(mesh->edges) && edgesKept == Count(again.edges));
  }
  return 0;
}
