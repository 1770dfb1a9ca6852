#pragma once

#include "Core/Base/Execution.h"
#include "Core/Mesh/TriangleSoup.h"

class vtkPolyData;

namespace surfadapt
{

/// Adds the cells to a soup that has the points, with numbers from the given ones on: polygons and
/// strips as triangles, lines as segments, vertices as markers. Hidden and ghost cells are left
/// out. `labels` has one for each cell, or is empty. Throws InputError for a point id out of range.
void ReadCells(vtkPolyData* data, Id firstPoint, Id firstCell, const std::vector<Id>& labels,
  TriangleSoup& soup, const Execution& execution);

} // namespace surfadapt
