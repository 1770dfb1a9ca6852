#include "Workbench.h"

#include "Core/Remesh/Control/Warnings.h"
#include "Core/Remesh/Gate/CurveGuard.h"
#include "Core/Remesh/Gate/EnvelopeGuard.h"
#include "Core/Remesh/Gate/LengthGuard.h"
#include "Core/Remesh/Gate/ShapeGuard.h"
#include "Core/Remesh/Gate/TopologyGuard.h"
#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Swap.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

/// The triangles a b c and b a d.
struct Quadrilateral : Workbench
{
  Quadrilateral(const Vec3& c, const Vec3& d, double deviation = 0)
    : Workbench(SoupOf({ { -1, 0, 0 }, { 1, 0, 0 }, c, d }, { 0, 1, 2, 1, 0, 3 }), 1, 45, deviation)
  {
  }

  /// Also checks that a refusal is counted, and changes nothing.
  const Reason* TrySwap(const Demands& demands)
  {
    const Reason* reason =
      Swapper(work).Swap(EdgeBetween({ -1, 0, 0 }, { 1, 0, 0 }), demands).reason;
    EXPECT_EQ(HasEdge({ -1, 0, 0 }, { 1, 0, 0 }), reason != nullptr);
    EXPECT_TRUE(reason == nullptr || work.refusals.CountOf(*reason) == 1);
    ExpectSound();
    return reason;
  }
};

TEST(Gate, NamesTheReasonOfEachShape)
{
  EXPECT_EQ(Quadrilateral({ 0, 1, 0 }, { 0, -1, 0 }).TrySwap({}), nullptr);
  EXPECT_EQ(Quadrilateral({ 2, 1, 0 }, { 2, -1, 0 }).TrySwap({}), &Folds);
  EXPECT_EQ(Quadrilateral({ 1, 1, 0 }, { 1, -1, 0 }).TrySwap({}), &Degenerates);
  // A right isosceles triangle has the quality 0.866.
  EXPECT_EQ(Quadrilateral({ 0, 1, 0 }, { 0, -1, 0 }).TrySwap({ 0.86 }), nullptr);
  EXPECT_EQ(Quadrilateral({ 0, 1, 0 }, { 0, -1, 0 }).TrySwap({ 0.87 }), &LowersQuality);
}

TEST(Gate, MakesNoTriangleFlatterThanThoseThatItReplaces)
{
  EXPECT_EQ(Quadrilateral({ 0.999, 1, 0 }, { 0.999, -1, 0 }).TrySwap({}), &Degenerates);
  // The old triangles are 1e-4 high over a base of 2, and the new ones less flat.
  EXPECT_EQ(Quadrilateral({ 0, 1e-4, 0 }, { 0, -1e-4, 0 }).TrySwap({}), nullptr);
}

TEST(Gate, BoundsTheLengths)
{
  EXPECT_EQ(
    Quadrilateral({ 0, 1, 0 }, { 0, -1, 0 }).TrySwap(Demands().WithEdgesUpTo(2.01)), nullptr);
  EXPECT_EQ(Quadrilateral({ 0, 1, 0 }, { 0, -1, 0 }).TrySwap(Demands().WithEdgesUpTo(1.99)),
    &MakesLongEdge);
}

TEST(Gate, KeepsTheEnvelope)
{
  // The diagonals pass 0.1 apart.
  EXPECT_EQ(Quadrilateral({ 0, 1, 0.1 }, { 0, -1, 0.1 }, 0.101).TrySwap({}), nullptr);
  EXPECT_EQ(Quadrilateral({ 0, 1, 0.1 }, { 0, -1, 0.1 }, 0.098).TrySwap({}), &LeavesEnvelope);
}

TEST(Gate, KeepsTheLinkCondition)
{
  // The other diagonal of a spoke is a side of the outer triangle.
  Workbench bench(Wheel(3, Vec3::Zero()));
  const HalfEdgeId spoke = bench.EdgeBetween(Vec3::Zero(), Vec3::UnitX());
  EXPECT_EQ(Swapper(bench.work).Swap(spoke, { 0, Score::Infinite }).reason, &ChangesTopology);
}

TEST(Gate, MakesNoTriangleTwice)
{
  Workbench bench(Wheel(3, Vec3::Zero()));
  const HalfEdgeId spoke = bench.EdgeBetween(Vec3::Zero(), Vec3::UnitX());
  Cavity cavity;
  cavity.closures.push_back({ spoke, bench.mesh.ApexId(bench.mesh.siblings[spoke]) });
  EXPECT_EQ(Judge(cavity, {}, bench.work).reason, &ChangesTopology);
}

TEST(Gate, LeavesACircleSixEdges)
{
  Workbench bench(Wheel(24, Vec3::Zero()), 100);
  Collapser collapser(bench.work, 1);
  for (Id sweep = 0; sweep < 10; ++sweep)
  {
    collapser.CollapseShortEdges(0.5);
    Swapper(bench.work).SwapForQuality();
  }
  EXPECT_GT(bench.work.refusals.CountOf(CutsCurve), 0);
  EXPECT_LT(bench.TriangleCount(), 12);
  EXPECT_GE(bench.Area(), 6 * UnitTriangleArea - 1e-12);
  bench.ExpectSound();
}

TEST(Score, KeepsItsValuesApart)
{
  Score outside = Score::OfQuality(0.75);
  outside.isOutsideEnvelope = true;
  EXPECT_TRUE(Score::OfQuality(1e-9).IsBetterThan(outside));
  EXPECT_TRUE(outside.IsBetterThan(Score::OfFold(0.25)));
  EXPECT_TRUE(Score::OfFold(3).IsBetterThan(Score::Degenerate()));
  Score worst = Score::OfQuality(0.5);
  worst.TakeWorst(outside);
  EXPECT_EQ(worst.quality, 0.5);
  EXPECT_TRUE(worst.isOutsideEnvelope);
  EXPECT_FALSE(worst.IsFolded());
}

TEST(Refusals, AddUpByReasonAndKeepTheLongestEdge)
{
  Refusals one;
  one.Add(Folds, 2);
  one.Add(UnsplitEdge{ 3, Vec3::UnitX(), &Folds });
  Refusals other;
  other.Add(CutsCurve);
  other.Add(Folds);
  other.Add(UnsplitEdge{ 5, Vec3::UnitY(), &LowersQuality });
  one.Add(other);
  EXPECT_EQ(one.CountOf(Folds), 3);
  EXPECT_EQ(one.CountOf(CutsCurve), 1);
  EXPECT_EQ(one.CountOf(LeavesEnvelope), 0);
  EXPECT_EQ(one.LongestUnsplit().reason, &LowersQuality);
  EXPECT_EQ(one.LongestUnsplit().middle, Vec3::UnitY());
}

TEST(Refusals, GiveTheWarningItsCauseAndPosition)
{
  Adapted adapted;
  EXPECT_TRUE(WarningsOf(adapted, {}, Communicator::Alone()).empty());
  adapted.overlong = { 5, Vec3(1, 2, 3), &LeavesEnvelope };
  EXPECT_EQ(WarningsOf(adapted, {}, Communicator::Alone()),
    std::vector<std::string>{
      "Some edges are over twice as long as asked, the longest near (1, 2, 3), since to split them "
      "would take the surface too far from the geometry. Raise MaximumDeviation." });
}

} // namespace
} // namespace surfadapt
