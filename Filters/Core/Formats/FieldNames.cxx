#include "Core/Formats/FieldNames.h"

#include "Core/Formats/FileMetric.h"
#include "Core/Formats/TextScanner.h"

#include <charconv>
#include <map>

namespace surfadapt
{
namespace
{

constexpr std::string_view Mark = "# SurfAdapt field names:";

std::string Encoded(std::string_view name)
{
  constexpr std::string_view Digits = "0123456789ABCDEF";
  std::string word;
  for (const unsigned char c : name)
  {
    if (c > ' ' && c <= '~' && c != '%' && c != '#' && c != '"')
    {
      word += static_cast<char>(c);
    }
    else
    {
      word += { '%', Digits[c / 16], Digits[c % 16] };
    }
  }
  return word;
}

/// Never has a zero, which would end the name for VTK.
std::string Decoded(std::string_view word)
{
  std::string name;
  for (std::size_t i = 0; i < word.size(); ++i)
  {
    auto c = static_cast<unsigned char>(word[i]);
    if (c == '%' && i + 2 < word.size())
    {
      std::from_chars(word.data() + i + 1, word.data() + i + 3, c, 16);
      i += 2;
    }
    name += c == 0 ? '?' : static_cast<char>(c);
  }
  return name;
}

/// Empty unless there are that many.
std::vector<std::string> NamesInComment(std::string_view content, std::size_t count)
{
  const std::size_t start = content.rfind(Mark);
  if (start == std::string_view::npos)
  {
    return {};
  }
  std::vector<std::string> names;
  TextScanner scanner(content.substr(start + Mark.size()), "");
  while (names.size() <= count && !scanner.AtEnd())
  {
    names.push_back(Decoded(scanner.Word()));
  }
  return names.size() == count ? names : std::vector<std::string>();
}

/// Whether all have one z, as far as single precision tells.
bool IsLevel(const std::vector<Vec3>& points)
{
  Eigen::AlignedBox3d box;
  for (const Vec3& point : points)
  {
    box.extend(point);
  }
  return points.empty() || box.sizes().z() <= 1e-6 * box.sizes().maxCoeff();
}

std::vector<std::string> DefaultNames(const std::vector<FileField>& fields, Id dimension)
{
  const bool hasLonePointField = std::count_if(fields.begin(), fields.end(),
                                   [](const FileField& field) { return !field.isOnFaces; }) == 1;
  std::vector<std::string> names;
  Id onPoints = 0;
  Id onFaces = 0;
  for (const FileField& field : fields)
  {
    if (field.isOnFaces)
    {
      names.push_back("CellSolution" + std::to_string(++onFaces));
    }
    else if (hasLonePointField && IsValidMetric(field, dimension))
    {
      names.emplace_back(MetricName);
    }
    else
    {
      names.push_back("Solution" + std::to_string(++onPoints));
    }
  }
  return names;
}

} // namespace

std::string NamesComment(const std::vector<FileField>& fields)
{
  std::string comment = "\n" + std::string(Mark);
  for (const FileField& field : fields)
  {
    comment += " " + Encoded(field.name);
  }
  return comment + "\n";
}

void AddNamedFields(
  std::vector<FileField> fields, Id dimension, std::string_view content, FileMesh& mesh)
{
  std::vector<std::string> names = NamesInComment(content, fields.size());
  if (names.empty())
  {
    // Gmsh gives a flat mesh three dimensions, whatever its solution has.
    names = DefaultNames(fields, dimension == 2 && IsLevel(mesh.points) ? 2 : mesh.dimension);
  }
  // The names in use, on faces or not, and the last number tried after each.
  std::map<std::pair<bool, std::string>, Id> taken;
  for (const FileField& field : mesh.fields)
  {
    taken.try_emplace({ field.isOnFaces, field.name }, 1);
  }
  for (std::size_t i = 0; i < fields.size(); ++i)
  {
    FileField& field = fields[i];
    field.name = names[i];
    while (!taken.try_emplace({ field.isOnFaces, field.name }, 1).second)
    {
      field.name = names[i] + "_" + std::to_string(++taken[{ field.isOnFaces, names[i] }]);
    }
    mesh.fields.push_back(std::move(field));
  }
}

} // namespace surfadapt
