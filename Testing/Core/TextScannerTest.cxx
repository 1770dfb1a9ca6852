#include "Core/Formats/TextScanner.h"

#include <gtest/gtest.h>

#include <limits>

namespace surfadapt
{
namespace
{

/// The error on reading integers until one fails.
std::string FirstFault(std::string_view text)
{
  try
  {
    for (TextScanner scanner(text, "a.txt");;)
    {
      scanner.Integer("a count");
    }
  }
  catch (const InputError& fault)
  {
    return fault.what();
  }
}

TEST(TextScanner, ReadsEverySpellingOfAReal)
{
  for (const char* word :
    { "150", "+150.", "1.5e2", "1.5E+02", "1.5D+02", ".15d3", "1.5Q2", "1.5+002", "1500.-001" })
  {
    EXPECT_EQ(ParseReal(word), 150.0) << word;
  }
  EXPECT_EQ(ParseReal("-1.0D-400"), 0.0);
  EXPECT_EQ(ParseReal("5e-324"), std::numeric_limits<double>::denorm_min());
}

TEST(TextScanner, RefusesWhatIsNoReal)
{
  for (const char* word :
    { "", "+", "+-1", "1,5", "1.5x", "1e", "1e999", "0x10", "1.5-2", "1-100" })
  {
    EXPECT_FALSE(ParseReal(word)) << word;
  }
}

TEST(TextScanner, SkipsMarksAndComments)
{
  using namespace std::string_view_literals;
  for (const std::string_view text : { "\357\273\2771\t2"sv, "# 3\r1#4\r\n2\032"sv, "1, 2.0e0,"sv,
         "\377\3761\000 \0002\000"sv, "\376\377\0001\000 \0002"sv })
  {
    TextScanner scanner(text, "a.txt");
    EXPECT_EQ(scanner.CountWordsLeft(), 2);
    EXPECT_EQ(scanner.Integer("one"), 1);
    EXPECT_EQ(scanner.Integer("two"), 2);
    EXPECT_TRUE(scanner.AtEnd());
  }
}

TEST(TextScanner, NamesTheFileAndTheLine)
{
  for (const char* text : { "1\n\n2.5", "1\r\n\r\n2.5", "1\r# 2\r2.5" })
  {
    EXPECT_EQ(FirstFault(text).find("\"a.txt\", line 3: Expected a count, but found \"2.5\""), 0U);
  }
  EXPECT_EQ(FirstFault("1\n2\n\n").find("\"a.txt\", line 2: The file ends"), 0U);
  EXPECT_NE(FirstFault("\xC3\x01").find("\"?\""), std::string::npos);
}

TEST(TextScanner, KnowsWhatCannotFit)
{
  const TextScanner scanner("1 2 3 4", "a.txt");
  EXPECT_NO_THROW(scanner.ExpectRoom(2, 2, "pairs"));
  EXPECT_THROW(scanner.ExpectRoom(3, 2, "pairs"), InputError);
  EXPECT_THROW(scanner.ExpectRoom(std::numeric_limits<std::int64_t>::max(), 4, "rows"), InputError);
}

} // namespace
} // namespace surfadapt
