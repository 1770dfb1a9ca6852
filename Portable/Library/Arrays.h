#pragma once

#include "surfadapt.h"

#include "Core/Api/PolyMesh.h"

#include <array>

namespace surfadapt::library
{

constexpr std::int32_t RoleCount = SURFADAPT_FIELD_DATA + 1;

/// Gives the block a view of the caller's array. Throws InputError if that makes no sense.
void AddArray(const SurfAdaptArray& given, api::PolyMesh& block);

/// For each role, views of the arrays of a result's block, which must outlive them.
using BlockViews = std::array<std::vector<SurfAdaptArray>, RoleCount>;
BlockViews ViewsOf(api::PolyMesh& block);

} // namespace surfadapt::library
