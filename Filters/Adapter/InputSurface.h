#pragma once

#include "Adapter/Blocks.h"
#include "Core/Base/Execution.h"
#include "Core/Base/NamedValues.h"
#include "Core/Mesh/TriangleSoup.h"

namespace surfadapt
{

/// Where an array lives: vtkDataObject::POINT or CELL.
using Association = vtkDataObject::AttributeTypes;

/// The arrays by which a user marks features. Either name may be null.
struct FeatureArrays
{
  const char* subdomains = nullptr;
  const char* fixedPoints = nullptr;
};

/// The blocks of a filter's input as one surface, with checked access to their arrays. Points and
/// cells are numbered through all the blocks. Everything here throws InputError.
class InputSurface
{
public:
  explicit InputSurface(std::vector<Block> given);

  const std::vector<Block>& Blocks() const { return blocks; }
  Id FirstPoint(Id block) const { return firstPoints[block]; }
  Id FirstCell(Id block) const { return firstCells[block]; }

  /// Whether any block has the array.
  bool Has(const std::string& name, Association where) const;

  /// `property` is the one by which the user named the array. Blocks without polygons need none.
  NamedValues Values(const std::string& name, Association where, const char* property) const;

  /// Of the first block's field array; none if there is no such array of numbers.
  std::vector<double> FieldValues(const std::string& name) const;

  /// The relative rounding of the coarsest type in which a block keeps the array.
  double Rounding(const std::string& name, Association where) const;

  bool HasSinglePrecision() const;

  /// The cells as triangles, segments and markers. Each block is a subdomain of its own.
  TriangleSoup Soup(const FeatureArrays& marks, const Execution& execution = {}) const;

private:
  /// Null only if the block has no polygons.
  vtkAbstractArray* Find(
    const Block& block, const std::string& name, Association where, const char* property) const;
  std::vector<std::vector<Id>> Labels(const char* subdomains) const;
  std::vector<CellRoles> Roles() const;
  Numbering NumberingOf(Association where) const;

  std::vector<Block> blocks;
  /// With the total at the end.
  std::vector<Id> firstPoints = { 0 };
  std::vector<Id> firstCells = { 0 };
};

} // namespace surfadapt
