#include "Core/Surface/Overshoot.h"

#include "Core/Mesh/Rings.h"

namespace surfadapt
{
namespace
{

/// An edge across a row of strips rises by the bend, and one of an equilateral mesh by twice that.
constexpr double RisePerBend = 1.5;

/// The bend inside faces says nothing of what lies beside them.
double FreeBend(const SurfaceMesh& mesh, Id h)
{
  const bool isInFaces = mesh.faces.Under(TriangleOf(h)) != nullptr &&
    mesh.faces.Under(TriangleOf(mesh.siblings[h])) != nullptr;
  return isInFaces || mesh.Has(h, edge::Sharp) ? 0 : mesh.BendAcross(h);
}

/// The most across the fan's own edges.
double BendAt(const SurfaceMesh& mesh, Id fan)
{
  double most = 0;
  mesh.ForEachCorner(mesh.fans, fan, [&](Id h) { most = std::max(most, FreeBend(mesh, h)); });
  return most;
}

/// The same, but a fan at a sharp edge has no edge across those that lead away, and needs the
/// further edges of its triangles too.
double BendAround(const SurfaceMesh& mesh, Id fan)
{
  double most = BendAt(mesh, fan);
  if (mesh.Has(mesh.fans.firstCorner[fan], edge::Sharp))
  {
    mesh.ForEachCorner(
      mesh.fans, fan, [&](Id h) { most = std::max(most, FreeBend(mesh, Next(h))); });
  }
  return most;
}

/// The same at the far end of a half-edge, and just beyond it: an inflection has no bend of its
/// own.
double BendAtFarEnd(const SurfaceMesh& mesh, Id halfEdge)
{
  const Id fan = mesh.fans.ofCorner[Next(halfEdge)];
  double most = BendAt(mesh, fan);
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id h)
    {
      const Vec3 toMiddle = mesh.EdgeVector(h) - mesh.EdgeVector(Previous(h));
      if (toMiddle.normalized().dot(mesh.EdgeVector(halfEdge).normalized()) > 0.5)
      {
        most = std::max(most, FreeBend(mesh, Next(h)));
      }
    });
  return most;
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

double MaxRise(const SurfaceMesh& mesh, double bend)
{
  const double tolerance = mesh.faces.chordTolerance;
  return std::min(RisePerBend * bend, tolerance > 0 ? 4 * tolerance : mesh.diagonal);
}

} // namespace

double DoubtOf(const SurfaceMesh& mesh, const FanNormals& normals, Id fan, bool isChecked)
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
    return mesh.faces.isExport ? Excess(rise, 2 * RisePerBend * BendAround(mesh, fan)) : 0;
  }
  constexpr double SmoothMismatch = 0.35;
  return std::max(Excess(rise, MaxRise(mesh, BendAround(mesh, fan))),
    Excess(std::sqrt(mismatch), SmoothMismatch * std::sqrt(steepest)));
}

RiseLimit::RiseLimit(const SurfaceMesh& surface, const FanNormals& normals, Id fan)
  : mesh(surface)
  , normal(normals.normals[fan])
  , doubt(normals.doubts[fan])
  , ownBend(doubt > 0 ? BendAround(surface, fan) : 0)
{
}

double RiseLimit::Shortening(Id corner) const
{
  // The curve over an edge of a face follows that face.
  if (doubt == 0 || mesh.faces.Under(TriangleOf(corner)) != nullptr ||
    mesh.faces.Under(TriangleOf(mesh.siblings[corner])) != nullptr)
  {
    return 1;
  }
  const Id far = mesh.fans.ofCorner[Next(corner)];
  const double bend =
    HasHighValence(mesh, mesh.fans, far) ? ownBend : std::min(ownBend, BendAtFarEnd(mesh, corner));
  const double allowed = MaxRise(mesh, bend) + mesh.faces.rounding;
  // A tangent of no length would have no direction.
  constexpr double Shortest = 0.05;
  return std::clamp(
    allowed / (doubt * std::abs(mesh.EdgeVector(corner).dot(normal))), Shortest, 1.0);
}

} // namespace surfadapt
