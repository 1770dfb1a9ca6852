#include "Core/Formats/FieldLayout.h"

namespace surfadapt
{
namespace
{

bool FitsType(const FileField& field, Id dimension)
{
  if (TypeOf(field) > Count(ComponentsOfType))
  {
    return false;
  }
  const std::vector<Id>& order = FileOrder(field, dimension);
  for (Id c = 0; c < field.components; ++c)
  {
    const bool isStored = std::find(order.begin(), order.end(), c) != order.end();
    if (isStored)
    {
      continue;
    }
    for (Id i = 0; i < field.TupleCount(); ++i)
    {
      if (field.Tuple(i)[c] != 0)
      {
        return false;
      }
    }
  }
  return true;
}

} // namespace

Id TypeOf(const FileField& field)
{
  const auto found = std::find(ComponentsOfType.begin(), ComponentsOfType.end(), field.components);
  return static_cast<Id>(found - ComponentsOfType.begin()) + 1;
}

const std::vector<Id>& FileOrder(const FileField& field, Id dimension)
{
  // Files have a symmetric tensor as xx xy yy xz yz zz, and VTK as xx yy zz xy yz xz.
  using Orders = std::array<std::vector<Id>, 4>;
  static const Orders inPlane = { { { 0 }, { 0, 1 }, { 0, 3, 1 }, { 0, 1, 3, 4 } } };
  static const Orders inSpace = { { { 0 }, { 0, 1, 2 }, { 0, 3, 1, 5, 4, 2 },
    { 0, 1, 2, 3, 4, 5, 6, 7, 8 } } };
  return (dimension == 2 ? inPlane : inSpace)[TypeOf(field) - 1];
}

std::vector<FileField> AsStorable(FileField field, Id dimension)
{
  std::vector<FileField> parts;
  if (FitsType(field, dimension))
  {
    parts.push_back(std::move(field));
    return parts;
  }
  for (Id c = 0; c < field.components; ++c)
  {
    parts.push_back({ field.name + "_" + std::to_string(c), 1, {}, field.isOnFaces });
    for (Id i = 0; i < field.TupleCount(); ++i)
    {
      parts.back().values.push_back(field.Tuple(i)[c]);
    }
  }
  return parts;
}

} // namespace surfadapt
