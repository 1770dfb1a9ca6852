#pragma once

#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// A straight piece of a boundary in (u, v).
struct Stroke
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
  Slabs(const std::vector<Stroke>& strokes, int axisToCut);

  Id SlabCount() const { return Count(members); }
  Id SlabAt(const Vec2& uv) const;
  const std::vector<Id>& operator[](Id slab) const { return members[slab]; }

  /// Whether a ray that runs up the slab from `start` crosses an odd number of the strokes.
  bool CrossesOddly(const std::vector<Stroke>& strokes, const Vec2& start, Id ignored) const;

private:
  int axis;
  double lowest = 0;
  double slabsPerUnit = 0;
  std::vector<std::vector<Id>> members;
};

Box BoundsOf(const std::vector<Stroke>& strokes);

} // namespace surfadapt::parametric
