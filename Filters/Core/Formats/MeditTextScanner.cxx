#include "Core/Formats/MeditTextScanner.h"

namespace surfadapt
{
namespace
{

/// Known or not. "NaN" and "Inf" are values.
bool IsKeyword(std::string_view word)
{
  const char first = word.empty() ? ' ' : word[0];
  return ((first >= 'a' && first <= 'z') || (first >= 'A' && first <= 'Z')) && !ParseReal(word);
}

std::optional<Keyword> KeywordOf(std::string_view word)
{
  for (const KeywordName& entry : KeywordNames)
  {
    if (EqualIgnoringCase(word, entry.name))
    {
      return entry.keyword;
    }
  }
  return std::nullopt;
}

} // namespace

std::vector<Section> MeditTextScanner::FindSections()
{
  // A title may come first. Other formats end in .mesh too, and share keywords with this one.
  for (std::string_view word = Word(); !EqualIgnoringCase(word, "MeshVersionFormatted");
       word = Word())
  {
    if (word.empty())
    {
      Seek(0);
      Fail("This is no Medit file: it lacks MeshVersionFormatted. Open it with the reader for its "
           "format, or get a complete copy of it.");
    }
  }
  Integer("the version");

  std::vector<Section> sections;
  while (!AtEnd())
  {
    const std::string_view word = Word();
    if (!IsKeyword(word))
    {
      continue;
    }
    const std::optional<Keyword> keyword = KeywordOf(word);
    if (keyword)
    {
      sections.push_back({ *keyword, Position(), Text().size() });
    }
    if (keyword == Keyword::End)
    {
      break;
    }
    if (!keyword && AtEnd())
    {
      Fail("The file ends with ", Quoted(word), ", which has no data. Get a complete copy of it.");
    }
  }
  return sections;
}

void MeditTextScanner::Leave(const Section& section)
{
  if (const std::string_view word = Word(); !word.empty() && !IsKeyword(word))
  {
    Fail("Expected a keyword after the data of ", NameOf(section.keyword), ", but found ",
      Quoted(word), ". Correct the count, or the Dimension.");
  }
}

} // namespace surfadapt
