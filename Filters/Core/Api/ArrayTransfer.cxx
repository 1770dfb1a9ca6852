#include "Core/Api/ArrayTransfer.h"

#include "Core/Api/ArrayKinds.h"
#include "Core/Api/ArrayNames.h"
#include "Core/Api/PointLabels.h"

namespace surfadapt::api
{
namespace
{

/// transfer(array) for each array that has a meaning on a new mesh.
template <typename Transfer>
std::vector<Array> TransferAll(const std::vector<Array>& given, Transfer&& transfer)
{
  std::vector<Array> transferred;
  for (Id i = 0; i < Count(given); ++i)
  {
    if (!DescribesOldMesh(given[i]))
    {
      Array& array = transferred.emplace_back(transfer(given[i]));
      array.name = given[i].name;
      array.attributes = given[i].attributes;
      array.origin = i;
    }
  }
  return transferred;
}

/// The listed tuples, and zeros for NoId.
Array PickTuples(const Array& array, const std::vector<Id>& tuples, const Execution& execution)
{
  Array picked;
  if (array.Type() == ValueType::Opaque)
  {
    picked = Array::Of("", tuples);
    picked.content = Content::OriginTuples;
    return picked;
  }
  const std::int64_t components = array.Components();
  array.Visit(
    [&](const auto* values)
    {
      using Value = std::decay_t<decltype(*values)>;
      picked = Array::Generate<Value>("", Count(tuples), array.Components(), execution,
        [&](Id i, Id c)
        { return tuples[i] == NoId ? Value() : values[tuples[i] * components + c]; });
    });
  return picked;
}

template <typename Value>
Array InterpolateAs(
  const Array& array, const std::vector<Stencil>& stencils, const Execution& execution)
{
  const Array loaded = array.Loaded();
  const auto* values = loaded.Data<Value>();
  const std::int64_t components = array.Components();
  return Array::Generate<Value>("", Count(stencils), array.Components(), execution,
    [&](Id p, Id c)
    {
      const auto valueAt = [&](Id k) -> double
      { return values[stencils[p].points[k] * components + c]; };
      // As changes from one corner: constants stay exact, and a NaN with no weight stays out.
      double value = valueAt(0);
      for (const Id k : { 1, 2 })
      {
        const double weight = stencils[p].weights[k - 1];
        if (weight != 0 && valueAt(k) != valueAt(0) && std::isfinite(valueAt(0)))
        {
          value += weight * (valueAt(k) - valueAt(0));
        }
      }
      return std::is_integral_v<Value> ? std::clamp(std::round(value), 0.0, 255.0) : value;
    });
}

/// Of reals or colours.
Array Interpolate(
  const Array& array, const std::vector<Stencil>& stencils, const Execution& execution)
{
  if (IsColour(array))
  {
    return InterpolateAs<std::uint8_t>(array, stencils, execution);
  }
  return array.Type() == ValueType::Float32 ? InterpolateAs<float>(array, stencils, execution)
                                            : InterpolateAs<double>(array, stencils, execution);
}

/// The new normals, on the side that the given ones point to. Where there is no new one, the old.
template <typename NormalOf>
Array RenewNormals(const Array& array, const std::vector<Id>& givenTuples, NormalOf&& normalOf,
  const Execution& execution)
{
  const Array loaded = array.Loaded();
  const auto renewAs = [&](auto zero)
  {
    using Value = decltype(zero);
    const auto* given = loaded.Data<Value>();
    return Array::Generate<Value>("", Count(givenTuples), 3, execution,
      [&](Id i, Id c)
      {
        const Vec3 normal = normalOf(i);
        const Value* tuple = given + 3 * givenTuples[i];
        const Vec3 old(tuple[0], tuple[1], tuple[2]);
        if (normal.isZero(0))
        {
          return old[c];
        }
        return normal.dot(old) < 0 ? -normal[c] : normal[c];
      });
  };
  return array.Type() == ValueType::Float32 ? renewAs(0.0F) : renewAs(0.0);
}

/// A curve without a point of its own gives the reference of its line cell, or else of its nearer
/// end. Such a face gives 0.
Array PickReferences(const PolyMesh& block, const Array& array, const std::vector<Id>& donors,
  const SurfaceMesh& source, const MappedMesh& mapped, const std::vector<Id>& nearest,
  const Execution& execution)
{
  const Array* ofCells = FindArray(block.cellArrays, ReferenceName);
  const std::vector<double> ofLines = ofCells != nullptr && ofCells->Type() != ValueType::Opaque &&
      ofCells->Components() == 1 && !source.segments.empty()
    ? ofCells->ToDoubles()
    : std::vector<double>();
  Array picked;
  array.Visit(
    [&](const auto* values)
    {
      using Value = std::decay_t<decltype(*values)>;
      picked = Array::Generate<Value>("", Count(donors), 1, execution,
        [&](Id p, Id)
        {
          const Id h = mapped.curveEdges[p];
          if (donors[p] != NoId || h == NoId)
          {
            return donors[p] != NoId ? values[donors[p]] : Value();
          }
          const Numbering& cells = source.cellNumbering;
          const Id line = !ofLines.empty() && source.Has(h, edge::Line)
            ? source.segments[source.segmentOfEdge[h]].cell
            : NoId;
          const Id own = cells.BlockOf(source.sourceCells[mapped.locations[p].triangle]);
          const Id inBlock =
            line != NoId && cells.BlockOf(line) == own ? line - cells.blocks[own].first : NoId;
          return inBlock != NoId && inBlock < Count(ofLines) ? static_cast<Value>(ofLines[inBlock])
                                                             : values[nearest[p]];
        });
    });
  return picked;
}

/// For each new point, the one of the block's marked points that it is, or NoId.
std::vector<Id> FindFixedPoints(const std::vector<Id>& marked, const Stencils& stencils,
  const MappedMesh& mapped, const std::vector<Id>& nearest, const Execution& execution)
{
  // Of merged points, any one may carry the mark.
  std::unordered_map<Id, Id> markAt;
  for (const Id p : marked)
  {
    markAt.emplace(stencils.SourcePoint(p), p);
  }
  return execution.Map(Count(mapped.points),
    [&](Id p)
    {
      const auto mark = markAt.find(stencils.SourcePoint(nearest[p]));
      const bool isFixed =
        mark != markAt.end() && mapped.points[p] == stencils.Position(mark->first);
      return isFixed ? mark->second : NoId;
    });
}

} // namespace

std::vector<Array> TransferPointArrays(const PolyMesh& block, const Stencils& stencils,
  const FilterResult& result, const std::string& fixedPoints, const Execution& execution)
{
  const MappedMesh& mapped = *result.mesh;
  // Found only once an array needs them.
  std::vector<Stencil> ofPoint;
  std::vector<Id> nearest;
  std::optional<PointLabels> labels;
  return TransferAll(block.pointArrays,
    [&](const Array& array)
    {
      if (std::any_of(result.ofPoints.begin(), result.ofPoints.end(),
            [&](const NamedValues& own) { return own.name == array.name; }))
      {
        return PickTuples(array, {}, execution);
      }
      if (ofPoint.empty())
      {
        execution.Fill(
          ofPoint, Count(mapped.points), [&](Id p) { return stencils.At(mapped.locations[p]); });
        execution.Fill(nearest, Count(ofPoint), [&](Id p) { return ofPoint[p].points[0]; });
      }
      if (!fixedPoints.empty() && array.name == fixedPoints && array.Type() != ValueType::Opaque)
      {
        const std::vector<Id> marked = array.NonZeroTuples(static_cast<Id>(block.PointCount()));
        return PickTuples(
          array, FindFixedPoints(marked, stencils, mapped, nearest, execution), execution);
      }
      if (IsNormals(array))
      {
        return RenewNormals(
          array, nearest, [&](Id p) { return mapped.normals[p]; }, execution);
      }
      if (array.IsReal() || IsColour(array))
      {
        return Interpolate(array, ofPoint, execution);
      }

      if (!labels)
      {
        labels.emplace(stencils, mapped, nearest, execution);
      }
      return array.name == ReferenceName && array.Components() == 1 &&
          array.Type() != ValueType::Opaque
        ? PickReferences(block, array, labels->Donors(array, true, execution), stencils.Source(),
            mapped, nearest, execution)
        : PickTuples(array, labels->Donors(array, false, execution), execution);
    });
}

std::vector<Array> TransferCellArrays(const PolyMesh& block, const std::vector<Id>& cells,
  const std::function<Vec3(Id)>& normalOf, const Execution& execution)
{
  return TransferAll(block.cellArrays,
    [&](const Array& array)
    {
      return IsNormals(array) ? RenewNormals(array, cells, normalOf, execution)
                              : PickTuples(array, cells, execution);
    });
}

} // namespace surfadapt::api
