#include "Core/Mesh/Repair.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Mesh/Ordering.h"

namespace surfadapt
{
namespace
{

void KeepTuples(std::vector<Id>& values, Id tupleSize, const std::vector<bool>& remove)
{
  Id kept = 0;
  for (Id i = 0; i < Count(values); ++i)
  {
    if (!remove[i / tupleSize])
    {
      values[kept++] = values[i];
    }
  }
  values.resize(kept);
}

Id RemoveAndRelink(SurfaceMesh& mesh, const std::vector<Id>& triangles, const Execution& execution)
{
  const Id removed = RemoveTriangles(mesh, triangles);
  if (removed > 0)
  {
    Relink(mesh, execution);
  }
  return removed;
}

Id LongestHalfEdge(const SurfaceMesh& mesh, Id triangle)
{
  Id longest = 3 * triangle;
  for (Id h = longest + 1; h < 3 * triangle + 3; ++h)
  {
    longest =
      mesh.EdgeVector(h).squaredNorm() > mesh.EdgeVector(longest).squaredNorm() ? h : longest;
  }
  return longest;
}

Id ShortestHalfEdge(const SurfaceMesh& mesh, Id triangle)
{
  return std::min({ 3 * triangle, 3 * triangle + 1, 3 * triangle + 2 },
    [&](Id a, Id b)
    { return mesh.EdgeVector(a).squaredNorm() < mesh.EdgeVector(b).squaredNorm(); });
}

bool IsFlat(const SurfaceMesh& mesh, Id triangle)
{
  const double squaredBase = std::max(
    { mesh.EdgeVector(3 * triangle).squaredNorm(), mesh.EdgeVector(3 * triangle + 1).squaredNorm(),
      mesh.EdgeVector(3 * triangle + 2).squaredNorm() });
  // The upper bound spares well-shaped triangles that are merely near the resolution in size.
  const double minSquaredHeight =
    std::clamp(Square(mesh.resolution), 1e-22 * squaredBase, 1e-8 * squaredBase);
  return mesh.AreaVector(triangle).squaredNorm() <= minSquaredHeight * squaredBase;
}

/// One round of RemoveFlatTriangles, on flat triangles that do not touch each other's work.
void DissolveFlatTriangles(SurfaceMesh& mesh, std::vector<Id> flat, const Execution& execution)
{
  const auto baseOf = [&](Id t) { return mesh.EdgeVector(LongestHalfEdge(mesh, t)).squaredNorm(); };
  // Longest first: a split then only makes shorter flat triangles, so the rounds end.
  std::stable_sort(flat.begin(), flat.end(), [&](Id a, Id b) { return baseOf(a) > baseOf(b); });
  std::vector<bool> touched(mesh.TriangleCount(), false);
  std::vector<Id> remove;
  for (const Id triangle : flat)
  {
    const Id base = LongestHalfEdge(mesh, triangle);
    bool isFree = true;
    ForEachSibling(mesh.siblings, base, [&](Id h) { isFree = isFree && !touched[TriangleOf(h)]; });
    if (!isFree)
    {
      continue;
    }
    const Id middle = Previous(base);
    ForEachSibling(mesh.siblings, base,
      [&](Id h)
      {
        touched[TriangleOf(h)] = true;
        if (mesh.corners[Previous(h)] == mesh.corners[middle])
        {
          remove.push_back(TriangleOf(h));
        }
        else
        {
          SplitAt(mesh, h, mesh.corners[middle], mesh.sourcePoints[middle]);
        }
      });
  }
  RemoveAndRelink(mesh, remove, execution);
}

/// Joins the ends of each triangle's shortest edge.
void CollapseNeedles(SurfaceMesh& mesh, const std::vector<Id>& needles, const Execution& execution)
{
  DisjointSets sets(Count(mesh.points));
  for (const Id t : needles)
  {
    const Id h = ShortestHalfEdge(mesh, t);
    sets.Join(mesh.corners[h], mesh.corners[Next(h)]);
  }
  CompactPoints(mesh, sets.Roots(), false, execution);
  RemoveCollapsed(mesh, execution);
  Relink(mesh, execution);
}

bool IsBetweenTwo(const SurfaceMesh& mesh, Id h)
{
  return mesh.siblings[h] != h && mesh.siblings[mesh.siblings[h]] == h;
}

bool RunsLikeSibling(const SurfaceMesh& mesh, Id h)
{
  return mesh.corners[h] == mesh.corners[mesh.siblings[h]];
}

} // namespace

void SplitAt(SurfaceMesh& mesh, Id halfEdge, Id p, Id sourcePoint)
{
  for (const auto& [values, middle] :
    { std::pair(&mesh.corners, p), std::pair(&mesh.sourcePoints, sourcePoint) })
  {
    std::vector<Id>& v = *values;
    v.insert(v.end(), { middle, v[Next(halfEdge)], v[Previous(halfEdge)] });
    v[Next(halfEdge)] = middle;
  }
  for (std::vector<Id>* values : { &mesh.sourceCells, &mesh.labels })
  {
    if (!values->empty())
    {
      values->push_back(Id{ (*values)[TriangleOf(halfEdge)] });
    }
  }
}

void Relink(SurfaceMesh& mesh, const Execution& execution)
{
  mesh.siblings = LinkSiblings(mesh.corners, Count(mesh.points), execution);
}

Id RemoveTriangles(SurfaceMesh& mesh, const std::vector<Id>& triangles)
{
  const Id before = mesh.TriangleCount();
  if (!triangles.empty())
  {
    std::vector<bool> remove(before, false);
    std::for_each(triangles.begin(), triangles.end(), [&](Id t) { remove[t] = true; });
    KeepTuples(mesh.corners, 3, remove);
    KeepTuples(mesh.sourcePoints, 3, remove);
    KeepTuples(mesh.sourceCells, 1, remove);
    KeepTuples(mesh.labels, 1, remove);
  }
  return before - mesh.TriangleCount();
}

Id RemoveCollapsed(SurfaceMesh& mesh, const Execution& execution)
{
  return RemoveTriangles(mesh,
    execution.Select(mesh.TriangleCount(),
      [&](Id t)
      {
        const Id* p = &mesh.corners[3 * t];
        return p[0] == p[1] || p[1] == p[2] || p[2] == p[0];
      }));
}

Id RemoveRepeatedTriangles(SurfaceMesh& mesh, const Execution& execution)
{
  std::vector<Id> remove;
  std::vector<std::pair<Id, Id>> byApex;
  const auto mayRepeat = [&](Id h)
  {
    return mesh.siblings[h] < h &&
      (!IsBetweenTwo(mesh, h) ||
        mesh.corners[Previous(h)] == mesh.corners[Previous(mesh.siblings[h])]);
  };
  for (const Id edge : execution.Select(Count(mesh.corners), mayRepeat))
  {
    byApex.clear();
    ForEachSibling(mesh.siblings, edge,
      [&](Id h) { byApex.emplace_back(mesh.corners[Previous(h)], TriangleOf(h)); });
    std::sort(byApex.begin(), byApex.end());
    for (Id i = 1; i < Count(byApex); ++i)
    {
      if (byApex[i].first == byApex[i - 1].first)
      {
        remove.push_back(byApex[i].second);
      }
    }
  }
  return RemoveAndRelink(mesh, remove, execution);
}

Id RemoveFlatTriangles(SurfaceMesh& mesh, const Execution& execution)
{
  const auto findFlat = [&]
  { return execution.Select(mesh.TriangleCount(), [&](Id t) { return IsFlat(mesh, t); }); };
  const auto isNeedle = [&](Id t)
  {
    return mesh.EdgeVector(ShortestHalfEdge(mesh, t)).norm() <
      std::min(1e-2 * mesh.EdgeVector(LongestHalfEdge(mesh, t)).norm(), 100 * mesh.resolution);
  };
  std::vector<Id> flat = findFlat();
  const Id found = Count(flat);
  constexpr Id MaxRounds = 200;
  for (Id round = 0; round < MaxRounds && !flat.empty(); ++round)
  {
    // The cut beside a needle may leave another on the same short edge, round after round.
    const std::vector<Id> needles =
      round % 4 == 3 ? execution.SelectFrom(flat, isNeedle) : std::vector<Id>();
    if (needles.empty())
    {
      DissolveFlatTriangles(mesh, flat, execution);
    }
    else
    {
      CollapseNeedles(mesh, needles, execution);
    }
    RemoveRepeatedTriangles(mesh, execution);
    execution.Report(0);
    flat = findFlat();
  }
  RemoveAndRelink(mesh, flat, execution);
  return found;
}

Id OrientSheets(SurfaceMesh& mesh, const Execution& execution)
{
  const auto clashes = [&](Id h) { return IsBetweenTwo(mesh, h) && RunsLikeSibling(mesh, h); };
  const std::vector<Id> seeds = execution.Select(Count(mesh.corners), clashes);
  std::vector<std::int8_t> signs(mesh.TriangleCount(), 0);
  std::vector<Id>& turn = mesh.flippedTriangles;
  std::vector<Id> sheet;
  for (const Id seed : seeds)
  {
    if (signs[TriangleOf(seed)] != 0)
    {
      continue;
    }
    signs[TriangleOf(seed)] = 1;
    sheet.assign(1, TriangleOf(seed));
    double signedArea = 0;
    for (Id i = 0; i < Count(sheet); ++i)
    {
      const Id triangle = sheet[i];
      signedArea += signs[triangle] * mesh.AreaVector(triangle).norm();
      for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
      {
        const Id other = TriangleOf(mesh.siblings[h]);
        if (IsBetweenTwo(mesh, h) && signs[other] == 0)
        {
          signs[other] = static_cast<std::int8_t>(clashes(h) ? -signs[triangle] : signs[triangle]);
          sheet.push_back(other);
        }
      }
    }
    std::copy_if(sheet.begin(), sheet.end(), std::back_inserter(turn),
      [&](Id triangle) { return (signs[triangle] < 0) == (signedArea >= 0); });
  }
  FlipTriangles(mesh, turn, execution);
  return Count(turn);
}

void FlipTriangles(SurfaceMesh& mesh, const std::vector<Id>& triangles, const Execution& execution)
{
  for (const Id triangle : triangles)
  {
    std::swap(mesh.corners[3 * triangle + 1], mesh.corners[3 * triangle + 2]);
    std::swap(mesh.sourcePoints[3 * triangle + 1], mesh.sourcePoints[3 * triangle + 2]);
  }
  if (!triangles.empty())
  {
    // Half-edges 0 and 2 change their places.
    if (!mesh.segmentOfEdge.empty())
    {
      for (const Id triangle : triangles)
      {
        std::swap(mesh.segmentOfEdge[3 * triangle], mesh.segmentOfEdge[3 * triangle + 2]);
      }
    }
    Relink(mesh, execution);
  }
}

} // namespace surfadapt
