#include "Core/Mesh/AngleFeatures.h"

#include "Core/Base/Geometry.h"

namespace surfadapt
{
namespace
{

constexpr double AngleSlack = 1e-4;
/// Steeper than at a regular tetrahedron's corner. A surface that is smooth over such a point
/// swells to a bulb as wide as its edges are long.
constexpr double NeedleSlope = Radians(60);

/// Tells creases from the corrugation of stretched triangles on a smooth surface.
///
/// The long edge of a flat obtuse triangle is a chord that sags below the surface, while the
/// opposite point lies on it. If the triangle is no higher than that sag, it tilts steeply about
/// the chord, and its neighbour tilts the other way. An anisotropic mesh is full of such pairs.
class Corrugation
{
public:
  Corrugation(const SurfaceMesh& surface, double angle)
    : mesh(surface)
    , featureAngle(angle)
    , normals(surface.points.size(), Vec3::Zero())
  {
    for (Id corner = 0; corner < Count(mesh.corners); ++corner)
    {
      normals[mesh.corners[corner]] += mesh.AreaVector(TriangleOf(corner));
    }
    for (Vec3& normal : normals)
    {
      normal.normalize();
    }
  }

  bool Explains(Id halfEdge) const
  {
    const Id sibling = mesh.siblings[halfEdge];
    if (AngleBetween(NormalAt(Previous(halfEdge)), NormalAt(Previous(sibling))) > featureAngle)
    {
      return false;
    }
    const double sags = SagTilt(TriangleOf(halfEdge)) + SagTilt(TriangleOf(sibling));
    return sags > 0 &&
      UnexplainedTilt(TriangleOf(halfEdge)) + UnexplainedTilt(TriangleOf(sibling)) <= featureAngle;
  }

private:
  const Vec3& NormalAt(Id corner) const { return normals[mesh.corners[corner]]; }

  /// The most that the curvature along the triangle can tilt it.
  double SagTilt(Id triangle) const
  {
    for (Id apex = 3 * triangle; apex < 3 * triangle + 3; ++apex)
    {
      const Vec3 toNext = mesh.EdgeVector(apex);
      const Vec3 fromPrevious = mesh.EdgeVector(Previous(apex));
      if (toNext.dot(fromPrevious) > 0.5 * toNext.norm() * fromPrevious.norm())
      {
        // A chord is a valley or a ridge. The ear of a cylinder's cap is as steep, but lies flat
        // against the next triangle.
        const Vec3 beyond = mesh.AreaVector(TriangleOf(mesh.siblings[Next(apex)]));
        if (AngleBetween(mesh.AreaVector(triangle), beyond) < Tilt(triangle) / 2 ||
          SharesItsPlane(triangle))
        {
          return 0;
        }
        const Vec3 base = mesh.EdgeVector(Next(apex));
        const double curvature =
          std::abs((NormalAt(Previous(apex)) - NormalAt(Next(apex))).dot(base)) /
          base.squaredNorm();
        const double circumradius = base.norm() * toNext.norm() * fromPrevious.norm() /
          (2 * mesh.AreaVector(triangle).norm());
        // Twice the estimate, since normals from one ring blur the curvature.
        return std::asin(std::min(1.0, 2 * curvature * circumradius));
      }
    }
    return 0;
  }

  /// A sliver of a flat face does, and owes its tilt to no sag.
  bool SharesItsPlane(Id triangle) const
  {
    bool isShared = false;
    for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
    {
      isShared = isShared ||
        (mesh.siblings[h] != h &&
          mesh.DihedralAngle(h) <=
            AngleSlack + RoundingTurn(mesh, mesh.HeightOver(h), mesh.HeightOver(mesh.siblings[h])));
    }
    return isShared;
  }

  double Tilt(Id triangle) const
  {
    return AngleBetween(mesh.AreaVector(triangle),
      NormalAt(3 * triangle) + NormalAt(3 * triangle + 1) + NormalAt(3 * triangle + 2));
  }

  double UnexplainedTilt(Id triangle) const
  {
    return std::max(0.0, Tilt(triangle) - SagTilt(triangle));
  }

  const SurfaceMesh& mesh;
  double featureAngle;
  std::vector<Vec3> normals;
};

bool IsClosed(const SurfaceMesh& mesh, Id fan)
{
  return !mesh.Has(mesh.fans.firstCorner[fan], edge::Sharp);
}

/// The Gaussian curvature gathered at a point inside a smooth sheet; 0 on a sharp edge.
double AngleDefect(const SurfaceMesh& mesh, Id fan)
{
  if (!IsClosed(mesh, fan))
  {
    return 0;
  }
  double defect = 2 * Pi;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    { defect -= AngleBetween(mesh.EdgeVector(corner), -mesh.EdgeVector(Previous(corner))); });
  return defect;
}

/// The sine of the angle by which all the edges of a closed fan fall away from one plane.
double Steepness(const SurfaceMesh& mesh, Id fan)
{
  // The normal of the polygon of unit edges is the axis of a circular cone wherever it is cut.
  Vec3 axis = Vec3::Zero();
  Vec3 direction = mesh.EdgeVector(mesh.fans.firstCorner[fan]).normalized();
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 following = -mesh.EdgeVector(Previous(corner)).normalized();
      axis += direction.cross(following);
      direction = following;
    });
  axis.normalize();
  double lowest = 1;
  double highest = -1;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const double rise = axis.dot(mesh.EdgeVector(corner).normalized());
      lowest = std::min(lowest, rise);
      highest = std::max(highest, rise);
    });
  return std::max(lowest, -highest);
}

/// A quick test that clears most points: all their edges lie near the plane of one triangle, and
/// spread out in it, unlike a needle's.
bool IsShallow(const SurfaceMesh& mesh, Id fan, double featureAngle)
{
  const Id first = mesh.fans.firstCorner[fan];
  const Vec3 chord = mesh.EdgeVector(first);
  const Vec3 facing = chord.cross(mesh.EdgeVector(Previous(first)));
  const double limit = Square(std::min(featureAngle, 1.0) / 4) * facing.squaredNorm();
  bool isShallow = true;
  bool spreads = false;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const Vec3 other = mesh.EdgeVector(corner);
      isShallow = isShallow && Square(other.dot(facing)) < limit * other.squaredNorm();
      spreads = spreads || other.dot(chord) < 0;
    });
  return isShallow && spreads;
}

/// A path over a tip turns by twice the steepness. So it does on a coarse sphere, but there the
/// neighbours are as curved as the point. A face knows its own apex, however blunt.
bool IsTip(const SurfaceMesh& mesh, Id fan, double featureAngle)
{
  bool isOnFace = false;
  bool isApex = false;
  if (!mesh.faces.list.empty())
  {
    mesh.ForEachCorner(mesh.fans, fan,
      [&](Id corner)
      {
        isOnFace = isOnFace || mesh.faces.Under(TriangleOf(corner)) != nullptr;
        isApex = isApex || mesh.faces.IsApex(TriangleOf(corner), mesh.Position(corner));
      });
  }
  if (isOnFace)
  {
    return isApex;
  }
  if (!IsClosed(mesh, fan) || IsShallow(mesh, fan, featureAngle))
  {
    return false;
  }
  const double slope = std::asin(std::clamp(Steepness(mesh, fan), 0.0, 1.0));
  if (slope > NeedleSlope || !ExceedsAngle(2 * slope, featureAngle))
  {
    return slope > NeedleSlope;
  }
  double neighbourDefects = 0;
  Id neighbours = 0;
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      neighbourDefects += std::abs(AngleDefect(mesh, mesh.fans.ofCorner[corner]));
      ++neighbours;
    });
  constexpr double Concentration = 6;
  return ExceedsAngle(slope, featureAngle) ||
    AngleDefect(mesh, fan) > Concentration * neighbourDefects / neighbours;
}

} // namespace

bool ExceedsAngle(double turn, double featureAngle)
{
  return featureAngle > 0 && turn > featureAngle + AngleSlack;
}

double RoundingTurn(const SurfaceMesh& mesh, double length, double otherLength)
{
  return std::min(mesh.faces.rounding * (1 / length + 1 / otherLength), Radians(1));
}

void MarkCreases(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  if (featureAngle <= 0)
  {
    return;
  }
  const double cosine = std::cos(std::min(Pi, featureAngle + AngleSlack));
  const std::vector<Id> steep = execution.Select(Count(mesh.corners),
    [&](Id h)
    {
      if (mesh.Has(h, edge::Sharp) || mesh.siblings[h] > h)
      {
        return false;
      }
      const Vec3 here = mesh.AreaVector(TriangleOf(h));
      const Vec3 there = mesh.AreaVector(TriangleOf(mesh.siblings[h]));
      return here.dot(there) < cosine * std::sqrt(here.squaredNorm() * there.squaredNorm()) &&
        ExceedsAngle(AngleBetween(here, there) -
            RoundingTurn(mesh, mesh.HeightOver(h), mesh.HeightOver(mesh.siblings[h])),
          featureAngle);
    });
  if (steep.empty())
  {
    return;
  }
  const Corrugation corrugation(mesh, featureAngle);
  execution.ForEach(Count(steep),
    [&](Id i)
    {
      if (!corrugation.Explains(steep[i]))
      {
        mesh.edgeFlags[steep[i]] |= edge::Crease;
        mesh.edgeFlags[mesh.siblings[steep[i]]] |= edge::Crease;
      }
    });
}

void MarkTips(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  const auto isTip = [&](Id fan) { return IsTip(mesh, fan, featureAngle > 0 ? featureAngle : Pi); };
  for (const Id fan : execution.Select(Count(mesh.fans.firstCorner), isTip))
  {
    mesh.pointFlags[mesh.corners[mesh.fans.firstCorner[fan]]] |= point::ConeTip;
  }
}

} // namespace surfadapt
