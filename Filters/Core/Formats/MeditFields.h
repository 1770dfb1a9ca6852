#pragma once

#include "Core/Formats/MeditBinaryScanner.h"
#include "Core/Formats/MeditSections.h"
#include "Core/Formats/MeditTextScanner.h"

namespace surfadapt
{

/// Adds the fields of a file's solution sections to the mesh, and returns whether it has any. For
/// MeditTextScanner and MeditBinaryScanner.
template <typename Scanner>
bool ReadMeditFields(Scanner& scanner, MeditSections<Scanner>& sections, FileMesh& mesh);

} // namespace surfadapt
