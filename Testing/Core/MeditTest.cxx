#include "Faults.h"

#include "Core/Formats/MeditKeywords.h"
#include "Core/Formats/MeditParser.h"
#include "Core/Formats/MeditPrinter.h"
#include "Core/Formats/Solids.h"

#include <cstring>

namespace surfadapt
{
namespace
{

const std::string Header = "MeshVersionFormatted 2\nDimension 3\n";
const std::string Triangle = Header +
  "Vertices 3\n0 0 0 1\n1 0 0 2\n0 1 0.5 -3\n" //
  "Triangles 1\n1 2 3 7\n";

FileMesh Parse(const std::string& content)
{
  return ParseMeditMesh({ content, "a" });
}

std::string AsText(const FileMesh& mesh)
{
  return PrintMeditMesh(mesh, MeditEncoding::Text);
}

/// Builds binary files apart from the printer, which has only one byte order and two versions.
class BinaryFile
{
public:
  BinaryFile(Id version, bool swapsBytes)
    : widths(version)
    , isSwapped(swapsBytes)
  {
    Add<std::int32_t>(1);
    Add<std::int32_t>(version);
  }

  /// From here on, whatever the version.
  BinaryFile& Precision(Id bits, std::string_view layout)
  {
    widths.real = bits / 8;
    return Section(155, layout, { static_cast<double>(bits) });
  }

  /// The layout has a letter for each number: s for a small integer, i for an integer, r for a
  /// real.
  BinaryFile& Section(Id code, std::string_view layout, const std::vector<double>& numbers)
  {
    const auto widthOf = [&](char c) {
      return c == 's' ? 4 : c == 'i' ? widths.integer : widths.real;
    };
    Add<std::int32_t>(code);
    std::size_t next = content.size() + widths.offset;
    for (const char letter : layout)
    {
      next += widthOf(letter);
    }
    AddInteger(static_cast<double>(next), widths.offset);
    for (std::size_t i = 0; i < layout.size(); ++i)
    {
      if (layout[i] == 'r')
      {
        widths.real == 4 ? Add<float>(numbers[i]) : Add<double>(numbers[i]);
      }
      else
      {
        AddInteger(numbers[i], widthOf(layout[i]));
      }
    }
    return *this;
  }

  BinaryFile& Vertices()
  {
    return Section(3, "s", { 3 })
      .Section(4, "irrrirrrirrri", { 3, 0, 0, 0, 1, 1, 0, 0, 2, 0, 1, 0.5, -3 });
  }

  std::string content;

private:
  void AddInteger(double value, std::size_t width)
  {
    width == 4 ? Add<std::int32_t>(value) : Add<std::int64_t>(value);
  }

  template <typename Number>
  void Add(double value)
  {
    const auto number = static_cast<Number>(value);
    std::string bytes(sizeof number, 0);
    std::memcpy(bytes.data(), &number, sizeof number);
    content += isSwapped ? std::string(bytes.rbegin(), bytes.rend()) : bytes;
  }

  BinaryWidths widths;
  bool isSwapped;
};

TEST(Medit, ReadsEveryVersionInBothByteOrders)
{
  for (Id k = 0; k < 8; ++k)
  {
    BinaryFile file(k / 2 + 1, k % 2 == 1);
    file.Vertices().Section(999, "ir", { 5, 5 }).Section(6, "iiiii", { 1, 1, 2, 3, 7 });
    file.Section(62, "issrrr", { 3, 1, 1, 0.5, 1.5, 2.5 });
    const std::string withoutEnd = file.content;
    for (const std::string& content : { withoutEnd, file.Section(54, "", {}).content })
    {
      const FileMesh mesh = Parse(content);
      EXPECT_EQ(AsText(mesh), AsText(Parse(Triangle))) << k;
      EXPECT_EQ(mesh.fields.at(0).values, (std::vector{ 0.5, 1.5, 2.5 }));
      EXPECT_EQ(mesh.isSinglePrecision, k < 2);
    }
  }
}

TEST(Medit, FloatingPointPrecisionOverrulesTheVersion)
{
  for (Id k = 0; k < 32; ++k)
  {
    const Id bits = (k & 2) == 0 ? 32 : 64;
    BinaryFile file(k / 8 + 1, k % 2 == 1);
    file.Precision(bits, (k & 4) == 0 ? "s" : "i")
      .Vertices()
      .Section(6, "iiiii", { 1, 1, 2, 3, 7 });
    EXPECT_EQ(AsText(Parse(file.content)), AsText(Parse(Triangle))) << k;
    EXPECT_EQ(Parse(file.content).isSinglePrecision, bits == 32);
  }
  EXPECT_EQ(AsText(Parse(Triangle + "FloatingPointPrecision\n32\nEnd")), AsText(Parse(Triangle)));
}

TEST(Medit, TakesNoWordOfANameForAKeyword)
{
  const std::string names = "ReferenceStrings\n3\n6 7 End of the wing\r\n4 1 Vertices 2 # \"\n5 2\n"
                            "Comments\r\n3\r\nEdges were split\r\n# none\r\nEnd\r\n";
  EXPECT_EQ(
    AsText(Parse(Header + names + Triangle.substr(Header.size()))), AsText(Parse(Triangle)));
}

TEST(Medit, WritesVersion2)
{
  const std::string content = PrintMeditMesh(Parse(Triangle), MeditEncoding::Binary);
  EXPECT_EQ(content.substr(0, 8), std::string("\1\0\0\0\2\0\0\0", 8));
}

TEST(Medit, TakesKeywordsInAnyOrderAndSkipsUnknownOnes)
{
  const FileMesh mesh = Parse("A title\nMeshVersionFormatted 0 Identifier \"End of Vertices\" "
                              "RequiredTriangles 0 Triangles 1 1 2 3 7 VerticesOnEdges 1 2 3.5 "
                              "Vertices 3 0 0 0 1 1 0 0 2 0 1 0.5 -3 Edges 0 TrianglesP2 0 "
                              "Dimension 3 End Triangles 5");
  EXPECT_EQ(AsText(mesh), AsText(Parse(Triangle)));
}

TEST(Medit, JoinsListsOfOneKeyword)
{
  const FileMesh mesh = Parse(Triangle + "Triangles 1 3 2 1 8 RequiredTriangles 1 2");
  ASSERT_EQ(Count(mesh.faces), 2);
  EXPECT_EQ(mesh.faces[1].reference, 8);
  EXPECT_EQ(mesh.faces[1].flags, role::Required);
}

TEST(Medit, PutsComponentsInVtksOrder)
{
  const auto tupleOf = [](const std::string& solution)
  {
    FileMesh mesh = Parse(Header + "Vertices 1 0 0 0 0 End");
    ParseMeditSolution({ "MeshVersionFormatted 2 Dimension " + solution, "a" }, mesh);
    return mesh.fields.at(0).values;
  };
  using Values = std::vector<double>;
  EXPECT_EQ(tupleOf("3 SolAtVertices 1 1 3 11 12 22 13 23 33"), (Values{ 11, 22, 33, 12, 23, 13 }));
  EXPECT_EQ(tupleOf("2 SolAtVertices 1 1 3 11 12 22"), (Values{ 11, 22, 0, 12, 0, 0 }));
  EXPECT_EQ(tupleOf("2 SolAtVertices 1 1 2 1 2"), (Values{ 1, 2, 0 }));
  EXPECT_EQ(
    tupleOf("2 SolAtVertices 1 1 4 11 12 21 22"), (Values{ 11, 12, 0, 21, 22, 0, 0, 0, 0 }));
}

TEST(Medit, FindsTheMetricOfAFlatMesh)
{
  const std::string flat =
    "MeshVersionFormatted 2 Dimension 2 Vertices 1 0 0 0 SolAtVertices 1 1 3";
  EXPECT_EQ(Parse(flat + " 5 3 5 End").fields.at(0).name, "Metric");
  EXPECT_EQ(Parse(flat + " 5 6 5 End").fields.at(0).name, "Solution1");
}

TEST(Medit, FindsAFlatMetricBesideALevelMesh)
{
  const auto nameAt = [](const std::string& height)
  {
    FileMesh mesh = Parse(Header + "Vertices 2 0 0 4 0 1 1 " + height + " 0 End");
    ParseMeditSolution(
      { "MeshVersionFormatted 2 Dimension 2 SolAtVertices 2 1 3 5 3 5 5 3 5", "a" }, mesh);
    return mesh.fields.at(0).name;
  };
  EXPECT_EQ(nameAt("4"), "Metric");
  EXPECT_EQ(nameAt("4.5"), "Solution1");
}

TEST(Medit, KeepsUnlikeFaceFieldsApart)
{
  const FileMesh mesh = Parse(
    Triangle + "Quadrilaterals 1 1 2 3 3 0 SolAtTriangles 1 1 1 5 SolAtQuadrilaterals 1 1 2 6 7 8");
  ASSERT_EQ(Count(mesh.fields), 2);
  EXPECT_EQ(mesh.fields[1].name, "CellSolution2");
  EXPECT_EQ(mesh.fields[1].firstFace, 1);
}

TEST(Medit, NamesTheLineOfEachFault)
{
  const std::vector<std::pair<std::string, const char*>> cases = {
    { "", "line 1: This is no Medit file" },
    { "MFEM mesh v1.0\ndimension\n2\nvertices\n0", "line 1: This is no Medit file" },
    { "MeshVersionFormatted 2\nVertices 0", "line 2: The file ends without the keyword Dimension" },
    { Header, "line 2: The file ends without the keyword Vertices" },
    { Header + "Vertices 1 0 0 0 0\nTangents 9 1 0", "line 3: This is the last known keyword" },
    { Header + "Dimension 4", "line 3: The dimension is 4" },
    { Header + "Dimension 2", "line 3: This Dimension differs" },
    { Header + "Vertices -1", "line 3: The count of vertices is -1" },
    { Header + "Vertices 99999999999", "line 3: The count of vertices is 99999999999" },
    { Header + "Vertices 600000000\n0 0 0 0", "line 3: The file is too short" },
    { Header + "Vertices 1\n0 nan 0 0", "line 4: Expected a coordinate" },
    { Header + "Vertices 1\n0 0,5 0 0", "Write decimal points" },
    { Header + "Vertices 1\n0 0 0 3000000000", "line 4: The reference 3000000000" },
    { Triangle + "Vertices 1 0 0 0 0", "line 9: This is a second list" },
    { Triangle + "3 2 1 7\nEnd", "line 9: Expected a keyword after the data of Triangles" },
    { Triangle + "Edges 1\n1 4 0", "line 10: The index 4 is out of range: there are 3 vertices" },
    { Triangle + "Corners 1\n0", "line 10: The index 0 is out of range" },
    { Triangle + "Corners 2\n1\nEnd", "line 11: Expected an index, but found \"End\"" },
    { Triangle + "Ridges 1\n1", "line 10: The index 1 is out of range: there are 0 edges" },
    { Triangle + "NormalAtVertices 1\n1 1", "there are 0 normals" },
    { Triangle + "Tetrahedra 1\n1 2 3 4 0", "line 10: The index 4" },
    { Triangle + "Corners 4\n1 2 3 5", "line 10: The index 5 is out of range" },
    { Triangle + "TrianglesP2 1 1 2 3 1 1 1 0",
      "line 9: The positions of the nodes of TrianglesP2" },
    { Triangle + "EdgesP2Ordering 3 0 2 2", "line 9: EdgesP2Ordering does not give each node" },
    { Triangle + "EdgesP2 1 1 2 3 0\nBezierBasis 1", "line 10: The vertices are Bezier control" },
    { Triangle + "BoundaryPolygonHeaders 1 1 0", "line 9: BoundaryPolygonHeaders cannot be read" },
    { Triangle + "ReferenceStrings 2\n6 7 wing\nEnd", "line 11: Expected the code of a keyword" },
    { Triangle + "Requi", "line 9: The file ends with \"Requi\"" },
    { Triangle + "SolAtVertices 3\n1 5", "line 10: The field type 5" },
    { Triangle + "SolAtVertices 3\n2000000000 1", "line 10: The count of fields" },
    { Triangle + "SolAtVertices 3\n1 3\n1 2 3", "line 10: The file is too short" },
  };
  for (const auto& fault : cases)
  {
    EXPECT_TRUE(FailsWith(fault.second, [&] { Parse(fault.first); })) << fault.first;
  }
}

TEST(Medit, NamesTheByteOfEachFault)
{
  const auto withTriangles = [](const std::vector<double>& numbers)
  { return BinaryFile(2, false).Vertices().Section(6, "iiiii", numbers).content; };
  std::string looping = withTriangles({ 1, 1, 2, 3, 7 });
  looping.replace(24, 4, looping.substr(12, 4));
  const std::vector<std::pair<std::string, const char*>> cases = {
    { BinaryFile(5, false).content, "byte 4: The version is 5" },
    { looping, "byte 24: The next keyword should be at byte 20" },
    { withTriangles({ 1, 1, 2, 4, 7 }), "byte 136: The index 4" },
    { withTriangles({ 600'000'000, 1, 2, 3, 7 }), "byte 124: The data is too short" },
    { withTriangles({ 0, 1, 2, 3, 7 }), "16 bytes after the data of Triangles" },
  };
  for (const auto& fault : cases)
  {
    EXPECT_TRUE(FailsWith(fault.second, [&] { Parse(fault.first); }));
  }
}

TEST(Medit, RefusesAFileCutAnywhereBeforeItsLastNumber)
{
  const std::string binary =
    BinaryFile(3, true).Vertices().Section(6, "iiiii", { 1, 1, 2, 3, 7 }).content;
  for (const std::string& whole : { binary, Triangle.substr(0, Triangle.size() - 1) })
  {
    for (std::size_t size = 0; size < whole.size(); ++size)
    {
      EXPECT_TRUE(FailsWith("\"a\", ", [&] { Parse(whole.substr(0, size)); })) << size;
    }
  }
  FileMesh mesh = Parse(Triangle);
  EXPECT_TRUE(FailsWith("no values and no End",
    [&] {
      ParseMeditSolution({ Header, "a" }, mesh);
    }));
}

double EnclosedVolume(const FileMesh& mesh)
{
  double volume = 0;
  for (const Element& face : mesh.faces)
  {
    const auto corner = [&](Id k) { return mesh.points[face.points[k]]; };
    for (Id k = 2; k < face.Size(); ++k)
    {
      volume += corner(0).dot(corner(k - 1).cross(corner(k))) / 6;
    }
  }
  return volume;
}

TEST(Medit, FindsTheOuterSurfaceOfSolids)
{
  const std::string points = Header +
    "Vertices 9 1 1 1 0 2 1 1 0 2 2 1 0 1 2 1 0 1 1 2 0 2 1 2 0 2 2 2 0 1 2 2 0 1.5 1.5 5 0 ";
  const std::vector<std::tuple<const char*, Id, double>> cases = {
    { "Tetrahedra 1 1 2 4 5 0", 4, 1.0 / 6 },
    { "Tetrahedra 1 2 1 4 5 0", 4, 1.0 / 6 },
    { "Prisms 2 1 2 3 5 6 7 0 1 4 3 5 8 7 0", 8, 1 },
    { "Hexahedra 1 1 2 3 4 5 6 7 8 0 Pyramids 1 5 6 7 8 9 0 Triangles 1 6 9 5 3", 9, 2 },
  };
  for (const auto& [solids, faceCount, volume] : cases)
  {
    FileMesh mesh = Parse(points + solids);
    KeepSurface(mesh);
    EXPECT_EQ(Count(mesh.faces), faceCount) << solids;
    EXPECT_NEAR(EnclosedVolume(mesh), volume, 1e-12) << solids;
  }
}

TEST(Medit, KeepsOnlyTheInnerFacesThatMeanSomething)
{
  const auto surfaceOf = [](const std::string& faces, const std::string& region)
  {
    FileMesh mesh = Parse(Header + "Vertices 5 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1 0 0 0 -1 0 " +
      "Tetrahedra 2 1 2 3 4 1 1 3 2 5 " + region + " SolAtTriangles 2 1 1 10 20 " + faces);
    KeepSurface(mesh);
    return mesh;
  };
  const FileMesh outer = surfaceOf("Triangles 2 1 2 3 0 1 2 4 0", "1");
  EXPECT_EQ(Count(outer.faces), 6);
  EXPECT_NEAR(EnclosedVolume(outer), 1.0 / 3, 1e-12);
  EXPECT_EQ(outer.fields.at(0).values, std::vector{ 20.0 });
  EXPECT_EQ(Count(surfaceOf("Triangles 2 1 2 3 0 1 2 4 0", "2").faces), 7);
  EXPECT_EQ(Count(surfaceOf("Triangles 2 1 2 3 5 1 2 4 0", "1").faces), 7);
  EXPECT_EQ(Count(surfaceOf("Triangles 2 1 2 3 0 1 2 4 0 RequiredTriangles 1 1", "1").faces), 7);
}

TEST(Medit, SkipsTheCornersThatTetGenCountsBeyondTheVertices)
{
  EXPECT_EQ(Count(Parse(Triangle + "Corners 3 1 2 3").vertexCells), 3);
  EXPECT_EQ(Count(Parse(Triangle + "Corners 5 1 2 3 4 5 RequiredVertices 1 2").vertexCells), 1);
}

TEST(Medit, DropsWhatIsInsideAVolume)
{
  FileMesh mesh = Parse(Header +
    "Vertices 5 0.2 0.2 0.2 1 0 0 0 2 1 0 0 3 0 1 0 4 0 0 1 5 Corners 2 1 5 "
    "Tetrahedra 4 1 2 3 4 0 1 2 3 5 0 1 2 4 5 0 1 3 4 5 0 SolAtVertices 5 1 1 10 20 30 40 50");
  KeepSurface(mesh);
  EXPECT_EQ(mesh.pointReferences, (std::vector{ 2, 3, 4, 5 }));
  EXPECT_EQ(mesh.fields.at(0).values, (std::vector<double>{ 20, 30, 40, 50 }));
  ASSERT_EQ(Count(mesh.vertexCells), 1);
  EXPECT_EQ(mesh.vertexCells[0].points[0], 3);
}

} // namespace
} // namespace surfadapt
