#include "Core/Surface/OvershootLimit.h"

#include "Core/Mesh/Rings.h"

namespace surfadapt
{
namespace
{

/// An edge across a row of strips rises by the hinge depth, and one of an equilateral mesh by twice
/// that.
constexpr double RisePerHingeDepth = 1.5;

/// The hinges inside faces say nothing of what lies beside them.
double FreeFormHingeDepth(const SurfaceMesh& mesh, Id h)
{
  const bool isInFaces = mesh.faces.Under(TriangleOf(h)) != nullptr &&
    mesh.faces.Under(TriangleOf(mesh.siblings[h])) != nullptr;
  return isInFaces || mesh.Has(h, edge::Sharp) ? 0 : mesh.HingeDepth(h);
}

/// The most across the fan's own edges.
double MaxHingeDepthInFan(const SurfaceMesh& mesh, Id fan)
{
  double maximum = 0;
  mesh.ForEachCorner(
    mesh.fans, fan, [&](Id h) { maximum = std::max(maximum, FreeFormHingeDepth(mesh, h)); });
  return maximum;
}

/// The same, but a fan at a sharp edge has no edge across those that lead away, and needs the
/// further edges of its triangles too.
double MaxHingeDepthAround(const SurfaceMesh& mesh, Id fan)
{
  double maximum = MaxHingeDepthInFan(mesh, fan);
  if (mesh.Has(mesh.fans.firstCorner[fan], edge::Sharp))
  {
    mesh.ForEachCorner(mesh.fans, fan,
      [&](Id h) { maximum = std::max(maximum, FreeFormHingeDepth(mesh, Next(h))); });
  }
  return maximum;
}

/// The same at the far end of a half-edge, and just beyond it: an inflection has no depth of its
/// own.
double MaxHingeDepthAtFarEnd(const SurfaceMesh& mesh, Id halfEdge)
{
  const Id fan = mesh.fans.ofCorner[Next(halfEdge)];
  double maximum = MaxHingeDepthInFan(mesh, fan);
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id h)
    {
      const Vec3 toMiddle = mesh.EdgeVector(h) - mesh.EdgeVector(Previous(h));
      if (toMiddle.normalized().dot(mesh.EdgeVector(halfEdge).normalized()) > 0.5)
      {
        maximum = std::max(maximum, FreeFormHingeDepth(mesh, Next(h)));
      }
    });
  return maximum;
}

/// Whether an edge is neither far longer than the others, nor than the fan reaches against it. A
/// fit hardly feels a far point beside near ones.
bool IsBalanced(const SurfaceMesh& mesh, Id fan, const Vec3& chord)
{
  constexpr double MaxRatio = 5;
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  double behind = 0;
  double shortest = std::numeric_limits<double>::infinity();
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      behind = std::max(behind, chord.dot(centre - mesh.Position(corner)));
      shortest = std::min(shortest, (centre - mesh.Position(corner)).squaredNorm());
    });
  return chord.squaredNorm() < std::max(MaxRatio * behind, Square(MaxRatio) * shortest);
}

/// 0 up to the bound, and 1 from twice that.
double Excess(double value, double bound)
{
  return value <= bound ? 0 : std::min(1.0, value / bound - 1);
}

double MaxRise(const SurfaceMesh& mesh, double hingeDepth)
{
  const double tolerance = mesh.faces.chordTolerance;
  return std::min(RisePerHingeDepth * hingeDepth, tolerance > 0 ? 4 * tolerance : mesh.diagonal);
}

} // namespace

double NormalUncertainty(const SurfaceMesh& mesh, const FanNormals& normals, Id fan, bool isChecked)
{
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  double steepest = 0;
  double mismatch = 0;
  double rise = 0;
  Vec3 highest = Vec3::Zero();
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 chord = mesh.Position(corner) - centre;
      const Vec3 far = normals.AtCorner(mesh, corner);
      const double here = chord.dot(normals.normals[fan]);
      if (std::abs(here) > rise)
      {
        rise = std::abs(here);
        highest = chord;
      }
      steepest = std::max(steepest, Square(here) / chord.squaredNorm());
      mismatch = std::max(mismatch, Square(here + chord.dot(far)) / chord.squaredNorm());
    });
  rise -= mesh.faces.rounding;
  if (rise <= 0)
  {
    return 0;
  }
  // Even the smoothest fit runs over the joints between an export's faces.
  if (isChecked && IsBalanced(mesh, fan, highest))
  {
    return mesh.faces.isExport
      ? Excess(rise, 2 * RisePerHingeDepth * MaxHingeDepthAround(mesh, fan))
      : 0;
  }
  constexpr double SmoothMismatch = 0.35;
  return std::max(Excess(rise, MaxRise(mesh, MaxHingeDepthAround(mesh, fan))),
    Excess(std::sqrt(mismatch), SmoothMismatch * std::sqrt(steepest)));
}

RiseLimit::RiseLimit(const SurfaceMesh& surface, const FanNormals& normals, Id fan)
  : mesh(surface)
  , normal(normals.normals[fan])
  , uncertainty(normals.uncertainties[fan])
  , ownHingeDepth(uncertainty > 0 ? MaxHingeDepthAround(surface, fan) : 0)
{
}

double RiseLimit::Shortening(Id corner) const
{
  // The curve over an edge of a face follows that face.
  if (uncertainty == 0 || mesh.faces.Under(TriangleOf(corner)) != nullptr ||
    mesh.faces.Under(TriangleOf(mesh.siblings[corner])) != nullptr)
  {
    return 1;
  }
  const Id far = mesh.fans.ofCorner[Next(corner)];
  const double hingeDepth = HasHighValence(mesh, mesh.fans, far)
    ? ownHingeDepth
    : std::min(ownHingeDepth, MaxHingeDepthAtFarEnd(mesh, corner));
  const double allowed = MaxRise(mesh, hingeDepth) + mesh.faces.rounding;
  // A tangent of no length would have no direction.
  constexpr double Shortest = 0.05;
  return std::clamp(
    allowed / (uncertainty * std::abs(mesh.EdgeVector(corner).dot(normal))), Shortest, 1.0);
}

} // namespace surfadapt
