#include "Shapes.h"

#include "Core/Surface/BezierSurface.h"

#include <gtest/gtest.h>

#include <set>

namespace surfadapt
{
namespace
{

SurfaceMesh Recognized(const TriangleSoup& soup, unsigned seed)
{
  return Prepared(Renumbered(soup, seed), 70, true);
}

std::multiset<FaceKind> KindsOf(const SurfaceMesh& mesh)
{
  std::set<std::pair<Id, FaceKind>> faces;
  for (Id triangle = 0; triangle < Count(mesh.corners) / 3; ++triangle)
  {
    faces.emplace(mesh.faces.NumberOf(triangle), mesh.faces.KindOf(triangle));
  }
  std::multiset<FaceKind> kinds;
  for (const auto& face : faces)
  {
    kinds.insert(face.second);
  }
  return kinds;
}

TEST(Recognition, PutsTheSurfaceOnATorus)
{
  const SurfaceMesh mesh = Recognized(Torus(32, 16, 0.25, 1), 2);
  ASSERT_EQ(KindsOf(mesh), std::multiset<FaceKind>{ FaceKind::Torus });
  const BezierSurface surface(mesh, {}, {});
  double distance = 0;
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    const Vec3 p = surface.Evaluate(BarycentricPoint::OnHalfEdge(h, 0.4)).position;
    const double fromCore = std::hypot(p.head<2>().norm() - 1, p.z());
    distance = std::max(distance, std::abs(fromCore - 0.4));
  }
  EXPECT_LT(distance, 1e-9);
}

TEST(Recognition, FindsTheMildCreaseBetweenACylinderAndACone)
{
  constexpr Id Sides = 24;
  const auto reducer = [](double u, double v)
  {
    const double radius = v > 0.75 ? 0.6 : 1;
    return Vec3(radius * std::cos(Radians(360 * u)), radius * std::sin(Radians(360 * u)), 8 * v);
  };
  const SurfaceMesh mesh = Recognized(Sheet(Sides, 2, reducer), 3);
  EXPECT_EQ(KindsOf(mesh), (std::multiset<FaceKind>{ FaceKind::Cylinder, FaceKind::Cone }));
  Id sharpHalfEdges = 0;
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    sharpHalfEdges += mesh.Has(h, edge::Sharp) ? 1 : 0;
  }
  // Two boundary loops, and both sides of the crease.
  EXPECT_EQ(sharpHalfEdges, 4 * Sides);
}

TEST(Recognition, FindsSixPlanesOnACubeAndNoFaceOnHills)
{
  const std::multiset<FaceKind> kinds = KindsOf(Recognized(Cube(3), 4));
  EXPECT_EQ(kinds.size(), 6U);
  EXPECT_EQ(kinds.count(FaceKind::Plane), 6U);
  EXPECT_EQ(
    KindsOf(Recognized(Hills(20, 0.3, 5), 6)), std::multiset<FaceKind>{ FaceKind::FreeForm });
}

} // namespace
} // namespace surfadapt
