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
    RefusePolygons();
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
    ReadBlocks();
    sections.ExpectEndUnless(
      !mesh.edges.empty() || !mesh.faces.empty() || !mesh.unlistedFaces.empty() || mesh.hasSolids,
      "elements");
  }

private:
  /// Skipping them would give a mesh with holes.
  void RefusePolygons()
  {
    for (const Keyword keyword : { Keyword::BoundaryPolygonHeaders, Keyword::Polyhedra })
    {
      sections.ForEachLine(keyword, 0, 0, "elements",
        [&] { scanner.Fail(NameOf(keyword), " cannot be read. Save the mesh with triangles."); });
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
    // TetGen counts up to the number of its input's points, before it has merged those of an STL.
    // Such a list is not about these vertices, and would make a corner of each.
    std::int64_t line = 0;
    bool countsBeyond = false;
    sections.ForEachLine(Keyword::Corners, 1, 0, "Corners",
      [&]
      {
        if (++line > Count(vertices) && Scanner(scanner).Integer("an index") == line)
        {
          scanner.Integer("an index");
          countsBeyond = true;
          return;
        }
        vertices[ReadIndex(scanner, Count(vertices), "vertices")].flags |= role::Corner;
      });
    if (countsBeyond)
    {
      std::fill(vertices.begin(), vertices.end(), Element());
    }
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

  /// The solids, and the edges and faces of a high order.
  void ReadBlocks()
  {
    std::vector<ElementBlock> solids;
    for (const auto& [keyword, shape] : { std::pair(Keyword::Tetrahedra, ElementShape::Tetrahedron),
           std::pair(Keyword::Pyramids, ElementShape::Pyramid),
           std::pair(Keyword::Prisms, ElementShape::Prism),
           std::pair(Keyword::Hexahedra, ElementShape::Hexahedron) })
    {
      solids.push_back(ReadBlock(keyword, shape, 1, std::nullopt));
    }
    std::vector<ElementBlock> curvedFaces;
    for (const HighOrderKeyword& kind : HighOrderKeywords)
    {
      ElementBlock block =
        ReadBlock(kind.elements.keyword, kind.shape, kind.order, ReadOrdering(kind));
      if (block.Size() == 0)
      {
        continue;
      }
      RefuseControlPoints();
      if (kind.shape == ElementShape::Edge)
      {
        AddPieces(block, {}, mesh.edges);
      }
      else
      {
        (block.layout.sides.size() == 1 ? curvedFaces : solids).push_back(std::move(block));
      }
    }
    mesh.hasSolids = std::any_of(
      solids.begin(), solids.end(), [](const ElementBlock& block) { return block.Size() > 0; });
    if (mesh.hasSolids || !curvedFaces.empty())
    {
      FindSurface(solids, curvedFaces);
    }
  }

  void FindSurface(
    const std::vector<ElementBlock>& solids, const std::vector<ElementBlock>& curvedFaces)
  {
    std::vector<Element> listed = mesh.faces;
    for (const ElementBlock& block : curvedFaces)
    {
      for (Id i = 0; i < block.Size(); ++i)
      {
        listed.push_back(block.At(i, block.layout.sides.front().corners));
      }
    }
    const SolidSurface surface = SurfaceOfSolids(solids, listed, mesh.points);
    auto isInner = surface.isInner.begin() + Count(mesh.faces);
    mesh.isInnerFace.assign(surface.isInner.begin(), isInner);
    for (const ElementBlock& block : curvedFaces)
    {
      AddPieces(block, { isInner, isInner + block.Size() }, mesh.unlistedFaces);
      isInner += block.Size();
    }
    mesh.unlistedFaces.insert(
      mesh.unlistedFaces.end(), surface.unlistedFaces.begin(), surface.unlistedFaces.end());
  }

  static void AddPieces(
    const ElementBlock& block, const std::vector<bool>& isLeftOut, std::vector<Element>& elements)
  {
    for (Id i = 0; i < block.Size(); ++i)
    {
      for (const NodePlaces& piece : block.layout.sides.front().pieces)
      {
        if (isLeftOut.empty() || !isLeftOut[i])
        {
          elements.push_back(block.At(i, piece));
        }
      }
    }
  }

  ElementBlock ReadBlock(
    Keyword keyword, ElementShape shape, Id order, std::optional<ElementLayout> layout)
  {
    ElementBlock block;
    block.nodeCount = NodeCountOf(shape, order);
    sections.ForEachLine(keyword, block.nodeCount + 1, 0, NameOf(keyword),
      [&]
      {
        for (Id k = 0; k < block.nodeCount; ++k)
        {
          block.nodes.push_back(ReadIndex(scanner, Count(mesh.points), "vertices"));
        }
        block.references.push_back(ReadReference(scanner));
      });
    if (block.Size() == 0)
    {
      return block;
    }
    if (!layout)
    {
      layout = LayoutFromPositions(shape, order, block.nodes, mesh.points);
    }
    if (!layout)
    {
      scanner.Fail("The positions of the nodes of ", NameOf(keyword),
        " do not show their order. Add ", NameOf(keyword),
        "Ordering, or save the mesh with linear elements.");
    }
    block.layout = std::move(*layout);
    return block;
  }

  std::optional<ElementLayout> ReadOrdering(const HighOrderKeyword& kind)
  {
    const Id indexCount = IndexCountOf(kind.shape);
    std::vector<Id> indices;
    sections.ForEachLine(kind.ordering.keyword, indexCount, 0, "nodes",
      [&]
      {
        std::generate_n(
          std::back_inserter(indices), indexCount, [&] { return ReadReference(scanner); });
      });
    if (indices.empty())
    {
      return std::nullopt;
    }
    std::optional<ElementLayout> layout;
    if (Count(indices) == indexCount * NodeCountOf(kind.shape, kind.order))
    {
      layout = LayoutFromIndices(kind.shape, kind.order, indices);
    }
    if (!layout)
    {
      scanner.Fail(kind.ordering.name, " does not give each node once. Correct it, or remove it.");
    }
    return layout;
  }

  /// They are not on the surface.
  void RefuseControlPoints()
  {
    sections.ForEach(Keyword::BezierBasis,
      [&]
      {
        if (scanner.Integer("0 or 1") != 0)
        {
          scanner.Fail(
            "The vertices are Bezier control points. Save the mesh with Lagrange nodes.");
        }
      });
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
