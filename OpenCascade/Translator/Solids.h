#pragma once

#include "Translator/Part.h"

namespace surfadapt::occ
{

/// Heals the parts, sews their loose faces, and makes a solid of each shell that is closed. Sets
/// the translation's shape, its names and its appearances. Throws FileError if there is no face.
void CollectSolids(Document& document, Translation& translation);

} // namespace surfadapt::occ
