#include "Core/Formats/TextScanner.h"

#include <array>
#include <charconv>

namespace surfadapt
{
namespace
{

/// Control characters count, for the end mark of DOS. Zeros do not: they fill damaged files.
bool IsBlank(char c)
{
  return c > 0 && c <= ' ';
}

bool IsLineEnd(char c)
{
  return c == '\n' || c == '\r';
}

bool IsDigit(char c)
{
  return c >= '0' && c <= '9';
}

char Lower(char c)
{
  return c >= 'A' && c <= 'Z' ? static_cast<char>(c - 'A' + 'a') : c;
}

std::string Utf8Of(std::string_view utf16, bool isBigEndian)
{
  const auto unitAt = [&](std::size_t at) -> std::uint32_t
  {
    return static_cast<unsigned char>(utf16[at + (isBigEndian ? 0 : 1)]) << 8 |
      static_cast<unsigned char>(utf16[at + (isBigEndian ? 1 : 0)]);
  };
  std::string utf8;
  for (std::size_t at = 0; at + 1 < utf16.size(); at += 2)
  {
    std::uint32_t code = unitAt(at);
    const bool isPair = code >> 10 == 0x36 && at + 3 < utf16.size() && unitAt(at + 2) >> 10 == 0x37;
    if (isPair)
    {
      at += 2;
      code = 0x10000 + ((code & 0x3FF) << 10 | (unitAt(at) & 0x3FF));
    }
    constexpr std::array<std::uint32_t, 4> Leads = { 0, 0xC0, 0xE0, 0xF0 };
    int following = code < 0x80 ? 0 : code < 0x800 ? 1 : isPair ? 3 : 2;
    utf8 += static_cast<char>(Leads[following] | code >> 6 * following);
    while (following-- > 0)
    {
      utf8 += static_cast<char>(0x80 | (code >> 6 * following & 0x3F));
    }
  }
  return utf8;
}

template <typename Number>
std::errc ParseWhole(std::string_view word, Number& value)
{
  const auto [end, fault] = std::from_chars(word.data(), word.data() + word.size(), value);
  return end == word.data() + word.size() ? fault : std::errc::invalid_argument;
}

/// Fortran marks an exponent with D or Q, or with nothing if it has three digits.
std::string WithPlainExponent(std::string_view word)
{
  std::string plain(word);
  const std::size_t mark = plain.find_first_of("dDqQE");
  const std::size_t sign = plain.find_last_of("+-");
  if (mark != std::string::npos)
  {
    plain[mark] = 'e';
  }
  else if (sign != std::string::npos && sign + 4 == plain.size() && plain.find('.') < sign &&
    plain[sign - 1] != 'e')
  {
    plain.insert(sign, 1, 'e');
  }
  return plain;
}

} // namespace

std::optional<double> ParseReal(std::string_view word)
{
  if (word.size() > 1 && word[0] == '+' && word[1] != '-')
  {
    word.remove_prefix(1);
  }
  double value = 0;
  if (ParseWhole(word, value) == std::errc())
  {
    return value;
  }
  const std::string plain = WithPlainExponent(word);
  const std::errc fault = ParseWhole(plain, value);
  if (fault == std::errc())
  {
    return value;
  }
  // With fewer than 300 digits, only a negative exponent can be out of range by being too small.
  const bool isTiny = fault == std::errc::result_out_of_range && plain.size() < 300 &&
    plain.find("e-") != std::string::npos;
  return isTiny ? std::optional(0.0) : std::nullopt;
}

bool EqualIgnoringCase(std::string_view a, std::string_view b)
{
  return std::equal(
    a.begin(), a.end(), b.begin(), b.end(), [](char x, char y) { return Lower(x) == Lower(y); });
}

std::string Quoted(std::string_view word)
{
  constexpr std::size_t Longest = 32;
  std::string shown(word.substr(0, Longest));
  std::replace_if(
    shown.begin(), shown.end(), [](char c) { return c < ' ' || c > '~'; }, '?');
  return '"' + shown + (word.size() > Longest ? "...\"" : "\"");
}

TextScanner::TextScanner(std::string_view content, std::string_view fileName)
  : text(content)
  , name(fileName)
{
  if (text.substr(0, 3) == "\xEF\xBB\xBF")
  {
    text.remove_prefix(3);
  }
  else if (text.substr(0, 2) == "\xFF\xFE" || text.substr(0, 2) == "\xFE\xFF")
  {
    decoded = std::make_shared<std::string>(Utf8Of(text.substr(2), text[0] == '\xFE'));
    text = *decoded;
  }
}

void TextScanner::SkipBlanks()
{
  std::size_t at = position;
  for (bool isComment = false; at < text.size(); ++at)
  {
    isComment = text[at] == '#' || (isComment && !IsLineEnd(text[at]));
    if (!isComment && !IsBlank(text[at]))
    {
      break;
    }
  }
  position = at;
}

bool TextScanner::AtEnd()
{
  SkipBlanks();
  return position == text.size();
}

std::string_view TextScanner::Word()
{
  if (AtEnd())
  {
    return {};
  }
  std::size_t at = wordStart = position;
  if (text[at] == '"')
  {
    at = std::min(text.find_first_of("\"\r\n", at + 1), text.size());
  }
  while (at < text.size() && !IsBlank(text[at]) && text[at] != '#')
  {
    ++at;
  }
  position = at;
  return text.substr(wordStart, at - wordStart);
}

std::string_view TextScanner::RestOfLine()
{
  std::size_t begin = position;
  std::size_t end = position =
    std::find_if(text.begin() + begin, text.end(), IsLineEnd) - text.begin();
  while (begin < end && IsBlank(text[begin]))
  {
    ++begin;
  }
  while (begin < end && IsBlank(text[end - 1]))
  {
    --end;
  }
  return text.substr(begin, end - begin);
}

bool TextScanner::StartsLine() const
{
  TextScanner ahead = *this;
  ahead.SkipBlanks();
  std::size_t at = ahead.position;
  while (at > 0 && IsBlank(text[at - 1]) && !IsLineEnd(text[at - 1]))
  {
    --at;
  }
  return at == 0 || ahead.position == text.size() || IsLineEnd(text[at - 1]);
}

std::int64_t TextScanner::CountWordsLeft() const
{
  std::int64_t count = 0;
  for (TextScanner ahead = *this; !ahead.Word().empty();)
  {
    ++count;
  }
  return count;
}

std::string_view TextScanner::NumberWord(const char* what)
{
  std::string_view word = Word();
  if (word.empty())
  {
    Fail("The file ends where ", what, " should follow. Get a complete copy of it.");
  }
  // Fortran may separate with commas. Before a blank, one cannot be a decimal comma.
  if (word.size() > 1 && word.back() == ',')
  {
    word.remove_suffix(1);
  }
  return word;
}

void TextScanner::FailOnWord(std::string_view word, const char* what) const
{
  const std::size_t comma = word.find(',');
  const bool hasInnerComma = comma != std::string_view::npos && IsDigit(word.back());
  Fail("Expected ", what, ", but found ", Quoted(word), ". ",
    hasInnerComma ? "Write decimal points, and blanks between numbers."
                  : "Correct it, or the count before it.");
}

double TextScanner::Real(const char* what)
{
  const std::string_view word = NumberWord(what);
  const std::optional<double> value = ParseReal(word);
  if (!value)
  {
    FailOnWord(word, what);
  }
  return *value;
}

double TextScanner::FiniteReal(const char* what)
{
  const double value = Real(what);
  if (!std::isfinite(value))
  {
    Fail("Expected ", what, ", but found ", value, ". Give a finite number.");
  }
  return value;
}

std::int64_t TextScanner::Integer(const char* what)
{
  const std::string_view word = NumberWord(what);
  if (std::int64_t value = 0; ParseWhole(word, value) == std::errc())
  {
    return value;
  }
  const std::optional<double> real = ParseReal(word);
  if (!real || !(std::abs(*real) < 9e18) || *real != std::floor(*real))
  {
    FailOnWord(word, what);
  }
  return static_cast<std::int64_t>(*real);
}

void TextScanner::ExpectRoom(std::int64_t count, std::int64_t wordsEach, const char* items) const
{
  // A word takes a character and a blank at the least.
  const auto room = static_cast<std::int64_t>(text.size() - position + 1) / 2;
  if (wordsEach > 0 && count > room / wordsEach)
  {
    Fail("The file is too short for ", count, " ", items,
      ". Get a complete copy of it, or correct the count.");
  }
}

void TextScanner::ExpectEnd()
{
  if (const std::string_view word = Word(); !word.empty())
  {
    FailOnWord(word, "the end of the file");
  }
}

std::int64_t TextScanner::Line() const
{
  std::int64_t line = 1;
  for (std::size_t at = 0; at < wordStart; ++at)
  {
    const bool endsPair = text[at] == '\n' && at > 0 && text[at - 1] == '\r';
    line += IsLineEnd(text[at]) && !endsPair ? 1 : 0;
  }
  return line;
}

} // namespace surfadapt
