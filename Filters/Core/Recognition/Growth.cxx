#include "Core/Recognition/Growth.h"

#include "Core/Recognition/PrimitiveFit.h"

#include <utility>

namespace surfadapt
{

void Region::KeepIf(const std::function<bool(Id)>& test)
{
  Id kept = 0;
  for (Id i = 0; i < Count(facets); ++i)
  {
    if (test(i))
    {
      facets[kept] = facets[i];
      sags[kept] = sags[i];
      ++kept;
    }
  }
  facets.resize(kept);
  sags.resize(kept);
}

bool FacesAlong(const SurfaceMesh& mesh, const Facets& facets, Id facet, const Primitive& primitive)
{
  constexpr double MinCosine = 0.3;
  return primitive.Normal(mesh.Centroid(facets.Triangles(facet)[0])).dot(facets.Normal(facet)) >
    MinCosine;
}

double SagOf(const SurfaceMesh& mesh, const Facets& facets, Id facet, const Primitive& primitive)
{
  double sag = 0;
  facets.ForEachCorner(facet,
    [&](Id h) {
      sag = std::max(sag, std::abs(primitive.Distance(mesh.Position(h) + mesh.EdgeVector(h) / 2)));
    });
  return sag;
}

RegionGrower::RegionGrower(const SurfaceMesh& surface, const Facets& division, double distance)
  : mesh(surface)
  , facets(division)
  , tolerance(distance)
  , facetStamps(division.FacetCount(), 0)
  , pointStamps(surface.points.size(), 0)
{
}

/// The largest distance of the facet's new points, or the first that is hopeless.
double RegionGrower::Miss(Id facet) const
{
  double miss = 0;
  for (const Id t : facets.Triangles(facet))
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      if (pointStamps[mesh.corners[corner]] != stamp)
      {
        miss = std::max(miss, std::abs(region.primitive.Distance(mesh.Position(corner))));
      }
    }
    if (miss > 100 * tolerance)
    {
      break;
    }
  }
  return miss;
}

void RegionGrower::Add(Id facet, double sag)
{
  region.facets.push_back(facet);
  region.sags.push_back(sag);
  deepestSag = std::max(deepestSag, sag);
  facets.ForEachCorner(facet,
    [&](Id h)
    {
      if (pointStamps[mesh.corners[h]] != stamp)
      {
        pointStamps[mesh.corners[h]] = stamp;
        points.push_back(mesh.corners[h]);
      }
      const Id other = facets.Beyond(h);
      if (other != NoId && facetStamps[other] != stamp)
      {
        facetStamps[other] = stamp;
        front.push_back(other);
      }
    });
}

/// Takes in all that lies on the primitive as it is. Returns whether there was any.
bool RegionGrower::Spread()
{
  const Id before = Count(region.facets);
  std::vector<Id> refused;
  // NOLINTNEXTLINE(modernize-loop-convert): Add lengthens the front
  for (std::size_t next = 0; next < front.size(); ++next)
  {
    ++work;
    const Id facet = front[next];
    if (Miss(facet) <= tolerance && FacesAlong(mesh, facets, facet, region.primitive))
    {
      const double sag = SagOf(mesh, facets, facet, region.primitive);
      if (sag <= MaxSagRatio * (deepestSag + tolerance))
      {
        Add(facet, sag);
        continue;
      }
    }
    refused.push_back(facet);
  }
  front = std::move(refused);
  return Count(region.facets) > before;
}

std::vector<Vec3> RegionGrower::SamplePoints() const
{
  constexpr Id MaxPoints = 200;
  // An even stride could keep to one row of a grid.
  constexpr double GoldenRatio = 0.6180339887498949;
  // The seed's points alone determine the primitive, and may be the only ones of their kind: a cone
  // has one apex.
  constexpr Id SeedPoints = 32;
  const Id count = Count(points);
  std::vector<Vec3> sample(std::min(count, MaxPoints));
  for (Id i = 0; i < Count(sample); ++i)
  {
    const Id pick = count <= MaxPoints || i < SeedPoints
      ? i
      : static_cast<Id>(std::fmod(i * GoldenRatio, 1.0) * count);
    sample[i] = mesh.points[points[pick]];
  }
  return sample;
}

/// A fit to few rounded points misses the next ones by a few times the rounding. Tries whether one
/// primitive holds those too: all of them, or else the nearest.
bool RegionGrower::Stretch()
{
  constexpr double MaxExtrapolationError = 20;
  std::vector<std::pair<double, Id>> near;
  for (const Id facet : front)
  {
    const double miss = Miss(facet);
    if (miss > tolerance && miss < MaxExtrapolationError * tolerance)
    {
      near.emplace_back(miss, facet);
    }
  }
  hadNearMisses = !near.empty();
  std::sort(near.begin(), near.end());
  constexpr Id MaxFacets = 16;
  for (Id count = std::min(Count(near), MaxFacets); count > 0; count = count > 1 ? 1 : 0)
  {
    std::vector<Vec3> sample = region.points;
    std::vector<Id> fresh;
    for (Id i = 0; i < count; ++i)
    {
      facets.ForEachCorner(near[i].second, [&](Id h) { fresh.push_back(mesh.corners[h]); });
    }
    SortUnique(fresh);
    for (const Id p : fresh)
    {
      if (pointStamps[p] != stamp)
      {
        sample.push_back(mesh.points[p]);
      }
    }
    if (const auto fit = RefitPrimitive(region.primitive, sample, tolerance))
    {
      region.primitive = *fit;
      return Spread();
    }
  }
  return false;
}

Region RegionGrower::Grow(const std::vector<Id>& seed, const Primitive& primitive)
{
  ++stamp;
  region = { primitive, {}, {}, {} };
  points.clear();
  front.clear();
  deepestSag = 0;
  hadNearMisses = false;
  for (const Id facet : seed)
  {
    facetStamps[facet] = stamp;
  }
  for (const Id facet : seed)
  {
    Add(facet, SagOf(mesh, facets, facet, primitive));
  }
  region.points = SamplePoints();
  // A face is taken in a few ever larger steps. A region that only creeps on is free-form.
  constexpr Id MaxSmallSteps = 6;
  Id smallSteps = 0;
  Id before = Count(seed);
  while (smallSteps < MaxSmallSteps)
  {
    bool hasGrown = Spread();
    if (!hasGrown)
    {
      hasGrown = Stretch();
    }
    if (!hasGrown)
    {
      break;
    }
    if (10 * Count(region.facets) < 11 * before)
    {
      ++smallSteps;
    }
    before = Count(region.facets);
    region.points = SamplePoints();
    const std::optional<Primitive> fit = RefitPrimitive(region.primitive, region.points, tolerance);
    // The points leave it bit by bit, so there is no more of a face to find.
    if (!fit)
    {
      break;
    }
    region.primitive = *fit;
  }
  const Primitive simplest = Simplest(region.primitive, region.points, tolerance);
  if (simplest.kind != region.primitive.kind &&
    std::all_of(points.begin(), points.end(),
      [&](Id p) { return std::abs(simplest.Distance(mesh.points[p])) <= 2 * tolerance; }))
  {
    region.primitive = simplest;
  }
  return std::move(region);
}

} // namespace surfadapt
