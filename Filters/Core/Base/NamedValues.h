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
};

} // namespace surfadapt
