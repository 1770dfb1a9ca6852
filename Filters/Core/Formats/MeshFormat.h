#pragma once

#include "Core/Formats/FileFamily.h"
#include "Core/Formats/FileMesh.h"
#include "Core/Formats/Files.h"

namespace surfadapt
{

/// What a format can hold, and what the user wants in it.
struct Conversion
{
  /// 0 is 2 if every z is 0, else 3.
  Id dimension = 3;
  bool holdsQuadrilaterals = true;
  /// Otherwise the normals are a field like any other.
  bool holdsNormals = true;
  bool withFields = true;
  bool mergePoints = false;
  /// Only the default array may be absent.
  std::string cellReferenceName;
};

/// A kind of mesh file with solution files beside it. `name` is always that of the file that the
/// user gave. Faults are an InputError.
class MeshFormat
{
public:
  virtual ~MeshFormat() = default;

  virtual FileFamily Family(const std::string& name) const = 0;
  /// Whether it marks ridges, corners and required elements.
  virtual bool HasFlags() const = 0;

  virtual FileMesh ReadMesh(const std::string& name) const = 0;
  virtual void ParseSolution(const FileView& file, FileMesh& mesh) const = 0;

  virtual void Restrict(const std::string& /*name*/, Conversion& /*conversion*/) const {}
  virtual std::vector<File> PrintMesh(
    const std::string& name, const FileMesh& mesh, std::vector<std::string>& warnings) const = 0;
  virtual bool GoesInSecondFile(const FileField& field) const = 0;
  virtual std::string PrintSolution(
    const std::string& name, const FileMesh& mesh, const std::vector<FileField>& fields) const = 0;
};

} // namespace surfadapt
