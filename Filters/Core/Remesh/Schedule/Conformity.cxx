#include "Core/Remesh/Schedule/Conformity.h"

namespace surfadapt
{
namespace
{

bool Conforms(const WorkMesh& mesh, const RemeshContext& context, TriangleId t, double longest,
  double minQuality)
{
  double mean = 0;
  for (const HalfEdgeId h : HalfEdgesOf(t))
  {
    const double length = context.Length(mesh, h);
    mean += length / 3;
    if (length > longest || length < 1 / longest)
    {
      return false;
    }
  }
  return mesh.scores[t].Worth() >= minQuality && std::max(mean, 1 / mean) < 0.87 * longest;
}

} // namespace

Conformity SkipConforming(WorkMesh& mesh, const RemeshContext& context, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  const std::vector<TriangleId> misfits = SelectOf(mesh.Triangles(), execution,
    [&](TriangleId t) { return !Conforms(mesh, context, t, std::sqrt(2.0), 0.88); });
  // So many mean that the rest only just passes.
  if (Count(misfits) > count / 8)
  {
    return Conformity::Poor;
  }
  // A remeshing would leave as many, and as mild.
  if (Count(misfits) < count / 100 + 1 &&
    AllOf(misfits, execution, [&](TriangleId t) { return Conforms(mesh, context, t, 1.6, 0.7); }))
  {
    return Conformity::Whole;
  }
  ForEachOf(mesh.Vertices(), execution, [&](VertexId v) { mesh.vertices[v].dirt = {}; });
  for (const TriangleId t : misfits)
  {
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      mesh.vertices[mesh.FromId(h)].dirt = dirty::All;
    }
  }
  return Count(misfits) < count / 50 ? Conformity::Close : Conformity::Poor;
}

} // namespace surfadapt
