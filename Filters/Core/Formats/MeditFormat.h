#pragma once

#include "Core/Formats/MeshFormat.h"

namespace surfadapt
{

/// .mesh and .meshb, with .sol and .solb.
class MeditFormat : public MeshFormat
{
public:
  FileFamily Family(const std::string& name) const override { return FileFamily::Medit(name); }
  bool HasFlags() const override { return true; }
  FileMesh ReadMesh(const std::string& name) const override;
  void ParseSolution(const FileView& file, FileMesh& mesh) const override;
  std::vector<File> PrintMesh(const std::string& name, const FileMesh& mesh,
    std::vector<std::string>& warnings) const override;
  bool GoesInSecondFile(const FileField& field) const override;
  std::string PrintSolution(const std::string& name, const FileMesh& mesh,
    const std::vector<FileField>& fields) const override;

  /// Whether the first solution file has only the metric, as Mmg needs.
  bool separatesFields = true;
};

} // namespace surfadapt
