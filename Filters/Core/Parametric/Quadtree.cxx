#include "Core/Parametric/Quadtree.h"

namespace surfadapt::parametric
{

Quadtree::Quadtree(const Box& bounds)
  : links(1)
  , shapes{ { bounds, Eigen::Vector2i::Zero() } }
{
}

bool Quadtree::CanHalve(Id cell, int axis) const
{
  const Box& box = BoxOf(cell);
  const double middle = box.center()[axis];
  return Level(cell, axis) < DeepestLevel && box.min()[axis] < middle && middle < box.max()[axis];
}

Id Quadtree::Halve(Id leaf, int axis)
{
  const Id first = CellCount();
  const double middle = BoxOf(leaf).center()[axis];
  Shape half = shapes[leaf];
  ++half.levels[axis];
  shapes.insert(shapes.end(), 2, half);
  shapes[first].box.max()[axis] = middle;
  shapes[first + 1].box.min()[axis] = middle;
  links[leaf] = { middle, first, axis };
  links.resize(first + 2);
  return first;
}

Id Quadtree::LeafAt(const Vec2& uv) const
{
  Id cell = Root;
  while (!IsLeaf(cell))
  {
    cell = links[cell].firstHalf + static_cast<Id>(uv[links[cell].axis] >= links[cell].middle);
  }
  return cell;
}

} // namespace surfadapt::parametric
