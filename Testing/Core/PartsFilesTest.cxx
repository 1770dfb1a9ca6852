#include "Faults.h"

#include "Core/Formats/ObjParser.h"
#include "Core/Formats/PartsPrinter.h"
#include "Core/Formats/StlParser.h"
#include "Core/Mesh/PointMerging.h"

namespace surfadapt
{
namespace
{

const std::string ObjVertices = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0.5\n";

std::string PrintedAgain(const std::string& content)
{
  const PartsMesh mesh = ParseObj({ content, "a" });
  return PrintObj(mesh, FirstEqualPoints(mesh.points, Execution()));
}

TEST(Obj, KeepsNamesAsTheyAre)
{
  const std::string file = "mtllib my paints.mtl\n" + ObjVertices +
    "f 1 2 3\no Wing #1\ng left \"tip\"\nusemtl Material #25\np 4\nl 1 2 3\nf 1 2 3 4\n"
    "g\nusemtl \xE9\nf 3 2 1\n";
  EXPECT_EQ(PrintedAgain(file), file);
}

TEST(Obj, KeepsNamesFromUtf16)
{
  std::string file;
  for (const char16_t unit : std::u16string_view(u"\uFEFFv 0 0 0\ng \u00E9\u7FFC\U0001F600\np 1\n"))
  {
    file += { static_cast<char>(unit), static_cast<char>(unit >> 8) };
  }
  EXPECT_EQ(PrintedAgain(file), "v 0 0 0\ng \u00E9\u7FFC\U0001F600\np 1\n");
}

TEST(Obj, JoinsTheStretchesOfAGroup)
{
  EXPECT_EQ(PrintedAgain(ObjVertices + "g unused\ng a\nf 1 2 3\ng b\nf 1 3 4\ng a\nf 2 3 4\n"),
    ObjVertices + "g a\nf 1 2 3\nf 2 3 4\ng b\nf 1 3 4\n");
}

TEST(Obj, HasAPointForEachSideOfASeamAndWritesOneVertex)
{
  const std::string file = ObjVertices +
    "vt 0 0\nvt 1 0\nvt 1 1\nvt 0.5\nvn 0 0 1\nf 1/1/1 2/2/1 3/3/1\nf 1/4/1 3/3/1 4/2/1\n";
  EXPECT_EQ(PrintedAgain(file),
    ObjVertices + "vt 0 0\nvt 1 0\nvt 1 1\nvt 1 0\nvt 0.5 0\n" +
      "vn 0 0 1\nvn 0 0 1\nvn 0 0 1\nvn 0 0 1\nvn 0 0 1\nf 1/1/1 2/2/2 3/3/3\nf 1/5/5 3/3/3 "
      "4/4/4\n");
}

TEST(Obj, SpellingChangesNothing)
{
  using namespace std::string_literals;
  const std::string plain = ObjVertices + "f 1 2 3\nf 1 3 4\n";
  for (const std::string& file :
    { "\xEF\xBB\xBFv 0 0 0 1\r\n\tv\t+1 0 0 # one\r\nv 1 1 0\rs off\rf -3 -2 -1\nv 0 1 5e-1\nf 1 \\\n3 4"s,
      "f 1// 2// 3//\nf 1/1/1 3/3/3 4/4/4\n" + ObjVertices })
  {
    EXPECT_EQ(PrintedAgain(file), plain) << file;
  }
}

TEST(Obj, ReadsColoursUpToOneOr255)
{
  EXPECT_EQ(PrintedAgain("v 0 0 0 1 0.5 0\np 1"), "v 0 0 0 1 0.5 0\np 1\n");
  EXPECT_EQ(PrintedAgain("v 0 0 0 255 51 0\np 1"), "v 0 0 0 1 0.2 0\np 1\n");
}

TEST(Obj, NamesTheLineOfEachFault)
{
  const std::vector<std::pair<const char*, const char*>> cases = {
    { "v 1 2\nv 3", "line 5: The line ends where a coordinate" },
    { "v 1 nan 2", "line 5: Expected a coordinate" },
    { "v 1 0,5 2", "Write decimal points" },
    { "f 1 2\nf 1 2 3", "line 5: The line ends where a vertex" },
    { "f 1 2 5\nf 1 2 3", "line 5: The index 5 is out of range: there are 4 vertices" },
    { "f 0 1 2", "line 5: The index 0" },
    { "f -5 1 2", "line 5: The index -5" },
    { "vt 0 0\nf 1/1 2/2 3/1", "line 6: The index 2 is out of range: there are 1 texture" },
    { "f 1 2 99999999999", "line 5: Expected indices" },
    { "f 1/1/1/1 2 3", "line 5: Expected indices" },
    { "surf 0 1 0 1 1 2 3 4", "line 5: A free-form surface" },
  };
  for (const auto& fault : cases)
  {
    EXPECT_TRUE(FailsWith(fault.second, [&] { PrintedAgain(ObjVertices + fault.first); }));
  }
}

const std::string StlFacet = "facet normal nan 0 0\nouter loop\nvertex 0 0 0\nvertex 0.1 0 0\n"
                             "vertex 0 1E+0 0\nendloop\nendfacet\n";

TEST(Stl, NumbersAndNamesEverySolid)
{
  const PartsMesh mesh =
    ParseStl({ "\xEF\xBB\xBFsolid empty\rendsolid\r\n SOLID\t\u7FFC #1 \r\ncolor 1 0 0\n" +
        StlFacet + "ENDSOLID other\nsolid\n" + StlFacet + "endsolid",
      "a" });
  ASSERT_EQ(Count(mesh.groups), 3);
  EXPECT_EQ(mesh.groups[1].name, "\u7FFC #1");
  EXPECT_EQ(mesh.groups[2].name, "");
  EXPECT_EQ(mesh.faces.groups, (std::vector{ 1, 2 }));
  EXPECT_EQ(mesh.points.at(4), Vec3(0.1F, 0, 0));
}

TEST(Stl, RefusesAFileCutAnywhere)
{
  const std::string whole = "solid a\n" + StlFacet + "endsolid";
  for (std::size_t size = 0; size < whole.size(); ++size)
  {
    EXPECT_TRUE(FailsWith("\"a\", line ",
      [&] {
        ParseStl({ whole.substr(0, size), "a" });
      }))
      << size;
  }
  EXPECT_TRUE(FailsWith("line 4: The coordinate 1e+39",
    [] {
      ParseStl({ "solid\nfacet\nouter loop\nvertex 1e39 0 0", "a" });
    }));
}

TEST(Stl, ALineBreakInANameStartsNoStatement)
{
  PartsMesh mesh = ParseObj({ ObjVertices + "f 1 2 3", "a" });
  mesh.groups[0].name = "a\nendsolid";
  EXPECT_EQ(PrintStl(mesh),
    "solid a endsolid\n facet normal 0 0 1\n  outer loop\n   vertex 0 0 0\n   vertex 1 0 0\n"
    "   vertex 1 1 0\n  endloop\n endfacet\nendsolid a endsolid\n");
}

} // namespace
} // namespace surfadapt
