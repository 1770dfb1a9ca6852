#include "Core/Formats/ModulefFormat.h"

#include "Core/Base/Errors.h"
#include "Core/Formats/ModulefPrinter.h"

namespace surfadapt
{
namespace
{

File ReadPartner(const std::string& given, const std::string& extension)
{
  const std::string stem = WithoutExtension(given);
  const std::string name = FindFile(stem, { extension });
  if (name.empty())
  {
    throw InputError("\"", given, "\" needs \"", stem, extension, "\". Put that file beside it.");
  }
  return ReadFile(name);
}

} // namespace

FileMesh ModulefFormat::ReadMesh(const std::string& name) const
{
  Family(name).ExpectMesh(name);
  if (ExtensionOf(name) == ".am_fmt")
  {
    return ParseAmFmt({ ReadFile(name).content, name });
  }
  // The given file first, so that a wrong name is not reported as a missing partner.
  const bool isPoints = ExtensionOf(name) == ".points";
  const File given = ReadFile(name);
  const File partner = ReadPartner(name, isPoints ? ".faces" : ".points");
  const File& points = isPoints ? given : partner;
  const File& faces = isPoints ? partner : given;
  return ParsePointsAndFaces(
    { points.content, points.name }, { faces.content, faces.name }, faceLayout);
}

void ModulefFormat::Restrict(const std::string& name, Conversion& conversion) const
{
  conversion.holdsNormals = false;
  if (ExtensionOf(name) == ".am_fmt")
  {
    conversion.holdsQuadrilaterals = false;
  }
  else
  {
    conversion.dimension = 3;
  }
}

std::vector<File> ModulefFormat::PrintMesh(
  const std::string& name, const FileMesh& mesh, std::vector<std::string>& warnings) const
{
  const auto nameWith = [&](const std::string& extension)
  { return ExtensionOf(name) == extension ? name : WithoutExtension(name) + extension; };
  std::vector<File> files;
  Id edgesKept = 0;
  if (ExtensionOf(name) == ".am_fmt")
  {
    files.push_back({ name, PrintAmFmt(mesh) });
  }
  else
  {
    files.push_back({ nameWith(".points"), PrintPoints(mesh) });
    files.push_back({ nameWith(".faces"), PrintFaces(mesh, edgesKept) });
  }
  if (edgesKept < Count(mesh.edges) || !mesh.vertexCells.empty())
  {
    warnings.push_back(Format("\"", name, "\" has no place for ", Count(mesh.edges) - edgesKept,
      " edges and ", mesh.vertexCells.size(), " marked points. Save as .mesh to keep them."));
  }
  return files;
}

std::string ModulefFormat::PrintSolution(
  const std::string& /*name*/, const FileMesh& mesh, const std::vector<FileField>& fields) const
{
  return PrintBb(mesh, fields);
}

} // namespace surfadapt
