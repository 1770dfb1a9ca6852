#include "Core/Remesh/Fit.h"

namespace surfadapt
{

bool SpareWhatFits(WorkMesh& mesh, const Background& background, const Execution& execution)
{
  const std::vector<Id> misfits = execution.Select(mesh.TriangleCount(),
    [&](Id t)
    {
      double mean = 0;
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        const double squared = Square(background.Length(mesh.At(h), mesh.At(Next(h))));
        mean += squared / 3;
        if (squared < 0.5 || squared > 2)
        {
          return true;
        }
      }
      constexpr double Good = 0.88;
      constexpr double MostAreaRatio = 1.5;
      return mesh.scores[t] < Good || mean > MostAreaRatio || mean < 1 / MostAreaRatio;
    });
  // So many mean that the rest only just passes.
  if (Count(misfits) > mesh.TriangleCount() / 8)
  {
    return true;
  }
  execution.ForEach(Count(mesh.vertices), [&](Id v) { mesh.vertices[v].flags &= ~vertex::Due; });
  for (const Id t : misfits)
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      mesh.vertices[mesh.corners[corner]].flags |= vertex::Due;
    }
  }
  return !misfits.empty();
}

} // namespace surfadapt
