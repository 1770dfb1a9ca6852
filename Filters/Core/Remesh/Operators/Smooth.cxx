#include "Core/Remesh/Operators/Smooth.h"

#include "Core/Remesh/Gate/Gate.h"
#include "Core/Remesh/Operators/Springs.h"

namespace surfadapt
{
namespace
{

class Smoother
{
public:
  explicit Smoother(Workspace& workspace)
    : work(workspace)
    , mesh(workspace.mesh)
  {
  }

  Id Run(const Springs& springs, double floor)
  {
    // The gate is given pointers to these.
    steps.reserve(springs.Sliders().size());
    for (const Springs::Slider& slider : springs.Sliders())
    {
      Project(slider, springs);
    }
    if (steps.empty())
    {
      return 0;
    }
    ListReshaped();
    bool isAnyWithdrawn = true;
    while (isAnyWithdrawn)
    {
      isAnyWithdrawn = ProposeAll(floor);
    }
    return Apply();
  }

private:
  struct Step
  {
    Vertex to;
    const Springs::Slider* slider;
    /// Whether it concerns the neighbours too.
    bool isFar;
  };

  struct Reshaped
  {
    TriangleId triangle;
    Score score;
  };

  void Project(const Springs::Slider& slider, const Springs& springs)
  {
    const Vertex& vertex = mesh.vertices[slider.vertex];
    const Vec3& target = springs.PositionOf(slider.vertex);
    const MetricMeasure& measure = work.context.measure;
    const double squaredStep = measure.SquaredLength(vertex.metric, target - vertex.position);
    const double squaredSize = measure.SquaredLength(
      vertex.metric, springs.PositionOf(slider.neighbours[0]) - vertex.position);
    if (!(squaredStep > Square(0.025) * squaredSize && squaredStep < 4 * squaredSize))
    {
      return;
    }
    if (const std::optional<Vertex> found =
          work.context.factory.Near(vertex, target, vertex.metric, 0.25 * std::sqrt(squaredStep)))
    {
      steps.push_back({ *found, &slider, squaredStep > Square(0.06) * squaredSize });
    }
  }

  void ListReshaped()
  {
    destinations.assign(mesh.vertices.size(), nullptr);
    for (const Step& step : steps)
    {
      destinations[step.slider->vertex] = &step.to;
    }
    isAccepted.assign(mesh.scores.size(), false);
    for (const TriangleId t : mesh.Triangles())
    {
      if (!mesh.IsRemoved(t) && IsReshaped(t))
      {
        reshaped.push_back({ t, {} });
      }
    }
  }

  bool IsReshaped(TriangleId t) const
  {
    return AnySide(t, [&](HalfEdgeId h) { return destinations[mesh.FromId(h)] != nullptr; });
  }

  const Vertex& Proposed(TriangleId t, Id side) const
  {
    const VertexId v = mesh.FromId(HalfEdgeOf(t, side));
    return destinations[v] != nullptr ? *destinations[v] : mesh.vertices[v];
  }

  /// Returns whether a step was withdrawn.
  bool ProposeAll(double floor)
  {
    bool isAnyWithdrawn = false;
    for (auto& [t, score] : reshaped)
    {
      if (isAccepted[t] || !IsReshaped(t))
      {
        continue;
      }
      cavity.Clear();
      cavity.AddOld(mesh, t);
      cavity.AddNew(Proposed(t, 0), Proposed(t, 1), Proposed(t, 2));
      if (Judge(cavity, Demands::KeepAbove(cavity.worstBefore, floor), work).IsAccepted())
      {
        isAccepted[t] = true;
        score = cavity.newTriangles[0].score;
        continue;
      }
      for (const HalfEdgeId h : HalfEdgesOf(t))
      {
        Withdraw(mesh.FromId(h));
      }
      isAnyWithdrawn = true;
    }
    return isAnyWithdrawn;
  }

  /// That changes the vertex's other triangles too, so they are proposed again.
  void Withdraw(VertexId v)
  {
    if (destinations[v] == nullptr)
    {
      return;
    }
    destinations[v] = nullptr;
    mesh.vertices[v].dirt |= dirty::Move;
    star.clear();
    mesh.AppendStar(v, star);
    for (const HalfEdgeId h : star)
    {
      isAccepted[TriangleOf(h)] = false;
    }
  }

  Id Apply()
  {
    for (const auto& [t, score] : reshaped)
    {
      if (isAccepted[t])
      {
        mesh.scores[t] = score;
      }
    }
    Id done = 0;
    for (const auto& [to, slider, isFar] : steps)
    {
      if (destinations[slider->vertex] == nullptr)
      {
        continue;
      }
      ++done;
      Vertex& vertex = mesh.vertices[slider->vertex];
      vertex.MoveTo(to);
      vertex.dirt |= isFar ? dirty::All : dirty::Swap;
      if (isFar)
      {
        std::for_each_n(slider->neighbours.begin(), slider->count,
          [&](VertexId v) { mesh.vertices[v].dirt = dirty::All; });
      }
    }
    return done;
  }

  Workspace& work;
  Submesh& mesh;
  std::vector<Step> steps;
  /// Null for a vertex that stays.
  IndexedVector<VertexId, const Vertex*> destinations;
  std::vector<Reshaped> reshaped;
  IndexedVector<TriangleId, bool> isAccepted;
  Cavity cavity;
  std::vector<HalfEdgeId> star;
};

} // namespace

Id Smooth(Workspace& work, Id sweeps, double floor)
{
  Springs springs(work);
  work.mesh.Clean(dirty::Smooth);
  springs.Slide(sweeps);
  return Smoother(work).Run(springs, floor);
}

} // namespace surfadapt
