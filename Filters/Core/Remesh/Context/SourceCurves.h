#pragma once

#include "Core/Remesh/WorkMesh/Vertex.h"

namespace surfadapt
{

inline bool IsAtFixedPoint(const Vertex& v, const SurfaceMesh& source)
{
  const Id p = PointAt(source, v.location);
  return p != NoId && source.PointHas(p, point::Fixed);
}

/// Measures along the curves of the source mesh, between vertices that lie on them.
class SourceCurves
{
public:
  /// The mesh outlives this.
  SourceCurves(const SurfaceMesh& mesh, const Execution& execution)
    : source(mesh)
    , loops(mesh, execution)
  {
  }

  const FeatureLoops& Loops() const { return loops; }

  /// The source's half-edge that a vertex lies on.
  Id HalfEdgeUnder(const Vertex& v) const { return loops.HalfEdge(v.loopEdge); }

  LoopPoint PointOf(const Vertex& v) const
  {
    return { v.loopEdge, v.location.Weights()[Next(HalfEdgeUnder(v)) % 3] };
  }

  /// The way forward from one vertex to another, in the data's units; infinite between two loops.
  double ArcLength(const Vertex& from, const Vertex& to) const
  {
    return loops.Distance(PointOf(from), PointOf(to));
  }

  /// 1 for a straight piece of a curve, and growing as the chord cuts off more.
  double ArcChordRatio(const Vertex& from, const Vertex& to) const
  {
    return ArcLength(from, to) / (to.position - from.position).norm();
  }

  LoopPoint MiddleOf(const Vertex& from, const Vertex& to) const
  {
    return loops.Advance(PointOf(from), ArcLength(from, to) / 2);
  }

  /// The source's half-edge half way between two vertices, if the edge between them runs along a
  /// curve with one of the flags. Else NoId.
  Id HalfEdgeAlong(const Vertex& from, const Vertex& to, EdgeFlags any, double maxRatio) const
  {
    if (!from.IsOnCurve() || !to.IsOnCurve() || !(ArcChordRatio(from, to) < maxRatio))
    {
      return NoId;
    }
    const Id under = loops.HalfEdge(MiddleOf(from, to).loopEdge);
    return source.Has(under, any) ? under : NoId;
  }

private:
  const SurfaceMesh& source;
  FeatureLoops loops;
};

} // namespace surfadapt
