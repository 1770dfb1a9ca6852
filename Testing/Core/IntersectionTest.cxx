#include "Shapes.h"
#include "ThreadRanks.h"

#include "Core/Base/ExactPredicates.h"
#include "Core/Mesh/SelfIntersections.h"
#include "Core/Refine/Refinement.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

TEST(ExactPredicates, TellTheLastBit)
{
  // Floating point gets about half of these wrong.
  const double unit = std::ldexp(1.0, -53);
  for (Id i = 0; i < 16; ++i)
  {
    for (Id j = 0; j < 16; ++j)
    {
      const Vec2 p(0.5 + i * unit, 0.5 + j * unit);
      const int expected = j > i ? 1 : j < i ? -1 : 0;
      EXPECT_EQ(ExactOrient2d(p, { 12, 12 }, { 24, 24 }), expected);
      EXPECT_EQ(
        ExactOrient3d({ p.x(), p.y(), 0.1 }, { 12, 12, 0.3 }, { 24, 24, 0.3 }, { 12, 12, 7.7 }),
        expected);
    }
  }
}

TEST(TrianglesIntersect, CountsAllButSharedCornersAndEdges)
{
  const Vec3 o = Vec3::Zero();
  const Vec3 x(4, 0, 0);
  const auto meets = [&](const Vec3& a, const Vec3& b, const Vec3& c)
  {
    const TriangleCorners base = { o, x, Vec3(0, 4, 0) };
    EXPECT_EQ(TrianglesIntersect(base, { a, b, c }), TrianglesIntersect({ c, b, a }, base));
    return TrianglesIntersect(base, { a, b, c });
  };
  EXPECT_TRUE(meets({ 1, 1, -1 }, { 1, 1, 1 }, { 9, 9, 1 }));
  EXPECT_TRUE(meets({ 1, 1, 0 }, { 1, 1, 1 }, { 9, 9, 1 }));
  EXPECT_FALSE(meets({ 1, 1, 1e-100 }, { 1, 1, 1 }, { 9, 9, 1 }));
  EXPECT_TRUE(meets({ 1, 1, 0 }, { 2, 1, 0 }, { 1, 2, 0 }));
  EXPECT_FALSE(meets({ 3, 3, 0 }, { 9, 3, 0 }, { 3, 9, 0 }));
  EXPECT_TRUE(meets(o, { 1, 1, -1 }, { 1, 1, 1 }));
  EXPECT_FALSE(meets(o, { -1, 1, -1 }, { -1, 1, 1 }));
  EXPECT_TRUE(meets(o, { 2, 0, 0 }, { 1, -1, 0 }));
  EXPECT_TRUE(meets(o, x, { 1, 1, 0 }));
  EXPECT_FALSE(meets(o, x, { 1, 1, 1e-100 }));
  EXPECT_FALSE(meets(o, x, { 1, -1, 0 }));
}

/// A strip that winds one and a half times, and waves so that its turns pass through each other.
TriangleSoup WavyRamp(double rise, unsigned seed)
{
  return Sheet(
    40, 5,
    [rise](double u, double v)
    {
      const double angle = 3 * Pi * u;
      return Vec3((1 + v) * std::cos(angle), (1 + v) * std::sin(angle),
        rise * u + 0.05 * std::sin(23 * u + 3 * v));
    },
    0.3, seed);
}

TEST(FindSelfIntersections, FindsWhatAllPairsDoAlsoOnRanks)
{
  std::int64_t total = 0;
  for (unsigned seed = 0; seed < 6; ++seed)
  {
    const TriangleSoup soup = WavyRamp(0.05 * seed, seed);
    const TriangleView mesh{ soup.points, soup.corners };
    std::vector<Id> expected;
    for (Id a = 0; a < mesh.TriangleCount(); ++a)
    {
      for (Id b = 0; b < mesh.TriangleCount(); ++b)
      {
        if (a != b && BoundsOf(mesh[a]).intersects(BoundsOf(mesh[b])) &&
          TrianglesIntersect(mesh[a], mesh[b]))
        {
          expected.push_back(a);
        }
      }
    }
    const Id pairCount = Count(expected) / 2;
    total += pairCount;
    SortUnique(expected);
    const SelfIntersections found = FindSelfIntersections(mesh, Communicator::Alone(), Threaded());
    EXPECT_EQ(found.pairCount, pairCount);
    EXPECT_EQ(found.triangles, expected);
    RunOnRanks(4,
      [&](const Communicator& ranks)
      {
        const Id quarter = Count(soup.corners) / 4;
        const auto first = soup.corners.begin() + ranks.Rank() * quarter;
        const std::vector<Id> own(first, first + quarter);
        EXPECT_EQ(FindSelfIntersections({ soup.points, own }, ranks, {}).pairCount, pairCount);
      });
  }
  EXPECT_GT(total, 100);
}

TEST(FindSuspects, HoldEveryIntersectionOfARefinement)
{
  constexpr Id Cuts = 3;
  const SurfaceMesh mesh = Prepared(Torus(80, 32, 0.2, 1));
  MappedMesh refined = Refine(BezierSurface(mesh, {}, {}), Cuts, {});
  const CutTriangles cut{ { mesh.points, mesh.corners }, { refined.points, refined.corners }, Cuts,
    [&](Id h, Id step) { return PointAlongSide(refined, Cuts, h, step); } };
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    ASSERT_EQ(cut.pointAlong(h, 0), mesh.corners[h]);
    for (Id step = 0; step <= Cuts; ++step)
    {
      ASSERT_EQ(cut.pointAlong(h, step), cut.pointAlong(mesh.siblings[h], Cuts - step));
    }
  }
  EXPECT_LT(Count(FindSuspects(cut, {})), mesh.TriangleCount() / 2);

  // Some points fold their own patch, and others reach the far wall.
  for (Id k = 0; k < 12; ++k)
  {
    refined.points[Count(mesh.points) + 411 * k] += (k % 2 == 0 ? 0.06 : 0.9) * Vec3::Unit(k % 3);
  }
  const std::vector<Id> suspects = FindSuspects(cut, {});
  const std::vector<Id> crossing =
    FindSelfIntersections(cut.parts, Communicator::Alone(), {}).triangles;
  EXPECT_GT(Count(crossing), 10);
  for (const Id part : crossing)
  {
    EXPECT_TRUE(std::binary_search(suspects.begin(), suspects.end(), part / (Cuts * Cuts)));
  }
}

TEST(FindSelfIntersections, FindsNoneOnSoundShapes)
{
  for (const TriangleSoup& soup : { Cube(4), Torus(30, 14, 0.25, 1), WavyRamp(1, 0) })
  {
    const SurfaceMesh mesh = Cleaned(soup);
    EXPECT_EQ(
      FindSelfIntersections({ mesh.points, mesh.corners }, Communicator::Alone(), {}).pairCount, 0);
  }
}

} // namespace

} // namespace surfadapt
