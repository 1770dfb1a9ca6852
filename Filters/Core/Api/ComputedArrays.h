#pragma once

#include "Core/Api/FilterResult.h"

namespace surfadapt::api
{

/// Adds the arrays that a filter computed, instead of any with the same names. One that
/// replaces reals of as many components keeps their attributes, and their type if that can hold it.
/// Vertices and lines get NaN in the arrays of the triangles, or -1 in labels.
void AddComputedArrays(const FilterResult& result, PolyMesh& output, const Execution& execution);

/// Adds the labels of the mesh's vertex cells and segments as the scalars of the cells.
void AddFeatureLabels(const MappedMesh& mapped, const std::string& name, PolyMesh& output);

} // namespace surfadapt::api
