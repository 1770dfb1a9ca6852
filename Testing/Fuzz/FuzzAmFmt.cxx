#include "Harness.h"

#include "Core/Formats/ModulefParser.h"
#include "Core/Formats/ModulefPrinter.h"

using namespace surfadapt;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  if (const auto mesh = Attempt([&] { return ParseAmFmt(AsFile(data, size)); }))
  {
    const std::string printed = PrintAmFmt(*mesh);
    const FileMesh again = ParseAmFmt({ printed, "printed" });
    Require(again.points == mesh->points && PrintAmFmt(again) == printed);
  }
  return 0;
}
