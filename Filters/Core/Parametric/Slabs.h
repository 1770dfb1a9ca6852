#pragma once

#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// A straight piece of a boundary in (u, v).
struct UvSegment
{
  Vec2 from;
  Vec2 to;
  /// The user's own edge, which is not divided.
  bool isKept = false;
};

/// Strokes sorted into parallel slabs, each a range of one coordinate.
class Slabs
{
public:
  Slabs(const std::vector<UvSegment>& segments, int axisToCut);

  Id SlabCount() const { return Count(members); }
  Id SlabAt(const Vec2& uv) const;
  const std::vector<Id>& operator[](Id slab) const { return members[slab]; }

  /// Whether a ray that runs up the slab from `start` crosses an odd number of the segments.
  bool CrossesOddly(const std::vector<UvSegment>& segments, const Vec2& start, Id ignored) const;

private:
  int axis;
  double lowest = 0;
  double slabsPerUnit = 0;
  std::vector<std::vector<Id>> members;
};

Box BoundsOf(const std::vector<UvSegment>& segments);

} // namespace surfadapt::parametric
