#pragma once

#include "Core/Parametric/Patch.h"
#include "Core/Parametric/Quadtree.h"
#include "Core/Parametric/SizeRules.h"
#include "Core/Parametric/WeightedTasks.h"

#include <array>
#include <functional>
#include <queue>

namespace surfadapt::parametric
{

/// The background quadtree of a patch. Its leaves hold the surface and the wanted edge length at
/// their corners, so both the metric and the size vary continuously.
class SizeField
{
public:
  /// Refines to the largest cell and by curvature. Throws InputError at a large jump.
  SizeField(
    const Patch& patchToSize, const SizeRules& rulesToKeep, const ProgressCallback& reportProgress);

  /// Refines to a size at one point of the boundary. Grade has to follow.
  void Impose(const Vec2& uv, double size);
  /// Leaves one level at most between neighbours, and limits how fast the size grows.
  void Grade(const ProgressCallback& reportProgress);

  /// The largest size outside the region.
  double SizeAt(const Vec2& uv) const;
  /// The local metric, averaged over a leaf. Zero outside the region.
  Tangents TangentsAt(const Vec2& uv) const;
  double EstimateTriangles() const;

  const SizeRules& Rules() const { return rules; }
  const Quadtree& Tree() const { return tree; }
  /// A place where the surface has a small jump, if it has any.
  const std::optional<Vec2>& Discontinuity() const { return discontinuity; }

private:
  /// Bit 0 of a corner's number is set at the upper u, bit 1 at the upper v.
  struct Cell
  {
    Tangents Spans() const;
    double Length(int axis) const;
    double SlantAllowance() const;

    std::array<Vec3, 4> corners;
    Eigen::Array4d sizes;
    bool isOutside = false;
    bool isInside = false;
    bool isDiscontinuous = false;
    /// The surface ends beyond the boundary, and the corners are those of a tangent plane.
    bool isExtrapolated = false;
  };

  static constexpr int NoAxis = -1;
  static constexpr Id ProgressInterval = 4096;

  void Locate(Id cell);
  Id Halve(Id leaf, int axis);
  int AxisToHalve(const Vec2& lengths, double size) const;
  void CheckGrowth(Id leaf) const;
  void RefuseIfBeyond(double triangles) const;
  Vec2 FractionsIn(Id leaf, const Vec2& uv) const;
  double TrianglesIn(Id leaf) const;

  // In SizeFieldCurvature.cxx.
  void NoteDiscontinuity(Id leaf, double width);
  int SizeByCurvature(Id leaf);
  void RefineByCurvature(const ProgressCallback& reportProgress);

  // In SizeFieldGrading.cxx, with Impose and Grade.
  bool HalveIfLong(Id leaf, double size);
  void Enqueue(Id leaf);
  bool Balance(Id leaf, Id neighbour);
  bool Limit(Id leaf, const Cell& by);

  const Patch* patch;
  SizeRules rules;
  Quadtree tree;
  std::vector<Cell> cells;
  std::optional<Vec2> discontinuity;
  /// Leaves whose neighbours Grade has yet to look at, by their smallest size.
  using Entry = std::pair<double, Id>;
  std::priority_queue<Entry, std::vector<Entry>, std::greater<>> pending;
};

[[noreturn]] void ThrowTooManyTriangles(std::int64_t limit);

} // namespace surfadapt::parametric
