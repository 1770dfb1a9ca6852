#include "Core/Surface/FaceBorderTangents.h"

namespace surfadapt
{
namespace
{

/// Of any length and either sign; zero if the faces do not tell.
Vec3 LineOfContact(const Primitive& one, const Primitive& other, const Vec3& p)
{
  const Primitive::Sample here = one.At(p);
  const Primitive::Sample there = other.At(p);
  Vec3 crossing = one.Normal(here).cross(other.Normal(there));
  if (crossing.norm() > TangentAngle)
  {
    return crossing;
  }
  // Faces that touch along a curve have the same normals on it, so the difference of their shape
  // operators has rank one, and its rows run across the curve.
  const TangentFrame frame(one.Normal(here).normalized());
  const Mat2 shape = one.ShapeOperator(here).InPlane(frame);
  const Mat2 difference = shape - other.ShapeOperator(there).InPlane(frame);
  if (difference.norm() <= 0.2 * shape.norm() ||
    std::abs(difference.determinant()) > 0.02 * difference.squaredNorm())
  {
    return Vec3::Zero();
  }
  const Vec2 across =
    difference.col(std::abs(difference(0, 0)) > std::abs(difference(1, 1)) ? 0 : 1);
  return frame.Lift({ -across.y(), across.x() });
}

} // namespace

std::optional<Vec3> BorderDirection(const SurfaceMesh& mesh, Id halfEdge, Id point)
{
  const Id here = TriangleOf(halfEdge);
  const Id there = TriangleOf(mesh.siblings[halfEdge]);
  const Primitive* one = mesh.faces.Under(here);
  const Primitive* other = mesh.faces.Under(there);
  if (one == nullptr || other == nullptr || mesh.Has(halfEdge, edge::NonManifold) ||
    mesh.faces.NumberOf(here) == mesh.faces.NumberOf(there))
  {
    return std::nullopt;
  }
  const Vec3 chord = mesh.EdgeVector(halfEdge) * (mesh.corners[halfEdge] == point ? 1 : -1);
  const Vec3 along = chord.normalized();
  const auto leaving = [&](const Vec3& p) -> std::optional<Vec3>
  {
    if (mesh.faces.IsApex(here, p) || mesh.faces.IsApex(there, p))
    {
      return std::nullopt;
    }
    const Vec3 line = LineOfContact(*one, *other, p).normalized();
    // No exporter lets a chord stand for more than a third of a circle.
    const double cosine = line.dot(along);
    return std::abs(cosine) > 0.5 ? std::optional<Vec3>(cosine < 0 ? -line : line) : std::nullopt;
  };
  if (one->kind == FaceKind::Plane && other->kind == FaceKind::Plane)
  {
    return along;
  }
  if (std::optional<Vec3> direction = leaving(mesh.points[point]))
  {
    return direction;
  }
  // The arc that has the other end's direction.
  const std::optional<Vec3> far = leaving(mesh.points[point] + chord);
  return far ? std::optional<Vec3>(2 * far->dot(along) * along - *far) : std::nullopt;
}

bool ContradictsFace(const SurfaceMesh& mesh, Id halfEdge, const Vec3& normal)
{
  const auto differs = [&](Id t)
  {
    const Primitive* face = mesh.faces.Under(t);
    return face != nullptr &&
      std::abs((face->Normal(mesh.Position(halfEdge)) - normal).dot(mesh.EdgeVector(halfEdge))) >
      mesh.faces.gap;
  };
  const Id here = TriangleOf(halfEdge);
  const Id there = TriangleOf(mesh.siblings[halfEdge]);
  return mesh.faces.NumberOf(here) != mesh.faces.NumberOf(there) &&
    (differs(here) || differs(there));
}

Vec3 StraightenOnPlane(const SurfaceMesh& mesh, Id halfEdge, const Vec3& chord, const Vec3& tangent)
{
  const bool isOnPlane = mesh.faces.KindOf(TriangleOf(halfEdge)) == FaceKind::Plane ||
    mesh.faces.KindOf(TriangleOf(mesh.siblings[halfEdge])) == FaceKind::Plane;
  const double tolerance = std::min(mesh.faces.rounding, 0.01 * chord.norm());
  return isOnPlane && (tangent - chord / 3).norm() <= tolerance ? Vec3(chord / 3) : tangent;
}

} // namespace surfadapt
