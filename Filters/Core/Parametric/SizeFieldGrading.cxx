#include "Core/Parametric/SizeField.h"

namespace surfadapt::parametric
{

bool SizeField::HalveIfLong(Id leaf, double size)
{
  const Cell& cell = cells[leaf];
  const int axis = AxisToHalve(Vec2(cell.Length(0), cell.Length(1)) / cell.SlantAllowance(), size);
  if (axis == NoAxis || cell.isDiscontinuous || !tree.CanHalve(leaf, axis))
  {
    return false;
  }
  const Id first = Halve(leaf, axis);
  Enqueue(first);
  Enqueue(first + 1);
  return true;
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
  while (!cells[leaf].isOutside)
  {
    if (!HalveIfLong(leaf, size))
    {
      break;
    }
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

void SizeField::Grade(const ProgressCallback& reportProgress)
{
  std::vector<Id> neighbours;
  for (Id visits = 1; !pending.empty(); ++visits)
  {
    const auto [size, leaf] = pending.top();
    while (!pending.empty() && pending.top() == Entry(size, leaf))
    {
      pending.pop();
    }
    if (visits % ProgressInterval == 0)
    {
      reportProgress(0);
    }
    if (!tree.IsLeaf(leaf) || size > cells[leaf].sizes.minCoeff())
    {
      continue;
    }
    if (HalveIfLong(leaf, size))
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
      bool hasChanged = Balance(leaf, other);
      if (!hasChanged)
      {
        hasChanged = Limit(leaf, cells[other]);
      }
      if (hasChanged)
      {
        Enqueue(leaf);
      }
      if (!tree.IsLeaf(other))
      {
        continue;
      }
      if (Limit(other, cells[leaf]))
      {
        Enqueue(other);
      }
    }
  }
}

} // namespace surfadapt::parametric
