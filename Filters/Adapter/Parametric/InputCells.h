#pragma once

#include "Core/Base/Types.h"

#include <functional>

class vtkDataObject;
class vtkDataSet;
class vtkIdList;

namespace surfadapt::parametric
{

struct InputCell
{
  vtkDataSet* block;
  std::int64_t id;
  int type;
  vtkIdList* points;
  /// Counted through all blocks.
  std::int64_t number;
};

/// Visits the cells of a data set, or of all blocks of a composite one, except ghosts and empty
/// cells. Throws InputError for a cell that names a point that is not there.
void ForEachCell(vtkDataObject* data, const std::function<void(const InputCell&)>& visit);

Vec3 PointOf(const InputCell& cell, std::int64_t index);

} // namespace surfadapt::parametric
