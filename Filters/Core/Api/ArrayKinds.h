#pragma once

#include "Core/Api/Array.h"
#include "Core/Api/ArrayNames.h"

namespace surfadapt::api
{

inline bool IsColour(const Array& array)
{
  return array.Type() == ValueType::UInt8 && (array.Components() == 3 || array.Components() == 4);
}

inline bool IsNormals(const Array& array)
{
  return array.IsReal() && array.Components() == 3 &&
    (array.attributes.HasAny(attribute::Normals) || array.name == NormalsName);
}

/// Whether it has no meaning on a new mesh.
inline bool DescribesOldMesh(const Array& array)
{
  return array.attributes.HasAny(attribute::GlobalIds) || array.name == GhostsName;
}

} // namespace surfadapt::api
