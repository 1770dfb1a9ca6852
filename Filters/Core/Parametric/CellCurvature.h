#pragma once

#include "Core/Parametric/Patch.h"

namespace surfadapt::parametric
{

/// What samples at the centre and the corners of a cell say about the surface there.
struct CellCurvature
{
  /// The fastest that the normal turns, in radians for a unit of length.
  double curvature = 0;
  /// The cell's lengths along u and v by the tangents at its centre. Unlike the distances between
  /// its corners, these show a surface that oscillates within the cell.
  Vec2 lengths = Vec2::Zero();
};

/// Zeros if the surface is not defined all over the cell.
CellCurvature EstimateCellCurvature(const Patch& patch, const Box& cell);

} // namespace surfadapt::parametric
