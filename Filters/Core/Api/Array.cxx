#include "Core/Api/Array.h"

#include "Core/Base/Errors.h"

#include <cstdlib>
#include <cstring>

namespace surfadapt::api
{
namespace
{

/// Frees generated values, unless they have been released.
struct MallocDeleter
{
  void operator()(const void*) const { std::free(memory); }

  void* memory;
};

void* MallocOrThrow(std::size_t bytes)
{
  void* memory = std::malloc(std::max<std::size_t>(bytes, 1));
  if (memory == nullptr)
  {
    throw std::bad_alloc();
  }
  return memory;
}

} // namespace

Array::Array(std::string arrayName, ValueType valueType, std::int64_t tuples, Id tupleSize)
  : name(std::move(arrayName))
  , type(valueType)
  , components(tupleSize)
  , tupleCount(tuples)
{
  if (tuples < 0 || tupleSize < 1)
  {
    throw InputError("The array \"", name, "\" has ", tuples, " tuples of ", tupleSize,
      " components. Give it at least 0 tuples and 1 component.");
  }
}

Array Array::Deferred(
  std::string name, ValueType type, std::int64_t tuples, Id components, std::function<Array()> load)
{
  Array array(std::move(name), type, tuples, components);
  const auto refuse = [name = array.name]() -> Array
  {
    throw InputError("The values of the array \"", name,
      "\" cannot be read. Give it a function that loads them, or use another.");
  };
  array.load = load ? std::move(load) : refuse;
  return array;
}

Array Array::Loaded() const
{
  if (!load)
  {
    return *this;
  }
  Array loaded = load();
  Assert(loaded.tupleCount == tupleCount && loaded.components == components,
    "a deferred array loads as many values as it has");
  return loaded;
}

std::int64_t Array::WholeTuples(const std::string& name, std::size_t values, Id components)
{
  if (components < 1 || values % components != 0)
  {
    throw InputError("The array \"", name, "\" has ", values, " values for tuples of ", components,
      ". Give it whole tuples.");
  }
  return static_cast<std::int64_t>(values / components);
}

std::size_t Array::ByteCount() const
{
  std::size_t valueSize = 0;
  VisitType(type, [&](auto zero) { valueSize = sizeof(zero); });
  return valueSize * ValueCount();
}

void* Array::Allocate()
{
  void* memory = MallocOrThrow(ByteCount());
  owner = std::shared_ptr<const void>(memory, MallocDeleter{ memory });
  data = memory;
  return memory;
}

void* Array::Release()
{
  void* memory = nullptr;
  auto* deleter = std::get_deleter<MallocDeleter>(owner);
  if (deleter != nullptr && owner.use_count() == 1)
  {
    std::swap(memory, deleter->memory);
  }
  else
  {
    const Array loaded = Loaded();
    memory = MallocOrThrow(loaded.ByteCount());
    std::copy_n(
      static_cast<const char*>(loaded.data), loaded.ByteCount(), static_cast<char*>(memory));
  }
  owner.reset();
  data = nullptr;
  tupleCount = 0;
  return memory;
}

void Array::CopyTo(double* target, std::int64_t tuples) const
{
  Visit([&](const auto* values) { std::copy_n(values, tuples * components, target); });
}

std::vector<double> Array::ToDoubles() const
{
  std::vector<double> values(ValueCount());
  CopyTo(values.data(), tupleCount);
  return values;
}

std::vector<Id> Array::NonZeroTuples(Id tuples) const
{
  std::vector<Id> found;
  Visit(
    [&](const auto* values)
    {
      for (Id tuple = 0; tuple < tuples; ++tuple)
      {
        const auto* first = values + static_cast<std::size_t>(tuple) * components;
        if (std::any_of(first, first + components, [](auto value) { return value != 0; }))
        {
          found.push_back(tuple);
        }
      }
    });
  return found;
}

const Array* FindArray(const std::vector<Array>& arrays, const std::string& name)
{
  const auto found = std::find_if(
    arrays.begin(), arrays.end(), [&](const Array& array) { return array.name == name; });
  return found == arrays.end() ? nullptr : &*found;
}

const Array* FindArray(const std::vector<Array>& arrays, Attributes attribute)
{
  const auto found = std::find_if(arrays.begin(), arrays.end(),
    [&](const Array& array) { return array.attributes.HasAny(attribute); });
  return found == arrays.end() ? nullptr : &*found;
}

void CheckTupleCount(const Array& array, std::int64_t count, const char* entities)
{
  if (array.TupleCount() < count)
  {
    throw InputError("The array \"", array.name, "\" has ", array.TupleCount(), " tuples for ",
      count, " ", entities, ". Fill it or remove it.");
  }
}

} // namespace surfadapt::api
