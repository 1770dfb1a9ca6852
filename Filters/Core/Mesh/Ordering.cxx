#include "Core/Mesh/Ordering.h"

#include "Core/Base/Groups.h"

namespace surfadapt
{
namespace
{

/// Puts two zero bits between each two of the lowest ten.
Id Spread(Id bits)
{
  bits = (bits | bits << 16) & 0x030000FF;
  bits = (bits | bits << 8) & 0x0300F00F;
  bits = (bits | bits << 4) & 0x030C30C3;
  return (bits | bits << 2) & 0x09249249;
}

/// Sorts points by the cells of a grid along Morton's curve.
std::vector<Id> SortBySpace(
  const SurfaceMesh& mesh, const std::vector<Id>& points, const Execution& execution)
{
  Id bits = 1;
  while (bits < 8 && (1 << (3 * bits + 3)) <= 2 * Count(points))
  {
    ++bits;
  }
  const Vec3 scale = (1 << bits) / mesh.box.sizes().cwiseMax(1e-3 * mesh.diagonal).array();
  const Groups cells(1 << (3 * bits),
    execution.Map(Count(points),
      [&](Id i)
      {
        const Eigen::Vector3i cell = (mesh.points[points[i]] - mesh.box.min())
                                       .cwiseProduct(scale)
                                       .cast<int>()
                                       .cwiseMin((1 << bits) - 1);
        return Spread(cell.x()) | Spread(cell.y()) << 1 | Spread(cell.z()) << 2;
      }),
    execution);
  return execution.Map(Count(points), [&](Id i) { return points[cells.Items()[i]]; });
}

} // namespace

void CompactPoints(SurfaceMesh& mesh, const std::vector<Id>& representatives, bool bySpace,
  const Execution& execution)
{
  const auto representative = [&](Id p)
  { return representatives.empty() ? p : representatives[p]; };
  std::vector<Id> kept = execution.Marked(Count(mesh.points), Count(mesh.corners),
    [&](Id corner) { return representative(mesh.corners[corner]); });
  if (bySpace && mesh.diagonal > 0)
  {
    kept = SortBySpace(mesh, kept, execution);
  }
  else if (kept.size() == mesh.points.size())
  {
    return;
  }
  std::vector<Id> newIds = execution.Map(Count(mesh.points), [](Id) { return NoId; });
  execution.ForEach(Count(kept), [&](Id p) { newIds[kept[p]] = p; });
  mesh.points = execution.Map(Count(kept), [&](Id p) { return mesh.points[kept[p]]; });
  for (std::vector<Id>* ids : { &mesh.corners, &mesh.pointOfSource })
  {
    execution.ForEach(Count(*ids),
      [&](Id i)
      {
        Id& p = (*ids)[i];
        p = p == NoId ? NoId : newIds[representative(p)];
      });
  }
}

void SortTriangles(SurfaceMesh& mesh, const Execution& execution)
{
  const Groups byPoint(Count(mesh.points),
    execution.Map(mesh.TriangleCount(),
      [&](Id t) {
        return std::min({ mesh.corners[3 * t], mesh.corners[3 * t + 1], mesh.corners[3 * t + 2] });
      }),
    execution);
  const std::vector<Id>& order = byPoint.Items();
  for (std::vector<Id>* ids : { &mesh.corners, &mesh.sourcePoints })
  {
    *ids = execution.Map(Count(*ids), [&](Id h) { return (*ids)[3 * order[h / 3] + h % 3]; });
  }
  for (std::vector<Id>* ids : { &mesh.sourceCells, &mesh.labels })
  {
    *ids = execution.Map(Count(*ids), [&](Id t) { return (*ids)[order[t]]; });
  }
  mesh.siblings.clear();
}

} // namespace surfadapt
