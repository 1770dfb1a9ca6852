#include "Core/Api/Subdomains.h"

#include "Core/Base/Errors.h"

#include <cstring>
#include <map>
#include <optional>

namespace surfadapt::api
{
namespace
{

/// Equal for equal values of one type; doubles would confuse large integers. None for NaN.
template <typename Value>
std::optional<std::uint64_t> KeyOfValue(Value value)
{
  if constexpr (std::is_floating_point_v<Value>)
  {
    const double withOneZero = value == 0 ? 0 : value;
    std::uint64_t bits = 0;
    std::memcpy(&bits, &withOneZero, sizeof(bits));
    return std::isnan(value) ? std::nullopt : std::optional(bits);
  }
  else
  {
    return static_cast<std::uint64_t>(value);
  }
}

} // namespace

std::vector<Id> LabelSubdomains(const std::vector<const Array*>& arrays, Id cellCount,
  const std::function<std::string(Id)>& nameOfCell)
{
  std::vector<Id> labels(cellCount, 0);
  if (arrays.empty())
  {
    return labels;
  }
  std::vector<Array> loaded(arrays.size());
  std::transform(arrays.begin(), arrays.end(), loaded.begin(), std::mem_fn(&Array::Loaded));
  std::vector<std::uint64_t> tuple;
  const auto append = [&](Id a, Id cell, const auto* values)
  {
    const std::int64_t components = loaded[a].Components();
    for (Id c = 0; c < components; ++c)
    {
      const std::optional<std::uint64_t> key = KeyOfValue(values[cell * components + c]);
      if (!key)
      {
        throw InputError("The subdomain array \"", arrays[a]->name, "\" is not a number at cell ",
          nameOfCell(cell), ". Give every cell a label.");
      }
      tuple.push_back(*key);
    }
  };
  std::map<std::vector<std::uint64_t>, Id> labelOfTuple;
  auto last = labelOfTuple.end();
  for (Id cell = 0; cell < cellCount; ++cell)
  {
    tuple.clear();
    for (Id a = 0; a < Count(loaded); ++a)
    {
      VisitType(
        loaded[a].Type(), [&](auto zero) { append(a, cell, loaded[a].Data<decltype(zero)>()); });
    }
    if (last == labelOfTuple.end() || last->first != tuple)
    {
      last = labelOfTuple.try_emplace(tuple, Count(labelOfTuple)).first;
    }
    labels[cell] = last->second;
  }
  return labels;
}

} // namespace surfadapt::api
