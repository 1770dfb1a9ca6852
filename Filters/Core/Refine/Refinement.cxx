#include "Core/Refine/Refinement.h"

namespace surfadapt
{
namespace
{

/// A triangle's lattice has the nodes (i, j) with i + j <= n, at the location u = i / n, v = j / n.
class Refiner
{
public:
  Refiner(const BezierSurface& model, Id cuts, const Execution& execution)
    : surface(model)
    , mesh(model.Mesh())
    , n(cuts)
    , edges(
        execution.Select(Count(mesh.corners), [&](Id h) { return IsCanonical(mesh.siblings, h); }))
    , edgeOf(mesh.corners.size())
    , firstInnerPoint(Count(mesh.points) + Count(edges) * (n - 1))
    , innerPoints((n - 1) * (n - 2) / 2)
  {
    execution.ForEach(Count(edges),
      [&](Id e) { ForEachSibling(mesh.siblings, edges[e], [&](Id h) { edgeOf[h] = e; }); });
    const Id pointCount = firstInnerPoint + mesh.TriangleCount() * innerPoints;
    execution.Allocate(result.points, pointCount);
    execution.Allocate(result.normals, pointCount);
    execution.Allocate(result.locations, pointCount);
    result.curveEdges.assign(pointCount, NoId);
    execution.Allocate(result.sourceTriangles, mesh.TriangleCount() * n * n);
    execution.Allocate(result.corners, 3 * Count(result.sourceTriangles));
  }

  MappedMesh Run(const Execution& execution) &&
  {
    execution.ForEach(Count(mesh.points), [&](Id p) { CopyPoint(p); });
    // Progress can only be told between parallel loops.
    const Id perBlock = std::max(1, 16384 / (n * n));
    const Id perBatch = 256 * perBlock;
    for (Id first = 0; first < mesh.TriangleCount(); first += perBatch)
    {
      execution.Report(static_cast<double>(first) / mesh.TriangleCount());
      execution.ForBlocks(
        std::min(perBatch, mesh.TriangleCount() - first),
        [&](Id begin, Id end)
        {
          for (Id triangle = first + begin; triangle < first + end; ++triangle)
          {
            MakePoints(triangle);
            MakeTriangles(triangle);
          }
        },
        perBlock);
    }
    MakeSegments();
    result.vertexCells = mesh.vertexCells;

    return std::move(result);
  }

private:
  /// The point `step` of n along a half-edge.
  Id PointAlong(Id h, Id step) const
  {
    if (step == 0 || step == n)
    {
      return mesh.corners[step == 0 ? h : Next(h)];
    }
    const bool isForward = mesh.corners[h] == mesh.corners[edges[edgeOf[h]]];
    return Count(mesh.points) + edgeOf[h] * (n - 1) + (isForward ? step : n - step) - 1;
  }

  Id PointAt(Id triangle, Id i, Id j) const
  {
    if (j == 0)
    {
      return PointAlong(3 * triangle, i);
    }
    if (i + j == n)
    {
      return PointAlong(3 * triangle + 1, j);
    }
    if (i == 0)
    {
      return PointAlong(3 * triangle + 2, n - j);
    }
    const Id inRowsBelow = (j - 1) * (n - 1) - j * (j - 1) / 2;
    return firstInnerPoint + triangle * innerPoints + inRowsBelow + i - 1;
  }

  void CopyPoint(Id p)
  {
    result.points[p] = mesh.points[p];
    result.locations[p] = BarycentricPoint::AtCorner(mesh.fans.firstCorner[p]);
    result.normals[p] = PointNormal(surface, p);
  }

  void MakePoint(Id p, const BarycentricPoint& location, const QuarticPatch& patch)
  {
    const SurfacePoint point = surface.Evaluate(location, patch);
    result.points[p] = point.position;
    result.normals[p] = point.normal;
    result.locations[p] = location;
  }

  void MakeEdgePoints(Id halfEdge, const QuarticPatch& patch)
  {
    for (Id step = 1; step < n; ++step)
    {
      const Id p = PointAlong(halfEdge, step);
      const double fraction = static_cast<double>(step) / n;
      MakePoint(p, BarycentricPoint::OnHalfEdge(halfEdge, fraction), patch);
      result.curveEdges[p] = mesh.Has(halfEdge, edge::Curve) ? halfEdge : NoId;
      if (mesh.Has(halfEdge, edge::Crease) && !mesh.Has(halfEdge, edge::OrientationFlip))
      {
        const BarycentricPoint across =
          BarycentricPoint::OnHalfEdge(mesh.siblings[halfEdge], 1 - fraction);
        result.normals[p] =
          MeanNormal(result.normals[p] + surface.Evaluate(across).normal, result.normals[p]);
      }
    }
  }

  void MakePoints(Id triangle)
  {
    const QuarticPatch patch = surface.Patch(triangle);
    for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
    {
      if (IsCanonical(mesh.siblings, h))
      {
        MakeEdgePoints(h, patch);
      }
    }
    for (Id j = 1; j < n; ++j)
    {
      for (Id i = 1; i + j < n; ++i)
      {
        MakePoint(PointAt(triangle, i, j),
          { triangle, static_cast<double>(i) / n, static_cast<double>(j) / n }, patch);
      }
    }
  }

  void MakeTriangles(Id triangle)
  {
    const std::ptrdiff_t first = static_cast<std::ptrdiff_t>(triangle) * n * n;
    std::fill_n(result.sourceTriangles.begin() + first, n * n, triangle);
    auto corner = result.corners.begin() + 3 * first;
    for (Id j = 0; j < n; ++j)
    {
      Id left = PointAt(triangle, 0, j);
      Id above = PointAt(triangle, 0, j + 1);
      for (Id i = 0; i + j < n; ++i)
      {
        const Id right = PointAt(triangle, i + 1, j);
        *corner++ = left;
        *corner++ = right;
        *corner++ = above;
        if (i + j + 1 < n)
        {
          const Id aboveRight = PointAt(triangle, i + 1, j + 1);
          *corner++ = right;
          *corner++ = aboveRight;
          *corner++ = above;
          above = aboveRight;
        }
        left = right;
      }
    }
  }

  void MakeSegments()
  {
    std::vector<Id> halfEdgeOfSegment(mesh.segments.size(), NoId);
    for (const Id h : edges)
    {
      if (mesh.Has(h, edge::Line))
      {
        halfEdgeOfSegment[mesh.segmentOfEdge[h]] = h;
      }
    }
    for (Id s = 0; s < Count(mesh.segments); ++s)
    {
      const Id h = halfEdgeOfSegment[s];
      if (h == NoId)
      {
        continue;
      }
      for (Id step = 0; step < n; ++step)
      {
        const bool isForward = mesh.corners[h] == mesh.segments[s].from;
        result.segments.push_back({ PointAlong(h, isForward ? step : n - step),
          PointAlong(h, isForward ? step + 1 : n - step - 1), mesh.segments[s].cell });
      }
    }
  }

  const BezierSurface& surface;
  const SurfaceMesh& mesh;
  Id n;
  /// The canonical half-edge of each edge; its triangle makes the edge's points.
  std::vector<Id> edges;
  std::vector<Id> edgeOf;
  Id firstInnerPoint;
  Id innerPoints;
  MappedMesh result;
};

} // namespace

MappedMesh Refine(const BezierSurface& surface, Id cuts, const Execution& execution)
{
  return Refiner(surface, cuts, execution).Run(execution);
}

Id PointAlongSide(const MappedMesh& refined, Id cuts, Id halfEdge, Id step)
{
  const Id h = step == cuts ? Next(halfEdge) : halfEdge;
  const Id along = step % cuts;
  // In the order of MakeTriangles; each side's points are that corner of the triangles along it.
  const auto rowStart = [&](Id j) { return j * (2 * cuts - j); };
  const std::array parts = { 2 * along, rowStart(along + 1) - 1, rowStart(cuts - 1 - along) };
  return refined.corners[3 * (TriangleOf(h) * cuts * cuts + parts[h % 3]) + h % 3];
}

} // namespace surfadapt
