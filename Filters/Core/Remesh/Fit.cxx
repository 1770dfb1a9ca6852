#include "Core/Remesh/Fit.h"

#include "Core/Remesh/Passes.h"

namespace surfadapt
{
namespace
{

bool Fits(const WorkMesh& mesh, const Background& background, Id t, double longest, double minScore)
{
  double mean = 0;
  for (Id h = 3 * t; h < 3 * t + 3; ++h)
  {
    const double length = background.Length(mesh.At(h), mesh.At(Next(h)));
    mean += length / 3;
    if (length > longest || length < 1 / longest)
    {
      return false;
    }
  }
  return mesh.scores[t] >= minScore && std::max(mean, 1 / mean) < 0.87 * longest;
}

} // namespace

Fit SpareWhatFits(WorkMesh& mesh, const Background& background, const Execution& execution)
{
  const Id count = mesh.TriangleCount();
  const std::vector<Id> misfits =
    execution.Select(count, [&](Id t) { return !Fits(mesh, background, t, std::sqrt(2.0), 0.88); });
  // So many mean that the rest only just passes.
  if (Count(misfits) > count / 8)
  {
    return Fit::Poor;
  }
  // A remeshing would leave as many, and as mild.
  if (Count(misfits) < count / 100 + 1 &&
    execution.All(
      Count(misfits), [&](Id i) { return Fits(mesh, background, misfits[i], LooseLongest, 0.7); }))
  {
    return Fit::Whole;
  }
  execution.ForEach(Count(mesh.vertices), [&](Id v) { mesh.vertices[v].flags &= ~vertex::Due; });
  for (const Id t : misfits)
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      mesh.vertices[mesh.corners[corner]].flags |= vertex::Due;
    }
  }
  return Count(misfits) < count / 50 ? Fit::Close : Fit::Poor;
}

bool IsStuck(const WorkMesh& mesh, const Background& background, const Execution& execution)
{
  const auto isFarTooLong = [&](Id h)
  {
    const Vertex& a = mesh.At(h);
    const Vertex& b = mesh.At(Next(h));
    return !a.Is(vertex::Pinned) && !b.Is(vertex::Pinned) && background.Length(a, b) > 4;
  };
  // Where such edges meet those of the right size, the triangles are poor.
  const auto isInOrder = [&](Id t)
  {
    return mesh.scores[t] > 0.6 ||
      !(isFarTooLong(3 * t) || isFarTooLong(3 * t + 1) || isFarTooLong(3 * t + 2));
  };
  return !execution.All(mesh.TriangleCount(), isInOrder) &&
    execution.All(Count(mesh.corners), [&](Id h) { return !mesh.Has(h, link::Preserved); });
}

} // namespace surfadapt
