#include "Adapter/Parametric/InputCells.h"

#include "Core/Base/Errors.h"

#include "vtkCellType.h"
#include "vtkCompositeDataSet.h"
#include "vtkDataSet.h"
#include "vtkDataSetAttributes.h"
#include "vtkIdList.h"
#include "vtkNew.h"
#include "vtkUnsignedCharArray.h"

namespace surfadapt::parametric
{

void ForEachCell(vtkDataObject* data, const std::function<void(const InputCell&)>& visit)
{
  vtkNew<vtkIdList> points;
  std::int64_t number = 0;
  for (vtkDataSet* block : vtkCompositeDataSet::GetDataSets(data))
  {
    vtkUnsignedCharArray* ghosts = block->GetCellGhostArray();
    for (vtkIdType id = 0; id < block->GetNumberOfCells(); ++id)
    {
      if (ghosts != nullptr && id < ghosts->GetNumberOfValues() &&
        (ghosts->GetValue(id) & vtkDataSetAttributes::DUPLICATECELL) != 0)
      {
        continue;
      }
      block->GetCellPoints(id, points);
      for (const vtkIdType point : *points)
      {
        if (point < 0 || point >= block->GetNumberOfPoints())
        {
          throw InputError("Cell ", number, " uses point ", point, ", but there are only ",
            block->GetNumberOfPoints(), " points. Mend the cell.");
        }
      }
      if (const int type = block->GetCellType(id); type != VTK_EMPTY_CELL)
      {
        visit({ block, id, type, points, number });
      }
      ++number;
    }
  }
}

Vec3 PointOf(const InputCell& cell, std::int64_t index)
{
  Vec3 point;
  cell.block->GetPoint(cell.points->GetId(index), point.data());
  return point;
}

} // namespace surfadapt::parametric
