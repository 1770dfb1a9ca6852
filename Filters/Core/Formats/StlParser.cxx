#include "Core/Formats/StlParser.h"

#include "Core/Formats/TextScanner.h"

namespace surfadapt
{
namespace
{

void ExpectStlKeyword(const TextScanner& scanner, std::string_view word, const char* keyword)
{
  if (word.empty())
  {
    scanner.Fail("The file ends where \"", keyword, "\" should follow. Get a complete copy of it.");
  }
  if (!EqualIgnoringCase(word, keyword))
  {
    scanner.Fail("Expected \"", keyword, "\", but found ", Quoted(word), ". Correct it.");
  }
}

void ReadFacet(TextScanner& scanner, PartsMesh& mesh)
{
  const auto expect = [&](const char* keyword)
  { ExpectStlKeyword(scanner, scanner.Word(), keyword); };
  if (Count(mesh.points) > TriangleCapacity)
  {
    scanner.Fail("There are more than ", TriangleCapacity, " vertices. Divide the file.");
  }
  // The normal follows from the corners, and is often no number.
  scanner.RestOfLine();
  expect("outer");
  expect("loop");
  for (Id k = 0; k < 3; ++k)
  {
    expect("vertex");
    mesh.faces.corners.push_back(Count(mesh.points));
    for (double& coordinate : mesh.points.emplace_back())
    {
      const double given = scanner.FiniteReal("a coordinate");
      if (std::abs(given) > std::numeric_limits<float>::max())
      {
        scanner.Fail("The coordinate ", given, " is beyond single precision. Scale the model.");
      }
      coordinate = static_cast<float>(given);
    }
  }
  expect("endloop");
  expect("endfacet");
  mesh.faces.EndCell(Count(mesh.groups) - 1, 0);
}

} // namespace

PartsMesh ParseStl(const FileView& file)
{
  TextScanner scanner(file.content, file.name);
  PartsMesh mesh;
  mesh.materials = { "" };
  do
  {
    ExpectStlKeyword(scanner, scanner.Word(), "solid");
    mesh.groups.push_back({ std::string(scanner.RestOfLine()), "" });
    for (std::string_view word = scanner.Word(); !EqualIgnoringCase(word, "endsolid");
         word = scanner.Word())
    {
      // Magics gives a solid a colour.
      if (EqualIgnoringCase(word, "color"))
      {
        scanner.RestOfLine();
        continue;
      }
      ExpectStlKeyword(scanner, word, word.empty() ? "endsolid" : "facet");
      ReadFacet(scanner, mesh);
    }
    scanner.RestOfLine();
  } while (!scanner.AtEnd());
  return mesh;
}

} // namespace surfadapt
