#include "Adapter/Polygons.h"

#include "vtkCellArray.h"
#include "vtkContourTriangulator.h"
#include "vtkDataArrayRange.h"
#include "vtkIdList.h"
#include "vtkNew.h"
#include "vtkPoints.h"
#include "vtkPolygon.h"

namespace surfadapt
{
namespace
{

/// vtkPolygon fails on an outline that touches itself, as where a slit leads to a hole.
bool CutKeyhole(const std::vector<Vec3>& outline, vtkPoints* points, std::vector<Id>& corners)
{
  vtkNew<vtkIdList> firstEquals;
  for (const Vec3& point : outline)
  {
    firstEquals->InsertNextId(std::find(outline.begin(), outline.end(), point) - outline.begin());
  }
  vtkNew<vtkCellArray> triangles;
  const bool isCut =
    vtkContourTriangulator::TriangulatePolygon(firstEquals, points, triangles) != 0;
  const auto ids = vtk::DataArrayValueRange<1>(triangles->GetConnectivityArray());
  for (const double k : ids)
  {
    corners.push_back(static_cast<Id>(k));
  }
  return isCut;
}

class EarCutter
{
public:
  EarCutter() { polygon->GetPoints()->SetDataTypeToDouble(); }

  bool operator()(const std::vector<Vec3>& outline, std::vector<Id>& corners) const
  {
    polygon->GetPointIds()->SetNumberOfIds(Count(outline));
    polygon->GetPoints()->SetNumberOfPoints(Count(outline));
    for (Id k = 0; k < Count(outline); ++k)
    {
      polygon->GetPointIds()->SetId(k, k);
      polygon->GetPoints()->SetPoint(k, Vec3(outline[k] - outline[0]).data());
    }
    polygon->GetPoints()->Modified();
    const bool isSimple = polygon->EarCutTriangulation(ears) != 0;
    if (!isSimple)
    {
      return CutKeyhole(outline, polygon->GetPoints(), corners);
    }
    for (vtkIdType i = 0; i + 2 < ears->GetNumberOfIds(); i += 3)
    {
      // In the polygon's own order, a triangle faces as the polygon does.
      std::sort(ears->begin() + i, ears->begin() + i + 3);
      std::transform(ears->begin() + i, ears->begin() + i + 3, std::back_inserter(corners),
        [](vtkIdType k) { return static_cast<Id>(k); });
    }
    return true;
  }

private:
  vtkSmartPointer<vtkPolygon> polygon = vtkSmartPointer<vtkPolygon>::New();
  vtkSmartPointer<vtkIdList> ears = vtkSmartPointer<vtkIdList>::New();
};

} // namespace

api::Triangulator MakeTriangulator()
{
  return EarCutter();
}

} // namespace surfadapt
