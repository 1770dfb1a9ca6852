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
  const KeywordName* found =
    FindKeyword([&](const KeywordName& entry) { return EqualIgnoringCase(word, entry.name); });
  return found != nullptr ? std::optional(found->keyword) : std::nullopt;
}

/// Passes over lines of free text, in which any word may pass for a keyword.
void SkipTexts(TextScanner& scanner, Keyword keyword)
{
  const bool hasNumbers = keyword == Keyword::ReferenceStrings;
  if (!hasNumbers && !ParseReal(TextScanner(scanner).Word()))
  {
    return;
  }
  for (std::int64_t left = scanner.Integer("a count"); left > 0; --left)
  {
    if (hasNumbers)
    {
      scanner.Integer("the code of a keyword");
      scanner.Integer("a reference");
    }
    else
    {
      // A comment may be empty or start with #, so its line is not found by its words.
      scanner.RestOfLine();
      const std::string_view rest = scanner.Text().substr(scanner.Position());
      if (rest.empty())
      {
        return;
      }
      scanner.Seek(scanner.Position() + (rest.substr(0, 2) == "\r\n" ? 2 : 1));
    }
    scanner.RestOfLine();
  }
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
    if (keyword == Keyword::ReferenceStrings || keyword == Keyword::Comments)
    {
      SkipTexts(*this, *keyword);
    }
    else if (keyword)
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
