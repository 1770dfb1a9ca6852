#include "Faults.h"

#include "Core/Formats/ModulefParser.h"
#include "Core/Formats/ModulefPrinter.h"

namespace surfadapt
{
namespace
{

constexpr const char* Points = "3\n0 0 0 1\n1 0 0 2\n0 1 0.5 3\n";

FileMesh WithFaces(std::string_view faces)
{
  return ParsePointsAndFaces({ Points, "p" }, { faces, "f" }, FaceLayout::Automatic);
}

std::vector<FileField> FieldsOf(std::string_view solution)
{
  FileMesh mesh = WithFaces("1 3 1 2 3 0 0 0 0");
  ParseBb({ solution, "b" }, mesh);
  return mesh.fields;
}

TEST(Modulef, TellsTheDimensionOfAmFmt)
{
  const FileMesh flat = ParseAmFmt({ "3 1 -- counts\n1 2 3\n0 0 1.D0 0 0 2\n7\n4 5 6\n", "a" });
  EXPECT_EQ(flat.dimension, 2);
  EXPECT_EQ(PrintAmFmt(flat), "3 1\n1 2 3\n0 0\n1 0\n0 2\n7\n4\n5\n6\n");
  const FileMesh raised = ParseAmFmt({ "3 1 1 2 3 0 0 0 1 0 0 0 2 0.5 7 4 5 6", "a" });
  EXPECT_EQ(raised.points.at(2), Vec3(0, 2, 0.5));
  EXPECT_EQ(raised.pointReferences, (std::vector{ 4, 5, 6 }));
}

TEST(Modulef, TellsTheLayoutOfFaces)
{
  const FileMesh freeFem = WithFaces("2 3 1 2 3 0 0 0 7 3 3 2 1 0 0 0 0");
  EXPECT_EQ(freeFem.faces.at(0).reference, 7);
  EXPECT_TRUE(freeFem.edges.empty());
  const FileMesh modulef = WithFaces("2 3 1 2 3 0 0 0 7 3 3 2 1 4 0 0 7");
  EXPECT_EQ(modulef.faces.at(0).reference, 0);
  ASSERT_EQ(Count(modulef.edges), 1);
  EXPECT_EQ(modulef.edges[0].points, (std::array{ 2, 0, NoId, NoId }));
}

TEST(Modulef, NeverWritesFacesThatPassForFreeFems)
{
  const FileMesh mesh =
    ParsePointsAndFaces({ Points, "p" }, { "1 3 1 2 3 0 0 0 7", "f" }, FaceLayout::Modulef);
  Id edgesKept = 0;
  EXPECT_EQ(PrintFaces(mesh, edgesKept), "1\n3 3 1 2 0 7 0 0\n");
  EXPECT_EQ(edgesKept, 1);
}

TEST(Modulef, TellsTheHeadersOfBbApart)
{
  using Values = std::vector<double>;
  EXPECT_EQ(FieldsOf("3 2 3 2  1 4 2 5 3 6").at(1).values, (Values{ 4, 5, 6 }));
  EXPECT_EQ(FieldsOf("3 1 1 3 2  1 2 3").at(0).values, (Values{ 1, 2, 3 }));
  const std::vector<FileField> typed = FieldsOf("2 2 1 3 1 1  5 11 12 22");
  EXPECT_EQ(typed.at(1).values, (Values{ 11, 22, 0, 12, 0, 0 }));
  EXPECT_TRUE(typed[1].isOnFaces);
}

TEST(Modulef, TakesTheTypesInSpaceForComponents)
{
  using Values = std::vector<double>;
  EXPECT_EQ(FieldsOf("3 1 3 1 1  1 2 3").at(0).values, (Values{ 1, 2, 3 }));
  const Values tensor = { 11, 22, 33, 12, 23, 13 };
  EXPECT_EQ(FieldsOf("3 1 6 1 1  11 12 22 13 23 33").at(0).values, tensor);
  EXPECT_EQ(FieldsOf("3 2 9 1 1 1  1 2 3 4 5 6 7 8 9 10").at(1).values, Values{ 10 });
  // As long as two scalars on three elements, which the mesh does not have.
  EXPECT_EQ(FieldsOf("3 2 3 1 1 1  1 2 3 4").at(0).values, (Values{ 1, 2, 3 }));
  // With the code that the first release wrote.
  EXPECT_EQ(FieldsOf("3 1 3 1 1  11 12 22 13 23 33").at(0).values, tensor);
}

TEST(Modulef, GivesFieldsOfOneNameNumbers)
{
  const std::vector<FileField> fields =
    FieldsOf("3 3 1 1 5 6 7\n# SurfAdapt field names: a a_2 a\n");
  EXPECT_EQ(fields.at(2).name, "a_3");
  EXPECT_EQ(FieldsOf("3 1 1 1 5\n# SurfAdapt field names: a b\n").at(0).name, "CellSolution1");
}

TEST(Modulef, NamesTheFileAndLineOfEachFault)
{
  const auto amFmt = [](const char* text) { return [=] { ParseAmFmt({ text, "a" }); }; };
  EXPECT_TRUE(FailsWith("\"a\", line 3: The file ends after 5", amFmt("3 1\n1 2 3\n0 0\n")));
  EXPECT_TRUE(FailsWith("line 2: The file ends after 4", amFmt("600000000 1\n1 2 3 0")));
  EXPECT_TRUE(FailsWith("line 1: The file is too short", amFmt("3 600000000\n1 2 3")));
  EXPECT_TRUE(FailsWith("line 2: The index 4", amFmt("3 1\n1 2 4\n0 0 1 0 0 1 0 0 0 0")));
  EXPECT_TRUE(FailsWith("line 3: Expected a number", amFmt("3 1\n1 2 3\n0 0 1 0 0 1 4*0")));

  const auto faces = [](const char* text) { return [=] { WithFaces(text); }; };
  EXPECT_TRUE(FailsWith("\"f\", line 1: The file is too short", faces("600000000\n3 1 2 3")));
  EXPECT_TRUE(FailsWith("line 2: A face has 5", faces("1\n5 1 2 3 0 0 0 0")));
  EXPECT_TRUE(FailsWith("line 2: The index 0", faces("1\n3 0 1 2 0 0 0 0")));
  EXPECT_TRUE(FailsWith("line 3: Expected the end", faces("1\n3 1 2 3 0 0 0 0\n3")));

  const auto bb = [](const char* text) { return [=] { FieldsOf(text); }; };
  EXPECT_TRUE(FailsWith("\"b\", line 1: There are values for 8 vertices", bb("3 1 8 2\n1")));
  EXPECT_TRUE(FailsWith("line 1: The place of the values is 3", bb("3 1 8 3\n1")));
  EXPECT_TRUE(FailsWith("line 1: A field has 5 components", bb("3 2 6 5 3 2\n1")));
  EXPECT_TRUE(FailsWith("line 1: The count of fields", bb("3 600000000 3 2\n1")));
}

} // namespace
} // namespace surfadapt
