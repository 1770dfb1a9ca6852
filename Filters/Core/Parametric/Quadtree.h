#pragma once

#include "Core/Parametric/Surface.h"

namespace surfadapt::parametric
{

/// The shape of the background tree. A cell is quartered by halving it along both axes, or only
/// halved where it is long on the surface, so that cells stay squarish under any stretch.
class Quadtree
{
public:
  static constexpr Id Root = 0;
  static constexpr int DeepestLevel = 40;

  explicit Quadtree(const Box& bounds);

  /// Of leaves and of the cells above them.
  Id CellCount() const { return Count(links); }
  bool IsLeaf(Id cell) const { return links[cell].firstHalf == NoId; }
  const Box& BoxOf(Id cell) const { return shapes[cell].box; }
  /// How often the root was halved along an axis to give this cell.
  int Level(Id cell, int axis) const { return shapes[cell].levels[axis]; }
  bool CanHalve(Id cell, int axis) const;

  /// Returns the lower half; the upper one is the next cell.
  Id Halve(Id leaf, int axis);

  /// The leaf that holds a point, or one at the border for a point outside.
  Id LeafAt(const Vec2& uv) const;

  /// Calls visit(leaf) for the leaves that overlap or touch a box.
  template <typename Visit>
  void ForLeavesIn(const Box& box, Visit&& visit, Id cell = Root) const
  {
    while (!IsLeaf(cell))
    {
      const Link& link = links[cell];
      const bool reachesUpper = box.max()[link.axis] >= link.middle;
      if (reachesUpper && box.min()[link.axis] <= link.middle)
      {
        ForLeavesIn(box, visit, link.firstHalf);
      }
      cell = link.firstHalf + static_cast<Id>(reachesUpper);
    }
    visit(cell);
  }

private:
  /// All that a descent reads.
  struct Link
  {
    double middle = 0;
    Id firstHalf = NoId;
    int axis = 0;
  };
  struct Shape
  {
    Box box;
    Eigen::Vector2i levels;
  };

  std::vector<Link> links;
  std::vector<Shape> shapes;
};

} // namespace surfadapt::parametric
