#pragma once

#include "Core/Metric/MetricArray.h"
#include "Core/Surface/PlacedMesh.h"

class vtkDataArray;
class vtkPolyData;

namespace surfadapt
{

/// Point arrays that mean something to the filter, and so have rules of their own.
struct SpecialArrays
{
  /// Stays non-zero at the fixed points alone, so that they do not multiply.
  vtkDataArray* fixedPoints = nullptr;
  /// The array of this name gets these values.
  const MetricArray* metric = nullptr;
};

/// Carries all the arrays of the data that `source` was made from over to the output.
///
/// Real point arrays and colours are interpolated; other integers, and strings, come from the
/// corner of greatest weight. Cell arrays come from the cell under the centre. Normals are those of
/// the new surface. Ghost and global id arrays are dropped, since they describe the old mesh.
void TransferArrays(vtkPolyData* input, const SurfaceMesh& source, const PlacedMesh& placed,
  const SpecialArrays& special, vtkPolyData* output, const Execution& execution);

} // namespace surfadapt
