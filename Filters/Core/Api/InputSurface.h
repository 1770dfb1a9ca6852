#pragma once

#include "Core/Api/CellReading.h"
#include "Core/Api/Options.h"
#include "Core/Base/NamedValues.h"
#include "Core/Metric/GivenMetric.h"

namespace surfadapt::api
{

/// The blocks of a filter's input as one surface, with checked access to their arrays. Points and
/// cells are numbered through all the blocks. Everything here throws InputError.
class InputSurface
{
public:
  explicit InputSurface(const Input& input);

  const std::vector<PolyMesh>& Blocks() const { return blocks; }
  Id FirstPoint(Id block) const { return firstPoints[block]; }
  Id FirstCell(Id block) const { return firstCells[block]; }
  bool HasCells() const { return firstCells.back() > 0; }

  /// Whether any block has the array.
  bool Has(const std::string& name, Association where) const;

  /// `property` is the one by which the user named the array. Blocks without polygons need none.
  NamedValues Values(const std::string& name, Association where, const char* property) const;

  /// Of an array that may be on points or on cells. All processes call it.
  NamedValues ValuesAnywhere(const std::string& name, Association preferred, const char* property,
    const Communicator& communicator) const;

  /// The metric, or the edge length if there is no array. All processes call it.
  MetricArrays Metric(const MetricSource& source, const Communicator& communicator) const;

  /// Of the first block's field array; none if there is no such array of numbers.
  std::vector<double> FieldValues(const std::string& name) const;

  /// The relative rounding of the coarsest type in which a block keeps the array.
  double Rounding(const std::string& name, Association where) const;

  bool HasSinglePrecision() const;

  /// The cells as triangles, segments and vertex cells. Each block is a subdomain of its own.
  TriangleSoup Soup(const FeatureArrays& marks = {}, const Execution& execution = {}) const;

private:
  /// Null only if the block has no polygons.
  const Array* Find(
    const PolyMesh& block, const std::string& name, Association where, const char* property) const;
  CellLabels Labels(const std::string& subdomains, const Numbering& cellNumbering) const;
  std::vector<CellRoles> Roles() const;
  Numbering NumberingOf(Association where) const;

  std::vector<PolyMesh> blocks;
  Triangulator triangulate;
  std::vector<std::string> partialArrays;
  /// With the total at the end.
  std::vector<Id> firstPoints = { 0 };
  std::vector<Id> firstCells = { 0 };
};

} // namespace surfadapt::api
