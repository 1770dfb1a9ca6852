#include "Core/Surface/Overshoot.h"

#include "Core/Mesh/Rings.h"

namespace surfadapt
{
namespace
{

/// An edge of a row of strips rises by the bend, and one of an equilateral mesh by twice that. A
/// fit is believed up to the first ratio, and a guess allowed the second.
constexpr double FittedRisePerBend = 3;
constexpr double GuessedRisePerBend = 1.5;

/// The bend inside faces says nothing of what lies beside them.
double FreeBend(const SurfaceMesh& mesh, Id h)
{
  if (mesh.Has(h, edge::Sharp) ||
    (mesh.faces.Under(TriangleOf(h)) != nullptr &&
      mesh.faces.Under(TriangleOf(mesh.mates[h])) != nullptr))
  {
    return 0;
  }
  return mesh.BendAcross(h);
}

/// The most across the fan's own edges.
double BendAt(const SurfaceMesh& mesh, Id fan)
{
  double most = 0;
  mesh.ForEachCorner(mesh.fans, fan, [&](Id h) { most = std::max(most, FreeBend(mesh, h)); });
  return most;
}

/// The most across any edge of its triangles.
double BendAround(const SurfaceMesh& mesh, Id fan)
{
  double most = BendAt(mesh, fan);
  mesh.ForEachCorner(mesh.fans, fan, [&](Id h) { most = std::max(most, FreeBend(mesh, Next(h))); });
  return most;
}

/// 0 up to the bound, and 1 from twice that.
double Excess(double value, double bound)
{
  return value <= bound ? 0 : std::min(1.0, value / bound - 1);
}

double MostRise(const SurfaceMesh& mesh, double bend)
{
  const double tolerance = mesh.faces.chordTolerance;
  return std::min(GuessedRisePerBend * bend, tolerance > 0 ? 4 * tolerance : mesh.diagonal);
}

} // namespace

double DoubtOf(const SurfaceMesh& mesh, const FanNormals& normals, Id fan, bool isChecked)
{
  const Vec3& centre = mesh.Position(mesh.fans.firstCorner[fan]);
  double steepest = 0;
  double mismatch = 0;
  double rise = 0;
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 chord = mesh.Position(corner) - centre;
      const Vec3 far = normals.AtCorner(mesh, corner);
      const double here = chord.dot(normals.normals[fan]);
      rise = std::max(rise, std::abs(here));
      steepest = std::max(steepest, Square(here) / chord.squaredNorm());
      mismatch = std::max(mismatch, Square(here + chord.dot(far)) / chord.squaredNorm());
    });
  rise -= mesh.faces.rounding;
  if (isChecked)
  {
    const Id first = mesh.fans.firstCorner[fan];
    return rise <= FittedRisePerBend * FreeBend(mesh, first)
      ? 0
      : Excess(rise, FittedRisePerBend * BendAround(mesh, fan));
  }
  constexpr double SmoothMismatch = 0.35;
  return std::max(Excess(rise, MostRise(mesh, BendAround(mesh, fan))),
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
    mesh.faces.Under(TriangleOf(mesh.mates[corner])) != nullptr)
  {
    return 1;
  }
  const Id far = mesh.fans.ofCorner[Next(corner)];
  const double bend = IsHub(mesh, mesh.fans, far) ? ownBend : std::min(ownBend, BendAt(mesh, far));
  const double allowed = MostRise(mesh, bend) + mesh.faces.rounding;
  // A tangent of no length would have no direction.
  constexpr double Shortest = 0.05;
  return std::clamp(allowed / (doubt * std::abs(mesh.Chord(corner).dot(normal))), Shortest, 1.0);
}

} // namespace surfadapt
