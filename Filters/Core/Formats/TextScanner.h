#pragma once

#include "Core/Base/Errors.h"

#include <memory>
#include <optional>
#include <string>
#include <string_view>

namespace surfadapt
{

/// Reads the words and numbers of a free-format text, the same in any locale. Takes any line ends,
/// UTF-8 or UTF-16 with a byte-order mark, comments from # and Fortran's exponents. Every fault is
/// an InputError with the file and the line. A copy is cheap, and looks ahead.
///
/// `what` names the expected item for messages, as in "a coordinate".
class TextScanner
{
public:
  /// Both texts must outlive the scanner.
  TextScanner(std::string_view content, std::string_view fileName);

  bool AtEnd();
  /// Empty at the end. Text in double quotes on one line is one word.
  std::string_view Word();
  /// Up to the line's end, without blanks around it. A # in it starts no comment.
  std::string_view RestOfLine();
  /// Whether the next word is the first on its line.
  bool StartsLine() const;
  std::int64_t CountWordsLeft() const;

  /// The whole text, decoded and without its byte-order mark.
  std::string_view Text() const { return text; }
  std::size_t Position() const { return position; }
  void Seek(std::size_t target) { position = wordStart = target; }

  /// May be infinite or not a number.
  double Real(const char* what);
  double FiniteReal(const char* what);
  /// Also takes a whole number that is written as a real.
  std::int64_t Integer(const char* what);
  /// Throws unless the rest of the text has room for that many items, so call it before allocating.
  void ExpectRoom(std::int64_t count, std::int64_t wordsEach, const char* items) const;
  /// Throws if a word is left.
  void ExpectEnd();

  /// Throws, at the line of the last word read.
  template <typename... Parts>
  [[noreturn]] void Fail(const Parts&... parts) const
  {
    throw InputError("\"", name, "\", line ", Line(), ": ", parts...);
  }

private:
  void SkipBlanks();
  std::string_view NumberWord(const char* what);
  [[noreturn]] void FailOnWord(std::string_view word, const char* what) const;
  std::int64_t Line() const;

  /// Holds the text if it had to be decoded.
  std::shared_ptr<const std::string> decoded;
  std::string_view text;
  std::string_view name;
  std::size_t position = 0;
  std::size_t wordStart = 0;
};

/// The number that the whole word spells, if a double can hold it.
std::optional<double> ParseReal(std::string_view word);

bool EqualIgnoringCase(std::string_view a, std::string_view b);

/// A word of a file, quoted, shortened and in printable ASCII.
std::string Quoted(std::string_view word);

} // namespace surfadapt
