#include "Core/Surface/FanNormals.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Surface/NormalFit.h"
#include "Core/Surface/OvershootLimit.h"

namespace surfadapt
{
namespace
{

bool SeesAllFromTheFront(const SurfaceMesh& mesh, Id fan, const Vec3& normal)
{
  constexpr double MinCosine = 0.02;
  bool front = true;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 area = mesh.AreaVector(TriangleOf(corner));
      front = front && area.dot(normal) > MinCosine * area.norm();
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
        const Vec3 a = mesh.EdgeVector(corner);
        const Vec3 b = -mesh.EdgeVector(Previous(corner));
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
  const Id sibling = mesh.siblings[first];
  const Id across = mesh.corners[sibling] == mesh.corners[first] ? sibling : Next(sibling);
  return sibling != first && mesh.fans.ofCorner[across] != fan &&
    mesh.sourcePoints[across] == mesh.sourcePoints[first];
}

/// The normal of the fan's faces, or zero. Where they differ a little, a plane's is taken, which
/// keeps it flat; or else that of the largest triangle.
Vec3 FaceNormal(const SurfaceMesh& mesh, Id fan, bool onlyPlanes)
{
  const Primitive* best = nullptr;
  Id bestTriangle = NoId;
  const auto rank = [&](Id t)
  { return std::pair(mesh.faces.KindOf(t) == FaceKind::Plane, mesh.AreaVector(t).squaredNorm()); };
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Id t = TriangleOf(corner);
      const Primitive* face = mesh.faces.Under(t);
      if (face != nullptr && (!onlyPlanes || face->kind == FaceKind::Plane) &&
        (best == nullptr || rank(t) > rank(bestTriangle)))
      {
        best = face;
        bestTriangle = t;
      }
    });
  return best != nullptr ? best->Normal(mesh.Position(mesh.fans.firstCorner[fan])).normalized()
                         : Vec3::Zero();
}

/// They do not where a steep crease between them ends.
bool DoFacesAgree(const SurfaceMesh& mesh, Id fan, const Vec3& normal)
{
  constexpr double MinCosine = 0.98;
  const Id first = mesh.faces.NumberOf(TriangleOf(mesh.fans.firstCorner[fan]));
  bool hasSeveral = false;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    { hasSeveral = hasSeveral || mesh.faces.NumberOf(TriangleOf(corner)) != first; });
  bool agree = true;
  if (hasSeveral)
  {
    mesh.ForEachCorner(mesh.fans, fan,
      [&](Id corner)
      {
        const Primitive* face = mesh.faces.Under(TriangleOf(corner));
        agree =
          agree && (face == nullptr || face->Normal(mesh.Position(corner)).dot(normal) > MinCosine);
      });
  }
  return agree;
}

bool HasFreeForm(const SurfaceMesh& mesh, Id fan)
{
  bool has = false;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner) { has = has || mesh.faces.Under(TriangleOf(corner)) == nullptr; });
  return has;
}

/// How much a fan's first estimate can be relied on.
enum class Check : std::uint8_t
{
  Needless,
  /// A fit had points to spare.
  Passed,
  Missing
};

/// Uncertain normals lean to the large triangles, which would else swell most.
void LimitOvershoot(const SurfaceMesh& mesh, const std::vector<Check>& checks, FanNormals& result,
  const Execution& execution)
{
  const std::vector<Id> fans = execution.Select(Count(checks),
    [&](Id fan)
    { return checks[fan] != Check::Needless && result.kinds[fan] != FanKind::Singular; });
  const std::vector<double> uncertainties = execution.Map(Count(fans),
    [&](Id i)
    { return NormalUncertainty(mesh, result, fans[i], checks[fans[i]] == Check::Passed); });
  execution.ForEach(Count(fans),
    [&](Id i)
    {
      const Id fan = fans[i];
      const double more = uncertainties[i] - result.uncertainties[fan];
      if (more <= 0)
      {
        return;
      }
      Vec3& normal = result.normals[fan];
      const Vec3 leant =
        (normal + more / (1 - result.uncertainties[fan]) * (AreaWeightedNormal(mesh, fan) - normal))
          .normalized();
      if (result.kinds[fan] == FanKind::Curved && SeesAllFromTheFront(mesh, fan, leant))
      {
        normal = leant;
      }
      result.uncertainties[fan] = static_cast<float>(uncertainties[i]);
    });
}

} // namespace

Vec3 FanNormals::Blend(const SurfaceMesh& mesh, const BarycentricPoint& location) const
{
  const Vec3 weights = location.Weights();
  Vec3 sum = Vec3::Zero();
  for (Id k = 0; k < 3; ++k)
  {
    const Id fan = mesh.fans.ofCorner[3 * location.triangle + k];
    sum += weights[k] *
      (kinds[fan] == FanKind::Singular ? mesh.AreaVector(location.triangle).normalized()
                                       : normals[fan]);
  }
  return sum.normalized();
}

FanNormals EstimateNormals(
  const SurfaceMesh& mesh, const NormalOptions& options, const Execution& execution)
{
  const Id fanCount = Count(mesh.fans.firstCorner);
  FanNormals result{ std::vector<Vec3>(fanCount), std::vector<FanKind>(fanCount, FanKind::Curved),
    std::vector<float>(fanCount, 0), std::vector<float>(fanCount, 0),
    options.mode == NormalMode::Fitted };
  std::vector<Check> checks(fanCount, Check::Needless);
  execution.ForEach(mesh.faces.list.empty() ? 0 : fanCount,
    [&](Id fan)
    {
      result.normals[fan] = FaceNormal(mesh, fan, !result.followsFaces);
      if (!result.normals[fan].isZero(0))
      {
        const bool isSmooth = !result.followsFaces || DoFacesAgree(mesh, fan, result.normals[fan]);
        result.kinds[fan] = isSmooth ? FanKind::Exact : FanKind::Singular;
        checks[fan] = HasFreeForm(mesh, fan) ? Check::Missing : Check::Needless;
      }
    });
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
        const bool isTip = mesh.PointHas(mesh.corners[mesh.fans.firstCorner[fan]], point::ConeTip);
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
          if (normal.isZero(0))
          {
            const NormalFit::Result fitted = fit.Normal(fan, mean, options.limitsOvershoot);
            normal = fitted.normal;
            result.uncertainties[fan] = static_cast<float>(fitted.roughness);
            result.misfits[fan] = static_cast<float>(fitted.misfit / mesh.diagonal);
            checks[fan] = fit.HasPointsToSpare() ? Check::Passed : Check::Missing;
          }
          else if (options.mode == NormalMode::AreaWeighted)
          {
            checks[fan] = Check::Missing;
          }
        }
        if (!isTip && SeesAllFromTheFront(mesh, fan, normal))
        {
          continue;
        }
        normal = SeesAllFromTheFront(mesh, fan, mean) ? mean : MostVisibleNormal(mesh, fan);
        const bool isSmooth = !isTip && SeesAllFromTheFront(mesh, fan, normal);
        result.kinds[fan] = isSmooth ? FanKind::Curved : FanKind::Singular;
        result.uncertainties[fan] = 1;
      }
    });
  if (options.limitsOvershoot && options.mode != NormalMode::FromInput)
  {
    LimitOvershoot(mesh, checks, result, execution);
  }
  return result;
}

} // namespace surfadapt
