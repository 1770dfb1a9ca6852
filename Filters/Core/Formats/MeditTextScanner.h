#pragma once

#include "Core/Formats/FileMesh.h"
#include "Core/Formats/MeditKeywords.h"
#include "Core/Formats/TextScanner.h"

namespace surfadapt
{

/// Finds the sections of a Medit file in text. MeditBinaryScanner has the same interface.
class MeditTextScanner : public TextScanner
{
public:
  explicit MeditTextScanner(const FileView& file)
    : TextScanner(file.content, file.name)
  {
  }

  /// The known keywords up to and with End, in the file's order. Call it once, first.
  std::vector<Section> FindSections();
  void Enter(const Section& section) { Seek(section.begin); }
  /// Throws if the section holds more than was read.
  void Leave(const Section& section);

  /// A dimension, a count of fields or a type.
  std::int64_t SmallInteger(const char* what) { return Integer(what); }
  void ExpectLines(std::int64_t count, std::int64_t integers, std::int64_t reals, const char* items)
  {
    ExpectRoom(count, integers + reals, items);
  }
  /// Even version 1 is often written with all the digits of a double.
  static bool IsSinglePrecision() { return false; }
};

} // namespace surfadapt
