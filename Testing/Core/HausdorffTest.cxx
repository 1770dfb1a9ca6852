#include "Shapes.h"
#include "ThreadRanks.h"

#include "Core/Mesh/Deviation.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

/// The unit square without the cell from (0.37, 0.21) to (0.38, 0.22), whose middle is 0.005 from
/// it.
TriangleSoup SquareWithPinhole()
{
  TriangleSoup soup = Square(100, 0, 0);
  std::vector<Id> kept;
  for (Id t = 0; t < Count(soup.cells); ++t)
  {
    const auto [a, b, c] = TriangleView{ soup.points, soup.corners }[t];
    if (((a + b + c) / 3 - Vec3(0.375, 0.215, 0)).norm() > 0.003)
    {
      kept.push_back(t);
    }
  }
  soup.corners = CornersOf(soup.corners, kept, {});
  soup.cells.resize(kept.size());
  return soup;
}

TEST(Hausdorff, FindsAPinholeUnderLargeTriangles)
{
  const SurfaceMesh pierced = Cleaned(SquareWithPinhole());
  const SurfaceMesh whole = Cleaned(Square(1, 0, 0));
  for (const auto& [mesh, geometry] : { std::pair(&whole, &pierced), std::pair(&pierced, &whole) })
  {
    const TriangleView view{ mesh->points, mesh->corners };
    const Excess excess = FindExcess(view, *geometry, 0.00499, Communicator::Alone(), {});
    ASSERT_TRUE(excess.position);
    EXPECT_LT((*excess.position - Vec3(0.375, 0.215, 0)).norm(), 1e-4);
    EXPECT_EQ(Count(excess.triangles), 1);
    EXPECT_FALSE(FindExcess(view, *geometry, 0.00501, Communicator::Alone(), {}).position);
    EXPECT_NEAR(
      MeasureDeviation(view, *geometry, 1e-12, Communicator::Alone(), {}).hausdorffDistance, 0.005,
      5e-5);
  }
}

TEST(Hausdorff, ClearsEqualPlanesAtATinyLimit)
{
  const SurfaceMesh one = Cleaned(Square(7, 0.3, 1));
  const SurfaceMesh other = Cleaned(Square(11, 0.3, 2));
  EXPECT_FALSE(
    FindExcess({ one.points, one.corners }, other, 1e-12, Communicator::Alone(), {}).position);
}

TEST(Hausdorff, IsTheSameOnRanks)
{
  const TriangleSoup pierced = SquareWithPinhole();
  const SurfaceMesh whole = Cleaned(Square(3, 0, 0));
  RunOnRanks(3,
    [&](const Communicator& ranks)
    {
      const Id third = Count(pierced.corners) / 3;
      const auto first = pierced.corners.begin() + ranks.Rank() * third;
      const std::vector<Id> own(first, first + third);
      const TriangleView view{ pierced.points, own };
      EXPECT_TRUE(FindExcess(view, whole, 0.00499, ranks, {}).position);
      EXPECT_FALSE(FindExcess(view, whole, 0.00501, ranks, {}).position);
      EXPECT_NEAR(MeasureDeviation(view, whole, 1e-12, ranks, {}).hausdorffDistance, 0.005, 5e-5);
    });
}

} // namespace

} // namespace surfadapt
