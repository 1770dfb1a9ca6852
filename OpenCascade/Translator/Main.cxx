// Reads the CAD file that its one argument names, and writes the Translation to its output. It is a
// process of its own because Open CASCADE's readers print, keep global settings, and can crash or
// loop on a damaged file.

#include "Translator/Formats.h"
#include "Translator/Solids.h"

#include <Standard_Failure.hxx>

#include <algorithm>
#include <csignal>
#include <fcntl.h>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <sys/resource.h>
#include <unistd.h>

namespace surfadapt::occ
{
namespace
{

std::string InLowerCase(std::string text)
{
  std::transform(
    text.begin(), text.end(), text.begin(), [](unsigned char c) { return std::tolower(c); });
  return text;
}

void Limit(decltype(RLIMIT_CPU) resource, double most)
{
  rlimit limit{};
  if (getrlimit(resource, &limit) == 0)
  {
    limit.rlim_cur = std::min(limit.rlim_cur, static_cast<rlim_t>(most));
    setrlimit(resource, &limit);
  }
}

/// Some twenty times what a sound file needs.
void LimitEffort(const std::string& content)
{
  // An assembly may name files of any size.
  if (content.find("DOCUMENT_FILE") == std::string::npos)
  {
    const double megabytes = 1e-6 * static_cast<double>(content.size());
    Limit(RLIMIT_CPU, 20 + 60 * megabytes);
    Limit(RLIMIT_DATA, 2e9 + 4e8 * megabytes);
  }
}

/// Any other unit stays converted to millimetres, and is reported so.
void SetUnit(const std::string& name, Translation& translation)
{
  struct Unit
  {
    const char* symbol;
    double millimeters;
    /// As STEP and IGES files spell it.
    const char* spellings;
  };
  constexpr std::array<Unit, 7> Units = { { { "m", 1000, " m metre meter " },
    { "cm", 10, " cm centimetre centimeter " }, { "um", 0.001, " um micrometre micron " },
    { "km", 1e6, " km kilometre " }, { "in", 25.4, " in inch " }, { "ft", 304.8, " ft foot " },
    { "mil", 0.0254, " mil " } } };
  translation.unitSymbol = "mm";
  for (const Unit& unit : Units)
  {
    if (std::string(unit.spellings).find(" " + InLowerCase(name) + " ") != std::string::npos)
    {
      translation.unitSymbol = unit.symbol;
      translation.millimetersPerUnit = unit.millimeters;
    }
  }
}

Document Read(const std::string& name)
{
  const std::string extension = InLowerCase(name.substr(name.rfind('.') + 1));
  const bool isStep = extension == "step" || extension == "stp";
  const bool isIges = extension == "iges" || extension == "igs";
  if (!isStep && !isIges && extension != "brep")
  {
    throw FileError("has no extension of a CAD format. Use .step, .stp, .iges, .igs or .brep.");
  }
  std::ostringstream bytes;
  bytes << std::ifstream(name, std::ios::binary).rdbuf();
  const std::string content = bytes.str();
  LimitEffort(content);
  // An assembly finds the files of its parts only from an absolute name.
  return isStep ? ReadStep(std::filesystem::absolute(name), content)
    : isIges    ? ReadIges(name, content)
                : ReadBrep(content);
}

Translation Translate(const std::string& name)
{
  Translation failed;
  try
  {
    Document document = Read(name);
    Translation translation;
    translation.warnings = document.warnings;
    if (document.hasUnit)
    {
      SetUnit(document.unitName, translation);
    }
    CollectSolids(document, translation);
    return translation;
  }
  catch (const FileError& fault)
  {
    failed.error = fault.what();
  }
  catch (const Standard_Failure& fault)
  {
    failed.error = std::string("is broken: Open CASCADE gives up with ") +
      fault.DynamicType()->Name() + ". Copy or export it again.";
  }
  return failed;
}

} // namespace
} // namespace surfadapt::occ

int main(int count, char** arguments)
{
  const int output = dup(STDOUT_FILENO);
  const int nowhere = open("/dev/null", O_WRONLY);
  if (count != 2 || output < 0 || dup2(nowhere, STDOUT_FILENO) < 0 ||
    dup2(nowhere, STDERR_FILENO) < 0)
  {
    return 2;
  }
  surfadapt::occ::Limit(RLIMIT_CORE, 0);
  std::signal(SIGXCPU, SIG_DFL);
  try
  {
    const std::string bytes = Serialize(surfadapt::occ::Translate(arguments[1]));
    FILE* stream = fdopen(output, "wb");
    std::fwrite(bytes.data(), 1, bytes.size(), stream);
    return std::fclose(stream) == 0 ? 0 : 1;
  }
  catch (...)
  {
    return 1;
  }
}
