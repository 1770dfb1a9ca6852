#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// A point of a rim: a fraction of the way along one of its half-edges.
struct RimPoint
{
  Id slot = NoId;
  double fraction = 0;
};

/// The mesh cut open along its curves has a boundary made of loops, the rims: every half-edge on
/// a curve has a *slot* in exactly one. Distances along a rim are sums of chords.
class Rims
{
public:
  explicit Rims(const SurfaceMesh& mesh, const Execution& execution = {});

  Id SlotCount() const { return Count(slots); }
  Id HalfEdge(Id slot) const { return slots[slot].halfEdge; }
  Id SlotOf(Id halfEdge) const;
  Id NextSlot(Id slot) const;
  Id PreviousSlot(Id slot) const;

  /// The way forward from one point to another; infinite if they are on different rims.
  double Distance(const RimPoint& from, const RimPoint& to) const;

  /// The point a given distance further on. The distance is less than the rim's length.
  RimPoint Advance(const RimPoint& from, double distance) const;

private:
  struct Slot
  {
    Id halfEdge;
    Id loop;
    double start;
    double length;
  };
  struct Loop
  {
    Id begin;
    Id end;
    double length;
  };

  double Coordinate(const RimPoint& p) const
  {
    return slots[p.slot].start + p.fraction * slots[p.slot].length;
  }

  std::vector<Slot> slots;
  std::vector<Loop> loops;
  /// Pairs of half-edge and slot, sorted.
  std::vector<std::pair<Id, Id>> slotOfHalfEdge;
};

} // namespace surfadapt
