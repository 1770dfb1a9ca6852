#include "Faults.h"

#include "Core/Base/Geometry.h"
#include "Core/Mesh/HalfEdges.h"
#include "Core/Parametric/BezierQuad.h"
#include "Core/Parametric/Mesher.h"
#include "Core/Parametric/Predicates.h"
#include "Core/Parametric/SizeField.h"

#include <random>

namespace surfadapt::parametric
{
namespace
{

/// All that a user of the interface has to write.
class Graph : public Surface
{
public:
  explicit Graph(std::function<double(const Vec2&)> itsHeight)
    : height(std::move(itsHeight))
  {
  }

  Box Domain() const override { return { -Vec2::Ones(), Vec2::Ones() }; }
  Vec3 PointAt(const Vec2& uv) const override
  {
    EXPECT_TRUE(Domain().contains(uv));
    return { uv.x(), uv.y(), height(uv) };
  }

private:
  std::function<double(const Vec2&)> height;
};

double Bump(const Vec2& uv)
{
  return 0.3 * std::exp(-40 * uv.squaredNorm());
}

Polyline RoughLoop(std::mt19937& random, double radius, int count)
{
  std::uniform_real_distribution<double> roughness(0.6, 1);
  Polyline loop;
  for (int i = 0; i < count; ++i)
  {
    const double angle = 2 * Pi * i / count;
    loop.points.emplace_back(radius * roughness(random) * Vec2(std::cos(angle), std::sin(angle)));
  }
  loop.points.push_back(loop.points.front());
  return loop;
}

int Winding(const Polyline& loop, const Vec2& point)
{
  double angle = 0;
  for (Id i = 1; i < Count(loop.points); ++i)
  {
    const Vec2 a = loop.points[i - 1] - point;
    const Vec2 b = loop.points[i] - point;
    angle += std::atan2(Cross(a, b), a.dot(b));
  }
  return static_cast<int>(std::lround(angle / (2 * Pi)));
}

int TimesCovered(const Mesh& mesh, const Vec2& point)
{
  int count = 0;
  for (Id h = 0; h < Count(mesh.corners); h += 3)
  {
    const auto hasOnLeft = [&](Id k) {
      return Cross(mesh.uvs[mesh.corners[k]] - point, mesh.uvs[mesh.corners[Next(k)]] - point) > 0;
    };
    count += static_cast<int>(hasOnLeft(h) == hasOnLeft(h + 1) && hasOnLeft(h) == hasOnLeft(h + 2));
  }
  return count;
}

TEST(Parametric, EachPointOfARandomRegionIsCoveredOnce)
{
  std::uniform_real_distribution<double> anywhere(-1, 1);
  for (int seed = 0; seed < 20; ++seed)
  {
    std::mt19937 random(seed);
    const Polyline outer = RoughLoop(random, 1, 8 + 5 * seed);
    const Polyline hole = RoughLoop(random, 0.4, 3 + seed);
    const Mesh mesh = MeshSurfaces({ { std::make_shared<Graph>(Bump), { outer, hole } } }, {}, {});
    for (int i = 0; i < 200; ++i)
    {
      const Vec2 point{ anywhere(random), anywhere(random) };
      ASSERT_EQ(TimesCovered(mesh, point), Winding(outer, point) - Winding(hole, point)) << seed;
    }
  }
}

TEST(Parametric, PointsInLineToRoundingHaveNoOrientation)
{
  const Vec2 a(0.1, 700.3);
  const Vec2 b(0.9, 700.7);
  for (int i = 1; i < 100; ++i)
  {
    const Vec2 between = Between(a, b, i / 100.0);
    EXPECT_EQ(Orient2d(a, between, b), 0);
    EXPECT_EQ(Orient2d(a, between - Vec2(0, 1e-9), b), 1);
  }
}

TEST(Parametric, BezierTangentsAreTheDerivatives)
{
  std::mt19937 random(1);
  std::uniform_real_distribution<double> value(0.5, 2);
  std::vector<Eigen::Vector4d> net(5 * 3);
  for (Eigen::Vector4d& point : net)
  {
    point = Eigen::Vector4d::NullaryExpr([&] { return value(random); });
  }
  const BezierQuad quad(4, 2, net);
  for (const Vec2& uv : { Vec2(0, 0), Vec2(0.3, 0.8), Vec2(1, 0.5), Vec2(1, 1) })
  {
    const Tangents exact = quad.SampleAt(uv).tangents;
    const Tangents byDifferences = quad.Surface::SampleAt(uv).tangents;
    EXPECT_TRUE(exact.du.isApprox(byDifferences.du, 1e-5));
    EXPECT_TRUE(exact.dv.isApprox(byDifferences.dv, 1e-5));
  }
}

class BumpField : public testing::Test
{
protected:
  BumpField()
  {
    field.Impose({ 1, 0.37 }, 1e-3);
    field.Grade(Ignore);
  }

  static void Ignore(double /*fraction*/) {}

  const Graph surface{ Bump };
  const Patch patch{ &surface, surface.Domain(), Region(surface.Domain()) };
  SizeField field{ patch, { 0.2, 1e-4, 0.2, 0.25, 0.1, 1'000'000 }, Ignore };
};

TEST_F(BumpField, SizesFollowTheBoundaryTheCurvatureAndTheLargestCell)
{
  EXPECT_NEAR(field.SizeAt({ 1, 0.37 }), 1e-3, 1e-9);
  EXPECT_NEAR(field.SizeAt({ 0.8, 0.37 }), 0.25 * 0.2, 0.01);
  EXPECT_NEAR(field.SizeAt({ 0, 0 }), 0.2 / (2 * 0.3 * 40), 1e-3);
  EXPECT_EQ(field.SizeAt({ -1, -1 }), 0.2);
}

TEST_F(BumpField, NeighboursDifferByOneLevelAtMost)
{
  const Quadtree& tree = field.Tree();
  tree.ForLeavesIn(surface.Domain(),
    [&](Id leaf)
    {
      tree.ForLeavesIn(tree.BoxOf(leaf),
        [&](Id other)
        {
          const Vec2 shared = tree.BoxOf(leaf).intersection(tree.BoxOf(other)).sizes();
          for (int axis = 0; axis < 2; ++axis)
          {
            EXPECT_TRUE(shared[axis] == 0 || tree.Level(leaf, axis) <= tree.Level(other, axis) + 1);
          }
        });
    });
}

TEST(Parametric, ErrorNamesTheFirstBadPatch)
{
  const auto good = std::make_shared<Graph>(Bump);
  const auto bad = std::make_shared<Graph>([](const Vec2& uv) { return std::sqrt(uv.x()); });
  EXPECT_TRUE(FailsWith("Patch 7: The surface's z is not finite at (u, v) = (-1, -1)",
    [&] {
      MeshSurfaces({ { good, {}, 3 }, { bad, {}, 7 }, { bad, {}, 9 } }, {}, {});
    }));
}

} // namespace
} // namespace surfadapt::parametric
