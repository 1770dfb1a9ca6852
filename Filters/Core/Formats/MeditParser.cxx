#include "Core/Formats/MeditParser.h"

#include "Core/Formats/FieldNames.h"
#include "Core/Formats/MeditBinaryScanner.h"
#include "Core/Formats/MeditTextScanner.h"
#include "Core/Formats/Parsing.h"
#include "Core/Formats/Solids.h"

namespace surfadapt
{
namespace
{

/// Reads the sections in the order in which they refer to each other, whatever the file's order.
template <typename Scanner>
class Parser
{
public:
  Parser(const FileView& file, FileMesh& target)
    : scanner(file)
    , sections(scanner.FindSections())
    , mesh(target)
  {
    ForEach(Keyword::Dimension, [&] { ReadDimension(); });
    if (dimension == 0)
    {
      FailAsLacking("Dimension");
    }
  }

  void ReadMesh()
  {
    mesh.dimension = dimension;
    mesh.isSinglePrecision = scanner.IsSinglePrecision();
    RefuseCurvedElements();
    if (ForEach(Keyword::Vertices, [&] { ReadVertices(); }) == 0)
    {
      FailAsLacking("Vertices");
    }
    ReadElements(Keyword::Edges, 2, "edges", mesh.edges);
    ReadFlags(Keyword::Ridges, role::Ridge, "edges", mesh.edges);
    ReadFlags(Keyword::RequiredEdges, role::Required, "edges", mesh.edges);
    ReadElements(Keyword::Triangles, 3, "triangles", mesh.faces);
    ReadFlags(Keyword::RequiredTriangles, role::Required, "triangles", mesh.faces);
    std::vector<Element> quadrilaterals;
    ReadElements(Keyword::Quadrilaterals, 4, "quadrilaterals", quadrilaterals);
    ReadFlags(Keyword::RequiredQuadrilaterals, role::Required, "quadrilaterals", quadrilaterals);
    mesh.faces.insert(mesh.faces.end(), quadrilaterals.begin(), quadrilaterals.end());
    ReadMarkers();
    ReadNormals();
    ReadSolids();
    ExpectEndUnless(!mesh.edges.empty() || !mesh.faces.empty() || mesh.hasSolids, "elements");
  }

  void ReadSolution()
  {
    const auto triangleCount = static_cast<Id>(std::count_if(
      mesh.faces.begin(), mesh.faces.end(), [](const Element& face) { return face.Size() == 3; }));
    ForEach(Keyword::SolAtVertices, [&] { ReadFields(Count(mesh.points), "vertices", false); });
    const Id firstOnTriangles = Count(fields);
    ForEach(Keyword::SolAtTriangles, [&] { ReadFields(triangleCount, "triangles", true); });
    const Id firstOnQuadrilaterals = Count(fields);
    ForEach(Keyword::SolAtQuadrilaterals,
      [&] { ReadFields(Count(mesh.faces) - triangleCount, "quadrilaterals", true); });
    JoinFaceFields(firstOnTriangles, firstOnQuadrilaterals, triangleCount);
    if (!fields.empty())
    {
      AddNamedFields(std::move(fields), scanner.Text(), mesh);
    }
  }

  /// End may be missing, but a file that also lacks what it is for was cut short.
  void ExpectEndUnless(bool hasItems, const char* items)
  {
    if (!hasItems && sections.back().keyword != Keyword::End)
    {
      scanner.Enter(sections.back());
      scanner.Fail("This is the last known keyword, and the file has no ", items,
        " and no End. Get a complete copy of it.");
    }
  }

private:
  [[noreturn]] void FailAsLacking(const char* keyword) const
  {
    scanner.Fail("The file ends without the keyword ", keyword, ". Get a complete copy of it.");
  }

  /// Calls read() on each section of that keyword, and returns their number.
  template <typename Read>
  Id ForEach(Keyword keyword, Read&& read)
  {
    Id found = 0;
    for (const Section& section : sections)
    {
      if (section.keyword == keyword)
      {
        scanner.Enter(section);
        read();
        scanner.Leave(section);
        ++found;
      }
    }
    return found;
  }

  /// Calls readLine() for each line of that keyword.
  template <typename ReadLine>
  void ForEachLine(Keyword keyword, Id integers, Id reals, const char* items, ReadLine&& readLine)
  {
    ForEach(keyword,
      [&]
      {
        const Id count = ReadCount(scanner, items);
        scanner.ExpectLines(count, integers, reals, items);
        for (Id i = 0; i < count; ++i)
        {
          readLine();
        }
      });
  }

  void ReadDimension()
  {
    const Id given = AsDimension(scanner, scanner.SmallInteger("the dimension"));
    if (dimension != 0 && given != dimension)
    {
      scanner.Fail("This Dimension differs from an earlier one. Remove one of them.");
    }
    dimension = given;
  }

  /// Skipping them would give a mesh with holes.
  void RefuseCurvedElements()
  {
    for (const Keyword keyword : { Keyword::TrianglesP2, Keyword::QuadrilateralsQ2,
           Keyword::TetrahedraP2, Keyword::HexahedraQ2 })
    {
      ForEachLine(keyword, 0, 0, "elements",
        [&]
        { scanner.Fail(NameOf(keyword), " cannot be read. Save the mesh with linear elements."); });
    }
  }

  void ReadVertices()
  {
    const Id count = ReadCount(scanner, "vertices");
    if (count > 0 && !mesh.points.empty())
    {
      scanner.Fail("This is a second list of Vertices. Keep one mesh in a file.");
    }
    scanner.ExpectLines(count, 1, dimension, "vertices");
    for (Id p = 0; p < count; ++p)
    {
      mesh.points.push_back(ReadPoint(scanner, dimension));
      mesh.pointReferences.push_back(ReadReference(scanner));
    }
  }

  void ReadElements(Keyword keyword, Id size, const char* items, std::vector<Element>& elements)
  {
    ForEachLine(keyword, size + 1, 0, items,
      [&]
      {
        elements.push_back(ReadElement(scanner, size, Count(mesh.points)));
        elements.back().reference = ReadReference(scanner);
      });
  }

  void ReadFlags(Keyword keyword, Flags flag, const char* items, std::vector<Element>& elements)
  {
    ForEachLine(keyword, 1, 0, NameOf(keyword),
      [&] { elements[ReadIndex(scanner, Count(elements), items)].flags |= flag; });
  }

  void ReadMarkers()
  {
    std::vector<Element> vertices(mesh.points.size());
    ReadFlags(Keyword::Corners, role::Corner, "vertices", vertices);
    ReadFlags(Keyword::RequiredVertices, role::Required, "vertices", vertices);
    for (Id p = 0; p < Count(vertices); ++p)
    {
      if (vertices[p].flags != 0)
      {
        mesh.markers.push_back(
          { { p, NoId, NoId, NoId }, mesh.pointReferences[p], vertices[p].flags });
      }
    }
  }

  void ReadNormals()
  {
    std::vector<Vec3> normals;
    ForEachLine(Keyword::Normals, 0, dimension, "normals",
      [&]
      {
        Vec3 normal = Vec3::Zero();
        for (Id axis = 0; axis < dimension; ++axis)
        {
          normal[axis] = scanner.Real("a component of a normal");
        }
        normals.push_back(normal.allFinite() ? normal : Vec3::Zero());
      });
    ForEachLine(Keyword::NormalAtVertices, 2, 0, "normals",
      [&]
      {
        const Id p = ReadIndex(scanner, Count(mesh.points), "vertices");
        mesh.normals.resize(mesh.points.size(), Vec3::Zero());
        mesh.normals[p] = normals[ReadIndex(scanner, Count(normals), "normals")];
      });
  }

  void ReadSolids()
  {
    Solids solids;
    for (const auto& [keyword, size] :
      { std::pair(Keyword::Tetrahedra, 4), std::pair(Keyword::Pyramids, 5),
        std::pair(Keyword::Prisms, 6), std::pair(Keyword::Hexahedra, 8) })
    {
      std::vector<Id> corners(size);
      ForEachLine(keyword, size + 1, 0, NameOf(keyword),
        [&]
        {
          for (Id& p : corners)
          {
            p = ReadIndex(scanner, Count(mesh.points), "vertices");
          }
          scanner.Integer("a reference");
          solids.Add(corners, mesh.points);
          mesh.hasSolids = true;
        });
    }
    mesh.unlistedFaces = solids.UnlistedOuterFaces(mesh.faces);
  }

  void ReadFields(Id inMesh, const char* items, bool isOnFaces)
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
  void JoinFaceFields(Id firstOnTriangles, Id firstOnQuadrilaterals, Id triangleCount)
  {
    const auto middle = fields.begin() + firstOnQuadrilaterals;
    const bool areAlike =
      std::equal(fields.begin() + firstOnTriangles, middle, middle, fields.end(),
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

  Scanner scanner;
  std::vector<Section> sections;
  FileMesh& mesh;
  Id dimension = 0;
  std::vector<FileField> fields;
};

template <typename Use>
void WithParser(const FileView& file, FileMesh& mesh, Use&& use)
{
  if (MeditBinaryScanner::Accepts(file.content))
  {
    use(Parser<MeditBinaryScanner>(file, mesh));
  }
  else
  {
    use(Parser<MeditTextScanner>(file, mesh));
  }
}

} // namespace

FileMesh ParseMeditMesh(const FileView& file)
{
  FileMesh mesh;
  WithParser(file, mesh,
    [](auto parser)
    {
      parser.ReadMesh();
      parser.ReadSolution();
    });
  return mesh;
}

void ParseMeditSolution(const FileView& file, FileMesh& mesh)
{
  const std::size_t earlier = mesh.fields.size();
  WithParser(file, mesh,
    [&](auto parser)
    {
      parser.ReadSolution();
      parser.ExpectEndUnless(mesh.fields.size() > earlier, "values");
    });
}

} // namespace surfadapt
