#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

/// Bounds the work that a small file can ask for: VTK looks arrays up one by one.
constexpr Id MaxFields = 1000;

/// A field's components for each of the files' types: 1 scalar, 2 vector, 3 symmetric, 4 full.
constexpr std::array<Id, 4> ComponentsOfType = { 1, 3, 6, 9 };

/// Requires 1, 3, 6 or 9 components.
Id TypeOf(const FileField& field);

/// For each number that a file of that dimension has in a line, its component in the field.
const std::vector<Id>& FileOrder(const FileField& field, Id dimension);

/// The field itself if a file of that dimension has a type that holds it whole, else a scalar for
/// each component. Takes any number of components.
std::vector<FileField> AsStorable(FileField field, Id dimension);

} // namespace surfadapt
