#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

enum class MeditEncoding
{
  Text,
  /// Version 2, which Mmg reads, or version 3 where the file is too large for its offsets.
  Binary
};

/// Everything but the fields.
std::string PrintMeditMesh(const FileMesh& mesh, MeditEncoding encoding);

/// Each field must have values for all the points or all the faces, and point fields come first.
std::string PrintMeditSolution(
  const FileMesh& mesh, const std::vector<FileField>& fields, MeditEncoding encoding);

} // namespace surfadapt
