#include "Core/Api/ComputedArrays.h"

namespace surfadapt::api
{
namespace
{

/// In the position of the array of the same name, or else last.
void PutArray(Array array, std::vector<Array>& arrays)
{
  if (const Array* old = FindArray(arrays, array.name))
  {
    arrays[old - arrays.data()] = std::move(array);
  }
  else
  {
    arrays.push_back(std::move(array));
  }
}

template <typename Value>
Array PadAs(const NamedValues& values, Id firstTuple, const Execution& execution)
{
  const double missing = values.isLabel ? values.noLabel : std::nan("");
  return Array::Generate<Value>(values.name, firstTuple + values.TupleCount(), values.components,
    execution,
    [&](Id tuple, Id c) { return tuple < firstTuple ? missing : values[tuple - firstTuple][c]; });
}

void AddComputedArray(
  const NamedValues& values, Id firstTuple, std::vector<Array>& arrays, const Execution& execution)
{
  const Array* old = FindArray(arrays, values.name);
  const bool isAlike = old != nullptr && old->IsReal() && old->Components() == values.components;
  // Single precision cannot hold a tensor that is much stretched.
  const bool isSingle = isAlike && values.components <= 3 && old->Type() == ValueType::Float32;
  const auto padAsReals = isSingle ? PadAs<float> : PadAs<double>;
  Array array = values.isLabel ? PadAs<std::int32_t>(values, firstTuple, execution)
                               : padAsReals(values, firstTuple, execution);
  if (isAlike)
  {
    array.origin = old->origin;
    array.attributes = old->attributes;
  }
  else if (old != nullptr)
  {
    arrays.erase(arrays.begin() + (old - arrays.data()));
  }
  PutArray(std::move(array), arrays);
}

} // namespace

void AddComputedArrays(const FilterResult& result, PolyMesh& output, const Execution& execution)
{
  for (const NamedValues& values : result.ofPoints)
  {
    AddComputedArray(values, 0, output.pointArrays, execution);
  }
  const Id firstTriangle = static_cast<Id>(output.vertices.CellCount() + output.lines.CellCount());
  for (const NamedValues& values : result.ofTriangles)
  {
    AddComputedArray(values, firstTriangle, output.cellArrays, execution);
  }
  for (const NamedValues& values : result.summary)
  {
    AddComputedArray(values, 0, output.fieldArrays, execution);
  }
}

void AddFeatureLabels(const MappedMesh& mapped, const std::string& name, PolyMesh& output)
{
  std::vector<std::int32_t> values;
  for (const VertexCell& vertexCell : mapped.vertexCells)
  {
    values.push_back(vertexCell.label);
  }
  for (const Segment& segment : mapped.segments)
  {
    values.push_back(segment.label);
  }
  for (Array& other : output.cellArrays)
  {
    other.attributes.Clear(attribute::Scalars);
  }
  Array labels = Array::Of(name, std::move(values));
  labels.attributes = attribute::Scalars;
  PutArray(std::move(labels), output.cellArrays);
}

} // namespace surfadapt::api
