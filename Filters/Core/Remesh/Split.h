#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Vertex addition (RR-2672, section 5.3), on inner edges and on curves.
class Splitter
{
public:
  explicit Splitter(Patch& target)
    : patch(target)
  {
  }

  /// Splits the edges longer than `limit`, longest first. Returns how many.
  Id SplitLongEdges(double limit);

  /// Splits an edge that is not locked, unless the triangles would fold or be much worse.
  bool Split(Id halfEdge);

  /// Splits the longest edge of each triangle that strays from the geometry. Returns how many.
  Id SplitStrays();

  /// Splits the edges that cut deep through a ridge or bridge a valley, unless their halves would
  /// be short or their triangles poor. Returns how many.
  Id SplitSagging();

  /// Splits an edge that is not locked only if the worst score beside it rises.
  bool SplitIfBetter(Id halfEdge);

private:
  /// One triangle on the edge, and what would become of it.
  struct Side
  {
    Id halfEdge;
    Vertex middle;
    double firstScore;
    double secondScore;
  };

  bool TryAt(Id halfEdge, double fraction);
  bool Plan(Id halfEdge, double fraction);
  std::optional<Vertex> InnerMiddle(Id halfEdge, double fraction) const;
  /// The worst score beside the edge now, and as planned.
  std::pair<double, double> WorstScores() const;
  /// Whether the planned triangles face about as those that they replace.
  bool KeepsFacing() const;
  bool IsAcceptable(Id halfEdge) const;
  bool Widen();
  bool SeesWell(Id halfEdge, const Vertex& middle);
  bool IsLongestOfItsTriangles(Id halfEdge) const;
  void Apply();

  Patch& patch;
  std::vector<Side> sides;
  std::vector<Id> halves;
  /// Half-edges beyond the two triangles whose edges are swapped onto the new vertex, in order.
  std::vector<Id> swaps;
  /// The points that the new vertex is joined to.
  std::vector<Id> joined;
};

} // namespace surfadapt
