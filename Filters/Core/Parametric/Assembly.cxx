#include "Core/Parametric/Assembly.h"

namespace surfadapt::parametric
{

Assembly::Assembly(const std::vector<SharedPoint>& sharedPoints)
  : shared(sharedPoints)
  , pointOfShared(shared.size(), NoId)
{
}

void Assembly::Add(const Triangles& part, Id label, bool isFlipped)
{
  std::vector<Id> pointOf(part.points.size(), NoId);
  for (Id i = 0; i < Count(part.points); ++i)
  {
    const Id onSeam = part.shared[i];
    Id& point = onSeam == NoId ? pointOf[i] : pointOfShared[onSeam];
    if (point == NoId)
    {
      point = Count(mesh.points);
      mesh.points.push_back(part.points[i]);
      mesh.uvs.push_back(onSeam == NoId ? part.uvs[i] : shared[onSeam].uv);
    }
    pointOf[i] = point;
  }
  const Id second = isFlipped ? 2 : 1;
  for (Id h = 0; h < Count(part.corners); h += 3)
  {
    for (const Id k : { 0, second, 3 - second })
    {
      mesh.corners.push_back(pointOf[part.corners[h + k]]);
    }
    mesh.labels.push_back(label);
  }
}

} // namespace surfadapt::parametric
