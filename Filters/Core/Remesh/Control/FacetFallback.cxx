#include "Core/Remesh/Control/FacetFallback.h"

#include "Core/Mesh/Features.h"
#include "Core/Remesh/Tuning.h"
#include "Core/Surface/FlattenedSurface.h"

namespace surfadapt
{

bool FacetFallback::HasTightBend(const std::vector<Id>& triangles) const
{
  bool isTight = false;
  for (const Id t : triangles)
  {
    const Vec3 normal = defining.AreaVector(t).normalized();
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      if (isFlat.empty() || !isFlat[defining.corners[corner]])
      {
        defining.ForEachCorner(defining.fans, defining.fans.ofCorner[corner],
          [&](Id other)
          {
            isTight = isTight ||
              normal.dot(defining.AreaVector(TriangleOf(other)).normalized()) < tuning::FoldCosine;
          });
      }
    }
  }
  return communicator.Any(isTight);
}

void FacetFallback::Advance(const std::vector<Id>& triangles, const Adapted& result,
  double deviation, const Execution& execution)
{
  pins.AddAtExcess(result, deviation, communicator);
  const auto isFlatAlready = [&](Id t)
  {
    const Id* p = &defining.corners[3 * t];
    return !isFlat.empty() && isFlat[p[0]] && isFlat[p[1]] && isFlat[p[2]];
  };
  pins.AddAtTriangles(defining, execution.SelectFrom(triangles, isFlatAlready), communicator);
  FlattenTriangles(defining, triangles, communicator, isFlat);
  const std::vector<bool> isPinned = pins.Find(defining.points, execution);
  for (Id p = 0; p < Count(isFlat); ++p)
  {
    isFlat[p] = isFlat[p] || isPinned[p];
  }
  const double sharpAngle = std::acos(tuning::PenaltyCosine);
  featureAngle = featureAngle > 0 ? featureAngle : sharpAngle;
  AddFeaturesAt(defining, isFlat, sharpAngle, execution);
  AddFeaturesAt(defining, isPinned, std::numeric_limits<double>::min(), execution);
}

} // namespace surfadapt
