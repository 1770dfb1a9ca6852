#pragma once

#include "Core/Surface/BarycentricPoint.h"

namespace surfadapt
{

/// New triangles, and where each part of them lies on the mesh that they were made from.
struct MappedMesh
{
  /// Calls visit(id) with every reference to a point.
  template <typename Visit>
  void ForEachPointId(Visit&& visit)
  {
    std::for_each(corners.begin(), corners.end(), visit);
    for (Segment& segment : segments)
    {
      visit(segment.from);
      visit(segment.to);
    }
    for (VertexCell& vertexCell : vertexCells)
    {
      visit(vertexCell.point);
    }
  }

  std::vector<Vec3> points;
  /// The surface's unit normals; on a sharp edge, the mean of its sides.
  std::vector<Vec3> normals;
  std::vector<BarycentricPoint> locations;
  std::vector<Id> corners;
  /// For each triangle, the source triangle under its centre.
  std::vector<Id> sourceTriangles;
  std::vector<Segment> segments;
  std::vector<VertexCell> vertexCells;
};

/// Adds the points and cells of another mesh over the same source.
void Append(MappedMesh& mesh, MappedMesh more);

/// The mesh's own points and cells, with zero normals.
MappedMesh MappedOntoItself(const SurfaceMesh& mesh);

/// Moves the locations of the points that have slid along their source triangle to right under
/// them; in its plane, even outside the triangles where a curve bulges. Linear data then comes
/// through exactly on flat parts.
void AlignLocations(const SurfaceMesh& source, MappedMesh& mapped, const Execution& execution);

} // namespace surfadapt
