#include "Workbench.h"

#include "Core/Base/Assert.h"
#include "Core/Remesh/Context/Welding.h"
#include "Core/Remesh/Threads/PartitionScheduler.h"
#include "Core/Remesh/WorkMesh/Validation.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

static_assert(!std::is_convertible_v<TriangleId, VertexId>);
static_assert(!std::is_convertible_v<Id, HalfEdgeId> && !std::is_convertible_v<HalfEdgeId, Id>);
static_assert(!std::is_convertible_v<EdgeFlags, HalfEdgeFlags>);
static_assert(!std::is_convertible_v<PointFlags, EdgeFlags>);

/// What the validator says of three fins after the damage, which is given an inner half-edge and
/// one on the non-manifold curve.
std::string Complaint(const std::function<void(Submesh&, HalfEdgeId, HalfEdgeId)>& damage)
{
  Workbench bench(Fins(3, 2));
  damage(bench.mesh, bench.EdgeBetween({ 0.5, 0, 0.5 }, { 1, 0, 0.5 }),
    bench.EdgeBetween({ 0, 0, 0 }, { 0, 0, 0.5 }));
  try
  {
    Validate(bench.mesh);
  }
  catch (const BrokenInvariant& fault)
  {
    const std::string text = fault.what();
    return text.substr(text.find('(') + 1, text.find(')') - text.find('(') - 1);
  }
  return "";
}

TEST(Validate, NamesEachKindOfDamage)
{
  using H = HalfEdgeId;
  EXPECT_EQ(Complaint([](Submesh&, H, H) {}), "");
  EXPECT_EQ(Complaint([](Submesh& m, H h, H) { m.siblings[h] = h; }), "siblings form cycles");
  EXPECT_EQ(
    Complaint([](Submesh& m, H h, H) { m.origins[h] = {}; }), "a triangle is removed whole");
  EXPECT_EQ(Complaint([](Submesh& m, H h, H) { m.vertices[m.FromId(h)].flags |= vertex::Removed; }),
    "a triangle's vertices exist");
  EXPECT_EQ(Complaint([](Submesh& m, H, H c) { m.vertices[m.FromId(c)].nextCopy = m.FromId(c); }),
    "copies form cycles");
  EXPECT_EQ(Complaint([](Submesh& m, H, H c) { m.vertices[m.FromId(c)].position.x() += 1e-15; }),
    "copies have one position");
  EXPECT_EQ(Complaint([](Submesh& m, H h, H) { m.edgeFlags[h] = halfedge::Preserved; }),
    "siblings have the same flags");
  EXPECT_EQ(Complaint([](Submesh& m, H h, H) { m.outgoing[m.FromId(h)] = Next(h); }),
    "a vertex knows a half-edge that leaves it");
}

TEST(Validate, FindsAnEdgeThatExistsTwice)
{
  Workbench bench(Wheel(3, Vec3::Zero()));
  bench.mesh.SwapEdge(bench.EdgeBetween(Vec3::Zero(), Vec3::UnitX()));
  EXPECT_THROW(Validate(bench.mesh), BrokenInvariant);
}

TEST(Submesh, TellsPointsApartByIdNotByPosition)
{
  Workbench bench(Fins(3, 1));
  const VertexId v = bench.VertexAt(Vec3::Zero());
  EXPECT_TRUE(bench.mesh.IsSamePoint(v, bench.mesh.vertices[v].nextCopy));
  const Vertex coincident = bench.mesh.vertices[v];
  EXPECT_FALSE(bench.mesh.IsSamePoint(v, bench.mesh.AddVertex(coincident)));
}

TEST(PartitionScheduler, PutsTogetherWhatItTookApart)
{
  Workbench bench(Fins(3, 40));
  PartitionScheduler scheduler(bench.whole, bench.context);
  const auto check = [](Workspace& work)
  {
    Validate(work.mesh);
    return work.mesh.TriangleCount();
  };
  for (Id round = 0; round < 2; ++round)
  {
    EXPECT_EQ(scheduler.RunRound(check, 1, Threaded()).changes, 9600);
    const std::vector<TriangleId>& seeds = scheduler.InterfaceTriangles();
    EXPECT_TRUE(!seeds.empty() && std::is_sorted(seeds.begin(), seeds.end()));
    EXPECT_NO_THROW(Validate(bench.whole));
  }
  const MappedMesh welded = Weld(bench.whole, bench.context, {});
  EXPECT_EQ(welded.points.size(), bench.source.points.size());
  EXPECT_EQ(EulerNumber(welded.corners, Count(welded.points)), 1);
}

} // namespace

} // namespace surfadapt
