#include "Core/Formats/Solids.h"

#include <tuple>
#include <utility>

namespace surfadapt
{
namespace
{

/// A side of a solid, or a listed face.
struct FaceUse
{
  bool operator<(const FaceUse& other) const
  {
    return std::tie(sortedCorners, block, element, side) <
      std::tie(other.sortedCorners, other.block, other.element, other.side);
  }

  std::array<Id, 4> sortedCorners;
  /// NoId for a listed face.
  Id block;
  Id element;
  Id side;
};

std::vector<FaceUse> SortedUses(
  const std::vector<ElementBlock>& solids, const std::vector<Element>& listed)
{
  std::size_t count = listed.size();
  for (const ElementBlock& block : solids)
  {
    count += block.references.size() * block.layout.sides.size();
  }
  std::vector<FaceUse> uses;
  uses.reserve(count);
  for (Id i = 0; i < Count(listed); ++i)
  {
    uses.push_back({ listed[i].points, NoId, i, 0 });
  }
  for (Id b = 0; b < Count(solids); ++b)
  {
    const std::vector<ElementLayout::Side>& sides = solids[b].layout.sides;
    for (Id i = 0; i < solids[b].Size(); ++i)
    {
      for (Id s = 0; s < Count(sides); ++s)
      {
        uses.push_back({ solids[b].At(i, sides[s].corners).points, b, i, s });
      }
    }
  }
  for (FaceUse& use : uses)
  {
    std::sort(use.sortedCorners.begin(), use.sortedCorners.end());
  }
  std::sort(uses.begin(), uses.end());
  return uses;
}

bool IsLeftHanded(const ElementBlock& block, Id i, const std::vector<Vec3>& points)
{
  const Vec3& origin = points[block.At(i, block.layout.sides.front().corners).points[0]];
  double volume = 0;
  for (const ElementLayout::Side& side : block.layout.sides)
  {
    const Element face = block.At(i, side.corners);
    const auto offset = [&](Id k) -> Vec3 { return points[face.points[k]] - origin; };
    for (Id k = 2; k < face.Size(); ++k)
    {
      volume += offset(0).dot(offset(k - 1).cross(offset(k)));
    }
  }
  return volume < 0;
}

void AddOuterSide(const ElementBlock& block, const FaceUse& use, const std::vector<Vec3>& points,
  std::vector<Element>& faces)
{
  const bool isTurned = IsLeftHanded(block, use.element, points);
  for (const NodePlaces& piece : block.layout.sides[use.side].pieces)
  {
    faces.push_back({ block.At(use.element, piece).points });
    if (isTurned)
    {
      std::swap(faces.back().points[0], faces.back().points[2]);
    }
  }
}

void DropInnerFaces(FileMesh& mesh)
{
  const std::vector<bool> isInner = std::exchange(mesh.isInnerFace, {});
  if (isInner.empty())
  {
    return;
  }
  for (FileField& field : mesh.fields)
  {
    if (!field.isOnFaces)
    {
      continue;
    }
    std::vector<double> values;
    for (Id i = 0; i < field.TupleCount(); ++i)
    {
      if (!isInner[field.firstFace + i])
      {
        values.insert(values.end(), field.Tuple(i), field.Tuple(i) + field.components);
      }
    }
    field.values = std::move(values);
    field.firstFace =
      static_cast<Id>(std::count(isInner.begin(), isInner.begin() + field.firstFace, false));
  }
  Id count = 0;
  for (Id i = 0; i < Count(isInner); ++i)
  {
    if (!isInner[i])
    {
      mesh.faces[count++] = mesh.faces[i];
    }
  }
  mesh.faces.resize(count);
}

} // namespace

Element ElementBlock::At(Id i, const NodePlaces& places) const
{
  Element element;
  for (Id k = 0; k < 4 && places[k] != NoId; ++k)
  {
    element.points[k] = nodes[static_cast<std::size_t>(i) * nodeCount + places[k]];
  }
  element.reference = references[i];
  return element;
}

SolidSurface SurfaceOfSolids(const std::vector<ElementBlock>& solids,
  const std::vector<Element>& listed, const std::vector<Vec3>& points)
{
  SolidSurface surface{ {}, std::vector<bool>(listed.size()) };
  const std::vector<FaceUse> uses = SortedUses(solids, listed);
  for (auto first = uses.begin(), end = first; first != uses.end(); first = end)
  {
    end = std::find_if(first, uses.end(),
      [&](const FaceUse& use) { return use.sortedCorners != first->sortedCorners; });
    const auto sides =
      std::find_if(first, end, [](const FaceUse& use) { return use.block != NoId; });
    const auto regionOf = [&](const FaceUse& use)
    { return solids[use.block].references[use.element]; };
    if (sides == first && end - sides == 1)
    {
      AddOuterSide(solids[sides->block], *sides, points, surface.unlistedFaces);
    }
    else if (end - sides == 2 && regionOf(sides[0]) == regionOf(sides[1]))
    {
      for (auto use = first; use != sides; ++use)
      {
        const Element& face = listed[use->element];
        surface.isInner[use->element] = face.reference == 0 && face.flags.IsEmpty();
      }
    }
  }
  return surface;
}

void KeepSurface(FileMesh& mesh)
{
  DropInnerFaces(mesh);
  mesh.faces.insert(mesh.faces.end(), mesh.unlistedFaces.begin(), mesh.unlistedFaces.end());
  mesh.unlistedFaces.clear();
  if (!std::exchange(mesh.hasSolids, false))
  {
    return;
  }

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
