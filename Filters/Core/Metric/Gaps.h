#pragma once

#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Metric/GradedSizes.h"

namespace surfadapt
{

/// The way from a point to what faces it.
struct Gap
{
  bool IsFound() const { return std::isfinite(width); }

  double width = std::numeric_limits<double>::infinity();
  Vec3 way = Vec3::Zero();
};

/// The cosine of 30 degrees. Walls at a wider angle form a corner, not a gap.
constexpr double FacingCosine = 0.866;

/// Measures across gaps and thin walls, along the normal and against it. Safe to query from several
/// threads.
class WallGaps
{
public:
  /// Wider gaps than `widest` are not found. The mesh outlives this. All ranks call it.
  WallGaps(const SurfaceMesh& surface, double widest, const Execution& execution);

  /// The narrower of the two. `across` gets the triangle there.
  Gap From(const Vec3& position, const Vec3& normal, TriangleCorners& across) const;

private:
  TriangleCorners CornersAt(Id t) const;

  const SurfaceMesh& mesh;
  double reach;
  /// Of other ranks, numbered after the mesh's own.
  std::vector<TriangleCorners> remote;
  NearestSearch search;
};

/// Measures from curve to curve: across a narrow face, and across a slit between boundaries.
class CurveGaps
{
public:
  struct Side
  {
    Vec3 from;
    Vec3 to;
    /// At right angles to the edge, into the face or the slit.
    Vec3 inward;
  };

  /// All ranks call it.
  CurveGaps(const SurfaceMesh& mesh, double widest, const Execution& execution);

  /// This rank's.
  const std::vector<Side>& OwnSides() const { return own; }

  Gap From(const Side& side, double fraction) const;

private:
  double reach;
  double nearest;
  std::vector<Side> own;
  std::vector<Side> all;
  NearestSearch search;
};

} // namespace surfadapt
