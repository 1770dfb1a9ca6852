#include "Core/Formats/ModulefParser.h"

#include "Core/Formats/FieldNames.h"
#include "Core/Formats/Parsing.h"
#include "Core/Formats/TextScanner.h"

#include <set>

namespace surfadapt
{
namespace
{

/// Fortran ignores the rest of a line that it has read from, and headers have remarks there.
void SkipRemark(TextScanner& scanner)
{
  const std::string_view next = TextScanner(scanner).Word();
  if (next.find_first_of("0123456789") == std::string_view::npos)
  {
    while (!scanner.StartsLine())
    {
      scanner.Word();
    }
  }
}

/// Reads the count that starts a file, and checks that the file has room for it.
Id ReadHeader(TextScanner& scanner, Id wordsEach, const char* items)
{
  const Id count = ReadCount(scanner, items);
  SkipRemark(scanner);
  scanner.ExpectRoom(count, wordsEach, items);
  return count;
}

Id DimensionOfAmFmt(TextScanner scanner, std::int64_t pointCount, std::int64_t triangleCount)
{
  const std::int64_t given = scanner.CountWordsLeft();
  const std::int64_t inPlane = 3 * pointCount + 4 * triangleCount;
  if (given == inPlane || given == inPlane + pointCount)
  {
    return given == inPlane ? 2 : 3;
  }
  // A word that is no number is the likelier cause, and has a line of its own to name.
  while (!scanner.AtEnd())
  {
    scanner.Real("a number");
  }
  scanner.Fail("The file ends after ", given, " numbers, but ", pointCount, " vertices and ",
    triangleCount, " triangles need ", inPlane, " in 2D or ", inPlane + pointCount,
    " in 3D. Get a complete copy of it, or correct the counts.");
}

using EdgeReferences = std::array<std::int32_t, 4>;

bool LooksLikeFreeFem(const std::vector<Element>& faces, const std::vector<EdgeReferences>& after)
{
  for (std::size_t i = 0; i < faces.size(); ++i)
  {
    if (faces[i].Size() != 3 || faces[i].reference != 0 || after[i][0] != 0 || after[i][1] != 0)
    {
      return false;
    }
  }
  return true;
}

std::vector<Element> ReferencedEdges(
  const std::vector<Element>& faces, const std::vector<EdgeReferences>& references)
{
  std::vector<Element> edges;
  std::set<std::pair<Id, Id>> listed;
  for (std::size_t i = 0; i < faces.size(); ++i)
  {
    for (Id k = 0, size = faces[i].Size(); k < size; ++k)
    {
      const Id from = faces[i].points[k];
      const Id to = faces[i].points[(k + 1) % size];
      if (references[i][k] == 0)
      {
        continue;
      }
      const bool isNew = listed.insert(std::minmax(from, to)).second;
      if (isNew)
      {
        edges.push_back({ { from, to, NoId, NoId }, references[i][k] });
      }
    }
  }
  return edges;
}

bool IsComponentCount(std::int64_t number)
{
  return std::count(ComponentsOfType.begin(), ComponentsOfType.end(), number) > 0;
}

bool IsTypeCode(std::int64_t number)
{
  return number >= 1 && number <= Count(ComponentsOfType);
}

/// Whether "type... n loc" follows, and not "n loc".
bool HasTypes(TextScanner ahead, Id dimension, std::int64_t fieldCount, const FileMesh& mesh)
{
  const std::int64_t first = ahead.Integer("a count");
  if (!IsTypeCode(first) && !(dimension == 3 && IsComponentCount(first)))
  {
    return false;
  }
  // It could be the count of a tiny mesh, in which case the rest has just that many lines.
  if (ahead.CountWordsLeft() != 1 + first * fieldCount)
  {
    return true;
  }
  const std::int64_t location = ahead.Integer("the place of the values");
  return !(location == 1 && first == Count(mesh.faces)) &&
    !(location == 2 && first == Count(mesh.points));
}

/// In 3D other programs give each field's number of components, but SurfAdapt 0.1 gave the codes
/// that 2D has. A 3 is a vector or a tensor, then, and the number of values tells which.
bool HasTypeCodesInSpace(TextScanner ahead, Id fieldCount)
{
  bool areCounts = true;
  std::int64_t numbersEach = 0;
  for (Id i = 0; i < fieldCount; ++i)
  {
    const std::int64_t type = ahead.Integer("a field type");
    if (!IsTypeCode(type))
    {
      return false;
    }
    areCounts = areCounts && IsComponentCount(type);
    numbersEach += ComponentsOfType[type - 1];
  }
  const Id count = ReadCount(ahead, "values");
  return !areCounts || ahead.CountWordsLeft() == 1 + count * numbersEach;
}

void ReadTypes(TextScanner& scanner, Id dimension, std::vector<FileField>& fields)
{
  // In 2D the codes are the numbers of components.
  const bool areCodes = dimension == 2 || HasTypeCodesInSpace(scanner, Count(fields));
  for (FileField& field : fields)
  {
    const std::int64_t type = scanner.Integer("a field type");
    if (!areCodes && !IsComponentCount(type))
    {
      scanner.Fail("A field has ", type,
        " components. Give 1 (scalar), 3 (vector), 6 (symmetric tensor) or 9 (full tensor).");
    }
    field.components = areCodes ? ComponentsOf(scanner, type) : static_cast<Id>(type);
  }
}

} // namespace

FileMesh ParseAmFmt(const FileView& file)
{
  TextScanner scanner(file.content, file.name);
  const Id pointCount = ReadCount(scanner, "vertices");
  const Id triangleCount = ReadHeader(scanner, 4, "triangles");
  FileMesh mesh;
  mesh.dimension = DimensionOfAmFmt(scanner, pointCount, triangleCount);
  for (Id i = 0; i < triangleCount; ++i)
  {
    mesh.faces.push_back(ReadElement(scanner, 3, pointCount));
  }
  for (Id p = 0; p < pointCount; ++p)
  {
    mesh.points.push_back(ReadPoint(scanner, mesh.dimension));
  }
  for (Element& face : mesh.faces)
  {
    face.reference = ReadReference(scanner);
  }
  for (Id p = 0; p < pointCount; ++p)
  {
    mesh.pointReferences.push_back(ReadReference(scanner));
  }
  return mesh;
}

FileMesh ParsePointsAndFaces(const FileView& points, const FileView& faces, FaceLayout layout)
{
  FileMesh mesh;
  TextScanner scanner(points.content, points.name);
  for (Id left = ReadHeader(scanner, 4, "vertices"); left > 0; --left)
  {
    mesh.points.push_back(ReadPoint(scanner, 3));
    mesh.pointReferences.push_back(ReadReference(scanner));
  }
  scanner.ExpectEnd();

  scanner = TextScanner(faces.content, faces.name);
  std::vector<EdgeReferences> after(ReadHeader(scanner, 8, "faces"));
  for (EdgeReferences& references : after)
  {
    const std::int64_t size = scanner.Integer("a number of vertices");
    if (size != 3 && size != 4)
    {
      scanner.Fail("A face has ", size, " vertices, but must have 3 or 4. Correct it.");
    }
    mesh.faces.push_back(ReadElement(scanner, static_cast<Id>(size), Count(mesh.points)));
    mesh.faces.back().reference = ReadReference(scanner);
    std::generate_n(references.begin(), size, [&] { return ReadReference(scanner); });
  }
  scanner.ExpectEnd();

  if (layout == FaceLayout::FreeFem ||
    (layout == FaceLayout::Automatic && LooksLikeFreeFem(mesh.faces, after)))
  {
    for (std::size_t i = 0; i < after.size(); ++i)
    {
      mesh.faces[i].reference = after[i][mesh.faces[i].Size() - 1];
    }
  }
  else
  {
    mesh.edges = ReferencedEdges(mesh.faces, after);
  }
  return mesh;
}

void ParseBb(const FileView& file, FileMesh& mesh)
{
  TextScanner scanner(file.content, file.name);
  const Id dimension = AsDimension(scanner, scanner.Integer("the dimension"));
  std::vector<FileField> fields = MakeFields(scanner, scanner.Integer("a count of fields"));
  if (HasTypes(scanner, dimension, Count(fields), mesh))
  {
    ReadTypes(scanner, dimension, fields);
  }
  const Id count = ReadCount(scanner, "values");
  const std::int64_t location = scanner.Integer("the place of the values");
  if (location != 1 && location != 2)
  {
    scanner.Fail(
      "The place of the values is ", location, ". Give 1 for elements, or 2 for vertices.");
  }
  const bool isOnFaces = location == 1;
  const char* items = isOnFaces ? "elements" : "vertices";
  ExpectSameCount(scanner, count, isOnFaces ? Count(mesh.faces) : Count(mesh.points), items);
  scanner.ExpectRoom(count, NumbersPerLine(fields, dimension), items);
  ReadValues(scanner, count, dimension, fields);
  scanner.ExpectEnd();
  for (FileField& field : fields)
  {
    field.isOnFaces = isOnFaces;
  }
  AddNamedFields(std::move(fields), dimension, scanner.Text(), mesh);
}

} // namespace surfadapt
