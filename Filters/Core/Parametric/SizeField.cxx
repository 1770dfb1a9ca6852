#include "Core/Parametric/SizeField.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/Curvature.h"

namespace surfadapt::parametric
{
namespace
{

constexpr int NoAxis = -1;
/// Above this level a closed surface can have all of a cell's corners in one place.
constexpr int FirstLevel = 2;
/// A jump that runs across both axes is followed no deeper, as each level doubles its cells.
constexpr int TearLevel = 12;
constexpr Id CellsBetweenChecks = 1 << 20;
constexpr Id PulseInterval = 4096;

} // namespace

double SizeRules::ForCurvature(double curvature) const
{
  return normalAngle > 0 && curvature > 0 ? std::max(normalAngle / curvature, smallest)
                                          : std::numeric_limits<double>::infinity();
}

Tangents SizeField::Cell::Spans() const
{
  return { (corners[1] - corners[0] + corners[3] - corners[2]) / 2,
    (corners[2] - corners[0] + corners[3] - corners[1]) / 2 };
}

double SizeField::Cell::Length(int axis) const
{
  const int step = 1 << axis;
  return std::max((corners[step] - corners[0]).norm(), (corners[3] - corners[3 - step]).norm());
}

/// No halving mends shear. Slanted cells may be longer, so that their number follows their area.
double SizeField::Cell::SlantAllowance() const
{
  const Tangents spans = Spans();
  const double slant = spans.du.norm() * spans.dv.norm() / spans.du.cross(spans.dv).norm();
  return slant > 1 ? std::min(std::sqrt(slant), 32.0) : 1;
}

SizeField::SizeField(const Patch& patchToSize, const SizeRules& rulesToKeep, const Pulse& pulse)
  : patch(&patchToSize)
  , rules(rulesToKeep)
  , tree(patch->region.Bounds())
  , cells(1)
{
  cells[0].sizes.setConstant(rules.largest);
  cells[0].isInside = patch->region.IsWhole();
  Locate(Quadtree::Root);
  RefineByCurvature(pulse);
}

/// Finds where a cell lies, in the region and in space.
void SizeField::Locate(Id cell)
{
  Cell& data = cells[cell];
  const Box& box = tree.BoxOf(cell);
  Vec2 anchor = box.center();
  if (!data.isInside)
  {
    // With the margin, no point that is rounded off the boundary falls into an outside cell.
    const Vec2 margin = 1e-6 * box.sizes();
    const auto onBoundary =
      patch->region.BoundaryPointIn(Box(box.min() - margin, box.max() + margin));
    data.isInside = !onBoundary && patch->region.Contains(anchor);
    data.isOutside = !onBoundary && !data.isInside;
    anchor = onBoundary.value_or(anchor);
  }
  bool isDefined = true;
  for (int k = 0; k < 4 && !data.isOutside; ++k)
  {
    const Vec2 uv = box.corner(static_cast<Box::CornerType>(k));
    data.corners[k] = data.isInside ? patch->PointAt(uv) : patch->surface->PointAt(uv);
    isDefined = isDefined && data.corners[k].allFinite();
  }
  if (!isDefined)
  {
    // The surface ends beyond the boundary, and a tangent plane stands in for it.
    const Sample plane{ patch->PointAt(anchor), patch->surface->SampleAt(anchor).tangents };
    for (int k = 0; k < 4; ++k)
    {
      const Vec2 uv = box.corner(static_cast<Box::CornerType>(k));
      data.corners[k] = plane.point + plane.tangents.MoveFor(uv - anchor);
    }
  }
}

Id SizeField::Halve(Id leaf, int axis)
{
  if (tree.CellCount() % CellsBetweenChecks == CellsBetweenChecks - 1)
  {
    CheckGrowth(leaf);
  }
  const Id first = tree.Halve(leaf, axis);
  const Cell whole = cells[leaf];
  cells.insert(cells.end(), 2, whole);
  const int step = 1 << axis;
  for (const int low : { 0, 3 - step })
  {
    const double size = (whole.sizes[low] + whole.sizes[low + step]) / 2;
    cells[first].sizes[low + step] = size;
    cells[first + 1].sizes[low] = size;
  }
  Locate(first);
  Locate(first + 1);
  return first;
}

/// The longer axis, if a cell with these lengths is too long to resolve a size.
int SizeField::AxisToHalve(const Vec2& lengths, double size) const
{
  const int axis = lengths.y() > lengths.x() ? 1 : 0;
  const double longest = std::min((size < rules.largest ? 2 : 4) * size, rules.longestCell);
  return lengths[axis] > longest ? axis : NoAxis;
}

bool SizeField::HalveIfLong(Id leaf, double size)
{
  const Cell& cell = cells[leaf];
  const int axis = AxisToHalve(Vec2(cell.Length(0), cell.Length(1)) / cell.SlantAllowance(), size);
  if (axis == NoAxis || cell.isTorn || !tree.CanHalve(leaf, axis))
  {
    return false;
  }
  const Id first = Halve(leaf, axis);
  Enqueue(first);
  Enqueue(first + 1);
  return true;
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
  const Bending bending = MeasureBending(*patch, tree.BoxOf(leaf));
  const double size = std::min(rules.largest, rules.ForCurvature(bending.curvature));
  // A jump looks like shear to the corners, but not to the tangents.
  const auto isTornAlong = (chords.array() > 8 * bending.lengths.array()).eval();
  const bool looksTorn = isTornAlong.any();
  const double allowance = looksTorn ? 1 : cells[leaf].SlantAllowance();
  int axis = AxisToHalve(chords.cwiseMax(bending.lengths) / allowance, size);
  if (axis != NoAxis)
  {
    // Where a jump spans both chords, neither is really the longer.
    if (isTornAlong.all() && 2 * chords.minCoeff() > chords.maxCoeff())
    {
      axis = tree.Level(leaf, 0) == level ? 0 : 1;
    }
    if (tree.CanHalve(leaf, axis) && !(looksTorn && level >= TearLevel))
    {
      return axis;
    }
    tear = tree.BoxOf(leaf).center();
    if (!(chords.maxCoeff() <= 4 * rules.longestCell))
    {
      throw InputError("The surface jumps or is not finite near ", Describe(*tear),
        ". Make it continuous, or leave that place out with the ranges of u and v or with a "
        "Boundary.");
    }
  }
  cells[leaf].isTorn = axis != NoAxis || (looksTorn && !bending.lengths.isZero(0));
  cells[leaf].sizes.setConstant(size);
  return NoAxis;
}

void SizeField::RefineByCurvature(const Pulse& pulse)
{
  std::vector<Id> stack{ Quadtree::Root };
  double triangles = 0;
  for (Id visits = 1; !stack.empty(); ++visits)
  {
    const Id leaf = stack.back();
    stack.pop_back();
    if (visits % PulseInterval == 0)
    {
      pulse(0);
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

/// A leaf holds several triangles, unless it chases something that no halving resolves.
void SizeField::CheckGrowth(Id leaf) const
{
  const double triangles = EstimateTriangles();
  RefuseIfBeyond(triangles / 1.5);
  if (!(tree.CellCount() < 20 * triangles))
  {
    throw InputError("The surface is too irregular to mesh near ",
      Describe(tree.BoxOf(leaf).center()),
      ". Make it smooth in u and v there, or leave that place out.");
  }
}

void SizeField::RefuseIfBeyond(double triangles) const
{
  if (triangles > static_cast<double>(rules.mostTriangles))
  {
    throw InputError("This would make more than ", rules.mostTriangles,
      " triangles, which MaximumNumberOfTriangles does not allow. Raise TargetEdgeLength, "
      "MinimumEdgeLength or MaximumNormalAngle, or raise that limit.");
  }
}

void SizeField::Enqueue(Id leaf)
{
  if (!cells[leaf].isOutside)
  {
    pending.emplace(cells[leaf].sizes.minCoeff(), leaf);
  }
}

void SizeField::Impose(const Vec2& uv, double size)
{
  Id leaf = tree.LeafAt(uv);
  while (!cells[leaf].isOutside && HalveIfLong(leaf, size))
  {
    leaf = tree.LeafAt(uv);
  }
  cells[leaf].sizes = cells[leaf].sizes.min(size);
  Enqueue(leaf);
}

/// Halves a neighbour that is more than twice as long as the side it shares with the leaf.
bool SizeField::Balance(Id leaf, Id neighbour)
{
  const Vec2 shared = tree.BoxOf(leaf).intersection(tree.BoxOf(neighbour)).sizes();
  for (int axis = 0; axis < 2; ++axis)
  {
    if (shared[axis] > 0 && tree.Level(leaf, axis) > tree.Level(neighbour, axis) + 1)
    {
      const Id first = Halve(neighbour, axis);
      Enqueue(first);
      Enqueue(first + 1);
      return true;
    }
  }
  return false;
}

/// Lowers a leaf's sizes to what they can grow to from another's. Returns whether any fell.
bool SizeField::Limit(Id leaf, const Cell& by)
{
  Cell& cell = cells[leaf];
  bool hasFallen = false;
  for (int k = 0; k < 4; ++k)
  {
    for (int source = 0; source < 4; ++source)
    {
      // Gains under a hundredth are not worth another wave through the tree.
      const double room = 0.99 * cell.sizes[k] - by.sizes[source];
      const double squared = (cell.corners[k] - by.corners[source]).squaredNorm();
      if (room > 0 && Square(rules.growth) * squared < Square(room))
      {
        cell.sizes[k] = by.sizes[source] + rules.growth * std::sqrt(squared);
        hasFallen = true;
      }
    }
  }
  return hasFallen;
}

void SizeField::Grade(const Pulse& pulse)
{
  std::vector<Id> neighbours;
  for (Id visits = 1; !pending.empty(); ++visits)
  {
    const auto [size, leaf] = pending.top();
    while (!pending.empty() && pending.top() == Entry(size, leaf))
    {
      pending.pop();
    }
    if (visits % PulseInterval == 0)
    {
      pulse(0);
    }
    if (!tree.IsLeaf(leaf) || size > cells[leaf].sizes.minCoeff() || HalveIfLong(leaf, size))
    {
      continue;
    }
    neighbours.clear();
    tree.ForLeavesIn(tree.BoxOf(leaf), [&](Id other) { neighbours.push_back(other); });
    for (const Id other : neighbours)
    {
      if (other == leaf || cells[other].isOutside)
      {
        continue;
      }
      // A leaf that was just made has to hear from its neighbours as well as tell them.
      if (Balance(other, leaf))
      {
        break;
      }
      if (Balance(leaf, other) || Limit(leaf, cells[other]))
      {
        Enqueue(leaf);
      }
      if (tree.IsLeaf(other) && Limit(other, cells[leaf]))
      {
        Enqueue(other);
      }
    }
  }
}

Vec2 SizeField::FractionsIn(Id leaf, const Vec2& uv) const
{
  const Box& box = tree.BoxOf(leaf);
  return (uv - box.min()).cwiseQuotient(box.sizes()).cwiseMax(0).cwiseMin(1);
}

double SizeField::SizeAt(const Vec2& uv) const
{
  const Id leaf = tree.LeafAt(uv);
  if (cells[leaf].isOutside || !tree.BoxOf(Quadtree::Root).contains(uv))
  {
    return rules.largest;
  }
  const Eigen::Array4d& sizes = cells[leaf].sizes;
  const Vec2 f = FractionsIn(leaf, uv);
  const double low = sizes[0] + f.x() * (sizes[1] - sizes[0]);
  return low + f.y() * (sizes[2] + f.x() * (sizes[3] - sizes[2]) - low);
}

Tangents SizeField::TangentsAt(const Vec2& uv) const
{
  const Id leaf = tree.LeafAt(uv);
  if (cells[leaf].isOutside)
  {
    return {};
  }
  const auto& c = cells[leaf].corners;
  const Vec2 f = FractionsIn(leaf, uv);
  const Vec2 span = tree.BoxOf(leaf).sizes();
  return { ((1 - f.y()) * (c[1] - c[0]) + f.y() * (c[3] - c[2])) / span.x(),
    ((1 - f.x()) * (c[2] - c[0]) + f.x() * (c[3] - c[1])) / span.y() };
}

double SizeField::TrianglesIn(Id leaf) const
{
  const Cell& cell = cells[leaf];
  if (!cell.isInside && (cell.isOutside || !patch->region.Contains(tree.BoxOf(leaf).center())))
  {
    return 0;
  }
  const Tangents spans = cell.Spans();
  return spans.du.cross(spans.dv).norm() / (UnitTriangleArea * Square(cell.sizes.mean()));
}

double SizeField::EstimateTriangles() const
{
  double sum = 0;
  for (Id cell = 0; cell < tree.CellCount(); ++cell)
  {
    sum += tree.IsLeaf(cell) ? TrianglesIn(cell) : 0;
  }
  return sum;
}

} // namespace surfadapt::parametric
