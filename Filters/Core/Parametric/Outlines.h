#pragma once

#include "Core/Parametric/Seams.h"
#include "Core/Parametric/SizeField.h"

namespace surfadapt::parametric
{

/// The divided boundary of a patch, from which its front starts.
struct Outline
{
  struct Point
  {
    Vec2 uv;
    Vec3 position;
    /// Its number among the points on seams, or NoId. A pole or a seam gives several one number.
    Id shared = NoId;
  };

  std::vector<Point> points;
  /// Each has the region on its left.
  std::vector<std::pair<Id, Id>> edges;
};

/// A point on a seam. Its (u, v) and position come from the first of its patches.
struct SharedPoint
{
  Vec2 uv;
  Vec3 position;
  std::vector<Id> patches;
};

struct Outlines
{
  /// Whether a patch other than the given one has both points, and so might connect them too.
  bool AreTogetherElsewhere(Id oneShared, Id otherShared, Id patch) const;

  std::vector<Outline> ofPatch;
  std::vector<SharedPoint> shared;
};

/// Divides each seam once for all its patches, by the smallest of their sizes. Kept edges get no
/// new point, except those that a patch across the seam brings.
Outlines DrawOutlines(
  const std::vector<Patch>& patches, const Seams& seams, const std::vector<SizeField>& fields);

/// Lowers the field to the outline's edges where they are shorter. Returns whether any were.
bool ImposeOutline(const Patch& patch, const Outline& outline, SizeField& field);

} // namespace surfadapt::parametric
