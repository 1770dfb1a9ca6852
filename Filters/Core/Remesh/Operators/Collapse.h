#pragma once

#include "Core/Remesh/Gate/Gate.h"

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

  /// No collapse makes an edge longer than `longestAllowed`, unless it replaces as long a one.
  Collapser(Workspace& workspace, double longestAllowed, Policy quality = AllowSomeLoss)
    : work(workspace)
    , mesh(workspace.mesh)
    , maxLength(longestAllowed)
    , policy(quality)
  {
  }

  /// Collapses dirty edges shorter than `limit`, shortest first. Returns how many.
  Id CollapseShortEdges(double limit);

  /// Removes one end of an edge that is not locked, or joins both in its middle, whichever is
  /// allowed and best.
  bool Collapse(HalfEdgeId h, bool preferMiddle);

  /// Removes a given end of an edge, if that may go and the gate accepts it.
  bool Remove(VertexId end, HalfEdgeId h, const Demands& demands);

private:
  /// A collapse of the vertex `from` and its copies onto the point of `onto`.
  struct Plan
  {
    /// A corner, and the copy of `onto` that it gets.
    struct Change
    {
      HalfEdgeId corner;
      VertexId vertex;
    };

    void Start(VertexId removed, VertexId kept);

    VertexId from;
    VertexId onto;
    /// Where `onto` goes, if it moves.
    std::optional<Vertex> moved;
    /// The corners at `from` of the triangles on the edge.
    std::vector<HalfEdgeId> vanishing;
    /// One for each of the cavity's new triangles.
    std::vector<Change> changes;
    Cavity cavity;
  };

  bool MayRemove(HalfEdgeId along, VertexId v) const;
  bool PlanRemoval(VertexId from, VertexId onto, Plan& plan);
  bool PlanMiddle(HalfEdgeId h, Plan& plan);
  bool PlanSector(VertexId copy, Plan& plan);
  void Reshape(HalfEdgeId corner, VertexId vertex, Plan& plan) const;
  void ListConnections(Plan& plan) const;
  bool IsAccepted(Plan& plan);
  void Apply(const Plan& plan);
  void CloseGap(HalfEdgeId corner, VertexId onto);

  Workspace& work;
  Submesh& mesh;
  double maxLength;
  Policy policy;
  std::vector<HalfEdgeId> star;
  Plan best;
  Plan rival;
};

} // namespace surfadapt
