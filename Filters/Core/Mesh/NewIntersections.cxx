#include "Core/Mesh/NewIntersections.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Triangle.h"
#include "Core/Mesh/AngleFeatures.h"
#include "Core/Mesh/OwnTriangles.h"

namespace surfadapt
{
namespace
{

/// How far the smooth surface over a triangle may shift a crossing: about its width.
double ReachOf(const TriangleCorners& triangle)
{
  return AreaVectorOf(triangle).norm() / DiameterOf(triangle);
}

} // namespace

std::vector<Vec3> NewIntersections::AsStored(
  const std::vector<Vec3>& points, const Execution& execution) const
{
  return execution.Map(
    isSingle ? Count(points) : 0, [&](Id p) { return RoundedToSingle(points[p]); });
}

std::vector<Id> NewIntersections::Find(const TriangleView& mesh, const Execution& execution)
{
  const std::vector<Vec3> rounded = AsStored(mesh.points, execution);
  const SelfIntersections found = FindSelfIntersections(
    { isSingle ? rounded : mesh.points, mesh.corners }, communicator, execution);
  isInheritanceShown = false;
  std::vector<Id> faulty =
    found.pairCount == 0 ? std::vector<Id>() : NewCrossings(mesh, found.triangles, execution);
  const std::vector<Id> folded = NewFolds(mesh, found.folded, execution);
  const auto firstOf = [&](const std::vector<Id>& triangles)
  {
    return communicator.First(
      triangles.empty() ? std::nullopt : std::optional(CentreOf(mesh[triangles[0]])));
  };
  newCrossing = firstOf(faulty);
  newFold = firstOf(folded);
  faulty.insert(faulty.end(), folded.begin(), folded.end());
  SortUnique(faulty);
  return faulty;
}

std::vector<Id> NewIntersections::NewCrossings(
  const TriangleView& mesh, const std::vector<Id>& found, const Execution& execution)
{
  if (!crossings)
  {
    const Communicator& owners = *input.sharing.communicator;
    const std::vector<Id> corners = OwnCorners(input, execution);
    const TriangleView own{ input.points, corners };
    const SelfIntersections given = FindSelfIntersections(own, owners, execution);
    inheritedPairs = given.pairCount;
    crossings.emplace(own, given.triangles, owners, execution);
  }
  std::vector<Id> fresh =
    execution.SelectFrom(found, [&](Id t) { return !crossings->IsNear(mesh[t]); });
  isInheritanceShown = communicator.Any(fresh.size() < found.size());
  return fresh;
}

std::vector<Id> NewIntersections::NewFolds(
  const TriangleView& mesh, const std::vector<Id>& found, const Execution& execution)
{
  if (!communicator.Any(!found.empty()))
  {
    return {};
  }
  if (!knifeEdges)
  {
    const TriangleView all{ input.points, input.corners };
    // The smooth surface may rightly close a sharp wedge further than its facets do.
    const auto isKnifeEdge = [&](Id h)
    {
      const Id other = input.siblings[h];
      return input.Has(h, edge::NonManifold | edge::OrientationFlip) ||
        (input.Has(h, edge::Crease) && IsKnifeEdge(input, h)) ||
        (other != h && TrianglesFold(all[TriangleOf(h)], all[TriangleOf(other)]));
    };
    const auto hasOne = [&](Id t)
    {
      return input.sharing.OwnsTriangle(t) &&
        (isKnifeEdge(3 * t) || isKnifeEdge(3 * t + 1) || isKnifeEdge(3 * t + 2));
    };
    knifeEdges.emplace(
      all, execution.Select(input.TriangleCount(), hasOne), *input.sharing.communicator, execution);
  }
  return execution.SelectFrom(found, [&](Id t) { return !knifeEdges->IsNear(mesh[t]); });
}

NewIntersections::Flaws::Flaws(const TriangleView& own, const std::vector<Id>& flawed,
  const Communicator& owners, const Execution& execution)
  : triangles(owners.AllGather(execution.Map(Count(flawed), [&](Id i) { return own[flawed[i]]; })))
  , search(execution.Map(Count(triangles),
      [&](Id i) { return Widened(BoundsOf(triangles[i]), ReachOf(triangles[i])); }))
{
}

bool NewIntersections::Flaws::IsNear(const TriangleCorners& triangle) const
{
  const Vec3 centre = CentreOf(triangle);
  const auto distanceTo = [&](Id i)
  {
    const TriangleCorners& old = triangles[i];
    return std::max(
      0.0, std::sqrt(Triangle(old[0], old[1], old[2]).SquaredDistance(centre)) - ReachOf(old));
  };
  return !triangles.empty() &&
    search.Find(centre, 2 * DiameterOf(triangle), distanceTo).item != NoId;
}

std::vector<std::string> NewIntersections::Warnings() const
{
  std::vector<std::string> warnings;
  if (crossings && !crossings->Triangles().empty())
  {
    const std::vector<TriangleCorners>& inherited = crossings->Triangles();
    // The smallest tells the position best.
    const auto smallest = std::min_element(inherited.begin(), inherited.end(),
      [](const auto& a, const auto& b) { return DiameterOf(a) < DiameterOf(b); });
    warnings.push_back(Format("The input intersects itself in ", inheritedPairs,
      inheritedPairs == 1 ? " pair" : " pairs", " of triangles, for example ",
      Near(CentreOf(*smallest)),
      isInheritanceShown ? ", and so does the result. Repair the input before you mesh its volume."
                         : "."));
  }
  if (newCrossing)
  {
    warnings.push_back(Format("The result intersects itself ", Near(*newCrossing),
      ", where walls are too close to be kept apart. Widen the gap there",
      isSingle ? ", or set OutputPointsPrecision to double." : "."));
  }
  else if (newFold)
  {
    warnings.push_back(Format("The result folds back on itself ", Near(*newFold),
      ". Ask for smaller triangles there, or repair the input."));
  }
  return warnings;
}

} // namespace surfadapt
