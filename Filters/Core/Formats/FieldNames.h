#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

// The formats have no place for the names of fields. They go into a comment after the data, where
// other programs have stopped reading, percent-encoded so that no name can pass for data.

/// That comment, with its line ends.
std::string NamesComment(const std::vector<FileField>& fields);

/// Adds the fields of one file to the mesh, named by the comment if the file's content ends with
/// one. Otherwise a lone point field that is a valid metric is Metric, and the others are
/// Solution1... and CellSolution1... A name that is taken gets a number. `dimension` is the file's.
void AddNamedFields(
  std::vector<FileField> fields, Id dimension, std::string_view content, FileMesh& mesh);

} // namespace surfadapt
