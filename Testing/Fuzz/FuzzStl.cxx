#include "Harness.h"

#include "Core/Formats/PartsPrinter.h"
#include "Core/Formats/StlParser.h"

using namespace surfadapt;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  const std::optional<PartsMesh> mesh = UnlessRefused([&] { return ParseStl(AsFile(data, size)); });
  if (mesh && mesh->faces.Size() > 0)
  {
    Require(ParseStl({ PrintStl(*mesh), "printed" }).points == mesh->points);
  }
  return 0;
}
