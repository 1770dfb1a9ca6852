#include "Adapter/Cells.h"

#include "Core/Base/Errors.h"

#include "vtkCellArray.h"
#include "vtkCellArrayIterator.h"
#include "vtkContourTriangulator.h"
#include "vtkDataArrayRange.h"
#include "vtkDataSetAttributes.h"
#include "vtkIdList.h"
#include "vtkNew.h"
#include "vtkPolyData.h"
#include "vtkPolygon.h"
#include "vtkUnsignedCharArray.h"

namespace surfadapt
{
namespace
{

class CellReader
{
public:
  CellReader(vtkPolyData* input, Id pointOffset, Id cellOffset, const std::vector<Id>& cellLabels,
    TriangleSoup& target)
    : data(input)
    , firstPoint(pointOffset)
    , firstCell(cellOffset)
    , labels(cellLabels)
    , soup(target)
  {
    polygon->GetPoints()->SetDataTypeToDouble();
  }

  void Read(const Execution& execution)
  {
    // The order in which vtkPolyData numbers its cells.
    ForEachCell(data->GetVerts(), &CellReader::AddVertices);
    ForEachCell(data->GetLines(), &CellReader::AddLine);
    if (!data->GetPolys()->Visit([&](auto& cells) { return CopyTriangles(cells, execution); }))
    {
      ForEachCell(data->GetPolys(), &CellReader::AddPolygon);
    }
    ForEachCell(data->GetStrips(), &CellReader::AddStrip);
    if (Count(soup.cells) > TriangleCapacity)
    {
      throw InputError(
        "The input has more than ", TriangleCapacity, " triangles. Divide it into parts.");
    }
  }

private:
  /// The usual input, on all threads: sound triangles with none before them. False for any other.
  template <typename Cells>
  bool CopyTriangles(Cells& cells, const Execution& execution)
  {
    const auto* given = cells.GetConnectivity()->GetPointer(0);
    const auto* offsets = cells.GetOffsets()->GetPointer(0);
    const vtkIdType pointCount = data->GetNumberOfPoints();
    const Id count = static_cast<Id>(cells.GetNumberOfCells());
    const auto isSound = [&](Id t)
    {
      return offsets[t] == 3 * t && offsets[t + 1] == 3 * t + 3 &&
        std::all_of(
          given + 3 * t, given + 3 * t + 3, [&](auto p) { return p >= 0 && p < pointCount; });
    };
    if (!soup.cells.empty() || data->GetCellGhostArray() != nullptr ||
      cells.GetNumberOfCells() > TriangleCapacity || !execution.All(count, isSound))
    {
      return false;
    }
    execution.Fill(
      soup.corners, 3 * count, [&](Id k) { return firstPoint + static_cast<Id>(given[k]); });
    execution.Fill(soup.cells, count, [&](Id t) { return firstCell + cell + t; });
    execution.Fill(soup.labels, labels.empty() ? 0 : count, [&](Id t) { return labels[cell + t]; });
    cell += count;
    return true;
  }

  void ForEachCell(vtkCellArray* cells, void (CellReader::*add)())
  {
    vtkUnsignedCharArray* ghosts = data->GetCellGhostArray();
    constexpr int Absent = vtkDataSetAttributes::DUPLICATECELL | vtkDataSetAttributes::HIDDENCELL;
    const vtkIdType pointCount = data->GetNumberOfPoints();
    const auto iterator = vtk::TakeSmartPointer(cells->NewIterator());
    for (iterator->GoToFirstCell(); !iterator->IsDoneWithTraversal();
         iterator->GoToNextCell(), ++cell)
    {
      vtkIdType count = 0;
      const vtkIdType* given = nullptr;
      iterator->GetCurrentCell(count, given);
      ids.clear();
      for (vtkIdType k = 0; k < count; ++k)
      {
        if (given[k] < 0 || given[k] >= pointCount)
        {
          throw InputError("Cell ", soup.cellNumbering.Name(firstCell + cell), " uses point ",
            given[k], ", but there are only ", pointCount, " points. Correct the cell.");
        }
        ids.push_back(firstPoint + static_cast<Id>(given[k]));
      }
      if (ghosts == nullptr || (ghosts->GetValue(cell) & Absent) == 0)
      {
        (this->*add)();
      }
    }
  }

  void AddVertices()
  {
    for (const Id p : ids)
    {
      soup.vertexCells.push_back({ p, firstCell + cell });
    }
  }

  void AddLine()
  {
    // A polyline is a curve of its own. Single segments are pieces of one, unless labels differ.
    const Id label = Count(ids) > 2 ? -1 - firstCell - cell : labels.empty() ? 0 : labels[cell];
    for (Id k = 0; k + 1 < Count(ids); ++k)
    {
      soup.segments.push_back({ ids[k], ids[k + 1], firstCell + cell, label });
    }
  }

  void AddTriangle(Id a, Id b, Id c)
  {
    soup.corners.insert(soup.corners.end(), { ids[a], ids[b], ids[c] });
    soup.cells.push_back(firstCell + cell);
    if (!labels.empty())
    {
      soup.labels.push_back(labels[cell]);
    }
  }

  void AddStrip()
  {
    for (Id k = 0; k + 2 < Count(ids); ++k)
    {
      // Strips repeat a point to turn; that is no defect to report.
      if (ids[k] != ids[k + 1] && ids[k + 1] != ids[k + 2] && ids[k] != ids[k + 2])
      {
        AddTriangle(k + k % 2, k + 1 - k % 2, k + 2);
      }
    }
  }

  const Vec3& Point(Id k) const { return soup.points[ids[k % Count(ids)]]; }

  void AddQuadrilateral()
  {
    // How well the triangles on the diagonal from corner k agree; negative if it lies outside.
    const auto agreement = [&](Id k)
    {
      const Vec3 diagonal = Point(k + 2) - Point(k);
      return (Point(k + 1) - Point(k)).cross(diagonal).dot(diagonal.cross(Point(k + 3) - Point(k)));
    };
    const bool secondIsShorter =
      (Point(3) - Point(1)).norm() < (1 - 1e-6) * (Point(2) - Point(0)).norm();
    const Id k = agreement(1) > 0 && (secondIsShorter || agreement(0) <= 0) ? 1 : 0;
    AddTriangle(k, k + 1, k + 2);
    AddTriangle(k, k + 2, (k + 3) % 4);
  }

  void AddPolygon()
  {
    if (Count(ids) == 4)
    {
      AddQuadrilateral();
    }
    else if (Count(ids) == 3 || !AddByEarCutting())
    {
      for (Id k = 1; k + 1 < Count(ids); ++k)
      {
        AddTriangle(0, k, k + 1);
      }
    }
  }

  /// vtkPolygon fails on an outline that touches itself, as where a slit leads to a hole.
  bool CutKeyhole()
  {
    vtkNew<vtkIdList> outline;
    for (Id k = 0; k < Count(ids); ++k)
    {
      Id first = 0;
      while (Point(first) != Point(k))
      {
        ++first;
      }
      outline->InsertNextId(first);
    }
    vtkNew<vtkCellArray> triangles;
    const bool isCut =
      vtkContourTriangulator::TriangulatePolygon(outline, polygon->GetPoints(), triangles) != 0;
    pieces->Reset();
    for (const double k : vtk::DataArrayValueRange<1>(triangles->GetConnectivityArray()))
    {
      pieces->InsertNextId(static_cast<vtkIdType>(k));
    }
    return isCut;
  }

  bool AddByEarCutting()
  {
    if (Count(ids) < 3 ||
      !std::all_of(ids.begin(), ids.end(), [&](Id p) { return soup.points[p].allFinite(); }))
    {
      return false;
    }
    polygon->GetPointIds()->SetNumberOfIds(Count(ids));
    polygon->GetPoints()->SetNumberOfPoints(Count(ids));
    for (Id k = 0; k < Count(ids); ++k)
    {
      polygon->GetPointIds()->SetId(k, k);
      polygon->GetPoints()->SetPoint(k, Vec3(Point(k) - Point(0)).data());
    }
    polygon->GetPoints()->Modified();
    const bool isSimple = polygon->Triangulate(pieces) != 0;
    if (!isSimple && !CutKeyhole())
    {
      return false;
    }
    for (vtkIdType i = 0; i + 2 < pieces->GetNumberOfIds(); i += 3)
    {
      std::array<Id, 3> k{};
      std::transform(pieces->begin() + i, pieces->begin() + i + 3, k.begin(),
        [](vtkIdType id) { return static_cast<Id>(id); });
      // In the polygon's own order, a triangle faces as the polygon does.
      if (isSimple)
      {
        std::sort(k.begin(), k.end());
      }
      AddTriangle(k[0], k[1], k[2]);
    }
    return true;
  }

  vtkPolyData* data;
  Id firstPoint;
  Id firstCell;
  const std::vector<Id>& labels;
  TriangleSoup& soup;
  Id cell = 0;
  std::vector<Id> ids;
  vtkNew<vtkPolygon> polygon;
  vtkNew<vtkIdList> pieces;
};

} // namespace

void ReadCells(vtkPolyData* data, Id firstPoint, Id firstCell, const std::vector<Id>& labels,
  TriangleSoup& soup, const Execution& execution)
{
  CellReader(data, firstPoint, firstCell, labels, soup).Read(execution);
}

} // namespace surfadapt
