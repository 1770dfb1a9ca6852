#include "Core/Surface/FanNormals.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Surface/NormalFit.h"
#include "Core/Surface/Planes.h"

namespace surfadapt
{
namespace
{

bool SeesAllFromTheFront(const SurfaceMesh& mesh, Id fan, const Vec3& normal)
{
  constexpr double LeastCosine = 0.02;
  bool front = true;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 area = mesh.AreaVector(TriangleOf(corner));
      front = front && area.dot(normal) > LeastCosine * area.norm();
    });
  return front;
}

/// The direction that faces all the fan's triangles best: the nearest point to the origin in the
/// hull of their unit normals, by Gilbert's algorithm.
Vec3 MostVisibleNormal(const SurfaceMesh& mesh, Id fan)
{
  Vec3 nearest = Vec3::Zero();
  std::vector<Vec3> normals;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    { nearest += normals.emplace_back(mesh.AreaVector(TriangleOf(corner)).normalized()); });
  nearest /= Count(normals);
  for (Id step = 0; step < 32; ++step)
  {
    const Vec3& worst = *std::min_element(normals.begin(), normals.end(),
      [&](const Vec3& a, const Vec3& b) { return a.dot(nearest) < b.dot(nearest); });
    nearest += NearestOnSegment(Vec3::Zero(), nearest, worst) * (worst - nearest);
  }
  return nearest.normalized();
}

/// Zero unless the fan is closed and all its edges are negligible.
Vec3 QuickNormal(const SurfaceMesh& mesh, Id fan, const Vec3& mean, const NormalOptions& options)
{
  Vec3 sum = Vec3::Zero();
  bool applies = options.isNegligible && !mesh.Has(mesh.fans.firstCorner[fan], edge::Sharp);
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      if (applies = applies && options.isNegligible(corner); applies)
      {
        const Vec3 a = mesh.Chord(corner);
        const Vec3 b = -mesh.Chord(Previous(corner));
        sum += a.cross(b) / (a.squaredNorm() * b.squaredNorm());
      }
    });
  // Slivers have the largest weights, and the least to say.
  return applies && sum.normalized().dot(mean) > 0.999 ? sum.normalized() : Vec3::Zero();
}

Vec3 GivenNormal(const SurfaceMesh& mesh, Id fan, const std::vector<Vec3>& given, const Vec3& side)
{
  Vec3 sum = Vec3::Zero();
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3& normal = given[mesh.sourcePoints[corner]];
      if (!normal.allFinite() || normal.isZero(0))
      {
        throw InputError("The normal at point ",
          mesh.pointNumbering.Name(mesh.sourcePoints[corner]),
          " is zero or not finite. Correct the normals, or set NormalMode to Fitted.");
      }
      sum += normal.stableNormalized() * (normal.dot(side) < 0 ? -1.0 : 1.0);
    });
  return sum.normalized();
}

/// One normal that was given for both sides of a crease suits neither.
bool SharesSourcePoint(const SurfaceMesh& mesh, Id fan)
{
  const Id first = mesh.fans.firstCorner[fan];
  const Id mate = mesh.mates[first];
  const Id across = mesh.corners[mate] == mesh.corners[first] ? mate : Next(mate);
  return mate != first && mesh.fans.ofCorner[across] != fan &&
    mesh.sourcePoints[across] == mesh.sourcePoints[first];
}

} // namespace

Vec3 FanNormals::Blend(const SurfaceMesh& mesh, const Place& place) const
{
  const Vec3 weights = place.Weights();
  Vec3 sum = Vec3::Zero();
  for (Id k = 0; k < 3; ++k)
  {
    const Id fan = mesh.fans.ofCorner[3 * place.triangle + k];
    sum += weights[k] *
      (kinds[fan] == FanKind::Singular ? mesh.AreaVector(place.triangle).normalized()
                                       : normals[fan]);
  }
  return sum.normalized();
}

FanNormals EstimateNormals(
  const SurfaceMesh& mesh, const NormalOptions& options, const Execution& execution)
{
  const Id fanCount = Count(mesh.fans.firstCorner);
  FanNormals result{ std::vector<Vec3>(fanCount), std::vector<FanKind>(fanCount, FanKind::Curved) };
  ImposePlanes(mesh, result, execution);
  execution.Report(0.3);
  const std::vector<FanKind> imposed = result.kinds;
  execution.ForBlocks(fanCount,
    [&](Id begin, Id end)
    {
      NormalFit fit(mesh, imposed);
      for (Id fan = begin; fan < end; ++fan)
      {
        Vec3& normal = result.normals[fan];
        const Vec3 mean = AreaWeightedNormal(mesh, fan);
        const bool isTip = mesh.PointHas(mesh.corners[mesh.fans.firstCorner[fan]], point::Tip);
        if (options.mode == NormalMode::FromInput && !SharesSourcePoint(mesh, fan))
        {
          normal = GivenNormal(mesh, fan, options.given, mean);
          result.kinds[fan] = FanKind::Curved;
        }
        else if (imposed[fan] == FanKind::Curved)
        {
          normal = options.mode == NormalMode::AreaWeighted || isTip
            ? mean
            : QuickNormal(mesh, fan, mean, options);
          normal = normal.isZero(0) ? fit.Normal(fan, mean, options.curbsSwelling) : normal;
        }
        if (!isTip && SeesAllFromTheFront(mesh, fan, normal))
        {
          continue;
        }
        normal = SeesAllFromTheFront(mesh, fan, mean) ? mean : MostVisibleNormal(mesh, fan);
        const bool isSmooth = !isTip && SeesAllFromTheFront(mesh, fan, normal);
        result.kinds[fan] = isSmooth ? FanKind::Curved : FanKind::Singular;
      }
    });
  return result;
}

} // namespace surfadapt
