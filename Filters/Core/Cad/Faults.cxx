#include "Core/Cad/Faults.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Base/Groups.h"
#include "Core/Mesh/HalfEdges.h"
#include "Core/Mesh/SelfIntersections.h"

namespace surfadapt::cad
{
namespace
{

bool IsOneFan(const std::vector<Id>& corners, const IdRange& around)
{
  DisjointSets fans(Count(around));
  Id count = Count(around);
  for (Id i = 0; i < Count(around); ++i)
  {
    for (Id k = 0; k < Count(around); ++k)
    {
      if (i != k &&
        (corners[Next(around[i])] == corners[Next(around[k])] ||
          corners[Previous(around[i])] == corners[Previous(around[k])]))
      {
        return false;
      }
      count -= corners[Next(around[i])] == corners[Previous(around[k])] && fans.Join(i, k) ? 1 : 0;
    }
  }
  return count == 1;
}

} // namespace

std::vector<Id> FindCrossingTriangles(
  const Survey& survey, const Assembled& assembled, const Execution& execution)
{
  const ModelMesh& mesh = assembled.mesh;
  std::vector<Id> crossing;
  // Each point is one body's. The search takes time for all the points that it is given.
  std::vector<Id> numberInBody(mesh.points.size(), NoId);
  for (const Body& body : survey.bodies)
  {
    std::vector<Id> triangles;
    for (const Id f : body.faces)
    {
      for (Id t = assembled.firstTriangles[f]; t < assembled.firstTriangles[f + 1]; ++t)
      {
        triangles.push_back(t);
      }
    }
    std::vector<Id> corners = CornersOf(mesh.corners, triangles, execution);
    std::vector<Vec3> points;
    for (Id& p : corners)
    {
      if (numberInBody[p] == NoId)
      {
        numberInBody[p] = Count(points);
        points.push_back(mesh.points[p]);
      }
      p = numberInBody[p];
    }
    for (const Id t :
      FindSelfIntersections({ points, corners }, Communicator::Alone(), execution).triangles)
    {
      crossing.push_back(triangles[t]);
    }
  }
  return crossing;
}

std::vector<Id> FindPinchedPoints(const Assembled& assembled)
{
  const std::vector<Id>& merged = assembled.mergedPoints;
  if (merged.empty())
  {
    return {};
  }
  const ModelMesh& mesh = assembled.mesh;
  std::vector<Id> indexOf(mesh.points.size(), NoId);
  for (Id i = 0; i < Count(merged); ++i)
  {
    indexOf[merged[i]] = i;
  }
  const Groups around(
    Count(merged), Count(mesh.corners), [&](Id h) { return indexOf[mesh.corners[h]]; });
  return Execution().SelectFrom(
    merged, [&](Id p) { return !IsOneFan(mesh.corners, around[indexOf[p]]); });
}

} // namespace surfadapt::cad
