#include "Core/Surface/FlattenedSurface.h"

#include "Core/Base/Geometry.h"

namespace surfadapt
{

bool FlattenTriangles(const SurfaceMesh& mesh, const std::vector<Id>& triangles,
  const Communicator& communicator, std::vector<bool>& isFlat)
{
  isFlat.resize(mesh.points.size(), false);
  std::vector<Vec3> own;
  for (const Id t : triangles)
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      if (!isFlat[mesh.corners[corner]])
      {
        isFlat[mesh.corners[corner]] = true;
        own.push_back(mesh.Position(corner));
      }
    }
  }
  // The pieces of an input know each other's points by position.
  std::vector<Vec3> all = communicator.AllGather(own);
  std::sort(all.begin(), all.end(), ComesBefore);
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    isFlat[p] =
      isFlat[p] || std::binary_search(all.begin(), all.end(), mesh.points[p], ComesBefore);
  }
  return !all.empty();
}

} // namespace surfadapt
