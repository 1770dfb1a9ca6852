#include "Core/Base/BoxPairs.h"

namespace surfadapt
{
namespace
{

class LazyBoxTree
{
public:
  LazyBoxTree(std::vector<GroupedBox> given, const std::function<bool(Id, Id)>& visitor)
    : boxes(std::move(given))
    , visit(visitor)
  {
    AddNode(0, Count(boxes));
  }

  /// These return false once the visitor has.
  bool Within(Id n)
  {
    if (nodes[n].group != NoId)
    {
      return true;
    }
    if (nodes[n].IsLeaf())
    {
      return Compare(nodes[n], nodes[n]);
    }
    const Id child = ChildOf(n);
    return Within(child) && Within(child + 1) && Between(child, child + 1);
  }

private:
  struct Node
  {
    Id Size() const { return end - begin; }
    bool IsLeaf() const { return Size() <= 8; }

    Eigen::AlignedBox3f box;
    Id begin;
    Id end;
    /// NoId if the items are of several.
    Id group;
    /// The first of two; NoId until they are needed.
    Id child;
  };

  bool Between(Id a, Id b)
  {
    if ((nodes[a].group == nodes[b].group && nodes[a].group != NoId) ||
      !nodes[a].box.intersects(nodes[b].box))
    {
      return true;
    }
    if (nodes[a].Size() < nodes[b].Size())
    {
      std::swap(a, b);
    }
    if (nodes[a].IsLeaf())
    {
      return Compare(nodes[a], nodes[b]);
    }
    const Id child = ChildOf(a);
    return Between(child, b) && Between(child + 1, b);
  }

  bool Compare(const Node& one, const Node& other) const
  {
    for (Id i = one.begin; i < one.end; ++i)
    {
      const GroupedBox& a = boxes[i];
      if (!a.box.intersects(other.box))
      {
        continue;
      }
      for (Id j = &one == &other ? i + 1 : other.begin; j < other.end; ++j)
      {
        const GroupedBox& b = boxes[j];
        if (a.group != b.group && a.box.intersects(b.box) && !visit(a.item, b.item))
        {
          return false;
        }
      }
    }
    return true;
  }

  void AddNode(Id begin, Id end)
  {
    Node node{ {}, begin, end, boxes[begin].group, NoId };
    for (Id i = begin; i < end; ++i)
    {
      node.box.extend(boxes[i].box);
      node.group = boxes[i].group == node.group ? node.group : NoId;
    }
    nodes.push_back(node);
  }

  Id ChildOf(Id n)
  {
    if (nodes[n].child != NoId)
    {
      return nodes[n].child;
    }
    const Node node = nodes[n];
    Id axis = 0;
    node.box.sizes().maxCoeff(&axis);
    const auto keyOf = [axis](const Eigen::AlignedBox3f& box)
    { return box.min()[axis] + box.max()[axis]; };
    const auto first = boxes.begin() + node.begin;
    const auto last = boxes.begin() + node.end;
    auto cut = std::partition(
      first, last, [&](const GroupedBox& item) { return keyOf(item.box) < keyOf(node.box); });
    // The median costs more, but bounds the depth.
    if (std::min(cut - first, last - cut) <= node.Size() / 8)
    {
      cut = first + node.Size() / 2;
      std::nth_element(first, cut, last,
        [&](const GroupedBox& a, const GroupedBox& b) { return keyOf(a.box) < keyOf(b.box); });
    }
    const Id middle = static_cast<Id>(cut - boxes.begin());
    nodes[n].child = Count(nodes);
    AddNode(node.begin, middle);
    AddNode(middle, node.end);
    return nodes[n].child;
  }

  std::vector<GroupedBox> boxes;
  const std::function<bool(Id, Id)>& visit;
  std::vector<Node> nodes;
};

} // namespace

void ForEachBoxPair(std::vector<GroupedBox> boxes, const std::function<bool(Id, Id)>& visit)
{
  if (!boxes.empty())
  {
    LazyBoxTree(std::move(boxes), visit).Within(0);
  }
}

} // namespace surfadapt
