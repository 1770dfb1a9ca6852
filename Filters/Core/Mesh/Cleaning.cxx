#include "Core/Mesh/Cleaning.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/DuplicateCells.h"
#include "Core/Mesh/Ordering.h"
#include "Core/Mesh/PointMerging.h"
#include "Core/Mesh/Repair.h"
#include "Core/Mesh/TJunctions.h"

#include <map>

namespace surfadapt
{
namespace
{

void MeasureExtent(SurfaceMesh& mesh, double epsilon, const Execution& execution)
{
  const std::vector<Id> used = execution.Marked(
    Count(mesh.points), Count(mesh.corners), [&](Id corner) { return mesh.corners[corner]; });
  const std::vector<Id> bad =
    execution.SelectFrom(used, [&](Id p) { return !mesh.points[p].allFinite(); });
  if (!bad.empty())
  {
    throw InputError("Point ", mesh.pointNumbering.NameOfFirst(bad),
      " has a coordinate that is not finite. Correct the points, or remove the cells that use it.");
  }
  using Box = Eigen::AlignedBox3d;
  const Box own = execution.Reduce(
    Count(used), Box(), [&](Id i) { return Box(mesh.points[used[i]]); },
    [](const Box& a, const Box& b) { return a.merged(b); });
  Box& box = mesh.box;
  for (const Box& piece : mesh.sharing.communicator->AllGather(std::vector{ own }))
  {
    box.extend(piece);
  }
  const double width = box.sizes().maxCoeff();
  // Determinants of metrics and squares of areas have to fit a double.
  if (width > 1e40 || (width > 0 && width < 1e-40))
  {
    throw InputError("The surface is ", width, " wide. Scale it to between 1e-40 and 1e40.");
  }
  mesh.diagonal = box.diagonal().norm();
  const double reach = box.min().cwiseAbs().cwiseMax(box.max().cwiseAbs()).maxCoeff();
  mesh.resolution = std::max(2 * epsilon * reach, 1e-14 * mesh.diagonal);
}

/// Joins points that only rounding keeps apart: the ends of an edge, and if `closeGaps`, any two
/// on a boundary, such as those at 0 and at 2 pi of a surface of revolution.
/// Returns the representative of each point, or nothing if all stay apart.
std::vector<Id> JoinWithinRounding(
  const SurfaceMesh& mesh, bool closeGaps, const Execution& execution)
{
  const double tolerance = std::min(mesh.resolution, 1e-6 * mesh.diagonal);
  const Id cornerCount = Count(mesh.corners);
  const std::vector<Id> tiny = execution.Select(
    cornerCount, [&](Id h) { return mesh.EdgeVector(h).squaredNorm() <= Square(tolerance); });
  const std::vector<Id> onBoundary =
    execution.Marked(Count(mesh.points), closeGaps && tolerance > 0 ? cornerCount : 0,
      [&](Id h)
      {
        return mesh.siblings[h] == h || mesh.siblings[Previous(h)] == Previous(h) ? mesh.corners[h]
                                                                                  : NoId;
      });
  if (tiny.empty() && onBoundary.empty())
  {
    return {};
  }
  DisjointSets sets(Count(mesh.points));
  for (const Id h : tiny)
  {
    sets.Join(mesh.corners[h], mesh.corners[Next(h)]);
  }
  const bool closes = JoinNearPoints(mesh.points, onBoundary, tolerance, sets);
  return closes || !tiny.empty() ? sets.Roots() : std::vector<Id>();
}

void AttachSegments(
  SurfaceMesh& mesh, const TriangleSoup& soup, const std::vector<Id>& newIds, Repairs& repairs)
{
  std::map<std::pair<Id, Id>, Id> segmentOfEnds;
  std::vector<bool> isEnd(mesh.points.size(), false);
  for (Segment segment : soup.segments)
  {
    segment.from = newIds[segment.from];
    segment.to = newIds[segment.to];
    if (segment.from == NoId || segment.to == NoId)
    {
      ++repairs.unattachedSegments;
    }
    else if (segment.from != segment.to &&
      segmentOfEnds.count(std::minmax(segment.from, segment.to)) == 0)
    {
      segmentOfEnds.emplace(std::minmax(segment.from, segment.to), Count(mesh.segments));
      mesh.segments.push_back(segment);
      isEnd[segment.from] = isEnd[segment.to] = true;
    }
  }
  if (mesh.segments.empty())
  {
    return;
  }
  mesh.segmentOfEdge.assign(mesh.corners.size(), NoId);
  repairs.unattachedSegments += Count(mesh.segments);
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    const std::pair<Id, Id> ends = std::minmax(mesh.corners[h], mesh.corners[Next(h)]);
    const auto found = isEnd[ends.first] ? segmentOfEnds.find(ends) : segmentOfEnds.end();
    if (found != segmentOfEnds.end())
    {
      mesh.segmentOfEdge[h] = found->second;
      repairs.unattachedSegments -= IsCanonical(mesh.siblings, h) ? 1 : 0;
    }
  }
}

void AttachFixedPoints(
  SurfaceMesh& mesh, const TriangleSoup& soup, const std::vector<Id>& newIds, Repairs& repairs)
{
  mesh.pointFlags.assign(mesh.points.size(), {});
  for (const VertexCell& vertexCell : soup.vertexCells)
  {
    if (newIds[vertexCell.point] == NoId)
    {
      ++repairs.unattachedVertexCells;
      continue;
    }
    mesh.vertexCells.push_back({ newIds[vertexCell.point], vertexCell.cell });
    mesh.pointFlags[newIds[vertexCell.point]] |=
      point::Fixed | point::Kink.If(mesh.CellHas(vertexCell.cell, role::Corner));
  }
  for (const Id p : soup.fixedPoints)
  {
    if (newIds[p] != NoId)
    {
      mesh.pointFlags[newIds[p]] |= point::Fixed;
    }
  }
}

} // namespace

std::string Describe(const Repairs& repairs)
{
  std::string list;
  const auto add = [&list](Id count, const char* what)
  {
    if (count > 0)
    {
      list += (list.empty() ? "" : "; ") + std::string(what) + ": " + std::to_string(count);
    }
  };
  add(repairs.degenerateTriangles, "triangles without area removed");
  add(repairs.repeatedTriangles, "repeated triangles removed");
  add(repairs.tJunctions, "T-junctions joined");
  add(repairs.flippedTriangles, "triangles turned to face like their neighbours");
  add(repairs.unattachedSegments, "line segments off the mesh's edges dropped");
  add(repairs.unattachedVertexCells, "vertex cells off the mesh dropped");
  if (list.empty())
  {
    return list;
  }
  add(repairs.mergedPoints, "coincident points merged");
  add(repairs.unusedPoints, "unused points dropped");
  return "The input was repaired (" + list + ").";
}

SurfaceMesh Clean(
  TriangleSoup soup, const CleaningOptions& options, Repairs& repairs, const Execution& execution)
{
  SurfaceMesh mesh;
  if (soup.corners.empty())
  {
    return mesh;
  }
  const Id givenPoints = Count(soup.points);
  mesh.points = std::move(soup.points);
  mesh.pointNumbering = std::move(soup.pointNumbering);
  mesh.cellNumbering = std::move(soup.cellNumbering);
  mesh.roles = std::move(soup.roles);
  mesh.cadFaces = std::move(soup.cadFaces);
  mesh.corners = execution.Map(Count(soup.corners), [&](Id h) { return soup.corners[h]; });
  mesh.sourcePoints = std::move(soup.corners);
  mesh.sourceCells = std::move(soup.cells);
  mesh.labels = std::move(soup.labels);
  mesh.pointOfSource = execution.Map(givenPoints, [](Id p) { return p; });
  mesh.sharing.communicator = options.communicator;
  MeasureExtent(mesh, soup.epsilon, execution);

  // Unused points too: line and vertex cells may bring their own copies of the mesh's points.
  CompactPoints(mesh,
    options.mergePoints ? FirstEqualPoints(mesh.points, execution) : std::vector<Id>(),
    options.mayReorder, execution);
  repairs.degenerateTriangles = RemoveCollapsed(mesh, execution);
  RemoveTriangles(mesh, FindDuplicateCells(mesh));
  if (options.mayReorder)
  {
    SortTriangles(mesh, execution);
  }
  Relink(mesh, execution);
  execution.Report(0.5);
  if (const auto joined = JoinWithinRounding(mesh, options.mergePoints, execution); !joined.empty())
  {
    CompactPoints(mesh, joined, false, execution);
    repairs.degenerateTriangles += RemoveCollapsed(mesh, execution);
    Relink(mesh, execution);
  }
  repairs.repeatedTriangles = RemoveRepeatedTriangles(mesh, execution);
  repairs.degenerateTriangles += RemoveFlatTriangles(mesh, execution.Stage(0.5, 1));
  if (options.mergePoints)
  {
    repairs.tJunctions = JoinTJunctions(mesh, execution);
  }
  if (repairs.tJunctions > 0)
  {
    repairs.repeatedTriangles += RemoveRepeatedTriangles(mesh, execution);
  }
  repairs.flippedTriangles = OrientSheets(mesh, execution);
  mesh.isRepaired = repairs.ChangeTriangles();
  if (mesh.isRepaired)
  {
    CompactPoints(mesh, {}, false, execution);
  }
  const std::vector<Id>& newIds = mesh.pointOfSource;
  repairs.unusedPoints = static_cast<Id>(std::count(newIds.begin(), newIds.end(), NoId));
  repairs.mergedPoints = givenPoints - repairs.unusedPoints - Count(mesh.points);
  AttachSegments(mesh, soup, newIds, repairs);
  AttachFixedPoints(mesh, soup, newIds, repairs);
  return mesh;
}

} // namespace surfadapt
