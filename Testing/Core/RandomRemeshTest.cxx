#include "ThreadRanks.h"
#include "Workbench.h"

#include "Core/Mesh/Deviation.h"
#include "Core/Mesh/PointMerging.h"
#include "Core/Mesh/SelfIntersections.h"
#include "Core/Pieces/Share.h"
#include "Core/Remesh/Remesh.h"
#include "Core/Surface/SurfaceKind.h"

#include <gtest/gtest.h>
#include <random>

namespace surfadapt
{
namespace
{

// These are what the sanitizers see of the remesher. Each mixes a shape, a size and settings.

double AreaOf(const TriangleView& mesh)
{
  return Execution().Sum(mesh.TriangleCount(),
    [&](Id t)
    {
      const auto [a, b, c] = mesh[t];
      return (b - a).cross(c - a).norm() / 2;
    });
}

struct Case
{
  explicit Case(unsigned seed)
  {
    std::mt19937 random(seed);
    const auto pick = [&](Id count) { return static_cast<Id>(random() % count); };
    const Id cells = 5 + pick(4);
    const std::array<TriangleSoup, 5> shapes = { Torus(3 * cells, 2 * cells, 0.2, seed),
      Hills(2 * cells, 0.25, seed), Cube(cells), Fins(3 + pick(2), cells),
      Square(cells, 0.3, seed) };
    soup = shapes[seed % shapes.size()];
    size = (seed % shapes.size() == 0 ? 0.12 : 0.06) * (1 + pick(2));
    kind = static_cast<SurfaceKind>(pick(3));
    stretch = pick(2) == 0 ? 1 : 5;
    across = Vec3(1 + pick(3), pick(3), pick(3)).normalized();
    deviation = pick(3) == 0 ? size / 10 : 0;
    hasGeometry = pick(3) == 0;
    soup.cellNumbering.numbers.assign(soup.cells.begin(), soup.cells.end());
    // So that the input always has far too few triangles.
    size *= stretch == 1 ? 0.5 : 1;
  }

  Tensor Metric() const
  {
    return (Tensor::Isotropic(1) + Tensor::Outer(across) * (Square(stretch) - 1)) *
      (1 / Square(size));
  }

  /// Every rank has the whole surface, and owns a slab of it.
  MappedMesh Run(const Communicator& ranks, const Execution& execution) const
  {
    Repairs repairs;
    SurfaceMesh mesh = Clean(soup, { true, true, &ranks }, repairs, execution);
    if (ranks.Size() > 1)
    {
      Share(mesh,
        execution.Map(Count(soup.cells),
          [&](Id t) {
            return Ownership{ t * ranks.Size() / Count(soup.cells), true };
          }),
        execution);
    }
    SurfaceMesh geometry = Cleaned(soup);
    RemeshOptions options;
    options.metric = NamedValues::Zeros("Metric", 6, Count(soup.points));
    for (Id p = 0; p < Count(soup.points); ++p)
    {
      (*options.metric)[p] = Metric().c;
    }
    options.maximumDeviation = deviation;
    const auto makeSurface =
      [this](const SurfaceMesh& over, const NormalOptions& normals, const Execution& threads)
    { return MakeSurface(over, kind, normals, threads); };
    return Remesh(mesh, hasGeometry ? &geometry : nullptr, makeSurface, options, execution).mesh;
  }

  void ExpectAdapted(const std::vector<Vec3>& points, const std::vector<Id>& corners) const
  {
    const SurfaceMesh given = Cleaned(soup);
    std::vector<Id> used = corners;
    SortUnique(used);
    EXPECT_EQ(EulerNumber(corners, Count(used)), EulerNumber(given.corners, Count(given.points)));
    Id unitEdges = 0;
    double longest = 0;
    for (Id h = 0; h < Count(corners); ++h)
    {
      const double squared = Metric().SquaredLength(points[corners[Next(h)]] - points[corners[h]]);
      unitEdges += squared > 0.5 && squared < 2 ? 1 : 0;
      longest = std::max(longest, std::sqrt(squared));
    }
    EXPECT_GT(unitEdges, 0.9 * Count(corners));
    EXPECT_LT(longest, 2);
    EXPECT_EQ(FindSelfIntersections({ points, corners }, Communicator::Alone(), {}).pairCount, 0);
    const TriangleView made{ points, corners };
    const TriangleView source{ given.points, given.corners };
    // The facets of the coarsest torus have 3% less area than it.
    EXPECT_NEAR(AreaOf(made) / AreaOf(source), 1, 0.04);
    if (deviation > 0)
    {
      EXPECT_FALSE(FindExcess(made, given, deviation, Communicator::Alone(), {}).position);
    }
  }

  TriangleSoup soup;
  double size;
  SurfaceKind kind;
  double stretch;
  Vec3 across;
  double deviation;
  bool hasGeometry;
};

TEST(RandomRemesh, FollowsTheMetricOnThreads)
{
  std::array<Id, 4> covered{};
  for (unsigned seed = 0; seed < 8; ++seed)
  {
    SCOPED_TRACE(seed);
    Case job(seed);
    // So few draws might lack these.
    job.hasGeometry = job.hasGeometry || seed == 1;
    job.deviation = seed == 6 ? job.size / 10 : job.deviation;
    job.size = seed == 2 ? job.size / 2 : job.size;
    const MappedMesh result = job.Run(Communicator::Alone(), Threaded());
    job.ExpectAdapted(result.points, result.corners);
    covered[0] += job.stretch > 1 ? 1 : 0;
    covered[1] += job.deviation > 0 ? 1 : 0;
    covered[2] += job.hasGeometry ? 1 : 0;
    covered[3] += Count(result.corners) / 3 > 8192 ? 1 : 0;
  }
  // Anisotropy, a deviation, a geometry, and several submeshes.
  EXPECT_EQ(std::count(covered.begin(), covered.end(), 0), 0) << testing::PrintToString(covered);
}

MappedMesh RunInPieces(const Case& job, Id count)
{
  std::vector<MappedMesh> pieces(count);
  RunOnRanks(count, [&](const Communicator& ranks) { pieces[ranks.Rank()] = job.Run(ranks, {}); });
  MappedMesh all;
  for (MappedMesh& piece : pieces)
  {
    Append(all, std::move(piece));
  }
  const std::vector<Id> firsts = FirstEqualPoints(all.points, {});
  all.ForEachPointId([&](Id& p) { p = firsts[p]; });
  return all;
}

TEST(RandomRemesh, FollowsTheMetricOnRanks)
{
  // Fins, and a square on which the bands of two interfaces meet.
  for (const unsigned seed : { 23, 24 })
  {
    SCOPED_TRACE(seed);
    const Case job(seed);
    const MappedMesh all = RunInPieces(job, 3);
    job.ExpectAdapted(all.points, all.corners);
  }
}

TEST(RandomRemesh, KeepsCloseWallsApartOnRanks)
{
  // A sheet that is rolled up twice, so that its turns belong to different ranks.
  const auto rolled = [](double u, double v)
  {
    const double radius = 1 + 0.04 * v;
    return Vec3(radius * std::cos(4 * Pi * v), radius * std::sin(4 * Pi * v), -u);
  };
  Case job(0);
  job.soup = Sheet(3, 96, rolled);
  job.soup.cellNumbering.numbers.assign(job.soup.cells.begin(), job.soup.cells.end());
  job.size = 0.7;
  job.stretch = 1;
  job.deviation = 0;
  job.hasGeometry = false;
  for (const Id count : { 1, 3 })
  {
    const MappedMesh all = RunInPieces(job, count);
    const TriangleView made{ all.points, all.corners };
    EXPECT_EQ(FindSelfIntersections(made, Communicator::Alone(), {}).pairCount, 0);
    std::vector<Id> used = all.corners;
    SortUnique(used);
    EXPECT_EQ(EulerNumber(all.corners, Count(used)), 1);
    // Edges that sag by a quarter of the gap would make 730.
    EXPECT_LT(made.TriangleCount(), 730);
  }
}

} // namespace

} // namespace surfadapt
