#include "Core/Api/InputSurface.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Api/CadMarks.h"
#include "Core/Api/Subdomains.h"
#include "Core/Base/Errors.h"

namespace surfadapt::api
{
namespace
{

const Array* ArrayOf(const PolyMesh& block, const std::string& name, Association where)
{
  return FindArray(block.ArraysOn(where), name);
}

void CheckLengths(
  const std::vector<Array>& arrays, const Array& numbers, std::int64_t count, const char* entities)
{
  for (const Array& array : arrays)
  {
    CheckTupleCount(array, count, entities);
  }
  if (numbers.TupleCount() > 0)
  {
    CheckTupleCount(numbers, count, entities);
  }
}

void CheckShapes(const PolyMesh& block)
{
  if (block.PointCount() > 0 &&
    (block.points.Components() != 3 || block.points.Type() == ValueType::Opaque))
  {
    throw InputError("The points are not triples of numbers. Give x, y and z for each.");
  }
  CheckLengths(block.pointArrays, block.pointNumbers, block.PointCount(), "points");
  CheckLengths(block.cellArrays, block.cellNumbers, block.CellCount(), "cells");
}

} // namespace

InputSurface::InputSurface(const Input& input)
  : blocks(input.blocks)
  , triangulate(input.triangulate)
  , partialArrays(input.piece.partialArrays)
{
  for (const PolyMesh& block : blocks)
  {
    CheckShapes(block);
    const std::int64_t points = firstPoints.back() + block.PointCount();
    const std::int64_t cells = firstCells.back() + block.CellCount();
    if (std::max(points, cells) > TriangleCapacity)
    {
      throw InputError(
        "The input has more than ", TriangleCapacity, " points or cells. Divide it into parts.");
    }
    firstPoints.push_back(static_cast<Id>(points));
    firstCells.push_back(static_cast<Id>(cells));
  }
}

bool InputSurface::Has(const std::string& name, Association where) const
{
  return std::any_of(blocks.begin(), blocks.end(),
    [&](const PolyMesh& block) { return ArrayOf(block, name, where) != nullptr; });
}

const Array* InputSurface::Find(
  const PolyMesh& block, const std::string& name, Association where, const char* property) const
{
  const Array* found = ArrayOf(block, name, where);
  const bool wantsPoints = where == Association::Points;
  const char* kind = wantsPoints ? "point" : "cell";
  if (std::count(partialArrays.begin(), partialArrays.end(), name) > 0)
  {
    throw InputError("Some partitions have no ", kind, " array \"", name,
      "\". Give it to all, or set ", property, " to another.");
  }
  if (found != nullptr || block.polygons.CellCount() + block.strips.CellCount() == 0)
  {
    return found;
  }
  if (ArrayOf(block, name, wantsPoints ? Association::Cells : Association::Points) != nullptr)
  {
    throw InputError("The array \"", name, "\" is not a ", kind, " array, as ", property,
      " needs. Convert it first with ",
      wantsPoints ? "Cell Data to Point Data." : "Point Data to Cell Data.");
  }
  throw InputError("The input has no ", kind, " array \"", name, "\"",
    Has(name, where) ? " in block " + block.name : "", ". Set ", property,
    " to one that it has, or to None.");
}

NamedValues InputSurface::Values(
  const std::string& name, Association where, const char* property) const
{
  const std::vector<Id>& firsts = where == Association::Points ? firstPoints : firstCells;
  NamedValues all{ name, 1, {} };
  for (Id b = 0; b < Count(blocks); ++b)
  {
    const Array* found = Find(blocks[b], name, where, property);
    if (found == nullptr || firsts[b] == firsts[b + 1])
    {
      continue;
    }
    if (found->Type() == ValueType::Opaque)
    {
      throw InputError(
        "The array \"", name, "\" does not hold numbers. Set ", property, " to one that does.");
    }
    if (all.values.empty())
    {
      all = NamedValues::Zeros(name, found->Components(), firsts.back());
    }
    if (found->Components() != all.components)
    {
      throw InputError("The array \"", name, "\" has ", found->Components(),
        " components in block ", blocks[b].name, " and ", all.components,
        " in another. Give it the same number in all.");
    }
    found->CopyTo(all[firsts[b]].data(), firsts[b + 1] - firsts[b]);
  }
  return all;
}

NamedValues InputSurface::ValuesAnywhere(const std::string& name, Association preferred,
  const char* property, const Communicator& communicator) const
{
  const Association other =
    preferred == Association::Points ? Association::Cells : Association::Points;
  const Association where =
    !communicator.Any(Has(name, preferred)) && communicator.Any(Has(name, other)) ? other
                                                                                  : preferred;
  NamedValues values = Values(name, where, property);
  values.isOnCells = where == Association::Cells;
  return values;
}

MetricArrays InputSurface::Metric(
  const MetricSource& source, const Communicator& communicator) const
{
  const std::string name = source.array.value_or(std::string(MetricName));
  MetricArrays arrays;
  arrays.edgeLength = source.edgeLength;
  if (source.array ? name.empty() : !communicator.Any(Has(name, Association::Points)))
  {
    return arrays;
  }
  arrays.metric = ValuesAnywhere(name,
    source.array ? source.preferredAssociation : Association::Points, "MetricArray", communicator);
  arrays.ruleOfMetric = FieldValues(RuleNameOf(name));
  arrays.gapsOfMetric = FieldValues(GapsNameOf(name));
  if (communicator.Any(Has(UnderGapsNameOf(name), Association::Points)))
  {
    arrays.metricUnderGaps = Values(UnderGapsNameOf(name), Association::Points, "MetricArray");
  }
  return arrays;
}

std::vector<double> InputSurface::FieldValues(const std::string& name) const
{
  const Array* array = blocks.empty() ? nullptr : FindArray(blocks[0].fieldArrays, name);
  if (array == nullptr || array->Type() == ValueType::Opaque)
  {
    return {};
  }
  return array->ToDoubles();
}

double InputSurface::Rounding(const std::string& name, Association where) const
{
  const bool isSingle = std::any_of(blocks.begin(), blocks.end(),
    [&](const PolyMesh& block)
    {
      const Array* array = ArrayOf(block, name, where);
      return array != nullptr && array->Type() == ValueType::Float32;
    });
  return isSingle ? std::numeric_limits<float>::epsilon() : std::numeric_limits<double>::epsilon();
}

bool InputSurface::HasSinglePrecision() const
{
  return std::any_of(blocks.begin(), blocks.end(),
    [](const PolyMesh& block)
    { return block.PointCount() > 0 && block.points.Type() == ValueType::Float32; });
}

CellLabels InputSurface::Labels(const std::string& subdomains, const Numbering& cellNumbering) const
{
  CellLabels labels;
  labels.ofBlock.resize(blocks.size());
  Id first = 0;
  for (Id b = 0; b < Count(blocks); ++b)
  {
    std::vector<const Array*> arrays(PartArrayNames.size());
    std::transform(PartArrayNames.begin(), PartArrayNames.end(), arrays.begin(),
      [&](const char* name) { return ArrayOf(blocks[b], name, Association::Cells); });
    arrays.push_back(CadFaceIdsOf(blocks[b]));
    if (!subdomains.empty())
    {
      arrays.push_back(Find(blocks[b], subdomains, Association::Cells, "SubdomainArray"));
    }
    arrays.erase(std::remove(arrays.begin(), arrays.end(), nullptr), arrays.end());
    if (arrays.empty() && blocks.size() == 1)
    {
      continue;
    }
    labels.ofBlock[b] = LabelSubdomains(arrays, firstCells[b + 1] - firstCells[b],
      [&](Id cell) { return cellNumbering.Name(firstCells[b] + cell); });
    for (Id& label : labels.ofBlock[b])
    {
      label += first;
      labels.firstUnused = std::max(labels.firstUnused, label + 1);
    }
    first = labels.firstUnused;
  }
  return labels;
}

std::vector<CellRoles> InputSurface::Roles() const
{
  std::vector<CellRoles> roles;
  for (Id b = 0; b < Count(blocks); ++b)
  {
    for (const auto& [flag, name] : FlagArrays)
    {
      const Array* marks = ArrayOf(blocks[b], name, Association::Cells);
      if (marks == nullptr || marks->Type() == ValueType::Opaque)
      {
        continue;
      }
      for (const Id cell : marks->NonZeroTuples(firstCells[b + 1] - firstCells[b]))
      {
        roles.resize(firstCells.back());
        roles[firstCells[b] + cell] |= flag;
      }
    }
  }
  return roles;
}

Numbering InputSurface::NumberingOf(Association where) const
{
  const bool ofPoints = where == Association::Points;
  const std::vector<Id>& firsts = ofPoints ? firstPoints : firstCells;
  const auto member = ofPoints ? &PolyMesh::pointNumbers : &PolyMesh::cellNumbers;
  const bool isRenumbered = std::any_of(blocks.begin(), blocks.end(),
    [&](const PolyMesh& block) { return (block.*member).TupleCount() > 0; });
  Numbering numbering{ {}, {} };
  for (Id b = 0; b < Count(blocks); ++b)
  {
    const std::string& name = blocks[b].name;
    numbering.blocks.push_back({ firsts[b], name.empty() ? "" : " of block " + name });
    if (!isRenumbered)
    {
      continue;
    }
    const Array& given = blocks[b].*member;
    const std::int64_t* numbers = given.TupleCount() > 0 ? given.Data<std::int64_t>() : nullptr;
    for (Id i = 0; i < firsts[b + 1] - firsts[b]; ++i)
    {
      numbering.numbers.push_back(numbers == nullptr ? i : numbers[i]);
    }
  }
  return numbering;
}

TriangleSoup InputSurface::Soup(const FeatureArrays& marks, const Execution& execution) const
{
  static_assert(sizeof(Vec3) == 3 * sizeof(double));
  TriangleSoup soup;
  execution.Allocate(soup.points, firstPoints.back());
  for (Id b = 0; b < Count(blocks); ++b)
  {
    if (blocks[b].PointCount() > 0)
    {
      blocks[b].points.CopyTo(soup.points[firstPoints[b]].data(), blocks[b].PointCount());
    }
  }
  soup.pointNumbering = NumberingOf(Association::Points);
  soup.cellNumbering = NumberingOf(Association::Cells);
  soup.roles = Roles();
  soup.cadFaces = ReadCadFaces(blocks);
  if (HasSinglePrecision())
  {
    soup.epsilon = std::numeric_limits<float>::epsilon();
  }
  ReadCells(blocks, Labels(marks.subdomains, soup.cellNumbering), triangulate, soup, execution);
  if (!marks.fixedPoints.empty())
  {
    const NamedValues fixed = Values(marks.fixedPoints, Association::Points, "FixedPointArray");
    for (Id p = 0; p < fixed.TupleCount(); ++p)
    {
      if ((fixed[p].array() != 0).any())
      {
        soup.fixedPoints.push_back(p);
      }
    }
  }
  return soup;
}

} // namespace surfadapt::api
