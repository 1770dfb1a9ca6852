#include "Core/Refine/WallSeparation.h"

#include "Core/Mesh/NewIntersections.h"
#include "Core/Mesh/OwnTriangles.h"
#include "Core/Refine/Refinement.h"
#include "Core/Surface/FlattenedSurface.h"

namespace surfadapt
{

namespace
{

/// The source's triangles whose parts have to be searched.
std::vector<Id> TrianglesToSearch(const SurfaceMesh& source, const MappedMesh& refined, Id cuts,
  const NewIntersections& intersections, const Execution& execution)
{
  // Any triangle of a piece may meet one of another rank.
  if (!source.sharing.IsWhole() || cuts == 1)
  {
    return OwnTriangles(source, execution);
  }
  const std::vector<Vec3> rounded = intersections.AsStored(refined.points, execution);
  return FindSuspects({ { source.points, source.corners },
                        { rounded.empty() ? refined.points : rounded, refined.corners }, cuts,
                        [&](Id h, Id step) { return PointAlongSide(refined, cuts, h, step); } },
    execution);
}

} // namespace

std::vector<std::string> SeparateWalls(const SurfaceMesh& source, Id cuts, bool isSinglePrecision,
  MappedMesh& refined, const Execution& execution)
{
  const Communicator& communicator = *source.sharing.communicator;
  const Id parts = cuts * cuts;
  NewIntersections intersections(source, communicator, isSinglePrecision);
  std::vector<Vec3> smooth;
  std::vector<bool> isFlat;
  // This ends: each round flattens more of the source.
  for (;;)
  {
    const std::vector<Id> searched =
      TrianglesToSearch(source, refined, cuts, intersections, execution);
    const std::vector<Id> corners = CornersOf(refined.corners,
      execution.Map(
        parts * Count(searched), [&](Id i) { return searched[i / parts] * parts + i % parts; }),
      execution);
    const std::vector<Id> crossing = intersections.Find({ refined.points, corners }, execution);
    const std::vector<Id> under =
      execution.Map(Count(crossing), [&](Id i) { return searched[crossing[i] / parts]; });
    if (!communicator.Any(!under.empty()) || !FlattenTriangles(source, under, communicator, isFlat))
    {
      return intersections.Warnings();
    }
    if (smooth.empty())
    {
      smooth = refined.points;
    }
    execution.ForEach(Count(smooth),
      [&](Id p)
      {
        const BarycentricPoint& location = refined.locations[p];
        const double bulge = FlattenedSurface::BulgeFraction(source, isFlat, location);
        // The source's own points come first, and stay to the bit.
        if (bulge < 1 && p >= Count(source.points))
        {
          const Vec3 flat = FlatPosition(source, location);
          refined.points[p] = flat + bulge * (smooth[p] - flat);
        }
      });
  }
}

} // namespace surfadapt
