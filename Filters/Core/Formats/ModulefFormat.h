#pragma once

#include "Core/Formats/MeshFormat.h"
#include "Core/Formats/ModulefParser.h"

namespace surfadapt
{

/// .am_fmt, or .points and .faces, with .bb.
class ModulefFormat : public MeshFormat
{
public:
  FileFamily Family(const std::string& /*name*/) const override { return FileFamily::Modulef(); }
  bool HasFlags() const override { return false; }
  void Restrict(const std::string& name, Conversion& conversion) const override;
  bool GoesInSecondFile(const FileField& field) const override { return field.isOnFaces; }
  FileMesh ReadMesh(const std::string& name) const override;
  void ParseSolution(const FileView& file, FileMesh& mesh) const override { ParseBb(file, mesh); }
  std::vector<File> PrintMesh(const std::string& name, const FileMesh& mesh,
    std::vector<std::string>& warnings) const override;
  std::string PrintSolution(const std::string& name, const FileMesh& mesh,
    const std::vector<FileField>& fields) const override;

  /// For reading.
  FaceLayout faceLayout = FaceLayout::Automatic;
};

} // namespace surfadapt
