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

/// Point fields must come first. Each field has values for all the points or all the faces.
std::string PrintMeditSolution(
  const FileMesh& mesh, const std::vector<Field>& fields, MeditEncoding encoding);

} // namespace surfadapt
