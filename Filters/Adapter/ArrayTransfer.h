#pragma once

#include "Adapter/Origins.h"
#include "Adapter/Product.h"

namespace surfadapt
{

/// Carries the point arrays of a block over to the product's mesh, but for those that the product
/// replaces.
///
/// Reals and colours are interpolated; other integers, and strings, come from the corner of
/// greatest weight. Normals are those of the new surface. The array `fixedPoints`, which may be
/// null, stays non-zero at the fixed points alone, so that they do not multiply. Ghost and global
/// id arrays are dropped, since they describe the old mesh.
void TransferPointArrays(vtkPolyData* block, const Origins& origins, const Product& product,
  const char* fixedPoints, vtkPolyData* output, const Execution& execution);

/// Likewise. `cells` has the block's cell for each vertex, line and triangle of the output.
void TransferCellArrays(vtkPolyData* block, vtkIdList* cells, const MappedMesh& mapped,
  vtkPolyData* output, const Execution& execution);

/// Adds the product's own arrays. Vertices and lines get NaN in those of the triangles.
void AddArrays(const Product& product, vtkPolyData* output);

} // namespace surfadapt
