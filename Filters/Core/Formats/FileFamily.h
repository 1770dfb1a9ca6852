#pragma once

#include <string>
#include <vector>

namespace surfadapt
{

/// In lower case, with its dot.
std::string ExtensionOf(const std::string& name);
std::string WithoutExtension(const std::string& name);

/// The first file that exists of the stem and an extension, in lower or upper case or with a
/// capital. Empty if there is none.
std::string FindFile(const std::string& stem, const std::vector<std::string>& extensions);

/// How the files of a mesh and its solutions are named. Extensions are in order of preference.
struct FileFamily
{
  /// Binary files are preferred if the given one is binary by its name.
  static FileFamily Medit(const std::string& name);
  static FileFamily Modulef();

  /// Throws InputError unless the name has the extension of a mesh.
  void ExpectMesh(const std::string& name) const;
  bool IsSolution(const std::string& name) const;

  /// The name for the first or the second solution file of a mesh.
  std::string SolutionName(const std::string& mesh, bool isSecond) const;
  /// Those that exist.
  std::vector<std::string> SolutionsOf(const std::string& mesh) const;
  /// The mesh with the solution's stem, else with that stem less its number, as a series of
  /// solutions has one mesh. Throws InputError if there is none.
  std::string MeshOf(const std::string& solution) const;

  std::vector<std::string> meshExtensions;
  std::vector<std::string> solutionExtensions;
  /// Comes before the extension of the second solution file.
  std::string secondSuffix;
};

} // namespace surfadapt
