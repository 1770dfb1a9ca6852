#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

inline constexpr Reason MissesSurface{ "need a point that cannot be found on the surface",
  "Smooth the input there, or set a FeatureAngle that makes creases of its sharp bends." };

/// Puts a new vertex on an edge (RR-2672, section 5.3), inside a sheet or on a curve. Splitter
/// decides which edges, and on what terms.
class Inserter
{
public:
  explicit Inserter(Workspace& workspace)
    : work(workspace)
    , mesh(workspace.mesh)
  {
  }

  /// Plans the vertex at a fraction of the way along an edge that is not locked. False if the
  /// surface has no such point.
  bool Plan(HalfEdgeId h, double fraction);

  /// Plans the vertex in the middle of the straight edge, off the smooth surface. The mesh keeps
  /// its very shape, so that can neither fold it nor take it further from anything.
  void PlanOnChord(HalfEdgeId h);

  /// Plans a given vertex on the curve of an edge that is not locked.
  void PlanOnCurve(HalfEdgeId h, const Vertex& v);

  const Vertex& NewVertex() const { return sides[0].middle; }
  const Score& WorstBefore() const { return cavity.worstBefore; }

  /// Whether the planned triangles face about as those that they replace.
  bool KeepsFacing() const;

  /// Carries out the plan if the gate accepts it.
  Verdict Propose(Demands demands);

  /// On a curved surface the new vertex may lie beyond the thin triangles next to the edge. It then
  /// takes their place too: the cavity grows across each triangle that the gate refuses.
  Verdict ProposeExpanding(Demands demands);

private:
  /// One triangle on the edge, and the new vertex for it.
  struct Side
  {
    HalfEdgeId halfEdge;
    Vertex middle;
  };

  void Start(HalfEdgeId h);
  std::optional<Vertex> OnSurface(HalfEdgeId h, double fraction) const;
  std::optional<Vertex> OnInnerEdge(HalfEdgeId h, double fraction) const;
  void PlanTriangles(HalfEdgeId h, double fraction, Vertex middle);
  bool ExpandAcross(Id newTriangle);
  void Apply();

  Workspace& work;
  Submesh& mesh;
  std::vector<Side> sides;
  Cavity cavity;
  /// For each new triangle, the half-edge of the cavity's outline that it stands on.
  std::vector<HalfEdgeId> outline;
  /// Half-edges of the further triangles whose edges are swapped onto the new vertex, in order.
  std::vector<HalfEdgeId> swaps;
  std::vector<HalfEdgeId> halves;
};

} // namespace surfadapt
