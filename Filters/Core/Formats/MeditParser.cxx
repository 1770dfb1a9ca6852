#include "Core/Formats/MeditParser.h"

#include "Core/Formats/MeditFields.h"
#include "Core/Formats/Solids.h"

namespace surfadapt
{
namespace
{

/// Reads the sections in the order in which they refer to each other.
template <typename Scanner>
class MeshParser
{
public:
  MeshParser(Scanner& itsScanner, MeditSections<Scanner>& itsSections, FileMesh& target)
    : scanner(itsScanner)
    , sections(itsSections)
    , mesh(target)
  {
  }

  void Read()
  {
    mesh.dimension = sections.Dimension();
    mesh.isSinglePrecision = scanner.IsSinglePrecision();
    RefuseCurvedElements();
    if (sections.ForEach(Keyword::Vertices, [&] { ReadVertices(); }) == 0)
    {
      sections.FailAsLacking("Vertices");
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
    ReadVertexCells();
    ReadNormals();
    ReadSolids();
    sections.ExpectEndUnless(
      !mesh.edges.empty() || !mesh.faces.empty() || mesh.hasSolids, "elements");
  }

private:
  /// Skipping them would give a mesh with holes.
  void RefuseCurvedElements()
  {
    for (const Keyword keyword : { Keyword::TrianglesP2, Keyword::QuadrilateralsQ2,
           Keyword::TetrahedraP2, Keyword::HexahedraQ2 })
    {
      sections.ForEachLine(keyword, 0, 0, "elements",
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
    scanner.ExpectLines(count, 1, mesh.dimension, "vertices");
    for (Id p = 0; p < count; ++p)
    {
      mesh.points.push_back(ReadPoint(scanner, mesh.dimension));
      mesh.pointReferences.push_back(ReadReference(scanner));
    }
  }

  void ReadElements(Keyword keyword, Id size, const char* items, std::vector<Element>& elements)
  {
    sections.ForEachLine(keyword, size + 1, 0, items,
      [&]
      {
        elements.push_back(ReadElement(scanner, size, Count(mesh.points)));
        elements.back().reference = ReadReference(scanner);
      });
  }

  void ReadFlags(Keyword keyword, CellRoles flag, const char* items, std::vector<Element>& elements)
  {
    sections.ForEachLine(keyword, 1, 0, NameOf(keyword),
      [&] { elements[ReadIndex(scanner, Count(elements), items)].flags |= flag; });
  }

  void ReadVertexCells()
  {
    std::vector<Element> vertices(mesh.points.size());
    ReadFlags(Keyword::Corners, role::Corner, "vertices", vertices);
    ReadFlags(Keyword::RequiredVertices, role::Required, "vertices", vertices);
    for (Id p = 0; p < Count(vertices); ++p)
    {
      if (!vertices[p].flags.IsEmpty())
      {
        mesh.vertexCells.push_back(
          { { p, NoId, NoId, NoId }, mesh.pointReferences[p], vertices[p].flags });
      }
    }
  }

  void ReadNormals()
  {
    std::vector<Vec3> normals;
    sections.ForEachLine(Keyword::Normals, 0, mesh.dimension, "normals",
      [&]
      {
        Vec3 normal = Vec3::Zero();
        for (Id axis = 0; axis < mesh.dimension; ++axis)
        {
          normal[axis] = scanner.Real("a component of a normal");
        }
        normals.push_back(normal.allFinite() ? normal : Vec3::Zero());
      });
    sections.ForEachLine(Keyword::NormalAtVertices, 2, 0, "normals",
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
      sections.ForEachLine(keyword, size + 1, 0, NameOf(keyword),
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

  Scanner& scanner;
  MeditSections<Scanner>& sections;
  FileMesh& mesh;
};

/// Calls read(scanner, sections) with the scanner that suits the file.
template <typename Read>
void WithSections(const FileView& file, Read&& read)
{
  const auto readWith = [&](auto scanner)
  {
    MeditSections sections(scanner);
    read(scanner, sections);
  };
  if (MeditBinaryScanner::Accepts(file.content))
  {
    readWith(MeditBinaryScanner(file));
  }
  else
  {
    readWith(MeditTextScanner(file));
  }
}

} // namespace

FileMesh ParseMeditMesh(const FileView& file)
{
  FileMesh mesh;
  WithSections(file,
    [&](auto& scanner, auto& sections)
    {
      MeshParser(scanner, sections, mesh).Read();
      ReadMeditFields(scanner, sections, mesh);
    });
  return mesh;
}

void ParseMeditSolution(const FileView& file, FileMesh& mesh)
{
  WithSections(file,
    [&](auto& scanner, auto& sections)
    { sections.ExpectEndUnless(ReadMeditFields(scanner, sections, mesh), "values"); });
}

} // namespace surfadapt
