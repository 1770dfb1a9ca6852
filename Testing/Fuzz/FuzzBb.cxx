#include "Harness.h"

#include "Core/Formats/ModulefParser.h"
#include "Core/Formats/ModulefPrinter.h"

using namespace surfadapt;

namespace
{

/// With counts so small that they can pass for field types.
FileMesh WithSolution(const FileView& file)
{
  FileMesh mesh;
  mesh.points = { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } };
  mesh.pointReferences.resize(4);
  mesh.faces = { { { 0, 1, 2, NoId } }, { { 0, 2, 3, NoId } } };
  ParseBb(file, mesh);
  return mesh;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const auto mesh = Attempt([&] { return WithSolution(AsFile(data, size)); });
  if (mesh && !mesh->fields.empty())
  {
    const std::string printed = PrintBb(*mesh, mesh->fields);
    const FileMesh again = WithSolution({ printed, "printed" });
    Require(PrintBb(again, again.fields) == printed);
  }
  return 0;
}
