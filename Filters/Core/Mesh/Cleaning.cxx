#include "Core/Mesh/Cleaning.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/PointMerging.h"
#include "Core/Mesh/Repair.h"
#include "Core/Mesh/Twins.h"

#include <map>

namespace surfadapt
{
namespace
{

std::vector<Id> PointsWhere(const std::vector<bool>& chosen)
{
  std::vector<Id> points;
  for (Id p = 0; p < Count(chosen); ++p)
  {
    if (chosen[p])
    {
      points.push_back(p);
    }
  }
  return points;
}

std::vector<bool> UsedByTriangles(const SurfaceMesh& mesh)
{
  std::vector<bool> used(mesh.points.size(), false);
  for (const Id p : mesh.corners)
  {
    used[p] = true;
  }
  return used;
}

void MeasureExtent(SurfaceMesh& mesh, const std::vector<Id>& used, double epsilon)
{
  Eigen::AlignedBox3d box;
  for (const Id p : used)
  {
    if (!mesh.points[p].allFinite())
    {
      throw InputError("Point ", mesh.pointNumbering.Name(p),
        " has a coordinate that is not finite. Correct the points, or ",
        "remove the cells that use it.");
    }
    box.extend(mesh.points[p]);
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

/// Renames the corners by their sets and drops the triangles that lose a corner by that.
Id ApplyMerging(SurfaceMesh& mesh, DisjointSets& sets, const Execution& execution)
{
  for (Id& p : mesh.corners)
  {
    p = sets.Find(p);
  }
  std::vector<bool> remove(mesh.TriangleCount(), false);
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.corners[h] == mesh.corners[Next(h)])
    {
      remove[TriangleOf(h)] = true;
    }
  }
  mesh.mates.clear();
  return RemoveTriangles(mesh, remove, execution);
}

/// Joins points that only rounding keeps apart: the ends of an edge, and if `closeSeams`, any two
/// on a boundary, such as those at 0 and at 2 pi of a surface of revolution.
bool JoinWithinRounding(
  const SurfaceMesh& mesh, bool closeSeams, DisjointSets& sets, const Execution& execution)
{
  const double tolerance = std::min(mesh.resolution, 1e-6 * mesh.diagonal);
  const auto isTiny = [&](Id h) { return mesh.Chord(h).squaredNorm() <= Square(tolerance); };
  bool joined = false;
  for (const Id h : execution.Select(Count(mesh.corners), isTiny))
  {
    joined = sets.Join(mesh.corners[h], mesh.corners[Next(h)]) || joined;
  }
  if (closeSeams && tolerance > 0)
  {
    std::vector<bool> onBoundary(mesh.points.size(), false);
    for (Id h = 0; h < Count(mesh.corners); ++h)
    {
      if (mesh.mates[h] == h)
      {
        onBoundary[mesh.corners[h]] = onBoundary[mesh.corners[Next(h)]] = true;
      }
    }
    joined = JoinNearPoints(mesh.points, PointsWhere(onBoundary), tolerance, sets) || joined;
  }
  return joined;
}

/// Drops the points that no triangle uses. Returns the new id of each of the soup's points.
std::vector<Id> CompactPoints(SurfaceMesh& mesh, DisjointSets& sets)
{
  std::vector<Id> newIds(mesh.points.size(), NoId);
  Id count = 0;
  for (const Id p : PointsWhere(UsedByTriangles(mesh)))
  {
    mesh.points[count] = mesh.points[p];
    newIds[p] = count++;
  }
  mesh.points.resize(count);
  for (Id p = 0; p < Count(newIds); ++p)
  {
    newIds[p] = newIds[sets.Find(p)];
  }
  for (Id& p : mesh.corners)
  {
    p = newIds[p];
  }
  return newIds;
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
      ++repairs.straySegments;
    }
    else if (segment.from != segment.to &&
      segmentOfEnds.emplace(std::minmax(segment.from, segment.to), Count(mesh.segments)).second)
    {
      mesh.segments.push_back(segment);
      isEnd[segment.from] = isEnd[segment.to] = true;
    }
  }
  if (mesh.segments.empty())
  {
    return;
  }
  mesh.segmentOfEdge.assign(mesh.corners.size(), NoId);
  repairs.straySegments += Count(mesh.segments);
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    const std::pair<Id, Id> ends = std::minmax(mesh.corners[h], mesh.corners[Next(h)]);
    const auto found = isEnd[ends.first] ? segmentOfEnds.find(ends) : segmentOfEnds.end();
    if (found != segmentOfEnds.end())
    {
      mesh.segmentOfEdge[h] = found->second;
      repairs.straySegments -= StandsForEdge(mesh.mates, h) ? 1 : 0;
    }
  }
}

void AttachFixedPoints(
  SurfaceMesh& mesh, const TriangleSoup& soup, const std::vector<Id>& newIds, Repairs& repairs)
{
  mesh.pointFlags.assign(mesh.points.size(), 0);
  for (const Marker& marker : soup.markers)
  {
    if (newIds[marker.point] == NoId)
    {
      ++repairs.strayMarkers;
      continue;
    }
    mesh.markers.push_back({ newIds[marker.point], marker.cell });
    mesh.pointFlags[newIds[marker.point]] |=
      point::Fixed | (mesh.CellHas(marker.cell, role::Corner) ? point::Kink : 0);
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
  add(repairs.turnedTriangles, "triangles turned to face like their neighbours");
  add(repairs.straySegments, "line segments off the mesh's edges dropped");
  add(repairs.strayMarkers, "vertex cells off the mesh dropped");
  if (list.empty())
  {
    return list;
  }
  add(repairs.mergedPoints, "coincident points merged");
  add(repairs.unusedPoints, "unused points dropped");
  return "The input was repaired (" + list + ").";
}

SurfaceMesh Clean(TriangleSoup soup, bool mergePoints, Repairs& repairs, const Execution& execution)
{
  SurfaceMesh mesh;
  if (soup.corners.empty())
  {
    return mesh;
  }
  mesh.points = std::move(soup.points);
  mesh.pointNumbering = std::move(soup.pointNumbering);
  mesh.cellNumbering = std::move(soup.cellNumbering);
  mesh.roles = std::move(soup.roles);
  mesh.corners = soup.corners;
  mesh.sourcePoints = std::move(soup.corners);
  mesh.sourceCells = std::move(soup.cells);
  mesh.labels = std::move(soup.labels);

  const Id givenPoints = Count(mesh.points);
  const std::vector<Id> used = PointsWhere(UsedByTriangles(mesh));
  MeasureExtent(mesh, used, soup.epsilon);

  DisjointSets sets(givenPoints);
  if (mergePoints)
  {
    // Unused points too: line and vertex cells may bring their own copies of the mesh's points.
    const auto isFinite = [&](Id p) { return mesh.points[p].allFinite(); };
    JoinEqualPoints(mesh.points, execution.Select(givenPoints, isFinite), sets);
  }
  repairs.degenerateTriangles = ApplyMerging(mesh, sets, execution);
  if (JoinWithinRounding(mesh, mergePoints, sets, execution))
  {
    repairs.degenerateTriangles += ApplyMerging(mesh, sets, execution);
  }
  execution.Report(0.5);
  RemoveTriangles(mesh, FindTwins(mesh), execution);
  repairs.repeatedTriangles = RemoveRepeatedTriangles(mesh, execution);
  repairs.degenerateTriangles += RemoveFlatTriangles(mesh, execution.Stage(0.5, 1));
  repairs.turnedTriangles = OrientSheets(mesh, execution);

  mesh.isRepaired =
    repairs.degenerateTriangles + repairs.repeatedTriangles + repairs.turnedTriangles > 0;
  const std::vector<Id>& newIds = mesh.pointOfSource = CompactPoints(mesh, sets);
  repairs.unusedPoints = static_cast<Id>(std::count(newIds.begin(), newIds.end(), NoId));
  repairs.mergedPoints = givenPoints - repairs.unusedPoints - Count(mesh.points);
  AttachSegments(mesh, soup, newIds, repairs);
  AttachFixedPoints(mesh, soup, newIds, repairs);
  return mesh;
}

} // namespace surfadapt
