#include "Core/Remesh/Schedule/LayerProbe.h"

#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

bool LayerProbe::GatherStar(VertexId v)
{
  star.clear();
  neighbours.clear();
  if (mesh.vertices[v].Is(vertex::Shared | vertex::Removed) || !mesh.AppendStar(v, star))
  {
    return false;
  }
  for (const HalfEdgeId h : star)
  {
    neighbours.emplace_back(mesh.ToId(h), h);
  }
  if (const HalfEdgeId last = Previous(star.back()); !mesh.IsInner(last))
  {
    neighbours.emplace_back(mesh.FromId(last), last);
  }
  return true;
}

std::optional<Layer> LayerProbe::LayerAt(VertexId v)
{
  const Vertex& vertex = mesh.vertices[v];
  if (!vertex.HasNormal() || !GatherStar(v))
  {
    return std::nullopt;
  }
  Layer layer(vertex);
  double turn = 0;
  double squares = 0;
  for (const auto& [other, h] : neighbours)
  {
    const Vertex& end = mesh.vertices[other];
    const double x = end.HasNormal() ? layer.along.dot(end.position - vertex.position) : 0;
    turn += x * layer.along.dot(end.normal);
    squares += x * x;
  }
  const double curvature = std::abs(turn) / squares;
  layer.spacing = std::min(tuning::ColumnSpacing * layer.length,
    std::max(closest, tuning::ColumnTurn * bound.angle / curvature));
  layer.need = curvature * Square(layer.spacing) / (8 * layer.height * bound.angle);
  return layer.need > tuning::ColumnNeed && layer.spacing > tuning::ColumnAspect * layer.height
    ? std::optional(layer)
    : std::nullopt;
}

bool LayerProbe::HasPreservedEdge() const
{
  return std::any_of(neighbours.begin(), neighbours.end(),
    [&](const auto& neighbour) { return mesh.Has(neighbour.second, halfedge::Preserved); });
}

bool LayerProbe::HasTiltedTriangle() const
{
  return std::any_of(
    star.begin(), star.end(), [&](HalfEdgeId h) { return bound.IsBrokenBy(mesh, TriangleOf(h)); });
}

} // namespace surfadapt
