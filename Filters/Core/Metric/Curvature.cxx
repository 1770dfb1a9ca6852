#include "Core/Metric/Curvature.h"

#include "Core/Metric/Noise.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Surface/MongeFit.h"

#include <optional>
#include <utility>

namespace surfadapt
{
namespace
{

/// Breaks ties between directions in a way that no numbering affects.
double Bias(const Vec3& direction)
{
  return direction.dot(Vec3(0.8143, 0.4871, 0.3157));
}

/// The second derivatives of the height over the fan's tangent plane.
Mat2 FitHeight(
  const SurfaceMesh& mesh, const FanNormals& normals, Id fan, const TangentFrame& frame)
{
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  const Vec3& up = normals.normals[fan];
  Mat2 spread = Mat2::Zero();
  Id count = 0;
  bool isFlat = true;
  const auto leavesPlane = [&](Id corner)
  { return normals.AtCorner(mesh, corner).cross(up).squaredNorm() > Square(1e-9); };
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 offset = mesh.Position(corner) - centre;
      spread += frame.Flatten(offset) * frame.Flatten(offset).transpose();
      ++count;
      isFlat = isFlat && !leavesPlane(corner) && std::abs(offset.dot(up)) <= mesh.resolution;
    });
  if (isFlat)
  {
    return Mat2::Zero();
  }
  spread *= 2.0 / count;
  const bool isAtFace = normals.kinds[fan] == FanKind::Exact;
  MongeFit<10> fit(frame, spread);
  fit.AddPoint(Vec3::Zero(), std::sqrt(spread.trace()), 1e6);
  fit.AddNormal(Vec3::Zero(), up, isAtFace ? 1e6 : 1);
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      // Where a face meets a free-form fillet, the curvature that counts is the fillet's.
      const Vec3 offset = mesh.Position(corner) - centre;
      const double weight =
        (isAtFace && !leavesPlane(corner) ? 1e-3 : 1) * spread.trace() / offset.squaredNorm();
      fit.AddPoint(offset, offset.norm(), 4 * weight);
      if (Vec3 normal = normals.AtCorner(mesh, corner); !normal.isZero(0))
      {
        // Over so short a way, a small sideways error of a normal would be a strong twist.
        if (offset.squaredNorm() < Square(0.01) * spread.trace())
        {
          const Vec3 sideways = up.cross(offset).normalized();
          normal = Reject(normal, sideways).normalized();
          fit.AddNormal(Vec3::Zero(), up, 100 * weight);
          fit.AddNormal(offset, normal, 100 * weight);
        }
        fit.AddNormal(offset, normal, weight);
      }
    });
  const bool isOpen = mesh.Has(mesh.fans.firstCorner[fan], edge::Sharp);
  const Mat2 second = fit.Solve(count >= (isOpen ? 5 : 4) && !isAtFace ? 3 : 2).secondDerivatives;
  return second.allFinite() ? second : Mat2::Zero();
}

bool IsTip(const SurfaceMesh& mesh, Id fan)
{
  return mesh.PointHas(mesh.corners[mesh.fans.firstCorner[fan]], point::ConeTip);
}

/// Larger for the more curved of two, and the same whatever the numbering.
double Rank(const SurfaceMesh& mesh, const Curvature& curvature)
{
  const double magnitude = curvature.Magnitude();
  return magnitude + 1e-6 * (magnitude + 1 / mesh.diagonal) * Bias(curvature.normal) +
    1e-3 * std::min(std::abs(curvature.minimum), std::abs(curvature.maximum));
}

/// None at a point without a tangent plane, unless faces tell.
std::optional<Curvature> CurvatureOf(
  const SurfaceMesh& mesh, const FanNormals& normals, Id fan, double scatter)
{
  std::optional<Curvature> exact;
  bool hasFreeForm = false;
  Id last = NoId;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Id number = mesh.faces.NumberOf(TriangleOf(corner));
      hasFreeForm = hasFreeForm || number == NoId;
      if (number == NoId || number == last)
      {
        return;
      }
      last = number;
      if (!IsTip(mesh, fan))
      {
        const Curvature own =
          Curvature::OfFace(*mesh.faces.Under(TriangleOf(corner)), mesh.Position(corner));
        exact = !exact || Rank(mesh, own) > Rank(mesh, *exact) ? own : exact;
      }
    });
  if (!hasFreeForm || (exact && !mesh.faces.isExport) || normals.kinds[fan] == FanKind::Singular)
  {
    return exact;
  }
  const Vec3& normal = normals.normals[fan];
  const Curvature fitted =
    Curvature::OfHeight(normal, FitHeight(mesh, normals, fan, TangentFrame(normal)));
  // A fit from the outline of a face is rough, and counts only where it is clearly another shape's.
  constexpr double ClearLead = 2;
  return exact &&
      fitted.Magnitude() <= ClearLead * exact->Magnitude() + CurvatureError(mesh, fan, scatter)
    ? *exact
    : fitted;
}

} // namespace

Curvature Curvature::OfHeight(const Vec3& normal, const Mat2& secondDerivatives)
{
  const TangentFrame frame(normal);
  const Axes axes = AxesOf(-secondDerivatives);
  const bool isUmbilic = axes.values[1] - axes.values[0] <= 1e-9 * axes.values.cwiseAbs().sum();
  const Vec3 direction = isUmbilic ? frame.x : frame.Lift(axes.major);
  return { axes.values[0], axes.values[1], direction * (Bias(direction) < 0 ? -1 : 1), normal };
}

Curvature Curvature::OfFace(const Primitive& face, const Vec3& position)
{
  const Primitive::Sample at = face.At(position);
  const Vec3 normal = face.Normal(at).normalized();
  return OfHeight(normal, -face.ShapeOperator(at).InPlane(TangentFrame(normal)));
}

FanCurvatures EstimateCurvatures(const SurfaceMesh& mesh, const Execution& execution)
{
  const FanNormals normals =
    EstimateNormals(mesh, { NormalMode::Fitted, {}, false }, execution.Stage(0, 0.5));
  execution.Report(0.5);
  const double scatter = ScatterOfFaces(mesh, execution);
  std::vector<Curvature> curvatures(normals.kinds.size());
  std::vector<std::uint8_t> isUnknown(curvatures.size());
  execution.ForEach(Count(curvatures),
    [&](Id fan)
    {
      const std::optional<Curvature> own = CurvatureOf(mesh, normals, fan, scatter);
      curvatures[fan] = own ? *own : Curvature::OfHeight(normals.normals[fan], Mat2::Zero());
      isUnknown[fan] = own ? 0 : 1;
    });
  std::vector<double> noise = EstimateNoise(mesh, normals, scatter, execution);
  SeeThroughNoise(mesh, normals.kinds, noise, curvatures, execution.Stage(0.7, 1));
  const auto isTip = [&](Id fan) { return isUnknown[fan] != 0; };
  for (const Id fan : execution.Select(Count(curvatures), isTip))
  {
    double largest = 0;
    mesh.ForEachNeighbour(mesh.fans, fan,
      [&](Id corner)
      {
        const Curvature& near = curvatures[mesh.fans.ofCorner[corner]];
        if (!isTip(mesh.fans.ofCorner[corner]) && near.Magnitude() > std::abs(largest))
        {
          largest = near.maximum >= -near.minimum ? near.maximum : near.minimum;
        }
      });
    curvatures[fan].minimum = curvatures[fan].maximum = largest;
  }
  return { std::move(curvatures), std::move(noise) };
}

Id MostCurvedFan(const SurfaceMesh& mesh, const std::vector<Curvature>& curvatures, Id p)
{
  const auto rank = [&](Id fan) { return Rank(mesh, curvatures[fan]); };
  Id best = p;
  mesh.fans.ForEachAtPoint(p, [&](Id fan) { best = rank(fan) > rank(best) ? fan : best; });
  return best;
}

} // namespace surfadapt
