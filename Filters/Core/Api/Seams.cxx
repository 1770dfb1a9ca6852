#include "Core/Api/Seams.h"

#include "Core/Api/ArrayKinds.h"
#include "Core/Base/Groups.h"
#include "Core/Base/Index.h"
#include "Core/Mesh/Features.h"
#include "Core/Surface/TriangleWalk.h"

#include <map>

namespace surfadapt::api
{
namespace
{

/// The largest difference in an array that is still rounding.
template <typename Value>
double RoundingOf(const Value* values, std::int64_t count)
{
  Eigen::AlignedBox1d range;
  for (std::int64_t i = 0; std::is_floating_point_v<Value> && i < count; ++i)
  {
    if (const auto value = static_cast<double>(values[i]); std::isfinite(value))
    {
      range.extend(Eigen::Matrix<double, 1, 1>(value));
    }
  }
  // Values that were once text or floats have lost more digits than their type does.
  constexpr double InvisibleJump = 1e-5;
  return range.isEmpty() ? 0
                         : InvisibleJump * range.volume() +
      4 * static_cast<double>(std::numeric_limits<Value>::epsilon()) *
        std::max(-range.min()[0], range.max()[0]);
}

/// Each of a block's points has a side: the first of those merged with it that it agrees with.
/// Parts the sides in which the array differs, and returns whether there are any.
bool PartSides(const Array& array, const Groups& merged, const std::vector<Id>& shared,
  std::vector<Id>& sides, const Execution& execution)
{
  const std::vector<Id> before = sides;
  const std::int64_t components = array.Components();
  array.Visit(
    [&](const auto* values)
    {
      const double rounding = RoundingOf(values, components * Count(sides));
      const auto areAlike = [&](auto a, auto b)
      {
        const auto x = static_cast<double>(a);
        const auto y = static_cast<double>(b);
        return a == b || (std::isnan(x) && std::isnan(y)) || std::abs(x - y) < rounding;
      };
      ForEachOf(shared, execution,
        [&](Id group)
        {
          for (const Id p : merged[group])
          {
            const auto* own = values + p * components;
            sides[p] = *std::find_if(merged[group].begin(), merged[group].end(),
              [&](Id q)
              {
                return q == p ||
                  (sides[q] == q && before[q] == before[p] &&
                    std::equal(own, own + components, values + q * components, areAlike));
              });
          }
        });
    });
  return sides != before;
}

/// Appends the sides of a block's points. Returns the name of the first array with a seam.
std::optional<std::string> AppendSides(const PolyMesh& block, const std::string& fixedPoints,
  const SurfaceMesh& mesh, std::vector<Id>& all, const Execution& execution)
{
  const Id first = Count(all);
  const auto count = static_cast<Id>(block.PointCount());
  const Groups merged(
    Count(mesh.points), count, [&](Id p) { return mesh.pointOfSource[first + p]; });
  const std::vector<Id> shared =
    execution.Select(Count(mesh.points), [&](Id p) { return Count(merged[p]) > 1; });
  std::vector<Id> sides = execution.Map(count,
    [&](Id p) {
      return mesh.pointOfSource[first + p] == NoId ? p : merged[mesh.pointOfSource[first + p]][0];
    });
  std::optional<std::string> name;
  for (const Array& array : block.pointArrays)
  {
    const bool mayJump = array.Type() != ValueType::Opaque && !IsNormals(array) &&
      !DescribesOldMesh(array) && !array.attributes.HasAny(attribute::Numbering) &&
      (fixedPoints.empty() || array.name != fixedPoints);
    if (!shared.empty() && mayJump && PartSides(array, merged, shared, sides, execution) && !name)
    {
      name = array.name;
    }
  }
  std::transform(
    sides.begin(), sides.end(), std::back_inserter(all), [&](Id p) { return first + p; });
  return name;
}

/// A T-junction's point has the values of one side only, so the other gets a side of its own.
void PartJunctions(SurfaceMesh& mesh, const std::vector<Id>& sides)
{
  std::vector<bool> isOnSeam(mesh.points.size(), false);
  std::vector<Id> anySide(mesh.points.size(), NoId);
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    const Id p = mesh.corners[corner];
    isOnSeam[p] = isOnSeam[p] || (anySide[p] != NoId && anySide[p] != mesh.seamSides[corner]);
    anySide[p] = mesh.seamSides[corner];
  }
  for (TJunction& junction : mesh.junctions)
  {
    const auto isEndOnSeam = [&](Id p)
    { return mesh.pointOfSource[p] != NoId && isOnSeam[mesh.pointOfSource[p]]; };
    junction.isOnSeam = isEndOnSeam(junction.from) && isEndOnSeam(junction.to);
  }
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    if (const TJunction* junction = JunctionAt(mesh, corner);
        junction != nullptr && junction->isOnSeam)
    {
      mesh.seamSides[corner] = Count(sides) + sides[junction->point];
    }
  }
}

/// The sides of the source's corners that a point on an edge or at a corner of the triangle lies
/// between, whichever triangle of that side it is.
using SideKey = std::pair<Id, Id>;

SideKey KeyOf(const SurfaceMesh& source, Id triangle, const std::array<Id, 2>& ends)
{
  std::array<Id, 2> sides = { NoId, NoId };
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    for (const Id k : { 0, 1 })
    {
      sides[k] = source.corners[corner] == ends[k] ? source.seamSides[corner] : sides[k];
    }
  }
  return { sides[0], sides[1] };
}

/// The source's points at the ends of the seam's edge that a new point lies on, or twice the one
/// that it lies at. None inside a sheet.
std::optional<std::array<Id, 2>> EndsAround(
  const SurfaceMesh& source, const MappedMesh& mapped, Id p)
{
  if (const Id given = PointAt(source, mapped.locations[p]); given != NoId)
  {
    return std::array{ given, given };
  }
  const Id h = mapped.curveEdges[p];
  return h != NoId && source.Has(h, edge::Seam)
    ? std::optional(std::array{ source.corners[h], source.corners[Next(h)] })
    : std::nullopt;
}

BarycentricPoint LocationBeside(
  const SurfaceMesh& source, const BarycentricPoint& location, Id triangle, const Vec3& position)
{
  const Vec3 flat = FlatPosition(source, location);
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    if (source.corners[corner] == PointAt(source, location))
    {
      return BarycentricPoint::AtCorner(corner);
    }
  }
  return AlignedLocation(source, NearestInTriangle(source, triangle, flat), position);
}

} // namespace

const TJunction* JunctionAt(const SurfaceMesh& mesh, Id corner)
{
  const Id cell = mesh.sourceCells[TriangleOf(corner)];
  for (auto junction = std::partition_point(mesh.junctions.begin(), mesh.junctions.end(),
         [&](const TJunction& any) { return any.cell < cell; });
       junction != mesh.junctions.end() && junction->cell == cell; ++junction)
  {
    if (junction->point == mesh.sourcePoints[corner])
    {
      return &*junction;
    }
  }
  return nullptr;
}

std::optional<std::string> FindSeams(const InputSurface& input, const std::string& fixedPoints,
  SurfaceMesh& mesh, const Execution& execution)
{
  const std::vector<PolyMesh>& blocks = input.Blocks();
  if ((mesh.pointOfSource.size() == mesh.points.size() && mesh.junctions.empty()) ||
    std::all_of(blocks.begin(), blocks.end(),
      [](const PolyMesh& block) { return block.pointArrays.empty(); }))
  {
    return std::nullopt;
  }
  std::vector<Id> sides;
  std::optional<std::string> name;
  for (const PolyMesh& block : blocks)
  {
    const std::optional<std::string> own = AppendSides(block, fixedPoints, mesh, sides, execution);
    name = name ? name : own;
  }
  // At a T-junction between blocks, only its own side has the points to take values from.
  if (!name && (mesh.junctions.empty() || blocks.size() == 1))
  {
    return std::nullopt;
  }
  mesh.seamSides =
    execution.Map(Count(mesh.corners), [&](Id corner) { return sides[mesh.sourcePoints[corner]]; });
  if (!mesh.junctions.empty())
  {
    PartJunctions(mesh, sides);
  }
  if (!name ||
    execution.Sum(Count(mesh.corners), [&](Id h) { return IsSeam(mesh, h) ? 1 : -3; }) < 0)
  {
    return std::nullopt;
  }
  return Format("The point array \"", *name,
    "\" jumps across most edges, so those are kept as seams. To free them, "
    "merge the points first with Clean, or make it a cell array.");
}

void SeparateSeams(const SurfaceMesh& source, FilterResult& made, const Execution& execution)
{
  if (source.seamSides.empty())
  {
    return;
  }
  MappedMesh& mapped = *made.mesh;
  std::vector<Id> originals = execution.Map(Count(mapped.points), [](Id p) { return p; });
  std::vector<BarycentricPoint> locations = mapped.locations;
  std::map<std::pair<Id, SideKey>, Id> pointOfSide;
  std::vector<bool> isTaken(mapped.points.size(), false);
  for (Id corner = 0; corner < Count(mapped.corners); ++corner)
  {
    const Id p = mapped.corners[corner];
    const std::optional<std::array<Id, 2>> ends = EndsAround(source, mapped, p);
    if (!ends || ((*ends)[0] == (*ends)[1] && source.sectors.nextAtPoint[(*ends)[0]] == (*ends)[0]))
    {
      continue;
    }
    const Id triangle = mapped.cornerTriangles.empty() ? mapped.sourceTriangles[TriangleOf(corner)]
                                                       : mapped.cornerTriangles[corner];
    const auto [entry, isNew] = pointOfSide.emplace(
      std::pair(p, KeyOf(source, triangle, *ends)), isTaken[p] ? Count(originals) : p);
    if (isNew && isTaken[p])
    {
      originals.push_back(p);
      locations.emplace_back();
    }
    if (isNew)
    {
      isTaken[p] = true;
      locations[entry->second] =
        LocationBeside(source, mapped.locations[p], triangle, mapped.points[p]);
    }
    mapped.corners[corner] = entry->second;
  }
  TakePoints(mapped, originals, mapped);
  mapped.locations = std::move(locations);
  made.ofPoints = PickValues(made.ofPoints, originals);
}

} // namespace surfadapt::api
