#pragma once

#include "Core/Base/Types.h"

#include <string>

namespace surfadapt
{

/// An array of numbers, tuple after tuple.
struct NamedValues
{
  static NamedValues Zeros(std::string name, Id components, Id tuples)
  {
    return { std::move(name), components,
      std::vector<double>(static_cast<std::size_t>(components) * tuples) };
  }

  Id TupleCount() const { return static_cast<Id>(values.size() / components); }

  Eigen::Map<Eigen::VectorXd> operator[](Id tuple)
  {
    return { &values[static_cast<std::size_t>(tuple) * components], components };
  }

  Eigen::Map<const Eigen::VectorXd> operator[](Id tuple) const
  {
    return { &values[static_cast<std::size_t>(tuple) * components], components };
  }

  std::string name;
  Id components = 1;
  std::vector<double> values;
  /// Whether they are whole numbers that name something.
  bool isLabel = false;
  /// What a label is on the cells that it says nothing of.
  double noLabel = -1;
  /// Of an input's array that may be on points or on cells.
  bool isOnCells = false;
};

/// The listed tuples of each array.
inline std::vector<NamedValues> PickValues(
  const std::vector<NamedValues>& arrays, const std::vector<Id>& tuples)
{
  std::vector<NamedValues> picked;
  for (const NamedValues& array : arrays)
  {
    picked.push_back(NamedValues::Zeros(array.name, array.components, Count(tuples)));
    picked.back().isLabel = array.isLabel;
    picked.back().noLabel = array.noLabel;
    for (Id i = 0; i < Count(tuples); ++i)
    {
      picked.back()[i] = array[tuples[i]];
    }
  }
  return picked;
}

} // namespace surfadapt
