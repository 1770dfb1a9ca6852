#pragma once

#include "Core/Base/Errors.h"
#include "Core/Formats/FileMesh.h"
#include "Core/Formats/MeditKeywords.h"

namespace surfadapt
{

/// Reads the sections and numbers of a binary Medit file, of any version and byte order. Every
/// fault is an InputError with the file and the byte. See MeditTextScanner for the interface.
class MeditBinaryScanner
{
public:
  static bool Accepts(std::string_view content);
  /// The file must be accepted, and outlive the scanner.
  explicit MeditBinaryScanner(const FileView& source);

  std::vector<Section> FindSections();
  void Enter(const Section& section);
  void Leave(const Section& section);

  std::int64_t SmallInteger(const char* what) { return Signed(4, what); }
  std::int64_t Integer(const char* what) { return Signed(widths.integer, what); }
  double Real(const char* what);
  double FiniteReal(const char* what);
  void ExpectLines(
    std::int64_t count, std::int64_t integers, std::int64_t reals, const char* items);
  bool IsSinglePrecision() const { return widths.real == 4; }
  std::string_view Text() const { return file.content; }

  /// Throws, at the last number read.
  template <typename... Parts>
  [[noreturn]] void Fail(const Parts&... parts) const
  {
    throw InputError("\"", file.name, "\", byte ", numberStart, ": ", parts...);
  }

private:
  /// It overrules the version. `bytes` is the size of its section.
  void ReadPrecision(std::uint64_t bytes);
  std::uint64_t Bits(std::size_t bytes, const char* what);
  std::int64_t Signed(std::size_t bytes, const char* what);

  FileView file;
  bool isBigEndian;
  BinaryWidths widths{ 1 };
  std::size_t numberStart = 0;
  /// Never beyond the limit, which is the end of the section or of the file.
  std::size_t position = 4;
  std::size_t limit;
};

} // namespace surfadapt
