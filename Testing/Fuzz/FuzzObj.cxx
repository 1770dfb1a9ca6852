#include "Harness.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Formats/ObjParser.h"
#include "Core/Formats/PartsPrinter.h"

using namespace surfadapt;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const auto parsed = UnlessRefused([&] { return ParseObj(AsFile(data, size)); });
  if (!parsed)
  {
    return 0;
  }
  const PartsMesh& mesh = *parsed;
  for (const std::size_t count :
    { mesh.textureCoordinates.size(), mesh.normals.size(), mesh.colours.size() })
  {
    Require(count == 0 || count == mesh.points.size());
  }
  const PartsMesh again =
    ParseObj({ PrintObj(mesh, DisjointSets(Count(mesh.points)).Roots()), "printed" });
  Require(again.points == mesh.points && again.faces.corners.size() == mesh.faces.corners.size() &&
    again.lines.Size() == mesh.lines.Size() && again.vertices.Size() == mesh.vertices.Size());
  return 0;
}
