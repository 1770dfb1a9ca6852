#include "Core/Formats/FileFamily.h"

#include "Core/Base/Errors.h"

#include <filesystem>

namespace surfadapt
{
namespace
{

/// Of the first `count` characters. Extensions are in ASCII, whatever the locale.
std::string InUpperCase(std::string text, std::size_t count)
{
  for (std::size_t i = 0; i < std::min(count, text.size()); ++i)
  {
    text[i] = std::toupper(text[i], std::locale::classic());
  }
  return text;
}

bool HasExtension(const std::string& name, const std::vector<std::string>& extensions)
{
  return std::find(extensions.begin(), extensions.end(), ExtensionOf(name)) != extensions.end();
}

/// "case" for "case.12", "case_12" and "case12".
std::string WithoutNumber(std::string stem)
{
  stem.erase(stem.find_last_not_of("0123456789") + 1);
  if (!stem.empty() && std::string_view("._-").find(stem.back()) != std::string_view::npos)
  {
    stem.pop_back();
  }
  return stem;
}

} // namespace

std::string ExtensionOf(const std::string& name)
{
#ifdef _WIN32
  const std::size_t dot = name.find_last_of("./\\");
#else
  const std::size_t dot = name.find_last_of("./");
#endif
  std::string extension = dot != std::string::npos && name[dot] == '.' ? name.substr(dot) : "";
  for (char& letter : extension)
  {
    letter = std::tolower(letter, std::locale::classic());
  }
  return extension;
}

std::string WithoutExtension(const std::string& name)
{
  return name.substr(0, name.size() - ExtensionOf(name).size());
}

std::string FindFile(const std::string& stem, const std::vector<std::string>& extensions)
{
  for (const std::string& extension : extensions)
  {
    for (const std::string& spelling :
      { extension, InUpperCase(extension, extension.size()), InUpperCase(extension, 2) })
    {
      // A link that leads nowhere counts, so that reading it tells the user.
      std::error_code ignored;
      if (std::filesystem::exists(
            std::filesystem::symlink_status(std::filesystem::u8path(stem + spelling), ignored)))
      {
        return stem + spelling;
      }
    }
  }
  return {};
}

FileFamily FileFamily::Medit(const std::string& name)
{
  return HasExtension(name, { ".meshb", ".solb" })
    ? FileFamily{ { ".meshb", ".mesh" }, { ".solb", ".sol" }, ".fields" }
    : FileFamily{ { ".mesh", ".meshb" }, { ".sol", ".solb" }, ".fields" };
}

FileFamily FileFamily::Modulef()
{
  return { { ".am_fmt", ".faces", ".points" }, { ".bb" }, ".cells" };
}

void FileFamily::ExpectMesh(const std::string& name) const
{
  if (!HasExtension(name, meshExtensions))
  {
    std::string known;
    for (const std::string& extension : meshExtensions)
    {
      known += " " + extension;
    }
    throw InputError(
      "The extension of \"", name, "\" names no form of this format. Use one of", known, ".");
  }
}

bool FileFamily::IsSolution(const std::string& name) const
{
  return HasExtension(name, solutionExtensions);
}

std::string FileFamily::SolutionName(const std::string& mesh, bool isSecond) const
{
  return WithoutExtension(mesh) + (isSecond ? secondSuffix : "") + solutionExtensions.front();
}

std::vector<std::string> FileFamily::SolutionsOf(const std::string& mesh) const
{
  std::vector<std::string> found;
  for (const bool isSecond : { false, true })
  {
    std::string name = FindFile(WithoutExtension(SolutionName(mesh, isSecond)), solutionExtensions);
    if (!name.empty())
    {
      found.push_back(std::move(name));
    }
  }
  return found;
}

std::string FileFamily::MeshOf(const std::string& solution) const
{
  const std::string stem = WithoutExtension(solution);
  const std::string base = ExtensionOf(stem) == secondSuffix ? WithoutExtension(stem) : stem;
  for (const std::string& candidate : { stem, base, WithoutNumber(base) })
  {
    if (std::string name = FindFile(candidate, meshExtensions); !name.empty())
    {
      return name;
    }
  }
  throw InputError("The solution \"", solution, "\" has no mesh \"", base, meshExtensions.front(),
    "\". Open its mesh instead, and set SolutionFileName.");
}

} // namespace surfadapt
