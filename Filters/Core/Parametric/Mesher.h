#pragma once

#include "Core/Base/Execution.h"
#include "Core/Parametric/Trimming.h"

#include <memory>

namespace surfadapt::parametric
{

struct TrimmedSurface
{
  std::shared_ptr<const Surface> surface;
  /// With none, the whole domain is meshed.
  std::vector<Polyline> boundary;
  /// What messages and the result call it.
  Id label = 0;
};

struct MeshOptions
{
  /// 0 is the longest edge of a boundary that is given all round, or else a size that suits the
  /// area.
  double edgeLength = 0;
  /// Curvature asks for no shorter edges. 0 is a small share of the edge length or of the model.
  double minimumEdgeLength = 0;
  /// In radians; 0 ignores curvature.
  double normalAngle = Radians(20);
  /// The greatest ratio between the sizes of neighbours; above 1.
  double gradation = 1.25;
  /// The widest gap between sides that meet, as a fraction of the patch's diagonal.
  double joinTolerance = 1e-5;
  TrimOptions trim;
  /// 0 allows as many as an Id can number.
  std::int64_t mostTriangles = 0;
  /// Only this share of the patches is meshed. The pieces, in order, are the whole mesh.
  int piece = 0;
  int pieceCount = 1;
};

struct Mesh
{
  std::vector<Vec3> points;
  /// A point on a seam has those of its first patch.
  std::vector<Vec2> uvs;
  std::vector<Id> corners;
  /// For each triangle, the label of its patch.
  std::vector<Id> labels;
  /// The same for every piece.
  std::vector<std::string> warnings;
};

/// Meshes surfaces by background quadtree and advancing front, as one conforming mesh.
/// Triangles are anticlockwise in (u, v), except on a patch that would then face against its
/// neighbours. Throws InputError on bad input.
///
/// A. C. O. Miranda and L. F. Martha, "Mesh Generation on High-Curvature Surfaces Based on a
/// Background Quadtree Structure".
Mesh MeshSurfaces(const std::vector<TrimmedSurface>& surfaces, const MeshOptions& options,
  const Execution& execution);

/// Throws InputError if a number of triangles is over the limit.
void RefuseTooManyTriangles(double count, const MeshOptions& options, double slack = 1);

} // namespace surfadapt::parametric
