#include "Arrays.h"

#include "Core/Base/Errors.h"

namespace surfadapt::library
{
namespace
{

using api::Array;
using api::ValueType;

static_assert(SURFADAPT_INT32 == static_cast<int>(ValueType::Int32) &&
  SURFADAPT_FLOAT64 == static_cast<int>(ValueType::Float64) &&
  SURFADAPT_OPAQUE == static_cast<int>(ValueType::Opaque));

constexpr std::array<std::pair<std::uint32_t, api::Attributes>, 4> AttributeBits = { {
  { SURFADAPT_SCALARS, api::attribute::Scalars },
  { SURFADAPT_NORMALS, api::attribute::Normals },
  { SURFADAPT_GLOBAL_IDS, api::attribute::GlobalIds },
  { SURFADAPT_NUMBERING, api::attribute::Numbering },
} };

/// In the order of the roles.
std::array<Array*, SURFADAPT_POINT_DATA> SingleArraysOf(api::PolyMesh& block)
{
  return { &block.points, &block.vertices.connectivity, &block.vertices.offsets,
    &block.lines.connectivity, &block.lines.offsets, &block.polygons.connectivity,
    &block.polygons.offsets, &block.strips.connectivity, &block.strips.offsets, &block.pointNumbers,
    &block.cellNumbers };
}

std::vector<Array>& DataOf(api::PolyMesh& block, std::int32_t role)
{
  const std::array lists = { &block.pointArrays, &block.cellArrays, &block.fieldArrays };
  return *lists[role - SURFADAPT_POINT_DATA];
}

void CheckDescription(const SurfAdaptArray& given, const std::string& name)
{
  const auto expect = [&](bool holds, const char* fault)
  {
    if (!holds)
    {
      throw InputError("The array \"", name, "\" of role ", given.role, " has ", fault);
    }
  };
  expect(given.role >= 0 && given.role < RoleCount, "no known role. Give a SurfAdaptRole.");
  expect(given.type >= 0 && given.type <= SURFADAPT_OPAQUE, "no known type. Give a SurfAdaptType.");
  const bool isOpaque = given.type == SURFADAPT_OPAQUE;
  expect(!isOpaque || given.role >= SURFADAPT_POINT_DATA, "no numbers. Only data may be opaque.");
  expect(
    isOpaque || given.values != nullptr || given.tuples <= 0, "no values. Give their address.");
  // No memory holds so many, and counts of bytes must not overflow.
  expect(static_cast<double>(given.tuples) * given.components < 1e17,
    "more values than can be. Correct its counts.");
  const bool isNumbers =
    given.role == SURFADAPT_POINT_NUMBERS || given.role == SURFADAPT_CELL_NUMBERS;
  expect(!isNumbers || given.type == SURFADAPT_INT64, "a wrong type. Give integers of 64 bits.");
}

Array ViewOfNumbers(const SurfAdaptArray& given, const std::string& name, ValueType type)
{
  Array view;
  api::VisitType(type,
    [&](auto zero)
    {
      using Value = decltype(zero);
      if (reinterpret_cast<std::uintptr_t>(given.values) % alignof(Value) != 0)
      {
        throw InputError("The values of the array \"", name, "\" are not aligned. Copy them.");
      }
      view =
        Array::View(name, static_cast<const Value*>(given.values), given.tuples, given.components);
    });
  return view;
}

Array ViewOfOpaque(const SurfAdaptArray& given, const std::string& name)
{
  std::function<Array()> load;
  if (given.values != nullptr)
  {
    load = [codes = ViewOfNumbers(given, name, ValueType::Float64)] { return codes; };
  }
  return Array::Deferred(name, ValueType::Opaque, given.tuples, given.components, std::move(load));
}

SurfAdaptArray Describe(const Array& array, std::int32_t role)
{
  SurfAdaptArray view{ role, static_cast<std::int32_t>(array.Type()), nullptr, array.TupleCount(),
    array.Components(), 0, array.name.c_str(), array.origin, SURFADAPT_NEW_VALUES };
  if (array.Type() != ValueType::Opaque)
  {
    array.Visit([&](const void* values) { view.values = values; });
  }
  for (const auto& [bit, attribute] : AttributeBits)
  {
    view.attributes |= array.attributes.HasAny(attribute) ? bit : 0;
  }
  if (array.content != api::Content::NewValues)
  {
    view.content =
      array.content == api::Content::Unchanged ? SURFADAPT_SAME_VALUES : SURFADAPT_ORIGIN_TUPLES;
  }
  return view;
}

} // namespace

void AddArray(const SurfAdaptArray& given, api::PolyMesh& block)
{
  const std::string name = given.name != nullptr ? given.name : "";
  CheckDescription(given, name);
  Array array = given.type == SURFADAPT_OPAQUE
    ? ViewOfOpaque(given, name)
    : ViewOfNumbers(given, name, static_cast<ValueType>(given.type));
  for (const auto& [bit, attribute] : AttributeBits)
  {
    array.attributes |= attribute.If((given.attributes & bit) != 0);
  }
  if (given.role >= SURFADAPT_POINT_DATA)
  {
    DataOf(block, given.role).push_back(std::move(array));
    return;
  }
  Array& place = *SingleArraysOf(block)[given.role];
  if (place.TupleCount() > 0)
  {
    throw InputError(
      "A block has two arrays of role ", given.role, ". Start a new one with SurfAdaptAddBlock.");
  }
  place = std::move(array);
  // It comes back in the result of a filter that only adds arrays.
  place.content = api::Content::Unchanged;
}

BlockViews ViewsOf(api::PolyMesh& block)
{
  BlockViews views;
  for (std::int32_t role = 0; role < SURFADAPT_POINT_DATA; ++role)
  {
    const Array& array = *SingleArraysOf(block)[role];
    // So that a caller can count the points and the triangles of any result.
    if (array.TupleCount() > 0 || role == SURFADAPT_POINTS || role == SURFADAPT_POLYGONS)
    {
      views[role].push_back(Describe(array, role));
    }
  }
  for (std::int32_t role = SURFADAPT_POINT_DATA; role < RoleCount; ++role)
  {
    for (const Array& array : DataOf(block, role))
    {
      views[role].push_back(Describe(array, role));
    }
  }
  return views;
}

} // namespace surfadapt::library
