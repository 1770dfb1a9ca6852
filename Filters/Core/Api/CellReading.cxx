#include "Core/Api/CellReading.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Base/Errors.h"

namespace surfadapt::api
{
namespace
{

/// Calls visit(connectivity, startOf), where startOf(cell) is an unchecked position in the former.
template <typename Visit>
void VisitCells(const Cells& cells, Visit&& visit)
{
  if (cells.CellCount() == 0)
  {
    return;
  }
  const Array connectivity = cells.connectivity.Loaded();
  const Array offsets = cells.offsets.Loaded();
  const ValueType type = connectivity.Type();
  const bool hasOffsets = offsets.TupleCount() > 0;
  if ((type != ValueType::Int32 && type != ValueType::Int64) ||
    (hasOffsets && offsets.Type() != type))
  {
    throw InputError("The cells' indices have a wrong type. Give signed integers of 32 or of 64 "
                     "bits, and the same for their offsets.");
  }
  const auto visitAs = [&](auto zero)
  {
    using Index = decltype(zero);
    const Index* starts = hasOffsets ? offsets.Data<Index>() : nullptr;
    const std::int64_t size = connectivity.Components();
    visit(connectivity.Data<Index>(),
      [=](Id cell) -> std::int64_t { return starts != nullptr ? starts[cell] : size * cell; });
  };
  if (type == ValueType::Int32)
  {
    visitAs(std::int32_t{ 0 });
  }
  else
  {
    visitAs(std::int64_t{ 0 });
  }
}

class CellReader
{
public:
  CellReader(const CellLabels& cellLabels, const Triangulator& triangulator, TriangleSoup& target)
    : allLabels(cellLabels)
    , triangulate(triangulator)
    , soup(target)
    , nextCurveLabel(cellLabels.firstUnused)
  {
  }

  void Read(const PolyMesh& mesh, Id block, const Execution& execution)
  {
    firstPoint = soup.pointNumbering.blocks[block].first;
    pointCount = mesh.PointCount();
    firstCell = soup.cellNumbering.blocks[block].first;
    cell = 0;
    labels = allLabels.ofBlock[block].empty() ? nullptr : allLabels.ofBlock[block].data();
    const Array* flags = FindArray(mesh.cellArrays, GhostsName);
    const bool hasGhosts = flags != nullptr && flags->Type() == ValueType::UInt8;
    const Array loadedFlags = hasGhosts ? flags->Loaded() : Array();
    ghosts = hasGhosts ? loadedFlags.Data<std::uint8_t>() : nullptr;

    ForEachCell(mesh.vertices, &CellReader::AddVertices);
    ForEachCell(mesh.lines, &CellReader::AddLine);
    if (CanCopy(mesh.polygons, execution))
    {
      CopyTriangles(mesh.polygons, execution);
    }
    else
    {
      ForEachCell(mesh.polygons, &CellReader::AddPolygon);
    }
    ForEachCell(mesh.strips, &CellReader::AddStrip);
    if (Count(soup.cells) > TriangleCapacity)
    {
      throw InputError(
        "The input has more than ", TriangleCapacity, " triangles. Divide it into parts.");
    }
  }

private:
  bool IsPoint(std::int64_t index) const { return index >= 0 && index < pointCount; }
  std::string CellName() const { return soup.cellNumbering.Name(firstCell + cell); }

  /// The usual input: sound triangles with none before them.
  bool CanCopy(const Cells& cells, const Execution& execution) const
  {
    if (!soup.cells.empty() || ghosts != nullptr || !AreTriangles(cells, execution))
    {
      return false;
    }
    bool areSound = false;
    VisitCells(cells,
      [&](const auto* given, auto&&)
      {
        areSound = execution.All(static_cast<Id>(cells.CellCount()),
          [&](Id t) {
            return IsPoint(given[3 * t]) && IsPoint(given[3 * t + 1]) && IsPoint(given[3 * t + 2]);
          });
      });
    return areSound;
  }

  void CopyTriangles(const Cells& cells, const Execution& execution)
  {
    const Id count = static_cast<Id>(cells.CellCount());
    VisitCells(cells,
      [&](const auto* given, auto&&)
      {
        execution.Fill(
          soup.corners, 3 * count, [&](Id k) { return firstPoint + static_cast<Id>(given[k]); });
      });
    execution.Fill(soup.cells, count, [&](Id t) { return firstCell + cell + t; });
    execution.Fill(
      soup.labels, labels == nullptr ? 0 : count, [&](Id t) { return labels[cell + t]; });
    cell += count;
  }

  void ForEachCell(const Cells& cells, void (CellReader::*add)())
  {
    VisitCells(cells,
      [&](const auto* given, auto&& startOf)
      {
        for (Id i = 0; i < cells.CellCount(); ++i)
        {
          ReadPointIds(given, cells.connectivity.ValueCount(), startOf(i), startOf(i + 1));
          if (ghosts == nullptr || (ghosts[cell] & AbsentCellFlags) == 0)
          {
            (this->*add)();
          }
          ++cell;
        }
      });
  }

  template <typename Index>
  void ReadPointIds(const Index* given, std::int64_t size, std::int64_t begin, std::int64_t end)
  {
    if (begin < 0 || end < begin || end > size)
    {
      throw InputError("Cell ", CellName(), " reaches from offset ", begin, " to ", end,
        ", but the connectivity has ", size, " values. Correct the offsets.");
    }
    ids.clear();
    for (std::int64_t k = begin; k < end; ++k)
    {
      if (!IsPoint(given[k]))
      {
        throw InputError("Cell ", CellName(), " uses point ", given[k], ", but there are only ",
          pointCount, " points. Correct the cell.");
      }
      ids.push_back(firstPoint + static_cast<Id>(given[k]));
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
    Id label = labels == nullptr ? 0 : labels[cell];
    if (Count(ids) > 2)
    {
      label = nextCurveLabel;
      ++nextCurveLabel;
    }
    for (Id k = 0; k + 1 < Count(ids); ++k)
    {
      soup.segments.push_back({ ids[k], ids[k + 1], firstCell + cell, label });
    }
  }

  void AddTriangle(Id a, Id b, Id c)
  {
    soup.corners.insert(soup.corners.end(), { ids[a], ids[b], ids[c] });
    soup.cells.push_back(firstCell + cell);
    if (labels != nullptr)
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
      return;
    }
    if (Count(ids) > 4)
    {
      const bool isAdded = AddByTriangulator();
      if (isAdded)
      {
        return;
      }
    }
    for (Id k = 1; k + 1 < Count(ids); ++k)
    {
      AddTriangle(0, k, k + 1);
    }
  }

  bool AddByTriangulator()
  {
    if (!triangulate)
    {
      throw InputError("Cell ", CellName(), " has ", ids.size(),
        " corners. Divide it into triangles, or give the input a triangulator.");
    }
    outline.resize(ids.size());
    std::transform(ids.begin(), ids.end(), outline.begin(), [&](Id p) { return soup.points[p]; });
    if (!std::all_of(outline.begin(), outline.end(), [](const Vec3& p) { return p.allFinite(); }))
    {
      return false;
    }
    corners.clear();
    const bool isDivided = triangulate(outline, corners);
    if (!isDivided)
    {
      return false;
    }
    Assert(
      std::all_of(corners.begin(), corners.end(), [&](Id k) { return k >= 0 && k < Count(ids); }),
      "a triangulator gives corners of the polygon");
    for (Id i = 0; i + 2 < Count(corners); i += 3)
    {
      AddTriangle(corners[i], corners[i + 1], corners[i + 2]);
    }
    return true;
  }

  const CellLabels& allLabels;
  const Triangulator& triangulate;
  TriangleSoup& soup;
  Id nextCurveLabel;

  // Of the block that is being read. The pointers may be null.
  Id firstPoint = 0;
  std::int64_t pointCount = 0;
  Id firstCell = 0;
  const Id* labels = nullptr;
  const std::uint8_t* ghosts = nullptr;

  // Of the cell that is being read.
  Id cell = 0;
  std::vector<Id> ids;
  std::vector<Vec3> outline;
  std::vector<Id> corners;
};

} // namespace

void ReadCells(const std::vector<PolyMesh>& blocks, const CellLabels& labels,
  const Triangulator& triangulate, TriangleSoup& soup, const Execution& execution)
{
  CellReader reader(labels, triangulate, soup);
  for (Id b = 0; b < Count(blocks); ++b)
  {
    reader.Read(blocks[b], b, execution);
  }
}

bool AreTriangles(const Cells& cells, const Execution& execution)
{
  bool areTriangles = 3 * cells.CellCount() <= cells.connectivity.ValueCount();
  VisitCells(cells,
    [&](const auto*, auto&& startOf)
    {
      areTriangles = areTriangles &&
        execution.All(
          static_cast<Id>(cells.CellCount()) + 1, [&](Id t) { return startOf(t) == 3 * t; });
    });
  return areTriangles;
}

} // namespace surfadapt::api
