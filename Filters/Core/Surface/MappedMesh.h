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

  /// One that is on no curve.
  void AddPoint(const Vec3& position, const Vec3& normal, const BarycentricPoint& location)
  {
    points.push_back(position);
    normals.push_back(normal);
    locations.push_back(location);
    curveEdges.push_back(NoId);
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
  /// For each point, the source's half-edge on a curve that it lies on, or NoId.
  std::vector<Id> curveEdges = {};
  /// For each corner, a source triangle at its point and on its own side of any seam. Empty if the
  /// source triangles are such, or there is no seam.
  std::vector<Id> cornerTriangles = {};
};

/// Makes the listed points the mesh's own. The cells are left to the caller.
void TakePoints(const MappedMesh& from, const std::vector<Id>& points, MappedMesh& mesh);

void DropUnusedPoints(MappedMesh& mesh);

/// Adds the points and cells of another mesh over the same source.
void Append(MappedMesh& mesh, MappedMesh more);

/// The mesh's own points and cells, with zero normals.
MappedMesh MappedOntoItself(const SurfaceMesh& mesh);

/// A location moved as AlignLocations would.
BarycentricPoint AlignedLocation(
  const SurfaceMesh& source, const BarycentricPoint& location, const Vec3& position);

/// Moves the locations of the points that have slid along their source triangle to right under
/// them; in its plane, even outside the triangles where a curve bulges. Linear data then comes
/// through exactly on flat parts.
void AlignLocations(const SurfaceMesh& source, MappedMesh& mapped, const Execution& execution);

} // namespace surfadapt
