#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// A point of a feature loop: a fraction of the way along one of its half-edges.
struct LoopPoint
{
  Id loopEdge = NoId;
  double fraction = 0;
};

/// The mesh cut open along its curves has a boundary made of *feature loops*: every half-edge on
/// a curve is a *loop edge* of exactly one. Distances along a loop are sums of chords.
class FeatureLoops
{
public:
  explicit FeatureLoops(const SurfaceMesh& mesh, const Execution& execution = {});

  Id EdgeCount() const { return Count(edges); }
  Id HalfEdge(Id loopEdge) const { return edges[loopEdge].halfEdge; }
  Id EdgeOf(Id halfEdge) const;
  Id NextEdge(Id loopEdge) const;
  Id PreviousEdge(Id loopEdge) const;

  /// The way forward from one point to another; infinite if they are on different loops.
  double Distance(const LoopPoint& from, const LoopPoint& to) const;

  /// The point a given distance further on. The distance is less than the loop's length.
  LoopPoint Advance(const LoopPoint& from, double distance) const;

private:
  struct Edge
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

  double Coordinate(const LoopPoint& p) const
  {
    return edges[p.loopEdge].start + p.fraction * edges[p.loopEdge].length;
  }

  std::vector<Edge> edges;
  std::vector<Loop> loops;
  /// Pairs of half-edge and loop edge, sorted.
  std::vector<std::pair<Id, Id>> edgeOfHalfEdge;
};

} // namespace surfadapt
