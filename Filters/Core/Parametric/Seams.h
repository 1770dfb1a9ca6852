#pragma once

#include "Core/Parametric/CurveOnSurface.h"

#include <array>

namespace surfadapt::parametric
{

/// A patch's side, or a part of one.
struct Span
{
  Id patch;
  /// Twice the axis that is constant, plus 1 at its upper end.
  int side;
  CurveOnSurface curve;
  /// Whether equal fractions of this span and of its seam's first span are the same point.
  bool isInStep = true;
};

/// A curve in space, and all the spans that run along it, each in the direction of the first.
/// A free side is a seam with one span.
struct Seam
{
  std::vector<Span> spans;
  /// The vertices at its ends. Seams share a vertex only where patches or joins connect them.
  std::array<Id, 2> ends{};
  bool isCollapsed = false;
};

struct Seams
{
  std::vector<Seam> seams;
  Id vertexCount = 0;
  /// For each patch and axis, whether the two sides on which it is constant are joined.
  std::vector<std::array<bool, 2>> closedAxes;
};

/// Finds the sides that collapse to a point, and those that meet as a whole or in part, however
/// they are parametrised. `tolerances` has the widest gap to close for each patch.
Seams FindSeams(const std::vector<Patch>& patches, const std::vector<double>& tolerances);

} // namespace surfadapt::parametric
