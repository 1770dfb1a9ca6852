#include "Core/Mesh/PeriodicFaces.h"

#include "Core/Base/Triangle.h"

namespace surfadapt
{
namespace
{

/// Over its diameter: how far a triangle may lie beside its partner, where the two sides divide a
/// bent outline differently.
constexpr double OutlineSag = 0.15;

} // namespace

PeriodicFaces::PeriodicFaces(
  const SurfaceMesh& surface, const Motions& allMotions, const Execution& execution)
  : mesh(surface)
  , motions(allMotions)
  , candidates(GatherCandidates(execution))
  , search(execution.Map(Count(candidates), [&](Id i) { return BoundsOf(candidates[i].corners); }),
      {}, execution)
{
  const double largest = execution.Max(Count(candidates),
    [&](Id i) { return DiameterOf(candidates[i].corners) + candidates[i].sag / OutlineSag; });
  partners = execution.Map(mesh.TriangleCount(), [&](Id t) { return FindPartner(t, largest); });
  const auto isOwnFace = [&](Id t) { return mesh.sharing.OwnsTriangle(t) && MotionOf(t) != NoId; };
  isEmpty =
    !mesh.sharing.communicator->Any(!execution.Select(mesh.TriangleCount(), isOwnFace).empty());
  for (const Id h : execution.Select(Count(mesh.corners),
         [&](Id any) { return isOwnFace(TriangleOf(any)) && !mesh.Has(any, edge::Curve); }))
  {
    const Id beside = TriangleOf(mesh.siblings[h]);
    if (MotionOf(beside) != MotionOf(TriangleOf(h)) ||
      IsOriginal(beside) != IsOriginal(TriangleOf(h)))
    {
      motions.ReportMismatch(MotionOf(TriangleOf(h)), mesh.Centroid(beside));
    }
  }
}

double PeriodicFaces::SagOf(Id t) const
{
  double depth = 0;
  for (Id h = 3 * t; h < 3 * t + 3; ++h)
  {
    depth = std::max(depth, mesh.Has(h, edge::Sharp) ? 0 : mesh.HingeDepth(h));
  }
  return PeriodicRounding(mesh) + depth;
}

std::vector<PeriodicFaces::Candidate> PeriodicFaces::GatherCandidates(
  const Execution& execution) const
{
  const TriangleView view{ mesh.points, mesh.corners };
  const std::vector<Id> own = execution.Select(mesh.TriangleCount(),
    [&](Id t)
    {
      bool isInBox = false;
      for (Id m = 0; m < motions.Size(); ++m)
      {
        isInBox =
          isInBox || mesh.box.exteriorDistance(motions[m] * mesh.Centroid(t)) < DiameterOf(view[t]);
      }
      return isInBox && mesh.sharing.OwnsTriangle(t) && mesh.IsSelected(t);
    });
  const Communicator& communicator = *mesh.sharing.communicator;
  return communicator.AllGather(execution.Map(Count(own),
    [&](Id i) {
      return Candidate{ view[own[i]], SagOf(own[i]), communicator.Rank(), own[i] };
    }));
}

const PeriodicFaces::Candidate* PeriodicFaces::Opposite(
  const TriangleCorners& image, double reach) const
{
  const Vec3 centre = CentreOf(image);
  const Vec3 normal = AreaVectorOf(image).normalized();
  const Id i = search
                 .Find(centre, reach,
                   [&](Id any)
                   {
                     const auto& [a, b, c] = candidates[any].corners;
                     const Triangle triangle(a, b, c);
                     return triangle.Normal().dot(normal) < -std::sqrt(0.5)
                       ? std::sqrt(triangle.SquaredDistance(centre))
                       : std::numeric_limits<double>::infinity();
                   })
                 .item;
  return i == NoId ? nullptr : &candidates[i];
}

PeriodicFaces::Partner PeriodicFaces::FindPartner(Id t, double largest) const
{
  const TriangleCorners own = TriangleView{ mesh.points, mesh.corners }[t];
  const auto hasPartner = [&](Id m)
  {
    const Vec3 centre = motions[m] * CentreOf(own);
    const Candidate* other = Opposite(motions.Move(m, own), 2 * OutlineSag * largest);
    if (other == nullptr)
    {
      return false;
    }
    const Triangle triangle(other->corners[0], other->corners[1], other->corners[2]);
    const double sag = SagOf(t) + other->sag;
    return std::abs(triangle.Normal().dot(centre - triangle[0])) < sag &&
      std::sqrt(triangle.SquaredDistance(centre)) <
      sag + OutlineSag * std::max(DiameterOf(own), DiameterOf(other->corners));
  };
  for (Id m = 0; m < motions.Size() && mesh.IsSelected(t); ++m)
  {
    if (hasPartner(m))
    {
      // Half a turn is its own inverse.
      const bool isBothWays = Motions::IsForward(m) && hasPartner(Motions::InverseOf(m));
      return { m,
        isBothWays ? SkewCoordinate(CentreOf(own)) < SkewCoordinate(motions[m] * CentreOf(own))
                   : Motions::IsForward(m) };
    }
  }
  return {};
}

} // namespace surfadapt
