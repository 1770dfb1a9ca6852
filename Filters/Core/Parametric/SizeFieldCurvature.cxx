#include "Core/Base/Errors.h"
#include "Core/Parametric/CellCurvature.h"
#include "Core/Parametric/SizeField.h"

namespace surfadapt::parametric
{
namespace
{

/// Above this level a closed surface can have all of a cell's corners in one place.
constexpr int FirstLevel = 2;
/// A jump that runs across both axes is followed no deeper, as each level doubles its cells.
constexpr int DiscontinuityLevel = 12;

} // namespace

void SizeField::NoteDiscontinuity(Id leaf, double width)
{
  discontinuity = tree.BoxOf(leaf).center();
  if (!(width <= 4 * rules.longestCell))
  {
    throw InputError("The surface jumps or is not finite near ", Describe(*discontinuity),
      ". Make it continuous, or leave that place out with the ranges of u and v or with a "
      "Boundary.");
  }
}

/// Gives a leaf its size and returns NoAxis, or else returns the axis to halve first.
int SizeField::SizeByCurvature(Id leaf)
{
  const int level = std::min(tree.Level(leaf, 0), tree.Level(leaf, 1));
  if (level < FirstLevel)
  {
    return tree.Level(leaf, 0) == level ? 0 : 1;
  }
  const Vec2 chords(cells[leaf].Length(0), cells[leaf].Length(1));
  const CellCurvature estimate = EstimateCellCurvature(*patch, tree.BoxOf(leaf));
  const double size = std::min(rules.largest, rules.ForCurvature(estimate.curvature));
  // A jump looks like shear to the corners, but not to the tangents.
  const auto isDiscontinuousAlong = (chords.array() > 8 * estimate.lengths.array()).eval();
  const bool looksDiscontinuous = isDiscontinuousAlong.any();
  const double allowance = looksDiscontinuous ? 1 : cells[leaf].SlantAllowance();
  int axis = AxisToHalve(chords.cwiseMax(estimate.lengths) / allowance, size);
  if (axis != NoAxis)
  {
    // Where a jump spans both chords, neither is really the longer.
    const bool spansBoth = isDiscontinuousAlong.all() && 2 * chords.minCoeff() > chords.maxCoeff();
    // One beyond the boundary is left behind only by a cell that shrinks both ways. That stops
    // short of DiscontinuityLevel, as a steep wall in the region looks the same.
    const bool mayBeBeyond =
      looksDiscontinuous && !cells[leaf].isInside && !cells[leaf].isExtrapolated;
    if (spansBoth || (mayBeBeyond && level + 1 < DiscontinuityLevel))
    {
      axis = tree.Level(leaf, 0) == level ? 0 : 1;
    }
    if (tree.CanHalve(leaf, axis) && !(looksDiscontinuous && level >= DiscontinuityLevel))
    {
      return axis;
    }
    // A tangent plane that is all but vertical over (u, v) has long chords without any jump.
    if (!cells[leaf].isExtrapolated)
    {
      NoteDiscontinuity(leaf, chords.maxCoeff());
    }
  }
  cells[leaf].isDiscontinuous =
    axis != NoAxis || (looksDiscontinuous && !estimate.lengths.isZero(0));
  cells[leaf].sizes.setConstant(size);
  return NoAxis;
}

void SizeField::RefineByCurvature(const ProgressCallback& reportProgress)
{
  std::vector<Id> stack{ Quadtree::Root };
  double triangles = 0;
  for (Id visits = 1; !stack.empty(); ++visits)
  {
    const Id leaf = stack.back();
    stack.pop_back();
    if (visits % ProgressInterval == 0)
    {
      reportProgress(0);
    }
    if (cells[leaf].isOutside)
    {
      continue;
    }
    if (const int axis = SizeByCurvature(leaf); axis != NoAxis)
    {
      // Depth first and the longer half first, which leads straight to a singularity.
      const Id first = Halve(leaf, axis);
      const Id longer = cells[first + 1].Length(axis) > cells[first].Length(axis) ? 1 : 0;
      stack.insert(stack.end(), { first + 1 - longer, first + longer });
    }
    else
    {
      triangles += TrianglesIn(leaf);
      RefuseIfBeyond(triangles / 1.5);
      Enqueue(leaf);
    }
  }
}

} // namespace surfadapt::parametric
