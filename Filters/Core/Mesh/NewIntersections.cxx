#include "Core/Mesh/NewIntersections.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Triangle.h"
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
  if (found.pairCount == 0)
  {
    return {};
  }
  if (!search)
  {
    ExamineInput(execution);
  }
  std::vector<Id> fresh =
    execution.SelectFrom(found.triangles, [&](Id t) { return !IsInherited(mesh[t]); });
  isInheritanceShown = communicator.Any(fresh.size() < found.triangles.size());
  return fresh;
}

void NewIntersections::ExamineInput(const Execution& execution)
{
  const Communicator& owners = *input.sharing.communicator;
  const std::vector<Id> corners = OwnCorners(input, execution);
  const TriangleView own{ input.points, corners };
  const SelfIntersections found = FindSelfIntersections(own, owners, execution);
  inheritedPairs = found.pairCount;
  inherited = owners.AllGather(
    execution.Map(Count(found.triangles), [&](Id i) { return own[found.triangles[i]]; }));
  search = std::make_unique<NearestSearch>(execution.Map(Count(inherited),
    [&](Id i) { return Widened(BoundsOf(inherited[i]), ReachOf(inherited[i])); }));
}

bool NewIntersections::IsInherited(const TriangleCorners& triangle) const
{
  const Vec3 centre = CentreOf(triangle);
  const auto distanceTo = [&](Id i)
  {
    const TriangleCorners& old = inherited[i];
    return std::max(
      0.0, std::sqrt(Triangle(old[0], old[1], old[2]).SquaredDistance(centre)) - ReachOf(old));
  };
  return !inherited.empty() &&
    search->Find(centre, 2 * DiameterOf(triangle), distanceTo).item != NoId;
}

std::vector<std::string> NewIntersections::Warnings(
  const TriangleView& mesh, const std::vector<Id>& left) const
{
  std::vector<std::string> warnings;
  if (!inherited.empty())
  {
    // The smallest tells the position best.
    const auto smallest = std::min_element(inherited.begin(), inherited.end(),
      [](const auto& a, const auto& b) { return DiameterOf(a) < DiameterOf(b); });
    warnings.push_back(Format("The input intersects itself in ", inheritedPairs,
      inheritedPairs == 1 ? " pair" : " pairs", " of triangles, for example ",
      Near(CentreOf(*smallest)),
      isInheritanceShown ? ", and so does the result. Repair the input before you mesh its volume."
                         : "."));
  }
  if (const std::optional<Vec3> first =
        communicator.First(left.empty() ? std::nullopt : std::optional(CentreOf(mesh[left[0]]))))
  {
    warnings.push_back(Format("The result intersects itself ", Near(*first),
      ", where walls are too close to be kept apart. Widen the gap there",
      isSingle ? ", or set OutputPointsPrecision to double." : "."));
  }
  return warnings;
}

} // namespace surfadapt
