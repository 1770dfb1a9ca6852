#pragma once

#include "Core/Formats/FieldLayout.h"

#include <charconv>

namespace surfadapt
{

/// Collects lines of numbers, the same in any locale. Reals have the fewest digits that give the
/// same double again.
class TextPrinter
{
public:
  void Integer(std::int64_t value) { Append(value); }
  void Real(double value) { Append(value); }
  void EndLine() { content += '\n'; }

  std::string content;

private:
  template <typename Number>
  void Append(Number value)
  {
    if (!content.empty() && content.back() != '\n')
    {
      content += ' ';
    }
    std::array<char, 32> digits{};
    const char* end = std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr;
    content.append(digits.data(), end - digits.data());
  }
};

// The items that all the mesh formats share. A Printer prints as a TextPrinter does.

template <typename Printer>
void PrintPoint(Printer& printer, const Vec3& point, Id dimension)
{
  for (Id axis = 0; axis < dimension; ++axis)
  {
    printer.Real(point[axis]);
  }
}

/// Prints the vertices of an element, and not its reference.
template <typename Printer>
void PrintElement(Printer& printer, const Element& element)
{
  for (Id k = 0; k < element.Size(); ++k)
  {
    printer.Integer(element.points[k] + 1);
  }
}

/// Prints one entity's line, from those fields that are on its kind.
template <typename Printer>
void PrintValues(
  Printer& printer, const std::vector<FileField>& fields, bool isOnFaces, Id entity, Id dimension)
{
  for (const FileField& field : fields)
  {
    if (field.isOnFaces == isOnFaces)
    {
      for (const Id c : FileOrder(field, dimension))
      {
        printer.Real(field.Tuple(entity)[c]);
      }
    }
  }
  printer.EndLine();
}

} // namespace surfadapt
