#include "Core/Remesh/Context/FeatureSplitting.h"

namespace surfadapt
{

WorkMesh SplitAlongFeatures(
  const RemeshContext& context, bool preserveBoundary, const Execution& execution)
{
  const SurfaceMesh& source = context.source;
  const EdgeFlags preserved = edge::Required | edge::Boundary.If(preserveBoundary);
  const Id count = Count(source.corners);
  WorkMesh mesh;
  mesh.vertices.Fill(Count(source.sectors.firstCorner), execution,
    [&](VertexId v) { return context.factory.InSector(v.Value()); });
  mesh.origins.Fill(
    count, execution, [&](HalfEdgeId h) { return VertexId(source.sectors.ofCorner[h.Value()]); });
  mesh.siblings.Fill(
    count, execution, [&](HalfEdgeId h) { return HalfEdgeId(source.siblings[h.Value()]); });
  mesh.edgeFlags.Fill(count, execution,
    [&](HalfEdgeId h)
    {
      return halfedge::Curve.If(source.Has(h.Value(), edge::Curve)) |
        halfedge::Preserved.If(source.Has(h.Value(), preserved));
    });
  mesh.scores.Allocate(source.TriangleCount(), execution);
  return mesh;
}

} // namespace surfadapt
