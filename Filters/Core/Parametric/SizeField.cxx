#include "Core/Parametric/SizeField.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"

namespace surfadapt::parametric
{
namespace
{

constexpr Id CellsBetweenChecks = 1 << 20;

} // namespace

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

SizeField::SizeField(
  const Patch& patchToSize, const SizeRules& rulesToKeep, const ProgressCallback& reportProgress)
  : patch(&patchToSize)
  , rules(rulesToKeep)
  , tree(patch->region.Bounds())
  , cells(1)
{
  cells[0].sizes.setConstant(rules.largest);
  cells[0].isInside = patch->region.IsWhole();
  Locate(Quadtree::Root);
  RefineByCurvature(reportProgress);
}

/// Finds where a cell lies, in the region and in space.
void SizeField::Locate(Id cell)
{
  Cell& data = cells[cell];
  const Box& box = tree.BoxOf(cell);
  Vec2 anchor = box.center();
  if (!data.isInside)
  {
    const Vec2 margin = patch->region.Margin() * box.sizes();
    const auto onBoundary =
      patch->region.BoundaryPointIn(Box(box.min() - margin, box.max() + margin));
    data.isInside = !onBoundary && patch->region.Contains(anchor);
    data.isOutside = !onBoundary && !data.isInside;
    anchor = onBoundary.value_or(anchor);
  }
  bool isDefined = true;
  if (!data.isOutside)
  {
    for (int k = 0; k < 4; ++k)
    {
      const Vec2 uv = box.corner(static_cast<Box::CornerType>(k));
      data.corners[k] = data.isInside ? patch->PointAt(uv) : patch->surface->PointAt(uv);
      isDefined = isDefined && data.corners[k].allFinite();
    }
  }
  data.isExtrapolated = !isDefined;
  if (!isDefined)
  {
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
  if (triangles > static_cast<double>(rules.maxTriangles))
  {
    ThrowTooManyTriangles(rules.maxTriangles);
  }
}

void ThrowTooManyTriangles(std::int64_t limit)
{
  throw TooManyTriangles("This would make more than ", limit,
    " triangles, which MaximumNumberOfTriangles does not allow. Raise TargetEdgeLength, "
    "MinimumEdgeLength or MaximumNormalAngle, or raise that limit.");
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
