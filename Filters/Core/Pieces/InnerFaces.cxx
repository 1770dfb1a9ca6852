#include "Core/Pieces/InnerFaces.h"

#include "Core/Mesh/PointMerging.h"

#include <unordered_map>

namespace surfadapt
{

std::vector<bool> FindInnerFaces(
  const TriangleSoup& soup, const std::function<Id(Id)>& volumeOf, const Communicator& communicator)
{
  // Equal faces meet on the process that their hash names.
  struct Face
  {
    std::uint64_t hash;
    Id firstTriangle;
    Id endTriangle;
  };
  std::vector<std::vector<Face>> faces(communicator.Size());
  for (Id first = 0, end = 0; first < Count(soup.cells); first = end)
  {
    while (end < Count(soup.cells) && soup.cells[end] == soup.cells[first])
    {
      ++end;
    }
    if (const Id volume = volumeOf(soup.cells[first]); volume != NoId)
    {
      std::vector<Id> points(soup.corners.begin() + 3 * first, soup.corners.begin() + 3 * end);
      SortUnique(points);
      const std::uint64_t hash =
        std::accumulate(points.begin(), points.end(), HashOf(Vec3::Constant(volume)),
          [&](std::uint64_t sum, Id p) { return sum + HashOf(soup.points[p]); });
      faces[hash % communicator.Size()].push_back({ hash, first, end });
    }
  }
  faces = communicator.AllToAll(faces);
  std::unordered_map<std::uint64_t, Id> counts;
  for (const std::vector<Face>& fromOne : faces)
  {
    std::for_each(fromOne.begin(), fromOne.end(), [&](const Face& face) { ++counts[face.hash]; });
  }
  for (std::vector<Face>& fromOne : faces)
  {
    fromOne.erase(std::remove_if(fromOne.begin(), fromOne.end(),
                    [&](const Face& face) { return counts[face.hash] == 1; }),
      fromOne.end());
  }
  std::vector<bool> isInner(soup.cells.size(), false);
  for (const std::vector<Face>& fromOne : communicator.AllToAll(faces))
  {
    for (const Face& face : fromOne)
    {
      std::fill(isInner.begin() + face.firstTriangle, isInner.begin() + face.endTriangle, true);
    }
  }
  return isInner;
}

} // namespace surfadapt
