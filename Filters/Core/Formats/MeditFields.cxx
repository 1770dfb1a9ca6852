#include "Core/Formats/MeditFields.h"

#include "Core/Formats/FieldNames.h"

namespace surfadapt
{
namespace
{

template <typename Scanner>
void AppendFields(Scanner& scanner, Id dimension, Id inMesh, const char* items, bool isOnFaces,
  std::vector<FileField>& fields)
{
  const Id count = ReadCount(scanner, items);
  if (count > 0)
  {
    ExpectSameCount(scanner, count, inMesh, items);
  }
  std::vector<FileField> added =
    MakeFields(scanner, scanner.SmallInteger("a count of fields"), Count(fields));
  for (FileField& field : added)
  {
    field.components = ComponentsOf(scanner, scanner.SmallInteger("a field type"));
    field.isOnFaces = isOnFaces;
  }
  scanner.ExpectLines(count, 0, NumbersPerLine(added, dimension), items);
  ReadValues(scanner, count, dimension, added);
  if (count > 0)
  {
    std::move(added.begin(), added.end(), std::back_inserter(fields));
  }
}

/// The fields on quadrilaterals go on from those on triangles, if they have the same types.
void JoinFaceFields(
  Id firstOnTriangles, Id firstOnQuadrilaterals, Id triangleCount, std::vector<FileField>& fields)
{
  const auto middle = fields.begin() + firstOnQuadrilaterals;
  const bool areAlike = std::equal(fields.begin() + firstOnTriangles, middle, middle, fields.end(),
    [](const FileField& a, const FileField& b) { return a.components == b.components; });
  for (Id i = firstOnQuadrilaterals; i < Count(fields); ++i)
  {
    fields[i].firstFace = triangleCount;
    if (areAlike)
    {
      std::vector<double>& start = fields[firstOnTriangles + i - firstOnQuadrilaterals].values;
      start.insert(start.end(), fields[i].values.begin(), fields[i].values.end());
    }
  }
  fields.erase(areAlike ? middle : fields.end(), fields.end());
}

} // namespace

template <typename Scanner>
bool ReadMeditFields(Scanner& scanner, MeditSections<Scanner>& sections, FileMesh& mesh)
{
  std::vector<FileField> fields;
  const auto read = [&](Keyword keyword, Id inMesh, const char* items)
  {
    const bool isOnFaces = keyword != Keyword::SolAtVertices;
    sections.ForEach(keyword,
      [&] { AppendFields(scanner, sections.Dimension(), inMesh, items, isOnFaces, fields); });
  };
  const auto triangleCount = static_cast<Id>(std::count_if(
    mesh.faces.begin(), mesh.faces.end(), [](const Element& face) { return face.Size() == 3; }));
  read(Keyword::SolAtVertices, Count(mesh.points), "vertices");
  const Id firstOnTriangles = Count(fields);
  read(Keyword::SolAtTriangles, triangleCount, "triangles");
  const Id firstOnQuadrilaterals = Count(fields);
  read(Keyword::SolAtQuadrilaterals, Count(mesh.faces) - triangleCount, "quadrilaterals");
  JoinFaceFields(firstOnTriangles, firstOnQuadrilaterals, triangleCount, fields);
  if (fields.empty())
  {
    return false;
  }
  AddNamedFields(std::move(fields), sections.Dimension(), scanner.Text(), mesh);
  return true;
}

template bool ReadMeditFields(MeditTextScanner&, MeditSections<MeditTextScanner>&, FileMesh&);
template bool ReadMeditFields(MeditBinaryScanner&, MeditSections<MeditBinaryScanner>&, FileMesh&);

} // namespace surfadapt
