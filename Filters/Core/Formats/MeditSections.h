#pragma once

#include "Core/Formats/MeditKeywords.h"
#include "Core/Formats/Parsing.h"

namespace surfadapt
{

/// Visits the sections of a Medit file by keyword, whatever their order in the file.
template <typename Scanner>
class MeditSections
{
public:
  /// Reads the Dimension.
  explicit MeditSections(Scanner& scannerToMove)
    : scanner(scannerToMove)
    , sections(scanner.FindSections())
  {
    ForEach(Keyword::Dimension, [&] { ReadDimension(); });
    if (dimension == 0)
    {
      FailAsLacking("Dimension");
    }
  }

  Id Dimension() const { return dimension; }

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

  [[noreturn]] void FailAsLacking(const char* keyword) const
  {
    scanner.Fail("The file ends without the keyword ", keyword, ". Get a complete copy of it.");
  }

private:
  void ReadDimension()
  {
    const Id given = AsDimension(scanner, scanner.SmallInteger("the dimension"));
    if (dimension != 0 && given != dimension)
    {
      scanner.Fail("This Dimension differs from an earlier one. Remove one of them.");
    }
    dimension = given;
  }

  Scanner& scanner;
  std::vector<Section> sections;
  Id dimension = 0;
};

} // namespace surfadapt
