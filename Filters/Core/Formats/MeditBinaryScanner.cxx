#include "Core/Formats/MeditBinaryScanner.h"

#include <cstring>

namespace surfadapt
{

bool MeditBinaryScanner::Accepts(std::string_view content)
{
  using namespace std::string_view_literals;
  return content.substr(0, 4) == "\1\0\0\0"sv || content.substr(0, 4) == "\0\0\0\1"sv;
}

MeditBinaryScanner::MeditBinaryScanner(const FileView& source)
  : file(source)
  , isBigEndian(source.content[0] == 0)
  , limit(source.content.size())
{
  const std::int64_t version = SmallInteger("the version");
  if (version < 1 || version > 4)
  {
    Fail("The version is ", version, ". Save the file in a version from 1 to 4, or as text.");
  }
  widths = BinaryWidths(version);
}

std::vector<Section> MeditBinaryScanner::FindSections()
{
  std::vector<Section> sections;
  while (position < limit)
  {
    const auto keyword = static_cast<Keyword>(SmallInteger("a keyword"));
    if (keyword == Keyword::End)
    {
      sections.push_back({ keyword, position, position });
      break;
    }
    const std::uint64_t offset = Bits(widths.offset, "an offset");
    // Zero marks the last keyword. Every other offset leads forwards, so this loop ends.
    const std::uint64_t next = offset == 0 ? limit : offset;
    if (next < position || next > limit)
    {
      Fail("The next keyword should be at byte ", next, ", which is not between here and the ",
        "file's end at byte ", limit, ". Get a complete copy of the file.");
    }
    if (keyword == Keyword::FloatingPointPrecision)
    {
      ReadPrecision(next - position);
    }
    else if (NameOf(keyword) != nullptr)
    {
      sections.push_back({ keyword, position, static_cast<std::size_t>(next) });
    }
    position = static_cast<std::size_t>(next);
  }
  return sections;
}

void MeditBinaryScanner::ReadPrecision(std::uint64_t bytes)
{
  // Version 4 may have it as wide as an index.
  const std::int64_t bits = Signed(bytes == widths.integer ? widths.integer : 4, "a precision");
  if (bits != 32 && bits != 64)
  {
    Fail("FloatingPointPrecision is ", bits, ". Save the file with 32 or 64, or as text.");
  }
  widths.real = static_cast<std::size_t>(bits / 8);
}

void MeditBinaryScanner::Enter(const Section& section)
{
  numberStart = position = section.begin;
  limit = section.end;
}

void MeditBinaryScanner::Leave(const Section& section)
{
  // After the last keyword, anything may follow that starts with End.
  const std::size_t left = limit - position;
  if (left > 0 &&
    !(limit == file.content.size() && static_cast<Keyword>(SmallInteger("End")) == Keyword::End))
  {
    Fail("There are ", left, " bytes after the data of ", NameOf(section.keyword),
      ". Correct the count, the Dimension or the version.");
  }
}

std::uint64_t MeditBinaryScanner::Bits(std::size_t bytes, const char* what)
{
  numberStart = position;
  if (limit - position < bytes)
  {
    Fail("The data ends where ", what, " should follow. Get a complete copy of the file.");
  }
  std::uint64_t bits = 0;
  for (std::size_t i = 0; i < bytes; ++i)
  {
    const char byte = file.content[position + (isBigEndian ? i : bytes - 1 - i)];
    bits = bits << 8 | static_cast<unsigned char>(byte);
  }
  position += bytes;
  return bits;
}

std::int64_t MeditBinaryScanner::Signed(std::size_t bytes, const char* what)
{
  const std::uint64_t bits = Bits(bytes, what);
  return bytes == 4 ? static_cast<std::int32_t>(bits) : static_cast<std::int64_t>(bits);
}

double MeditBinaryScanner::Real(const char* what)
{
  const std::uint64_t bits = Bits(widths.real, what);
  if (IsSinglePrecision())
  {
    const auto half = static_cast<std::uint32_t>(bits);
    float value = 0;
    std::memcpy(&value, &half, sizeof value);
    return value;
  }
  double value = 0;
  std::memcpy(&value, &bits, sizeof value);
  return value;
}

double MeditBinaryScanner::FiniteReal(const char* what)
{
  const double value = Real(what);
  if (!std::isfinite(value))
  {
    Fail("Expected ", what, ", but found ", value, ". Give a finite number.");
  }
  return value;
}

void MeditBinaryScanner::ExpectLines(
  std::int64_t count, std::int64_t integers, std::int64_t reals, const char* items)
{
  const std::uint64_t bytesEach = integers * widths.integer + reals * widths.real;
  if (bytesEach > 0 && static_cast<std::uint64_t>(count) > (limit - position) / bytesEach)
  {
    Fail("The data is too short for ", count, " ", items,
      ". Get a complete copy of the file, or correct the count.");
  }
}

} // namespace surfadapt
