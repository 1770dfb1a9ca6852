#include "Core/Recognition/Evidence.h"

#include "Core/Mesh/AngleFeatures.h"
#include "Core/Recognition/Section.h"

#include <utility>

namespace surfadapt
{
namespace
{

/// The steps between some angles, in ascending order and without the largest, which closes the
/// circle. Angles count as one if only the tolerance, or a small part of a step, lies between them.
std::vector<double> AngleSteps(std::vector<double> angles, double tolerance)
{
  std::sort(angles.begin(), angles.end());
  std::vector<double> gaps(angles.size());
  std::adjacent_difference(angles.begin(), angles.end(), gaps.begin());
  gaps[0] += 2 * Pi - angles.back();
  std::rotate(gaps.begin(), std::max_element(gaps.begin(), gaps.end()), gaps.end());
  gaps[0] = 0;
  tolerance = std::max(tolerance, 0.1 * *std::max_element(gaps.begin(), gaps.end()));
  std::vector<double> steps;
  double step = 0;
  for (const double gap : gaps)
  {
    if ((step += gap) > tolerance)
    {
      steps.push_back(std::exchange(step, 0));
    }
  }
  std::sort(steps.begin(), steps.end());
  return steps;
}

/// Three points fix a circle, and symmetry often adds a fourth. So it takes five, or four that an
/// exporter has spaced evenly.
bool ShowsArc(const std::vector<double>& steps, double tolerance)
{
  return Count(steps) > 3 || (Count(steps) == 3 && steps[2] < 1.02 * steps[0] + tolerance);
}

} // namespace

bool FadesOut(const SurfaceMesh& mesh, const Facets& facets, const Primitive& primitive,
  const std::vector<Id>& members, double tolerance, const std::function<bool(Id)>& isMember)
{
  double area = 0;
  double perimeter = 0;
  std::vector<Id> outline;
  for (const Id facet : members)
  {
    area += facets.Area(facet);
    facets.ForEachJoint(facet,
      [&](Id h, Id other)
      {
        if (!isMember(other))
        {
          outline.push_back(mesh.siblings[h]);
          perimeter += mesh.EdgeVector(h).norm();
        }
      });
  }
  // A cubic that just stays within the tolerance leaves it with half this slope.
  const double gentleSlope = 20 * tolerance / (2 * area / perimeter);
  constexpr double NearMiss = 8;
  double gentleLength = 0;
  for (const Id h : outline)
  {
    const double miss = primitive.Distance(mesh.Position(Previous(h)));
    const double start =
      (primitive.Distance(mesh.Position(h)) + primitive.Distance(mesh.Position(Next(h)))) / 2;
    // A triangle of the same size on another face would miss by about as much as it sags.
    const double sag = SagOf(mesh, facets, facets.Beyond(h), primitive);
    const bool isScatter = primitive.kind != FaceKind::Plane && std::abs(miss) < sag &&
      2 * mesh.HeightOver(h) > mesh.HeightOver(mesh.siblings[h]);
    const bool isGentle = std::abs(miss) > tolerance / 2 && std::abs(miss) < NearMiss * tolerance &&
      (isScatter || std::abs(miss - start) < gentleSlope * mesh.HeightOver(h));
    gentleLength += isGentle ? mesh.EdgeVector(h).norm() : 0;
  }
  return 2 * gentleLength > perimeter;
}

Evidence::Evidence(
  const SurfaceMesh& surface, const Facets& division, double distance, double angle)
  : mesh(surface)
  , facets(division)
  , tolerance(distance)
  , featureAngle(angle)
  , sags(division.FacetCount(), -1)
{
}

Evidence::Verdict Evidence::Judge(Region& region)
{
  if (!HasPointsToSpare(region))
  {
    return Verdict::Unproven;
  }
  for (Id i = 0; i < Count(region.facets); ++i)
  {
    sags[region.facets[i]] = region.sags[i];
  }
  DropFlats(region);
  Verdict verdict = Verdict::Unproven;
  if (ShowsItsSag(region) && IsEvenlyDivided(region))
  {
    const auto isMember = [&](Id facet) { return sags[facet] >= 0; };
    verdict = FadesOut(mesh, facets, region.primitive, region.facets, tolerance, isMember)
      ? Verdict::FadesOut
      : Verdict::Face;
  }
  std::for_each(region.facets.begin(), region.facets.end(), [&](Id facet) { sags[facet] = -1; });
  return verdict;
}

bool Evidence::LiesOnTwoCircles(const std::vector<Vec3>& points) const
{
  const auto offPlane = [&](
                          const std::vector<Vec3>& all, const Vec3& a, const Vec3& b, const Vec3& c)
  {
    const Vec3 normal = (b - a).cross(c - a);
    std::vector<Vec3> others;
    for (const Vec3& p : all)
    {
      // Rounding tilts the plane, and the more so the further from its three points.
      const double lever = (p - a).norm() * ((b - a).norm() + (c - a).norm());
      if (std::abs(normal.dot(p - a)) > tolerance * (normal.norm() + lever))
      {
        others.push_back(p);
      }
    }
    return others;
  };
  // Of any five points, three would be on the same circle.
  for (Id i = 2; i < 5; ++i)
  {
    for (Id j = 1; j < i; ++j)
    {
      for (Id k = 0; k < j; ++k)
      {
        const std::vector<Vec3> rest = offPlane(points, points[i], points[j], points[k]);
        if (Count(rest) < Count(points) - 3 &&
          (Count(rest) < 3 || offPlane(rest, rest[0], rest[Count(rest) / 2], rest.back()).empty()))
        {
          return true;
        }
      }
    }
  }
  return false;
}

bool Evidence::HasSharpEdge(const Region& region) const
{
  bool hasSharpEdge = false;
  for (const Id facet : region.facets)
  {
    facets.ForEachCorner(
      facet, [&](Id h) { hasSharpEdge = hasSharpEdge || facets.Beyond(h) == NoId; });
  }
  return hasSharpEdge;
}

bool Evidence::HasPointsToSpare(const Region& region) const
{
  const Primitive& primitive = region.primitive;
  const Id count = Count(region.points);
  if (primitive.kind == FaceKind::Sphere)
  {
    constexpr Id PlentyOfPoints = 200;
    return count >= 7 && (count >= PlentyOfPoints || !LiesOnTwoCircles(region.points));
  }
  const TangentFrame frame(primitive.axis);
  std::vector<double> around;
  std::vector<double> along;
  double nearest = mesh.diagonal;
  for (const Vec3& p : region.points)
  {
    if (!primitive.IsApex(p, mesh.faces.gap))
    {
      const Primitive::Sample at = primitive.At(p);
      around.push_back(std::atan2(frame.y.dot(at.radial), frame.x.dot(at.radial)));
      along.push_back(std::atan2(at.normal.y(), at.normal.x()));
      nearest = std::min(nearest, primitive.radius + at.offset.x());
    }
  }
  if (around.empty())
  {
    return false;
  }
  const double aroundTolerance = std::min(4 * tolerance / nearest, Radians(1));
  const std::vector<double> steps = AngleSteps(around, aroundTolerance);
  // The two loops around a pyramid have corners.
  if (Count(steps) < 2 || ExceedsAngle(steps[Count(steps) / 2] - aroundTolerance, featureAngle))
  {
    return false;
  }
  if (primitive.kind == FaceKind::Torus)
  {
    const double alongTolerance = 4 * tolerance * std::abs(primitive.curvature);
    const std::vector<double> rows = AngleSteps(along, alongTolerance);
    const auto isGrid = [](const std::vector<double>& all)
    { return all.back() < MaxChordRatio * all[Count(all) - 3]; };
    // Two even steps around will do, since the rows show that it turns about an axis.
    const bool showsAxis = Count(steps) > 2 ? isGrid(steps) : steps[1] < 1.02 * steps[0];
    return count >= 12 && ShowsArc(rows, alongTolerance) && isGrid(rows) && showsAxis;
  }
  // Four pairs of points that mirror each other lie on some cone, at eight angles.
  const bool isByChance = primitive.kind == FaceKind::Cone && count < 9 && Count(steps) > 3;
  // Within the gap, some points of any fillet fit. Those of a true strip pair up on rulings, unless
  // a sharp edge has trimmed it.
  const bool isScattered = 5 * (Count(steps) + 1) > 3 * count;
  if (tolerance > mesh.faces.rounding && isScattered && !HasSharpEdge(region))
  {
    return false;
  }
  return count >= 8 && !isByChance && ShowsArc(steps, aroundTolerance);
}

bool Evidence::ShowsItsSag(const Region& region) const
{
  double unseen = 0;
  for (Id i = 0; i < Count(region.facets); i += 1 + Count(region.facets) / 200)
  {
    double hingeDepth = 0;
    facets.ForEachJoint(region.facets[i],
      [&](Id h, Id other)
      { hingeDepth = sags[other] >= 0 ? std::max(hingeDepth, mesh.HingeDepth(h)) : hingeDepth; });
    unseen += region.sags[i] - 1.5 * hingeDepth - mesh.faces.rounding;
  }
  return unseen <= 0;
}

bool Evidence::IsEvenlyDivided(const Region& region) const
{
  double excess = 0;
  for (Id i = 0; i < Count(region.facets); i += 1 + Count(region.facets) / 200)
  {
    const Id facet = region.facets[i];
    facets.ForEachJoint(facet,
      [&](Id, Id other)
      {
        if (const double sag = sags[other]; sag >= 0)
        {
          // A chord's length goes with the root of its sag.
          const double turn = AngleBetween(facets.Normal(facet), facets.Normal(other));
          excess += Square(Unevenness(
                      turn, std::sqrt(region.sags[i] + tolerance), std::sqrt(sag + tolerance))) -
            1;
        }
      });
  }
  return excess <= 0;
}

void Evidence::DropFlats(Region& region)
{
  std::vector<double> sorted = region.sags;
  const auto high = sorted.begin() + (Count(sorted) - 1) * 4 / 5;
  std::nth_element(sorted.begin(), high, sorted.end());
  std::vector<Id> flats;
  region.KeepIf(
    [&](Id i)
    {
      const double bound = region.sags[i] / MaxSagRatio - tolerance;
      bool hasPeer = *high >= bound;
      if (!hasPeer)
      {
        facets.ForEachJoint(
          region.facets[i], [&](Id, Id other) { hasPeer = hasPeer || sags[other] >= bound; });
      }
      if (!hasPeer)
      {
        flats.push_back(region.facets[i]);
      }
      return hasPeer;
    });
  std::for_each(flats.begin(), flats.end(), [&](Id facet) { sags[facet] = -1; });
}

} // namespace surfadapt
