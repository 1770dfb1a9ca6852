#include "Core/Parametric/Smoothing.h"

#include "Core/Base/Geometry.h"

namespace surfadapt::parametric
{
namespace
{

/// The square of the paper's measure, continued so that it still falls as a fold opens.
double Badness(double quality)
{
  constexpr double Floor = 0.01;
  return Square(quality > Floor ? 1 / quality : (2 - quality / Floor) / Floor);
}

/// A free node and its triangles.
class Star
{
public:
  Star(const PatchJob& jobToDo, Triangulation& meshToEdit, Id centre)
    : job(jobToDo)
    , mesh(meshToEdit)
    , node(meshToEdit[centre])
    , spokes(meshToEdit.Around(centre))
  {
  }

  /// Towards the mean of the neighbours, of which those with smaller sizes pull harder.
  Vec3 LaplacianMove() const
  {
    Vec3 sum = Vec3::Zero();
    double weights = 0;
    for (const Id h : spokes)
    {
      const Node& neighbour = mesh.NodeAt(Next(h));
      const double weight = 1 / (neighbour.size + node.size);
      sum += weight * (neighbour.position - node.position);
      weights += weight;
    }
    return Reject(sum / weights, node.normal);
  }

  double ShortestSpoke() const
  {
    double shortest = std::numeric_limits<double>::infinity();
    for (const Id h : spokes)
    {
      shortest = std::min(shortest, Distance(node, mesh.NodeAt(Next(h))));
    }
    return shortest;
  }

  /// Makes the move if the triangles stay valid and get better.
  bool TryMove(const Vec3& move)
  {
    const Vec2 uv = node.uv + node.tangents.StepFor(move);
    const auto staysValid = [&](Id h)
    { return Orient2d(uv, mesh.NodeAt(Next(h)).uv, mesh.NodeAt(Previous(h)).uv) > 0; };
    if (!std::all_of(spokes.begin(), spokes.end(), staysValid))
    {
      return false;
    }
    const std::optional<Sample> sample = job.patch.SampleAt(uv);
    if (!sample)
    {
      return false;
    }
    const Node moved = MakeNode(uv, *sample, job.field);
    if (!(BadnessWith(moved) < BadnessWith(node)))
    {
      return false;
    }
    node = moved;
    return true;
  }

private:
  double BadnessWith(const Node& centre) const
  {
    double sum = 0;
    for (const Id h : spokes)
    {
      sum += Badness(Quality(centre, mesh.NodeAt(Next(h)), mesh.NodeAt(Previous(h))));
    }
    return sum;
  }

  const PatchJob& job;
  const Triangulation& mesh;
  Node& node;
  const std::vector<Id>& spokes;
};

bool TryBothWays(Star& star, const Vec3& move)
{
  if (star.TryMove(move))
  {
    return true;
  }
  return star.TryMove(-move);
}

void SearchAround(const PatchJob& job, Triangulation& mesh, Id node)
{
  Star star(job, mesh, node);
  double step = 0.25 * star.ShortestSpoke();
  for (int round = 0; round < 6 && !mesh[node].normal.isZero(); ++round)
  {
    const TangentFrame frame(mesh[node].normal);
    const bool hasMovedAlongX = TryBothWays(star, step * frame.x);
    const bool hasMovedAlongY = TryBothWays(star, step * frame.y);
    if (!hasMovedAlongX && !hasMovedAlongY)
    {
      step /= 2;
    }
  }
}

} // namespace

void Smooth(const PatchJob& job, Triangulation& mesh)
{
  for (Id node = 0; node < mesh.NodeCount(); ++node)
  {
    if (!mesh.IsFree(node))
    {
      continue;
    }
    Star star(job, mesh, node);
    const Vec3 move = star.LaplacianMove();
    if (!(move.squaredNorm() > Square(0.01 * mesh[node].size)))
    {
      continue;
    }
    if (!star.TryMove(move))
    {
      star.TryMove(move / 2);
    }
  }
}

void OptimizePoorNodes(const PatchJob& job, Triangulation& mesh)
{
  constexpr double Poor = 0.8;
  std::vector<Id> nodes;
  for (Id h = 0; h < mesh.HalfEdgeCount(); h += 3)
  {
    if (!mesh.IsRemoved(h) &&
      Quality(mesh.NodeAt(h), mesh.NodeAt(h + 1), mesh.NodeAt(h + 2)) < Poor)
    {
      nodes.insert(nodes.end(), { mesh.Start(h), mesh.Start(h + 1), mesh.Start(h + 2) });
    }
  }
  SortUnique(nodes);
  for (const Id node : nodes)
  {
    if (mesh.IsFree(node))
    {
      SearchAround(job, mesh, node);
    }
  }
}

} // namespace surfadapt::parametric
