#pragma once

#include "Core/Formats/FileMesh.h"

namespace surfadapt
{

/// The point array that the remesher follows by default.
constexpr const char* MetricName = "Metric";

/// Whether every value is a positive length, or a symmetric tensor that is positive definite in
/// that dimension.
bool IsValidMetric(const FileField& field, Id dimension);

/// A metric array of 1, 3, 6 or 9 components as other meshers want it: lengths, or symmetric
/// tensors that are positive definite in all the mesh's dimensions and not only along the surface.
/// Throws InputError where it is no metric at a point of a face.
FileField AsFileMetric(const FileField& metric, const FileMesh& mesh);

} // namespace surfadapt
