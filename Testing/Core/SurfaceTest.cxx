#include "Shapes.h"

#include "Core/Base/Geometry.h"
#include "Core/Surface/BezierSurface.h"
#include "Core/Surface/TriangleWalk.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

class IrregularSurface : public testing::TestWithParam<unsigned>
{
protected:
  static TriangleSoup Soup()
  {
    const unsigned seed = GetParam();
    const Id size = 10 + static_cast<Id>(seed);
    return seed % 2 == 0 ? Torus(2 * size, size, 0.25, seed) : Hills(size, 0.3, seed);
  }
};

TEST_P(IrregularSurface, IsG1AcrossSmoothEdges)
{
  const SurfaceMesh mesh = Prepared(Soup(), 70);
  for (const NormalMode mode : { NormalMode::Fitted, NormalMode::AreaWeighted })
  {
    const BezierSurface surface(mesh, { mode, {} }, {});
    double jump = 0;
    double gap = 0;
    for (Id h = 0; h < Count(mesh.corners); ++h)
    {
      if (mesh.Has(h, edge::Sharp))
      {
        continue;
      }
      for (Id step = 1; step < 8; ++step)
      {
        const SurfacePoint here = surface.Evaluate(BarycentricPoint::OnHalfEdge(h, step / 8.0));
        const SurfacePoint there =
          surface.Evaluate(BarycentricPoint::OnHalfEdge(mesh.siblings[h], 1 - step / 8.0));
        jump = std::max(jump, AngleBetween(here.normal, there.normal));
        gap = std::max(gap, (here.position - there.position).norm());
      }
    }
    EXPECT_LT(jump, 1e-9);
    EXPECT_LT(gap, 1e-14);
  }
}

TEST_P(IrregularSurface, IsG1AcrossTheInnerEdgesOfAPatch)
{
  const SurfaceMesh mesh = Prepared(Soup(), 70);
  const BezierSurface surface(mesh, {}, {});
  double jump = 0;
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    for (const double inward : { 0.1, 0.5, 0.9 })
    {
      const Vec3 onEdge =
        (1 - inward) * BarycentricPoint::AtCorner(corner).Weights().array() + inward / 3;
      const Vec3 aside = 1e-13 * (Vec3::Unit(Next(corner) % 3) - Vec3::Unit(Previous(corner) % 3));
      const auto normalAt = [&](const Vec3& weights)
      { return surface.Evaluate(BarycentricPoint::Of(TriangleOf(corner), weights)).normal; };
      jump = std::max(jump, AngleBetween(normalAt(onEdge + aside), normalAt(onEdge - aside)));
    }
  }
  EXPECT_LT(jump, 1e-9);
}

TEST_P(IrregularSurface, DoesNotDependOnTheNumbering)
{
  const SurfaceMesh mesh = Prepared(Soup());
  const SurfaceMesh shuffled = Prepared(Renumbered(Soup(), GetParam()));
  const BezierSurface surface(mesh, {}, {});
  const BezierSurface other(shuffled, {}, {});
  for (Id t = 0; t < shuffled.TriangleCount(); ++t)
  {
    const BarycentricPoint location{ t, 0.2, 0.35 };
    const Id original = shuffled.sourceCells[t];
    const BarycentricPoint same = BarycentricPoint::Of(
      original, WeightsInPlane(mesh, original, FlatPosition(shuffled, location)));
    ASSERT_LT((surface.Evaluate(same).position - other.Evaluate(location).position).norm(), 1e-11);
  }
}

TEST_P(IrregularSurface, HasTheDerivativesOfItsPositions)
{
  const SurfaceMesh mesh = Prepared(Soup());
  const BezierSurface surface(mesh, {}, {});
  constexpr double Step = 1e-6;
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    const auto at = [&](double du, double dv) {
      return surface.Evaluate({ t, 0.5 + du, 0.2 + dv }).position;
    };
    const SurfacePoint point = surface.Evaluate({ t, 0.5, 0.2 });
    ASSERT_LT((point.du - (at(Step, 0) - at(-Step, 0)) / (2 * Step)).norm(), 1e-8);
    ASSERT_LT((point.dv - (at(0, Step) - at(0, -Step)) / (2 * Step)).norm(), 1e-8);
  }
}

INSTANTIATE_TEST_SUITE_P(Seeds, IrregularSurface, testing::Range(0U, 8U));

TEST(Walk, FindsEveryPointOfAFlatMesh)
{
  const SurfaceMesh mesh = Prepared(Square(12, 0.3, 1));
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    const Vec3 target = FlatPosition(mesh, { t, 0.1, 0.6 });
    const WalkResult foot =
      Walk(mesh, BarycentricPoint::AtCorner(0), target, Vec3::UnitZ(), edge::Curve);
    ASSERT_TRUE(foot.reached);
    ASSERT_EQ(foot.location.triangle, t);
  }
}

TEST(Walk, StopsAtACrease)
{
  const SurfaceMesh mesh = Prepared(Cube(3));
  const Vec3 normal = mesh.AreaVector(0).normalized();
  const WalkResult foot =
    Walk(mesh, BarycentricPoint::AtCentre(0), Vec3(1.5, 0.5, 0.8), normal, edge::Curve);
  EXPECT_FALSE(foot.reached);
  EXPECT_LT((FlatPosition(mesh, foot.location) - Vec3(1, 0.5, 1)).norm(), 1e-12);
}

} // namespace
} // namespace surfadapt
