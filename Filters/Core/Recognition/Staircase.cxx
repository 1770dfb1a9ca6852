#include "Core/Recognition/Staircase.h"

#include "Core/Base/Groups.h"

namespace surfadapt
{
namespace
{

/// Marching cubes joins the middles of a voxel's edges in this many ways, up to the sign.
constexpr Id MaxVoxelEdges = 27;

/// Adds the vector unless it is there. Returns false if there are too many.
bool Collect(const Vec3& vector, std::vector<Vec3>& distinct)
{
  const double tolerance = Square(0.01) * vector.squaredNorm();
  if (std::none_of(distinct.begin(), distinct.end(),
        [&](const Vec3& other) {
          return std::min((other - vector).squaredNorm(), (other + vector).squaredNorm()) <
            tolerance;
        }))
  {
    distinct.push_back(vector);
  }
  return Count(distinct) <= MaxVoxelEdges;
}

/// The number of half-edges at which the surface is clearly convex (1) or concave (-1).
double CountBentEdges(const SurfaceMesh& mesh, double sign, const Execution& execution)
{
  return SumOverTriangles(mesh, execution,
    [&](Id t)
    {
      const Vec3 normal = mesh.AreaVector(t).normalized();
      Id count = 0;
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        const Vec3 beyond = mesh.AreaVector(TriangleOf(mesh.siblings[h]));
        const double sine = sign * normal.cross(beyond).dot(mesh.EdgeVector(h));
        count += sine > 0 && sine > 0.2 * beyond.norm() * mesh.EdgeVector(h).norm() ? 1 : 0;
      }
      return count;
    });
}

/// For each point, those that it is drawn to: none if it has to stay, and its two neighbours if it
/// is on a curve.
std::vector<std::vector<Id>> Neighbours(const SurfaceMesh& mesh, const Execution& execution)
{
  const Groups cornersAt(Count(mesh.points), mesh.corners, execution);
  return execution.Map(Count(mesh.points),
    [&](Id p)
    {
      std::vector<Id> all;
      std::vector<Id> alongCurves;
      bool isFixed = mesh.PointHas(p, point::Fixed);
      for (const Id corner : cornersAt[p])
      {
        for (const auto& [h, far] :
          { std::pair(corner, Next(corner)), std::pair(Previous(corner), Previous(corner)) })
        {
          std::vector<Id>& list = mesh.Has(h, edge::Curve) ? alongCurves : all;
          list.push_back(mesh.corners[far]);
          isFixed = isFixed || mesh.Has(h, edge::Required);
        }
      }
      std::vector<Id>& chosen = alongCurves.empty() ? all : alongCurves;
      SortUnique(chosen);
      const bool isCorner = !alongCurves.empty() && alongCurves.size() != 2;
      if (isFixed || isCorner)
      {
        chosen.clear();
      }
      return chosen;
    });
}

} // namespace

std::vector<Vec3> FindVoxelEdges(const SurfaceMesh& mesh, const Execution& execution)
{
  std::vector<Vec3> own;
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (!Collect(mesh.EdgeVector(h), own))
    {
      break;
    }
  }
  std::vector<Vec3> distinct;
  for (const Vec3& vector : mesh.sharing.communicator->AllGather(own))
  {
    if (!Collect(vector, distinct))
    {
      return {};
    }
  }
  // A designed part on a grid has as few, but its faces are many cells wide.
  constexpr Id MinVoxelEdges = 6;
  constexpr double MinFraction = 0.06;
  constexpr double MinBentEdges = 200;
  const double halfEdges = SumOverTriangles(mesh, execution, [](Id) { return 3; });
  const double wanted = std::max(MinBentEdges, MinFraction * halfEdges);
  if (Count(distinct) < MinVoxelEdges || CountBentEdges(mesh, -1, execution) < wanted ||
    CountBentEdges(mesh, 1, execution) < wanted)
  {
    distinct.clear();
  }
  return distinct;
}

void SmoothSteps(SurfaceMesh& mesh, const std::vector<Vec3>& voxelEdges, const Execution& execution)
{
  const std::vector<std::vector<Id>> neighbours = Neighbours(mesh, execution);
  const std::vector<Vec3> given = mesh.points;
  const std::vector<Id> own =
    execution.Select(Count(given), [&](Id p) { return mesh.sharing.OwnsPoint(p); });
  const auto withinVoxel = [&](const Vec3& move) -> Vec3
  {
    // The true surface runs between the middles of the voxels on its two sides.
    constexpr double MaxFraction = 0.5;
    double reach = 0;
    for (const Vec3& edge : voxelEdges)
    {
      reach = std::max(reach, MaxFraction * std::abs(edge.dot(move)));
    }
    return move.squaredNorm() > reach ? Vec3(move * (reach / move.squaredNorm())) : move;
  };
  // Taubin, "A signal processing approach to fair surface design", 1995: each step that shrinks is
  // followed by a slightly larger one that inflates.
  constexpr Id Steps = 80;
  for (Id step = 0; step < Steps; ++step)
  {
    const double factor = step % 2 == 0 ? 0.63 : -0.65;
    // The last steps take away the dents that the bound has left.
    const bool isBounded = step % 2 == 1 && step < Steps - 8;
    mesh.points = execution.Map(Count(given),
      [&](Id p) -> Vec3
      {
        Vec3 pull = Vec3::Zero();
        for (const Id q : neighbours[p])
        {
          pull += (mesh.points[q] - mesh.points[p]) / Count(neighbours[p]);
        }
        const Vec3 moved = mesh.points[p] + factor * pull;
        return isBounded ? Vec3(given[p] + withinVoxel(moved - given[p])) : moved;
      });
    mesh.sharing.Publish(own, mesh.points);
    execution.Report(static_cast<double>(step) / Steps);
  }
}

} // namespace surfadapt
