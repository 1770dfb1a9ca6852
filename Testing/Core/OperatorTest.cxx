#include "Workbench.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Retriangulation.h"
#include "Core/Remesh/Operators/Smooth.h"
#include "Core/Remesh/Operators/Split.h"
#include "Core/Remesh/Operators/Swap.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

const Vec3 Centre = Vec3::Zero();
const Vec3 East = Vec3::UnitX();
const double HexagonArea = 6 * UnitTriangleArea;

/// Two triangles on the long diagonal of a rhombus, which is two equilateral ones on its short one.
TriangleSoup Rhombus()
{
  const double half = std::sqrt(0.75);
  return SoupOf(
    { { -half, 0, 0 }, { half, 0, 0 }, { 0, 0.5, 0 }, { 0, -0.5, 0 } }, { 0, 1, 2, 1, 0, 3 });
}

TEST(Split, HalvesAnInnerEdge)
{
  Workbench bench(Wheel(6, Centre));
  ASSERT_TRUE(Splitter(bench.work).Split(bench.EdgeBetween(Centre, East)));
  EXPECT_EQ(bench.TriangleCount(), 8);
  EXPECT_TRUE(bench.HasEdge(Centre, East / 2) && bench.HasEdge(East / 2, East));
  EXPECT_NEAR(bench.Area(), HexagonArea, 1e-14);
  bench.ExpectSound();
}

TEST(Split, GivesEachSheetOfANonManifoldEdgeItsCopy)
{
  Workbench bench(Fins(3, 1));
  ASSERT_TRUE(Splitter(bench.work).Split(bench.EdgeBetween(Centre, Vec3::UnitZ())));
  EXPECT_EQ(bench.TriangleCount(), 9);
  EXPECT_EQ(bench.CopiesAt({ 0, 0, 0.5 }), 3);
  EXPECT_NEAR(bench.Area(), 3, 1e-14);
  bench.ExpectSound();
}

TEST(Split, TakesEveryLongEdgeOnce)
{
  Workbench bench(Wheel(6, Centre), 0.5);
  EXPECT_EQ(Splitter(bench.work).SplitLongEdges(1.5), 12);
  EXPECT_EQ(bench.TriangleCount(), 24);
  bench.ExpectSound();
}

TEST(Insertion, GrowsItsCavityAcrossARefusedTriangle)
{
  // The new vertex would make a sliver with the edge from (0, 0) to (1, 0.02).
  Workbench bench(
    SoupOf({ { 0, 0, 0 }, { 1, 0, 0 }, { 1, 0.02, 0 }, { 0.5, -1, 0 }, { 0.3, 1, 0 }, { 2, 0, 0 } },
      { 0, 1, 2, 1, 0, 3, 0, 2, 4, 2, 1, 5, 1, 3, 5, 2, 5, 4 }));
  const double area = bench.Area();
  Inserter inserter(bench.work);
  ASSERT_TRUE(inserter.Plan(bench.EdgeBetween(Centre, East), 0.5));
  EXPECT_FALSE(inserter.Propose({ 0.03 }).IsAccepted());
  ASSERT_TRUE(inserter.ProposeExpanding({ 0.03 }).IsAccepted());
  EXPECT_TRUE(bench.HasEdge(East / 2, { 0.3, 1, 0 }));
  EXPECT_FALSE(bench.HasEdge(Centre, { 1, 0.02, 0 }));
  EXPECT_EQ(bench.TriangleCount(), 8);
  EXPECT_NEAR(bench.Area(), area, 1e-14);
  bench.ExpectSound();
}

TEST(Collapse, KeepsTheEndThatIsPinned)
{
  const Vec3 hub(0.8, 0, 0);
  Workbench bench(Wheel(6, hub));
  ASSERT_TRUE(Collapser(bench.work, 3).Collapse(bench.EdgeBetween(hub, East), true));
  EXPECT_EQ(bench.TriangleCount(), 4);
  EXPECT_EQ(bench.CopiesAt(hub), 0);
  EXPECT_NEAR(bench.Area(), HexagonArea, 1e-14);
  bench.ExpectSound();
}

TEST(Collapse, JoinsTwoInnerVerticesInTheMiddle)
{
  Workbench bench(Square(3, 0, 0));
  ASSERT_TRUE(
    Collapser(bench.work, 3)
      .Collapse(bench.EdgeBetween({ 1.0 / 3, 1.0 / 3, 0 }, { 2.0 / 3, 1.0 / 3, 0 }), true));
  EXPECT_EQ(bench.CopiesAt({ 0.5, 1.0 / 3, 0 }), 1);
  EXPECT_EQ(bench.TriangleCount(), 16);
  EXPECT_NEAR(bench.Area(), 1, 1e-14);
  bench.ExpectSound();
}

TEST(Collapse, RemovesAllTheCopiesOnANonManifoldCurve)
{
  Workbench bench(Fins(3, 2));
  ASSERT_TRUE(Collapser(bench.work, 3).Collapse(bench.EdgeBetween(Centre, { 0, 0, 0.5 }), false));
  EXPECT_EQ(bench.CopiesAt({ 0, 0, 0.5 }), 0);
  EXPECT_EQ(bench.TriangleCount(), 21);
  EXPECT_NEAR(bench.Area(), 3, 1e-14);
  bench.ExpectSound();
}

TEST(Collapse, NeverTakesAVertexOffItsCurve)
{
  Workbench bench(Sheet(2, 1, [](double u, double v) { return Vec3(u, 0.1 * v, 0); }));
  EXPECT_FALSE(
    Collapser(bench.work, 3).Collapse(bench.EdgeBetween({ 0.5, 0, 0 }, { 0.5, 0.1, 0 }), true));
  EXPECT_EQ(bench.TriangleCount(), 4);
}

TEST(Swap, TakesTheBetterDiagonal)
{
  Workbench bench(Rhombus());
  EXPECT_EQ(Swapper(bench.work).SwapForQuality(), 1);
  EXPECT_TRUE(bench.HasEdge({ 0, 0.5, 0 }, { 0, -0.5, 0 }));
  EXPECT_NEAR(bench.WorstQuality(), 1, 1e-6);
  EXPECT_EQ(Swapper(bench.work).SwapForQuality(), 0);
  bench.ExpectSound();
}

TEST(Swap, LeavesACrease)
{
  TriangleSoup folded = Rhombus();
  folded.points[3] = { 0, 0, -0.5 };
  Workbench bench(std::move(folded));
  EXPECT_EQ(Swapper(bench.work).SwapForQuality(), 0);
}

TEST(Swap, EvensTheValences)
{
  Workbench bench(Square(8, 0.1, 3), 0.125);
  const auto irregularity = [&]
  {
    IndexedVector<VertexId, Id> valences(bench.mesh.vertices.size(), 0);
    for (const HalfEdgeId h : bench.mesh.HalfEdges())
    {
      ++valences[bench.mesh.FromId(h)];
    }
    double sum = 0;
    for (const VertexId v : bench.mesh.Vertices())
    {
      sum += bench.mesh.vertices[v].IsOnCurve() ? 0 : Square(valences[v] - 6);
    }
    return sum;
  };
  const double before = irregularity();
  EXPECT_GT(Swapper(bench.work).SwapForValence(), 0);
  EXPECT_LT(irregularity(), before / 2);
  EXPECT_NEAR(bench.Area(), 1, 1e-14);
  bench.ExpectSound();
}

TEST(Move, CentresTheHubOfAHexagon)
{
  Workbench bench(Wheel(6, { 0.5, 0.2, 0 }));
  const VertexId hub = bench.VertexAt({ 0.5, 0.2, 0 });
  for (Id sweep = 0; sweep < 10; ++sweep)
  {
    Mover(bench.work).Sweep({ 0.3, 0.65, 1 });
  }
  EXPECT_LT(bench.mesh.vertices[hub].position.norm(), 0.03);
  EXPECT_NEAR(bench.Area(), HexagonArea, 1e-14);
  bench.ExpectSound();
}

TEST(Move, SlidesAllTheCopiesAlongTheirCurve)
{
  TriangleSoup fins = Fins(3, 2);
  std::replace(fins.points.begin(), fins.points.end(), Vec3(0, 0, 0.5), Vec3(0, 0, 0.1));
  Workbench bench(std::move(fins), 0.5);
  const VertexId v = bench.VertexAt({ 0, 0, 0.1 });
  ASSERT_TRUE(Mover(bench.work).Search(v));
  const Vec3 position = bench.mesh.vertices[v].position;
  EXPECT_EQ(position.head<2>().norm(), 0);
  EXPECT_GT(position.z(), 0.3);
  EXPECT_EQ(bench.CopiesAt(position), 3);
  bench.ExpectSound();
}

TEST(Smooth, EvensAJitteredGridWithinItsBoundary)
{
  Workbench bench(Square(8, 0.3, 1), 0.125);
  const double before = bench.WorstQuality();
  EXPECT_GT(Smooth(bench.work, 6, 0.5), 30);
  EXPECT_GT(bench.WorstQuality(), before);
  EXPECT_NEAR(bench.Area(), 1, 1e-14);
  bench.ExpectSound();
}

TEST(Smooth, WithdrawsAStepThatWouldFold)
{
  // The middle of the hub's neighbours lies beyond the notch.
  const Vec3 hub(0, 0.5, 0);
  Workbench bench(SoupOf({ hub, { 0, 1, 0 }, { -1, -1, 0 }, { 0, 0.2, 0 }, { 1, -1, 0 } },
    { 0, 1, 2, 0, 2, 3, 0, 3, 4, 0, 4, 1 }));
  EXPECT_EQ(Smooth(bench.work, 20, 0.5), 0);
  EXPECT_EQ(bench.CopiesAt(hub), 1);
  bench.ExpectSound();
}

TEST(Retriangulation, FillsAHexagonWithItsBestTriangles)
{
  const Vec3 hub(0.7, 0.45, 0);
  Workbench bench(Wheel(6, hub));
  ASSERT_TRUE(Retriangulator(bench.work, 3).AroundVertex(bench.VertexAt(hub)));
  EXPECT_EQ(bench.TriangleCount(), 4);
  // Every triangulation has an ear, with an angle of 120 degrees.
  EXPECT_NEAR(bench.WorstQuality(), 0.6, 1e-6);
  EXPECT_NEAR(bench.Area(), HexagonArea, 1e-14);
  bench.ExpectSound();
}

TEST(Retriangulation, LeavesAGoodStar)
{
  Workbench bench(Wheel(6, Centre));
  EXPECT_FALSE(Retriangulator(bench.work, 3).AroundVertex(bench.VertexAt(Centre)));
  EXPECT_EQ(bench.TriangleCount(), 6);
}

} // namespace

} // namespace surfadapt
