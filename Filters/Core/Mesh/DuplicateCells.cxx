#include "Core/Mesh/DuplicateCells.h"

#include <map>

namespace surfadapt
{
namespace
{

struct Polygon
{
  Id firstTriangle;
  Id endTriangle;
};

Vec3 AreaOf(const SurfaceMesh& mesh, const Polygon& polygon)
{
  Vec3 sum = Vec3::Zero();
  for (Id t = polygon.firstTriangle; t < polygon.endTriangle; ++t)
  {
    sum += mesh.AreaVector(t);
  }
  return sum;
}

std::vector<bool> InSeveralBlocks(const SurfaceMesh& mesh)
{
  std::vector<Id> blockOfPoint(mesh.points.size(), NoId);
  std::vector<bool> several(mesh.points.size(), false);
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    const Id p = mesh.corners[corner];
    const Id block = mesh.cellNumbering.BlockOf(mesh.sourceCells[TriangleOf(corner)]);
    several[p] = several[p] || (blockOfPoint[p] != NoId && blockOfPoint[p] != block);
    blockOfPoint[p] = block;
  }
  return several;
}

} // namespace

std::vector<Id> FindDuplicateCells(SurfaceMesh& mesh)
{
  std::vector<Id> repeats;
  if (mesh.cellNumbering.blocks.size() < 2 || mesh.labels.empty())
  {
    return repeats;
  }
  const std::vector<bool> isShared = InSeveralBlocks(mesh);
  std::map<std::vector<Id>, Polygon> firstWithPoints;
  std::map<std::pair<Id, Id>, Id> labelOfPair;
  const Id firstNewLabel = *std::max_element(mesh.labels.begin(), mesh.labels.end()) + 1;
  for (Polygon polygon{ 0, 0 }; polygon.endTriangle < mesh.TriangleCount();)
  {
    polygon.firstTriangle = polygon.endTriangle;
    const Id cell = mesh.sourceCells[polygon.firstTriangle];
    while (
      polygon.endTriangle < mesh.TriangleCount() && mesh.sourceCells[polygon.endTriangle] == cell)
    {
      ++polygon.endTriangle;
    }
    const auto begin = mesh.corners.begin() + 3 * polygon.firstTriangle;
    const auto end = mesh.corners.begin() + 3 * polygon.endTriangle;
    if (!std::all_of(begin, end, [&](Id p) { return isShared[p]; }))
    {
      continue;
    }
    std::vector<Id> points(begin, end);
    SortUnique(points);
    const Polygon& first = firstWithPoints.emplace(points, polygon).first->second;
    const Id original = mesh.sourceCells[first.firstTriangle];
    if (mesh.cellNumbering.BlockOf(original) == mesh.cellNumbering.BlockOf(cell))
    {
      continue;
    }
    mesh.duplicates.push_back(
      { original, cell, AreaOf(mesh, first).dot(AreaOf(mesh, polygon)) < 0 });
    const std::pair labels(mesh.labels[first.firstTriangle], mesh.labels[polygon.firstTriangle]);
    std::fill(mesh.labels.begin() + first.firstTriangle, mesh.labels.begin() + first.endTriangle,
      labelOfPair.emplace(labels, firstNewLabel + Count(labelOfPair)).first->second);
    for (Id t = polygon.firstTriangle; t < polygon.endTriangle; ++t)
    {
      repeats.push_back(t);
    }
  }
  std::stable_sort(mesh.duplicates.begin(), mesh.duplicates.end());
  return repeats;
}

} // namespace surfadapt
