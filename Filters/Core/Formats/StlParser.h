#pragma once

#include "Core/Formats/FileMesh.h"
#include "Core/Formats/PartsMesh.h"

namespace surfadapt
{

/// Reads the text form, with a group for each solid. Every triangle has points of its own, rounded
/// to the single precision of the format. Throws InputError with the file and the line.
PartsMesh ParseStl(const FileView& file);

} // namespace surfadapt
