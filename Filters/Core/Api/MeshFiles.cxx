#include "Core/Api/MeshFiles.h"

#include "Core/Api/FileMeshExport.h"
#include "Core/Api/FileMeshImport.h"
#include "Core/Base/Errors.h"
#include "Core/Formats/Solids.h"

namespace surfadapt::api
{
namespace
{

void AddSolution(const MeshFormat& format, const std::string& name, bool isOptional, FileMesh& mesh,
  std::vector<std::string>& warnings)
{
  const std::size_t fieldCount = mesh.fields.size();
  try
  {
    format.ParseSolution({ ReadFile(name).content, name }, mesh);
  }
  catch (const InputError& fault)
  {
    throw InputError(
      fault.what(), isOptional ? " Or turn ReadSolution off, to read the mesh alone." : "");
  }
  if (mesh.fields.size() == fieldCount)
  {
    warnings.push_back(
      Format("\"", name, "\" has no values on vertices or faces, so it adds no array."));
  }
}

FileMesh MeshToWrite(const Input& input, const MeshFormat& format, const WriteOptions& options,
  std::vector<std::string>& warnings)
{
  if (options.dimension != 0 && options.dimension != 2 && options.dimension != 3)
  {
    throw InputError("Dimension is ", options.dimension, ". Set it to 2, 3, or 0 for automatic.");
  }
  Conversion conversion;
  conversion.dimension = options.dimension;
  conversion.holdsQuadrilaterals = !options.triangulate;
  conversion.withFields = options.writeSolution;
  // These formats have one point for both sides of a seam, or else a crack.
  const bool hasSeams =
    !input.blocks.empty() && FindArray(input.blocks[0].fieldArrays, HasSeamsName) != nullptr;
  conversion.mergePoints = options.mergePoints || hasSeams || options.isInPieces;
  if (hasSeams && !options.mergePoints && options.writeSolution)
  {
    warnings.emplace_back(
      "The format cannot hold both values at a seam, so the solution has those of one side.");
  }
  conversion.cellReferenceName = options.cellReferenceArray;
  format.Restrict(options.fileName, conversion);
  std::vector<std::string> leftOut;
  FileMesh mesh = ToFileMesh(input, conversion, leftOut);
  for (const std::string& name : leftOut)
  {
    warnings.push_back(Format("The array \"", name, "\" holds no numbers, and is not written."));
  }
  return mesh;
}

} // namespace

Result ReadMesh(const MeshFormat& format, const ReadOptions& options)
{
  const std::string& given = options.fileName;
  const FileFamily family = format.Family(given);
  const bool isSolution = family.IsSolution(given);
  const std::string meshName = isSolution ? family.MeshOf(given) : given;
  FileMesh mesh = format.ReadMesh(meshName);
  Result result;
  const bool isNamed = !options.solutionFileName.empty();
  if (options.readSolution && (isNamed || isSolution))
  {
    AddSolution(format, isNamed ? options.solutionFileName : given, false, mesh, result.warnings);
  }
  else if (options.readSolution)
  {
    for (const std::string& name : family.SolutionsOf(meshName))
    {
      AddSolution(format, name, true, mesh, result.warnings);
    }
  }
  KeepSurface(mesh);
  if (mesh.faces.empty() && mesh.edges.empty())
  {
    result.warnings.push_back(Format("\"", meshName,
      "\" has no faces or edges. Check that it is complete, and that any keywords are spelt "
      "correctly."));
  }
  result.blocks.push_back(FromFileMesh(mesh, format.HasFlags(), meshName));
  return result;
}

std::vector<std::string> WriteMesh(
  const Input& input, const MeshFormat& format, const WriteOptions& options)
{
  const std::string& meshName = options.fileName;
  const FileFamily family = format.Family(meshName);
  family.ExpectMesh(meshName);
  std::vector<std::string> warnings;
  FileMesh mesh;
  try
  {
    mesh = MeshToWrite(input, format, options, warnings);
  }
  catch (const InputError& fault)
  {
    throw InputError("Cannot write \"", meshName, "\": ", fault.what());
  }

  std::vector<File> files = format.PrintMesh(meshName, mesh, warnings);
  std::array<std::vector<FileField>, 2> solutions;
  for (FileField& field : mesh.fields)
  {
    const std::size_t which = format.GoesInSecondFile(field) ? 1 : 0;
    solutions[which].push_back(std::move(field));
  }
  for (std::size_t i = 0; i < solutions.size(); ++i)
  {
    if (!solutions[i].empty())
    {
      files.push_back({ family.SolutionName(meshName, i == 1),
        format.PrintSolution(meshName, mesh, solutions[i]) });
    }
  }
  WriteFiles(files);

  for (const std::string& name : family.SolutionsOf(meshName))
  {
    if (std::none_of(files.begin(), files.end(), [&](const File& f) { return f.name == name; }))
    {
      warnings.push_back(Format("\"", name,
        "\" is older than the mesh just written, but will be read as its solution. Remove it "
        "unless it belongs to this mesh."));
    }
  }
  return warnings;
}

} // namespace surfadapt::api
