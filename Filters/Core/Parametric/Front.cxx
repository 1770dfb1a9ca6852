#include "Core/Parametric/Front.h"

#include <utility>

namespace surfadapt::parametric
{

Front::Front(const Quadtree& treeToUse, PatchMesh& meshToGrow, const Edges& boundary)
  : tree(treeToUse)
  , mesh(meshToGrow)
  , edgesInLeaf(tree.CellCount())
{
  for (const auto& [from, to] : boundary)
  {
    Add(from, to);
  }
}

void Front::Add(Id from, Id to)
{
  const Vec2& a = mesh.nodes[from].uv;
  const Vec2& b = mesh.nodes[to].uv;
  tree.ForLeavesIn(BoxOf(a, b),
    [&](Id leaf)
    {
      if (SegmentMeetsBox(a, b, tree.BoxOf(leaf)))
      {
        edgesInLeaf[leaf].push_back(EdgeCount());
      }
    });
  edges.push_back({ from, to });
}

void Front::LookAt(const Box& box)
{
  near.clear();
  ++looks;
  tree.ForLeavesIn(box,
    [&](Id leaf)
    {
      std::vector<Id>& held = edgesInLeaf[leaf];
      held.erase(
        std::remove_if(held.begin(), held.end(), [&](Id id) { return !edges[id].isAlive; }),
        held.end());
      for (const Id id : held)
      {
        Edge& edge = edges[id];
        if (std::exchange(edge.lastLook, looks) != looks &&
          box.intersects(BoxOf(mesh.nodes[edge.from].uv, mesh.nodes[edge.to].uv)))
        {
          near.push_back(id);
        }
      }
    });
}

bool Front::IsFree(Id base, Id apex, const Vec2& apexUv) const
{
  const Id a = edges[base].from;
  const Id b = edges[base].to;
  const Vec2& aUv = mesh.nodes[a].uv;
  const Vec2& bUv = mesh.nodes[b].uv;
  const auto isInTheWay = [&](Id id)
  {
    // Every node of the front starts an edge, so looking at starts finds all that are inside.
    const Id p = edges[id].from;
    const Id q = edges[id].to;
    const Vec2& pUv = mesh.nodes[p].uv;
    const Vec2& qUv = mesh.nodes[q].uv;
    const auto crossesSide = [&](Id end, const Vec2& endUv) {
      return p != end && q != end && p != apex && q != apex &&
        SegmentsMeet(endUv, apexUv, pUv, qUv);
    };
    return (p != a && p != b && p != apex && TriangleHolds(aUv, bUv, apexUv, pUv)) ||
      crossesSide(a, aUv) || crossesSide(b, bUv);
  };
  return Orient2d(aUv, bUv, apexUv) > 0 && std::none_of(near.begin(), near.end(), isInTheWay);
}

void Front::AddOrClose(Id from, Id to)
{
  const auto opposite = std::find_if(
    near.begin(), near.end(), [&](Id id) { return edges[id].from == to && edges[id].to == from; });
  if (opposite == near.end())
  {
    Add(from, to);
  }
  else
  {
    edges[*opposite].isAlive = false;
  }
}

void Front::Advance(Id base, Id apex)
{
  const Id a = edges[base].from;
  const Id b = edges[base].to;
  edges[base].isAlive = false;
  mesh.corners.insert(mesh.corners.end(), { a, b, apex });
  AddOrClose(a, apex);
  AddOrClose(apex, b);
}

} // namespace surfadapt::parametric
