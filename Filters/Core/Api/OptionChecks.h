#pragma once

#include "Core/Api/Options.h"

// Each throws InputError for a value that is not a number or is out of its range. What depends on
// other options, or on the mesh, is left to the algorithms.

namespace surfadapt::api
{

void Check(const SurfaceOptions& options);
void Check(const RemeshOptions& options);
void Check(const RefineOptions& options);
void Check(const MetricOptions& options);
void Check(const HessianMetricOptions& options);
void Check(const ProximityMetricOptions& options);
void Check(const QualityOptions& options);
void Check(const OutputOptions& options);

} // namespace surfadapt::api
