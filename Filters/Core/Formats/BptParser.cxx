#include "Core/Formats/BptParser.h"

#include "Core/Formats/Parsing.h"
#include "Core/Formats/TextScanner.h"

namespace surfadapt
{
namespace
{

/// Two degrees and four points.
constexpr int MinWordsOfPatch = 14;

ControlNet ReadNet(TextScanner& scanner)
{
  ControlNet net;
  std::int64_t count = 1;
  for (int& degree : net.degrees)
  {
    const std::int64_t given = scanner.Integer("a degree");
    if (given < 1 || given > TriangleCapacity)
    {
      scanner.Fail("The degree is ", given, ", but must be from 1 to ", TriangleCapacity,
        ". Correct it, or the number of points before it.");
    }
    degree = static_cast<int>(given);
    count *= given + 1;
  }
  scanner.ExpectRoom(count, 3, "control points");
  net.points.resize(count);
  for (Vec3& point : net.points)
  {
    point = ReadPoint(scanner, 3);
  }
  return net;
}

} // namespace

std::vector<ControlNet> ParseBpt(const FileView& file)
{
  TextScanner scanner(file.content, file.name);
  const Id count = ReadCount(scanner, "patches");
  scanner.ExpectRoom(count, MinWordsOfPatch, "patches");
  std::vector<ControlNet> nets(count);
  for (ControlNet& net : nets)
  {
    net = ReadNet(scanner);
  }
  scanner.ExpectEnd();
  return nets;
}

} // namespace surfadapt
