#pragma once

#include "Core/Base/Assert.h"
#include "Core/Base/Execution.h"
#include "Core/Base/Flags.h"

#include <memory>
#include <string>

namespace surfadapt::api
{

enum class ValueType
{
  Int8,
  UInt8,
  Int16,
  UInt16,
  Int32,
  UInt32,
  Int64,
  UInt64,
  Float32,
  Float64,
  /// Strings, or whatever else only the caller can hold.
  Opaque
};

template <typename Value>
constexpr ValueType TypeOf()
{
  static_assert(std::is_arithmetic_v<Value> && sizeof(Value) <= 8);
  constexpr bool isSigned = std::is_signed_v<Value>;
  if (std::is_floating_point_v<Value>)
  {
    return sizeof(Value) == 4 ? ValueType::Float32 : ValueType::Float64;
  }
  switch (sizeof(Value))
  {
    case 1:
      return isSigned ? ValueType::Int8 : ValueType::UInt8;
    case 2:
      return isSigned ? ValueType::Int16 : ValueType::UInt16;
    case 4:
      return isSigned ? ValueType::Int32 : ValueType::UInt32;
    default:
      return isSigned ? ValueType::Int64 : ValueType::UInt64;
  }
}

/// Calls visit(zero) with the zero of a type of numbers.
template <typename Visit>
void VisitType(ValueType type, Visit&& visit)
{
  Assert(type != ValueType::Opaque, "an array that is read holds numbers");
  const auto visitIfOfType = [&](auto zero)
  {
    if (type == TypeOf<decltype(zero)>())
    {
      visit(zero);
    }
  };
  std::apply([&](auto... zeros) { (visitIfOfType(zeros), ...); },
    std::tuple<std::int8_t, std::uint8_t, std::int16_t, std::uint16_t, std::int32_t, std::uint32_t,
      std::int64_t, std::uint64_t, float, double>());
}

using Attributes = Flags<struct AttributesTag>;

/// What an array is to its mesh.
namespace attribute
{
/// The field to adapt to if none is named.
constexpr Attributes Scalars = Attributes::Bit(0);
constexpr Attributes Normals = Attributes::Bit(1);
/// Dropped when the mesh changes.
constexpr Attributes GlobalIds = Attributes::Bit(2);
/// Numbers of points or cells: coincident points differ in them without a seam.
constexpr Attributes Numbering = Attributes::Bit(3);
} // namespace attribute

/// What an array of a result holds.
enum class Content
{
  /// The very values of its origin.
  Unchanged,
  NewValues,
  /// For an opaque origin: an Id for each tuple, that of the origin's tuple to take.
  OriginTuples
};

/// Tuples of one type, one after the other. Copies share the values, which never change.
class Array
{
public:
  Array() = default;

  /// Of values that outlive it, or that `keeper` keeps alive.
  template <typename Value>
  static Array View(std::string name, const Value* values, std::int64_t tuples, Id components = 1,
    std::shared_ptr<const void> keeper = nullptr)
  {
    Array array(std::move(name), TypeOf<Value>(), tuples, components);
    array.data = values;
    array.owner = std::move(keeper);
    return array;
  }

  /// Throws InputError if the last tuple is not whole.
  template <typename Value>
  static Array Of(std::string name, std::vector<Value> values, Id components = 1)
  {
    const std::int64_t tuples = WholeTuples(name, values.size(), components);
    const auto kept = std::make_shared<std::vector<Value>>(std::move(values));
    return View(std::move(name), kept->data(), tuples, components, kept);
  }

  /// Of valueOf(tuple, component), found on all threads.
  template <typename Value, typename ValueOf>
  static Array Generate(
    std::string name, Id tuples, Id components, const Execution& execution, ValueOf&& valueOf)
  {
    Array array(std::move(name), TypeOf<Value>(), tuples, components);
    auto* values = static_cast<Value*>(array.Allocate());
    execution.ForEach(tuples,
      [&](Id tuple)
      {
        for (Id c = 0; c < components; ++c)
        {
          values[static_cast<std::size_t>(tuple) * components + c] =
            static_cast<Value>(valueOf(tuple, c));
        }
      });
    return array;
  }

  /// For values that are stored in another way: `load` copies them for as long as they are needed.
  /// An opaque array is loaded only as labels, and gives numbers that are equal where its values
  /// are; it needs no `load` otherwise.
  static Array Deferred(std::string name, ValueType type, std::int64_t tuples, Id components,
    std::function<Array()> load);

  ValueType Type() const { return type; }
  bool IsReal() const { return type == ValueType::Float32 || type == ValueType::Float64; }
  Id Components() const { return components; }
  std::int64_t TupleCount() const { return tupleCount; }
  std::int64_t ValueCount() const { return tupleCount * components; }

  /// An array whose values can be read: this one unless it is deferred. May throw InputError.
  Array Loaded() const;

  /// Of an array that is not deferred.
  template <typename Value>
  const Value* Data() const
  {
    Assert(type == TypeOf<Value>() && !load, "an array is read as the type that it holds");
    return static_cast<const Value*>(data);
  }

  /// Calls visit(values) with a pointer of the right type.
  template <typename Visitor>
  void Visit(Visitor&& visit) const
  {
    const Array loaded = Loaded();
    VisitType(loaded.type, [&](auto zero) { visit(loaded.Data<decltype(zero)>()); });
  }

  /// Copies all the components of the first tuples to consecutive doubles.
  void CopyTo(double* target, std::int64_t tuples) const;
  std::vector<double> ToDoubles() const;

  /// Those of the first tuples that have a component other than zero.
  std::vector<Id> NonZeroTuples(Id tuples) const;

  /// The values in memory for the caller to std::free; no copy is made if they were generated and
  /// are not shared. Leaves no tuples.
  void* Release();

  std::string name;
  Attributes attributes;
  /// In a result: the index of the input's array that this one comes from or replaces.
  Id origin = NoId;
  Content content = Content::NewValues;

private:
  /// Throws InputError if the counts make no sense.
  Array(std::string arrayName, ValueType valueType, std::int64_t tuples, Id tupleSize);

  static std::int64_t WholeTuples(const std::string& name, std::size_t values, Id components);
  std::size_t ByteCount() const;
  void* Allocate();

  ValueType type = ValueType::Int32;
  Id components = 1;
  std::int64_t tupleCount = 0;
  const void* data = nullptr;
  std::shared_ptr<const void> owner;
  std::function<Array()> load;
};

/// The first array of that name, or null.
const Array* FindArray(const std::vector<Array>& arrays, const std::string& name);

/// The first array with that attribute, or null.
const Array* FindArray(const std::vector<Array>& arrays, Attributes attribute);

/// Throws InputError if there are fewer tuples than `count` of the entities.
void CheckTupleCount(const Array& array, std::int64_t count, const char* entities);

} // namespace surfadapt::api
