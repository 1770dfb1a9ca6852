#include "Core/Formats/Solids.h"

namespace surfadapt
{
namespace
{

using Side = std::array<Id, 4>;

const std::vector<Side>& SidesOf(Id cornerCount)
{
  static const std::vector<Side> tetrahedron = { { 0, 2, 1, NoId }, { 0, 1, 3, NoId },
    { 1, 2, 3, NoId }, { 2, 0, 3, NoId } };
  static const std::vector<Side> pyramid = { { 0, 3, 2, 1 }, { 0, 1, 4, NoId }, { 1, 2, 4, NoId },
    { 2, 3, 4, NoId }, { 3, 0, 4, NoId } };
  static const std::vector<Side> prism = { { 0, 2, 1, NoId }, { 3, 4, 5, NoId }, { 0, 1, 4, 3 },
    { 1, 2, 5, 4 }, { 2, 0, 3, 5 } };
  static const std::vector<Side> hexahedron = { { 0, 3, 2, 1 }, { 4, 5, 6, 7 }, { 0, 1, 5, 4 },
    { 1, 2, 6, 5 }, { 2, 3, 7, 6 }, { 3, 0, 4, 7 } };
  return cornerCount == 4 ? tetrahedron
    : cornerCount == 5    ? pyramid
    : cornerCount == 6    ? prism
                          : hexahedron;
}

} // namespace

void Solids::Add(const std::vector<Id>& corners, const std::vector<Vec3>& points)
{
  const std::size_t first = sides.size();
  const auto offset = [&](Id p) -> Vec3 { return points[p] - points[corners[0]]; };
  double volume = 0;
  for (Side side : SidesOf(Count(corners)))
  {
    for (Id& k : side)
    {
      k = k == NoId ? NoId : corners[k];
    }
    for (Id k = 2; k < 4 && side[k] != NoId; ++k)
    {
      volume += offset(side[0]).dot(offset(side[k - 1]).cross(offset(side[k])));
    }
    sides.push_back(side);
  }
  if (volume < 0)
  {
    for (std::size_t i = first; i < sides.size(); ++i)
    {
      std::swap(sides[i][0], sides[i][2]);
    }
  }
}

std::vector<Element> Solids::UnlistedOuterFaces(const std::vector<Element>& listed) const
{
  if (sides.empty())
  {
    return {};
  }
  // Sorted corners, and the place among the sides or, after them, among the listed faces.
  std::vector<std::pair<Side, std::size_t>> keys(sides.size() + listed.size());
  for (std::size_t i = 0; i < keys.size(); ++i)
  {
    keys[i] = { i < sides.size() ? sides[i] : listed[i - sides.size()].points, i };
    std::sort(keys[i].first.begin(), keys[i].first.end());
  }
  std::sort(keys.begin(), keys.end());
  std::vector<Element> outer;
  for (std::size_t i = 0; i < keys.size(); ++i)
  {
    const bool isShared = (i > 0 && keys[i - 1].first == keys[i].first) ||
      (i + 1 < keys.size() && keys[i + 1].first == keys[i].first);
    if (!isShared && keys[i].second < sides.size())
    {
      outer.push_back({ sides[keys[i].second] });
    }
  }
  return outer;
}

void KeepSurface(FileMesh& mesh)
{
  if (!mesh.hasSolids)
  {
    return;
  }
  mesh.faces.insert(mesh.faces.end(), mesh.unlistedFaces.begin(), mesh.unlistedFaces.end());
  mesh.unlistedFaces.clear();
  mesh.hasSolids = false;

  std::vector<Id> kept;
  for (const std::vector<Element>* elements : { &mesh.edges, &mesh.faces })
  {
    for (const Element& element : *elements)
    {
      kept.insert(kept.end(), element.points.begin(), element.points.begin() + element.Size());
    }
  }
  SortUnique(kept);
  std::vector<Id> newIds(mesh.points.size(), NoId);
  for (Id p = 0; p < Count(kept); ++p)
  {
    newIds[kept[p]] = p;
  }
  const auto isInside = [&](const Element& vertexCell)
  { return newIds[vertexCell.points[0]] == NoId; };
  mesh.vertexCells.erase(std::remove_if(mesh.vertexCells.begin(), mesh.vertexCells.end(), isInside),
    mesh.vertexCells.end());
  RenumberPoints(mesh, kept, newIds);
}

} // namespace surfadapt
