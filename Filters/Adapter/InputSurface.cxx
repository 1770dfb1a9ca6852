#include "Adapter/InputSurface.h"

#include "Adapter/ArrayValues.h"
#include "Adapter/Cells.h"
#include "Adapter/MarkArrays.h"
#include "Core/Base/Errors.h"

#include "vtkCellData.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

vtkAbstractArray* ArrayOf(const Block& block, const std::string& name, Association where)
{
  return block.data->GetAttributes(where)->GetAbstractArray(name.c_str());
}

std::string Suffix(const Block& block)
{
  return block.name.empty() ? "" : " of block " + block.name;
}

/// Numbers the distinct combinations of the tuples of arrays of any type, from `next` on.
std::vector<Id> LabelsOf(const std::vector<vtkAbstractArray*>& arrays, const Block& block, Id& next)
{
  std::vector<Id> labels(block.data->GetNumberOfCells(), next);
  std::map<std::vector<vtkVariant>, Id> labelOfTuple;
  std::vector<vtkVariant> tuple;
  auto last = labelOfTuple.end();
  for (Id cell = 0; cell < Count(labels) && !arrays.empty(); ++cell)
  {
    tuple.clear();
    for (vtkAbstractArray* array : arrays)
    {
      const vtkIdType components = array->GetNumberOfComponents();
      for (vtkIdType c = 0; c < components; ++c)
      {
        const vtkVariant& value = tuple.emplace_back(array->GetVariantValue(cell * components + c));
        if ((value.IsFloat() || value.IsDouble()) && std::isnan(value.ToDouble()))
        {
          throw InputError("The subdomain array \"", array->GetName(),
            "\" is not a number at cell ",
            block.cellNumbers.empty() ? cell : block.cellNumbers[cell], Suffix(block),
            ". Give every cell a label.");
        }
      }
    }
    if (last == labelOfTuple.end() || last->first != tuple)
    {
      last = labelOfTuple.try_emplace(tuple, next + Count(labelOfTuple)).first;
    }
    labels[cell] = last->second;
  }
  next += std::max(1, Count(labelOfTuple));
  return labels;
}

} // namespace

InputSurface::InputSurface(std::vector<Block> given)
  : blocks(std::move(given))
{
  for (const Block& block : blocks)
  {
    const vtkIdType points = firstPoints.back() + block.data->GetNumberOfPoints();
    const vtkIdType cells = firstCells.back() + block.data->GetNumberOfCells();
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
    [&](const Block& block) { return ArrayOf(block, name, where) != nullptr; });
}

vtkAbstractArray* InputSurface::Find(
  const Block& block, const std::string& name, Association where, const char* property) const
{
  vtkAbstractArray* found = ArrayOf(block, name, where);
  if (found != nullptr || block.data->GetNumberOfPolys() + block.data->GetNumberOfStrips() == 0)
  {
    return found;
  }
  const bool wantsPoints = where == vtkDataObject::POINT;
  const char* kind = wantsPoints ? "point" : "cell";
  if (ArrayOf(block, name, wantsPoints ? vtkDataObject::CELL : vtkDataObject::POINT) != nullptr)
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
  const std::vector<Id>& firsts = where == vtkDataObject::POINT ? firstPoints : firstCells;
  NamedValues all{ name, 1, {} };
  for (Id b = 0; b < Count(blocks); ++b)
  {
    vtkAbstractArray* found = Find(blocks[b], name, where, property);
    if (found == nullptr || firsts[b] == firsts[b + 1])
    {
      continue;
    }
    vtkDataArray* numbers = vtkDataArray::SafeDownCast(found);
    if (numbers == nullptr)
    {
      throw InputError(
        "The array \"", name, "\" does not hold numbers. Set ", property, " to one that does.");
    }
    if (all.values.empty())
    {
      all = NamedValues::Zeros(name, numbers->GetNumberOfComponents(), firsts.back());
    }
    if (numbers->GetNumberOfComponents() != all.components)
    {
      throw InputError("The array \"", name, "\" has ", numbers->GetNumberOfComponents(),
        " components in block ", blocks[b].name, " and ", all.components,
        " in another. Give it the same number in all.");
    }
    CopyValues(numbers, firsts[b + 1] - firsts[b], all[firsts[b]].data());
  }
  return all;
}

std::vector<double> InputSurface::FieldValues(const std::string& name) const
{
  vtkDataArray* array =
    blocks.empty() ? nullptr : blocks[0].data->GetFieldData()->GetArray(name.c_str());
  if (array == nullptr)
  {
    return {};
  }
  return ValuesOf(array);
}

double InputSurface::Rounding(const std::string& name, Association where) const
{
  const bool isSingle = std::any_of(blocks.begin(), blocks.end(),
    [&](const Block& block)
    {
      vtkAbstractArray* array = ArrayOf(block, name, where);
      return array != nullptr && array->GetDataType() == VTK_FLOAT;
    });
  return isSingle ? std::numeric_limits<float>::epsilon() : std::numeric_limits<double>::epsilon();
}

bool InputSurface::HasSinglePrecision() const
{
  return std::any_of(blocks.begin(), blocks.end(),
    [](const Block& block)
    {
      return block.data->GetNumberOfPoints() > 0 &&
        block.data->GetPoints()->GetDataType() == VTK_FLOAT;
    });
}

/// For each block and cell; empty if the surface is one subdomain.
std::vector<std::vector<Id>> InputSurface::Labels(const char* subdomains) const
{
  std::vector<std::vector<Id>> labels(blocks.size());
  Id next = 0;
  for (Id b = 0; b < Count(blocks); ++b)
  {
    std::vector<vtkAbstractArray*> arrays = { ArrayOf(
                                                blocks[b], ReferenceName, vtkDataObject::CELL),
      subdomains != nullptr ? Find(blocks[b], subdomains, vtkDataObject::CELL, "SubdomainArray")
                            : nullptr };
    arrays.erase(std::remove(arrays.begin(), arrays.end(), nullptr), arrays.end());
    if (!arrays.empty() || blocks.size() > 1)
    {
      labels[b] = LabelsOf(arrays, blocks[b], next);
    }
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
      vtkDataArray* marks = blocks[b].data->GetCellData()->GetArray(name);
      for (Id cell = firstCells[b]; marks != nullptr && cell < firstCells[b + 1]; ++cell)
      {
        if (IsNonZero(marks, cell - firstCells[b]))
        {
          roles.resize(firstCells.back());
          roles[cell] |= flag;
        }
      }
    }
  }
  return roles;
}

Numbering InputSurface::NumberingOf(Association where) const
{
  const bool ofPoints = where == vtkDataObject::POINT;
  const std::vector<Id>& firsts = ofPoints ? firstPoints : firstCells;
  const auto given = ofPoints ? &Block::pointNumbers : &Block::cellNumbers;
  const bool isRenumbered = std::any_of(
    blocks.begin(), blocks.end(), [&](const Block& block) { return !(block.*given).empty(); });
  Numbering numbering{ {}, {} };
  for (Id b = 0; b < Count(blocks); ++b)
  {
    numbering.blocks.push_back({ firsts[b], Suffix(blocks[b]) });
    for (Id i = 0; isRenumbered && i < firsts[b + 1] - firsts[b]; ++i)
    {
      numbering.numbers.push_back((blocks[b].*given).empty() ? i : (blocks[b].*given)[i]);
    }
  }
  return numbering;
}

TriangleSoup InputSurface::Soup(const FeatureArrays& marks, const Execution& execution) const
{
  TriangleSoup soup;
  execution.Allocate(soup.points, firstPoints.back());
  soup.pointNumbering = NumberingOf(vtkDataObject::POINT);
  soup.cellNumbering = NumberingOf(vtkDataObject::CELL);
  soup.roles = Roles();
  soup.epsilon = HasSinglePrecision() ? std::numeric_limits<float>::epsilon() : soup.epsilon;
  const std::vector<std::vector<Id>> labels = Labels(marks.subdomains);
  for (Id b = 0; b < Count(blocks); ++b)
  {
    vtkPolyData* data = blocks[b].data;
    if (data->GetNumberOfPoints() > 0)
    {
      CopyValues(data->GetPoints()->GetData(), data->GetNumberOfPoints(),
        soup.points[firstPoints[b]].data());
    }
    ReadCells(data, firstPoints[b], firstCells[b], labels[b], soup, execution);
  }
  if (marks.fixedPoints != nullptr)
  {
    const NamedValues fixed = Values(marks.fixedPoints, vtkDataObject::POINT, "FixedPointArray");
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

} // namespace surfadapt
