#include "Core/Remesh/Operators/Springs.h"

#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{

Springs::Springs(const Workspace& work)
  : mesh(work.mesh)
  , isIsotropic(work.context.measure.IsIsotropic())
  , positions(mesh.vertices.size())
{
  FindSliders();
  if (!isIsotropic)
  {
    FindCompliances();
  }
}

void Springs::FindSliders()
{
  IndexedVector<VertexId, Id> sliderOf(mesh.vertices.size(), NoId);
  for (const VertexId v : mesh.Vertices())
  {
    const Vertex& vertex = mesh.vertices[v];
    positions[v] = vertex.position;
    if (vertex.IsDirty(dirty::Smooth) && !vertex.Is(vertex::Frozen | vertex::Removed) &&
      !vertex.IsOnCurve() && vertex.HasNormal())
    {
      sliderOf[v] = Count(sliders);
      sliders.push_back({ v, 0, {} });
    }
  }
  if (sliders.empty())
  {
    return;
  }
  for (const TriangleId t : mesh.Triangles())
  {
    if (mesh.IsRemoved(t))
    {
      continue;
    }
    for (Id side = 0; side < 3; ++side)
    {
      if (const Id s = sliderOf[mesh.FromId(HalfEdgeOf(t, side))]; s != NoId)
      {
        Slider& slider = sliders[s];
        slider.neighbours[std::min(slider.count, Slider::MaxNeighbours - 1)] =
          mesh.FromId(HalfEdgeOf(t, (side + 1) % 3));
        ++slider.count;
      }
    }
  }
  const auto isCrowded = [](const Slider& slider) { return slider.count > Slider::MaxNeighbours; };
  sliders.erase(std::remove_if(sliders.begin(), sliders.end(), isCrowded), sliders.end());
}

void Springs::FindCompliances()
{
  cellAreas.assign(positions.size(), 0);
  const auto shapeOf = [&](VertexId v)
  {
    const Vertex& vertex = mesh.vertices[v];
    if (cellAreas[v] == 0)
    {
      const TangentFrame frame(vertex.HasNormal() ? vertex.normal : Vec3::UnitZ());
      cellAreas[v] = 1 / std::sqrt(vertex.metric.InPlane(frame).determinant());
    }
    return vertex.metric * cellAreas[v];
  };
  for (const Slider& slider : sliders)
  {
    Tensor stiffness = shapeOf(slider.vertex) * slider.count;
    for (Id k = 0; k < slider.count; ++k)
    {
      stiffness = stiffness + shapeOf(slider.neighbours[k]);
    }
    const TangentFrame frame(mesh.vertices[slider.vertex].normal);
    compliances.push_back(Embed(stiffness.InPlane(frame).inverse(), frame, 0) * slider.count);
  }
}

/// The springs pull in the metric scaled to a determinant of 1. That is Laplace's operator on the
/// metric's surface, so a graded mesh does not drift. They also push, the shorter the more, which
/// evens their lengths.
template <bool IsIsotropic>
Vec3 Springs::Step(Id s) const
{
  const Slider& slider = sliders[s];
  const Vertex& vertex = mesh.vertices[slider.vertex];
  const Vec3& position = positions[slider.vertex];
  Vec3 pull = Vec3::Zero();
  Vec3 push = Vec3::Zero();
  double squares = 0;
  double inverses = 0;
  for (Id k = 0; k < slider.count; ++k)
  {
    const VertexId neighbour = slider.neighbours[k];
    const Tensor& other = mesh.vertices[neighbour].metric;
    Vec3 force = positions[neighbour] - position;
    double squared = 0;
    if constexpr (IsIsotropic)
    {
      squared = (vertex.metric.c[0] + other.c[0]) * force.squaredNorm();
    }
    else
    {
      const Vec3 here = vertex.metric * force;
      const Vec3 there = other * force;
      squared = force.dot(here + there);
      force = cellAreas[slider.vertex] * here + cellAreas[neighbour] * there;
    }
    const double inverse = 1 / squared;
    pull += force;
    push += inverse * force;
    squares += squared;
    inverses += inverse;
  }
  const double rest = 0.5 * squares / slider.count;
  const Vec3 force = (pull - rest * push) * (1.3 / ((1 - 0.5) * slider.count + rest * inverses));
  return IsIsotropic ? Reject(force, vertex.normal) : compliances[s] * force;
}

void Springs::Slide(Id sweeps)
{
  for (Id sweep = 0; sweep < sweeps; ++sweep)
  {
    for (Id s = 0; s < Count(sliders); ++s)
    {
      positions[sliders[s].vertex] += isIsotropic ? Step<true>(s) : Step<false>(s);
    }
  }
}

} // namespace surfadapt
