#pragma once

#include "Core/Api/Array.h"

namespace surfadapt::api
{

/// Cells of one kind. Both arrays are Int32, or both Int64.
struct Cells
{
  std::int64_t CellCount() const
  {
    return offsets.TupleCount() > 0 ? offsets.TupleCount() - 1 : connectivity.TupleCount();
  }

  /// The points of the cells. Without offsets, each tuple is a cell.
  Array connectivity;
  /// Where each cell starts in the connectivity, and where the last one ends.
  Array offsets = {};
};

enum class Association
{
  Points,
  Cells
};

/// Points, cells and arrays, as the filters take and give them. Cells are numbered through the
/// vertices, lines, polygons and strips, in that order.
struct PolyMesh
{
  PolyMesh() = default;
  /// Both have three components.
  PolyMesh(Array coordinates, Array triangles)
    : points(std::move(coordinates))
    , polygons{ std::move(triangles) }
  {
  }

  std::int64_t PointCount() const { return points.TupleCount(); }
  std::int64_t CellCount() const
  {
    return vertices.CellCount() + lines.CellCount() + polygons.CellCount() + strips.CellCount();
  }

  const std::vector<Array>& ArraysOn(Association where) const
  {
    return where == Association::Points ? pointArrays : cellArrays;
  }

  Array points;
  /// Their points stay where they are.
  Cells vertices;
  /// Kept as curves where they follow edges of the surface.
  Cells lines;
  Cells polygons;
  Cells strips;
  std::vector<Array> pointArrays;
  std::vector<Array> cellArrays;
  std::vector<Array> fieldArrays;

  /// For messages: what to call it if it is one block of several.
  std::string name;
  /// For messages: the Int64 numbers by which the user knows the points and the cells. Empty if
  /// they are the indices.
  Array pointNumbers;
  Array cellNumbers;
};

} // namespace surfadapt::api
