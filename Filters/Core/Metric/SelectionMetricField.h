#pragma once

#include "Core/Metric/MetricField.h"

#include <memory>

namespace surfadapt
{

/// A field whose sizes pass over into the lengths of the edges around the mesh's selection, be
/// those longer or shorter. All ranks call it.
std::unique_ptr<MetricField> GradeIntoUnselected(
  const std::shared_ptr<const MetricField>& field, const Execution& execution);

} // namespace surfadapt
