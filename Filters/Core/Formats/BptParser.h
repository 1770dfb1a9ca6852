#pragma once

#include "Core/Formats/FileMesh.h"

#include <array>

namespace surfadapt
{

struct ControlNet
{
  /// Along u and v; each at least 1.
  std::array<int, 2> degrees{};
  /// u runs fastest.
  std::vector<Vec3> points;
};

/// The Bezier patches of a .bpt file. Throws InputError with the file and the line.
std::vector<ControlNet> ParseBpt(const FileView& file);

} // namespace surfadapt
