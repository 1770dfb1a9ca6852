#include "Core/Parametric/Reconnection.h"

#include "Core/Base/Geometry.h"
#include "Core/Parametric/Quad.h"

namespace surfadapt::parametric
{
namespace
{

/// Edge lengths as multiples of the size.
constexpr double Longest = 1.5;
constexpr double Shortest = 0.62;

double RelativeLength(const Node& a, const Node& b)
{
  return 2 * Distance(a, b) / (a.size + b.size);
}

/// Whether all four new edges are clearly shorter than the old one. Across a jump, or round a tube
/// that is thinner than the size, they are not, and splitting would never end.
bool Shortens(const Quad& quad, const Node& middle)
{
  return std::max({ Distance(middle, quad.a), Distance(middle, quad.b), Distance(middle, quad.c),
           Distance(middle, quad.d) }) < 0.9 * Distance(quad.a, quad.b);
}

/// Swaps the edges on the stack, and then those around them, while that improves the worse of two
/// triangles. Calls onSwap(halfEdge) for each.
template <typename OnSwap>
void SwapFrom(Triangulation& mesh, std::vector<Id>& stack, OnSwap&& onSwap)
{
  while (!stack.empty())
  {
    const Id h = stack.back();
    stack.pop_back();
    const Id twin = mesh.Twin(h);
    if (twin == NoId)
    {
      continue;
    }
    if (const Quad quad(mesh, h); quad.WorseIfSwapped() > quad.Worse() + 1e-6 && quad.CanSwap())
    {
      mesh.Swap(h);
      stack.insert(stack.end(), { Next(h), Previous(h), Next(twin), Previous(twin) });
      onSwap(h);
    }
  }
}

/// Only the longest edge of both its triangles is split, which spares the rows that lead down from
/// a long kept edge.
bool IsWorthSplitting(const Quad& quad)
{
  return RelativeLength(quad.a, quad.b) > Longest &&
    Distance(quad.a, quad.b) >= std::max({ Distance(quad.a, quad.c), Distance(quad.b, quad.c),
                                  Distance(quad.a, quad.d), Distance(quad.b, quad.d) });
}

bool IsWorthCollapsing(Triangulation& mesh, Id halfEdge)
{
  const Node& gone = mesh.NodeAt(halfEdge);
  const Node& kept = mesh.NodeAt(Next(halfEdge));
  double before = 1;
  double after = 1;
  double longest = 0;
  for (const Id spoke : mesh.Around(mesh.Start(halfEdge)))
  {
    const Node& b = mesh.NodeAt(Next(spoke));
    const Node& c = mesh.NodeAt(Previous(spoke));
    before = std::min(before, Quality(gone, b, c));
    if (&b != &kept && &c != &kept)
    {
      if (!IsAnticlockwise(kept, b, c))
      {
        return false;
      }
      after = std::min(after, Quality(kept, b, c));
      longest = std::max({ longest, RelativeLength(kept, b), RelativeLength(kept, c) });
    }
  }
  return longest < 1.1 * Longest && after > std::min(before, 0.7);
}

/// How many more edges each node has than its angle has room for.
std::vector<double> ExcessValences(const Triangulation& mesh)
{
  std::vector<double> excess(mesh.NodeCount(), 0);
  std::vector<bool> isCounted(mesh.NodeCount());
  for (Id h = 0; h < mesh.HalfEdgeCount(); ++h)
  {
    if (mesh.IsRemoved(h))
    {
      continue;
    }
    const Node& node = mesh.NodeAt(h);
    excess[mesh.Start(h)] += 1;
    if (node.isFixed)
    {
      excess[mesh.Start(h)] -= AngleBetween(mesh.NodeAt(Next(h)).position - node.position,
                                 mesh.NodeAt(Previous(h)).position - node.position) /
        Radians(60);
    }
    else if (!isCounted[mesh.Start(h)])
    {
      isCounted[mesh.Start(h)] = true;
      excess[mesh.Start(h)] -= 6;
    }
  }
  return excess;
}

} // namespace

void SwapForQuality(Triangulation& mesh)
{
  std::vector<Id> stack;
  for (Id first = 0; first < mesh.HalfEdgeCount(); first += 3)
  {
    // No swap improves on two triangles this good.
    if (!mesh.IsRemoved(first) &&
      Quality(mesh.NodeAt(first), mesh.NodeAt(first + 1), mesh.NodeAt(first + 2)) < 0.9)
    {
      stack = { first, first + 1, first + 2 };
      SwapFrom(mesh, stack, [](Id) {});
    }
  }
}

void SwapForValence(Triangulation& mesh)
{
  std::vector<double> excess = ExcessValences(mesh);
  for (Id h = 0; h < mesh.HalfEdgeCount(); ++h)
  {
    const Id twin = mesh.Twin(h);
    if (twin < h)
    {
      continue;
    }
    double& a = excess[mesh.Start(h)];
    double& b = excess[mesh.Start(twin)];
    double& c = excess[mesh.Start(Previous(h))];
    double& d = excess[mesh.Start(Previous(twin))];
    // The sum of the squares of the four falls just when this holds.
    if (a + b - c - d > 2.5)
    {
      if (const Quad quad(mesh, h); quad.WorseIfSwapped() > 0.55 && quad.CanSwap())
      {
        mesh.Swap(h);
        --a, --b, ++c, ++d;
      }
    }
  }
}

void SplitLongEdges(const PatchJob& job, Triangulation& mesh)
{
  std::vector<Id> toSplit;
  std::vector<Id> toSwap;
  const auto lookAgain = [&](Id h)
  {
    toSplit.insert(
      toSplit.end(), { h, Next(h), Previous(h), Next(mesh.Twin(h)), Previous(mesh.Twin(h)) });
  };
  for (Id first = 0; first < mesh.HalfEdgeCount(); ++first)
  {
    if (mesh.Twin(first) > first)
    {
      toSplit.push_back(first);
    }
    while (!toSplit.empty() && mesh.NodeCount() < job.maxNodes)
    {
      const Id h = toSplit.back();
      toSplit.pop_back();
      if (mesh.Twin(h) == NoId || !IsWorthSplitting(Quad(mesh, h)))
      {
        continue;
      }
      if (const auto middle = MiddleOf(job, Quad(mesh, h));
          middle && Shortens(Quad(mesh, h), *middle))
      {
        mesh.Split(h, *middle);
        for (const Id spoke : mesh.Around(mesh.NodeCount() - 1))
        {
          toSwap.push_back(Next(spoke));
          toSplit.insert(toSplit.end(), { spoke, Next(spoke) });
        }
        // Without swaps, a fan of slivers would be cut into ever more slivers.
        SwapFrom(mesh, toSwap, lookAgain);
      }
    }
  }
}

void CollapseShortEdges(Triangulation& mesh)
{
  std::vector<Id> spokes;
  for (Id node = 0; node < mesh.NodeCount(); ++node)
  {
    if (!mesh.IsFree(node))
    {
      continue;
    }
    spokes = mesh.Around(node);
    for (const Id h : spokes)
    {
      // Under five neighbours no position gives a node good triangles.
      const bool isCrowded =
        spokes.size() < 5 || RelativeLength(mesh[node], mesh.NodeAt(Next(h))) < Shortest;
      if (isCrowded && IsWorthCollapsing(mesh, h))
      {
        mesh.Collapse(h);
        break;
      }
    }
  }
}

} // namespace surfadapt::parametric
