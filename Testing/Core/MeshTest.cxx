#include "Shapes.h"

#include "Core/Base/Errors.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

Id CountEdges(const SurfaceMesh& mesh, EdgeFlags flags)
{
  return Count(Execution().Select(Count(mesh.corners),
    [&](Id h) { return mesh.Has(h, flags) && IsCanonical(mesh.siblings, h); }));
}

Id CountPoints(const SurfaceMesh& mesh, PointFlags flags)
{
  return Count(
    Execution().Select(Count(mesh.points), [&](Id p) { return mesh.PointHas(p, flags); }));
}

void AddTriangle(TriangleSoup& soup, Id a, Id b, Id c)
{
  soup.corners.insert(soup.corners.end(), { a, b, c });
  soup.cells.push_back(Count(soup.cells));
}

TEST(Cleaning, CountsEachKindOfRepair)
{
  TriangleSoup soup = Torus(12, 8, 0.2, 3);
  const Id triangles = Count(soup.cells);
  AddTriangle(soup, soup.corners[1], soup.corners[0], soup.corners[2]);
  AddTriangle(soup, 20, 20, 21);
  std::swap(soup.corners[30], soup.corners[31]);
  soup.points.emplace_back(9, 9, 9);
  Repairs repairs;
  const SurfaceMesh mesh = Clean(soup, {}, repairs, {});
  EXPECT_EQ(mesh.TriangleCount(), triangles);
  EXPECT_EQ(EulerNumber(mesh.corners, Count(mesh.points)), 0);
  EXPECT_EQ(repairs.mergedPoints, 12 + 8 + 1);
  EXPECT_EQ(repairs.unusedPoints, 1);
  EXPECT_EQ(repairs.repeatedTriangles, 1);
  EXPECT_EQ(repairs.degenerateTriangles, 1);
  EXPECT_EQ(repairs.flippedTriangles, 1);
}

TEST(Cleaning, RefusesAPointThatIsNotFinite)
{
  TriangleSoup soup = Square(2, 0, 0);
  soup.points[4].x() = std::nan("");
  EXPECT_THROW(Cleaned(soup), InputError);
}

TEST(Features, OfACubeAreItsEdgesAndCorners)
{
  const SurfaceMesh mesh = Prepared(Cube(3));
  EXPECT_EQ(CountEdges(mesh, edge::Crease), 12 * 3);
  EXPECT_EQ(CountEdges(mesh, edge::Curve), 12 * 3);
  EXPECT_EQ(CountPoints(mesh, point::Kept), 8);
  EXPECT_EQ(CountEdges(Prepared(Cube(3), 0), edge::Curve), 0);
}

TEST(Features, IncludeEdgesWithThreeTriangles)
{
  TriangleSoup soup = Square(1, 0, 0);
  soup.points.emplace_back(0.5, 0.5, 1);
  AddTriangle(soup, 0, 3, 4);
  EXPECT_EQ(CountEdges(Prepared(soup, 0), edge::NonManifold), 1);
}

TEST(Features, IncludeTheTipOfACone)
{
  const SurfaceMesh mesh = Prepared(Sheet(24, 4,
    [](double u, double v)
    { return Vec3(v * std::cos(2 * Pi * u), v * std::sin(2 * Pi * u), -2 * v); }));
  EXPECT_EQ(CountPoints(mesh, point::ConeTip), 1);
  EXPECT_EQ(CountPoints(mesh, point::Kept), 1);
}

} // namespace
} // namespace surfadapt
