#pragma once

#include "Core/Formats/FieldLayout.h"

#include <limits>

// The items that all the mesh formats share. A Scanner reads and fails as a TextScanner does.

namespace surfadapt
{

template <typename Scanner>
Id ReadCount(Scanner& scanner, const char* items)
{
  const std::int64_t count = scanner.Integer("a count");
  if (count < 0 || count > TriangleCapacity)
  {
    scanner.Fail("The count of ", items, " is ", count, ", but must be from 0 to ",
      TriangleCapacity, ". Correct it.");
  }
  return static_cast<Id>(count);
}

/// Reads an index that starts at 1, and returns one that starts at 0.
template <typename Scanner>
Id ReadIndex(Scanner& scanner, Id count, const char* items)
{
  const std::int64_t index = scanner.Integer("an index");
  if (index < 1 || index > count)
  {
    scanner.Fail("The index ", index, " is out of range: there are ", count, " ", items,
      ", numbered from 1. Correct the index or the count.");
  }
  return static_cast<Id>(index - 1);
}

template <typename Scanner>
std::int32_t ReadReference(Scanner& scanner)
{
  using Limits = std::numeric_limits<std::int32_t>;
  const std::int64_t reference = scanner.Integer("a reference");
  if (reference < Limits::min() || reference > Limits::max())
  {
    scanner.Fail("The reference ", reference, " does not fit 32 bits. Use smaller references.");
  }
  return static_cast<std::int32_t>(reference);
}

template <typename Scanner>
Id AsDimension(const Scanner& scanner, std::int64_t dimension)
{
  if (dimension != 2 && dimension != 3)
  {
    scanner.Fail("The dimension is ", dimension, ", but must be 2 or 3. Correct it.");
  }
  return static_cast<Id>(dimension);
}

template <typename Scanner>
Vec3 ReadPoint(Scanner& scanner, Id dimension)
{
  Vec3 point = Vec3::Zero();
  for (Id axis = 0; axis < dimension; ++axis)
  {
    point[axis] = scanner.FiniteReal("a coordinate");
  }
  return point;
}

/// Reads the vertices of an element, and not its reference.
template <typename Scanner>
Element ReadElement(Scanner& scanner, Id size, Id pointCount)
{
  Element element;
  for (Id k = 0; k < size; ++k)
  {
    element.points[k] = ReadIndex(scanner, pointCount, "vertices");
  }
  return element;
}

/// That many scalar fields without values, if the file's `earlier` ones leave room for them.
template <typename Scanner>
std::vector<FileField> MakeFields(const Scanner& scanner, std::int64_t count, Id earlier = 0)
{
  if (count < 0 || count > MaxFields - earlier)
  {
    scanner.Fail("The count of fields is ", count, ", but a file can have from 0 to ", MaxFields,
      " in all. Correct it, or divide the file.");
  }
  return std::vector<FileField>(count);
}

template <typename Scanner>
Id ComponentsOf(const Scanner& scanner, std::int64_t type)
{
  if (type < 1 || type > Count(ComponentsOfType))
  {
    scanner.Fail("The field type ", type,
      " is unknown. Give 1 (scalar), 2 (vector), 3 (symmetric tensor) or 4 (full tensor).");
  }
  return ComponentsOfType[type - 1];
}

template <typename Scanner>
void ExpectSameCount(const Scanner& scanner, Id given, Id inMesh, const char* items)
{
  if (given != inMesh)
  {
    scanner.Fail("There are values for ", given, " ", items, ", but the mesh has ", inMesh,
      ". Give the solution that belongs to this mesh.");
  }
}

inline std::int64_t NumbersPerLine(const std::vector<FileField>& fields, Id dimension)
{
  std::int64_t numbers = 0;
  for (const FileField& field : fields)
  {
    numbers += Count(FileOrder(field, dimension));
  }
  return numbers;
}

/// Reads a line for each of `count` entities. The caller has checked that the file has the room.
template <typename Scanner>
void ReadValues(Scanner& scanner, Id count, Id dimension, std::vector<FileField>& fields)
{
  std::vector<const std::vector<Id>*> orders;
  for (FileField& field : fields)
  {
    field.values.assign(static_cast<std::size_t>(count) * field.components, 0);
    orders.push_back(&FileOrder(field, dimension));
  }
  if (!fields.empty())
  {
    for (std::size_t i = 0; i < static_cast<std::size_t>(count); ++i)
    {
      for (std::size_t f = 0; f < fields.size(); ++f)
      {
        for (const Id c : *orders[f])
        {
          fields[f].values[i * fields[f].components + c] = scanner.Real("a value");
        }
      }
    }
  }
}

} // namespace surfadapt
