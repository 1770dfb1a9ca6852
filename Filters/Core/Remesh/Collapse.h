#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Edge and vertex suppression (RR-2672, sections 5.1 and 5.2), inside sheets and along curves.
class Collapser
{
public:
  enum Policy
  {
    AllowSomeLoss,
    OnlyIfBetter
  };

  /// No collapse makes an edge longer than `longestAllowed`, unless it replaces a longer one.
  Collapser(Patch& target, double longestAllowed, Policy quality = AllowSomeLoss)
    : patch(target)
    , longest(longestAllowed)
    , policy(quality)
  {
  }

  /// Collapses edges shorter than `limit`, shortest first. Returns how many.
  Id CollapseShortEdges(double limit);

  /// Removes the inner vertices with three triangles, or four poor ones. Returns how many.
  Id RemoveLowValences();

  /// Removes one end of the edge, or joins both in its middle, whichever is allowed and best.
  bool Collapse(Id halfEdge, bool preferMiddle);

private:
  /// A collapse of the vertex `from` and its copies onto the point `onto`.
  struct Plan
  {
    struct Change
    {
      Id corner;
      /// The copy of `onto` that the corner gets.
      Id vertex;
      double score;
    };

    void Start(Id removed, Id kept);

    Id from = NoId;
    Id onto = NoId;
    /// Where `onto` goes, if it moves.
    std::optional<Vertex> moved;
    /// The corners at `from` of the triangles on the edge.
    std::vector<Id> vanishing;
    std::vector<Change> changes;
    double worstBefore = 1;
    double worstAfter = 1;
  };

  bool MayRemove(Id halfEdge, Id v) const;
  bool PlanRemoval(Id from, Id onto, Plan& plan);
  bool PlanSector(Id copy, Plan& plan);
  bool PlanMiddle(Id halfEdge, Plan& plan);
  bool Reshape(Id corner, Id vertex, Plan& plan) const;
  bool KeepsCurveShape(Id v) const;
  bool KeepsTopology(const Plan& plan) const;
  bool KeepsDistance(const Plan& plan) const;
  bool KeepsQuality(const Plan& plan) const;
  void Apply(const Plan& plan);
  void RemoveTriangle(Id corner, Id onto);

  Patch& patch;
  double longest;
  Policy policy;
  std::vector<Id> star;
  Plan best;
  Plan rival;
};

} // namespace surfadapt
