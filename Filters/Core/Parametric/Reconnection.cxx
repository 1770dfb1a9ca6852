#include "Core/Parametric/Reconnection.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"

#include <set>

namespace surfadapt::parametric
{
namespace
{

/// Edge lengths as multiples of the size.
constexpr double Longest = 1.5;
constexpr double Shortest = 0.62;

/// The edge from a to b, with c on its left and d on its right.
struct Quad
{
  Quad(const Triangulation& mesh, Id halfEdge)
    : a(mesh.NodeAt(halfEdge))
    , b(mesh.NodeAt(Next(halfEdge)))
    , c(mesh.NodeAt(Previous(halfEdge)))
    , d(mesh.NodeAt(Previous(mesh.Twin(halfEdge))))
  {
  }

  double Worse() const { return std::min(Quality(a, b, c), Quality(b, a, d)); }
  double WorseIfSwapped() const { return std::min(Quality(d, c, a), Quality(c, d, b)); }
  bool CanSwap() const { return IsAnticlockwise(d, c, a) && IsAnticlockwise(c, d, b); }

  const Node& a;
  const Node& b;
  const Node& c;
  const Node& d;
};

double RelativeLength(const Node& a, const Node& b)
{
  return 2 * Distance(a, b) / (a.size + b.size);
}

/// Splits an edge at the point of its line in (u, v) that is as far from both ends in space.
bool SplitInHalf(const PatchJob& job, Triangulation& mesh, Id halfEdge)
{
  const Quad quad(mesh, halfEdge);
  double fraction = 0.5;
  for (int halvings = 2; halvings < 12; ++halvings)
  {
    const Vec3 point = job.patch.PointAt(Between(quad.a.uv, quad.b.uv, fraction));
    const double fromA = (point - quad.a.position).norm();
    const double fromB = (point - quad.b.position).norm();
    if (std::abs(fromA - fromB) <= 0.1 * (fromA + fromB))
    {
      break;
    }
    fraction += std::ldexp(fromA < fromB ? 1 : -1, -halvings);
  }
  const Vec2 uv = Between(quad.a.uv, quad.b.uv, fraction);
  const std::optional<Sample> sample = job.patch.SampleAt(uv);
  if (!sample)
  {
    return false;
  }
  const Node node = MakeNode(uv, *sample, job.field);
  const bool isValid = IsAnticlockwise(quad.a, node, quad.c) &&
    IsAnticlockwise(node, quad.b, quad.c) && IsAnticlockwise(quad.b, node, quad.d) &&
    IsAnticlockwise(node, quad.a, quad.d);
  if (isValid)
  {
    mesh.Split(halfEdge, node);
  }
  return isValid;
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

/// The interior edges that joining would spoil.
std::vector<Id> JoinedEdges(const PatchJob& job, const Triangulation& mesh)
{
  const auto nameAt = [&](Id h)
  { return mesh.NodeAt(h).shared == NoId ? mesh.Start(h) : ~mesh.NodeAt(h).shared; };
  // The two long sides of a triangle on a pole's edge become one edge, and rightly so.
  const auto followsPole = [&](Id h)
  { return h != NoId && mesh.Twin(Previous(h)) == NoId && nameAt(Previous(h)) == nameAt(h); };
  std::set<std::pair<Id, Id>> seen;
  std::vector<Id> interior;
  for (Id h = 0; h < mesh.HalfEdgeCount(); ++h)
  {
    if (mesh.IsRemoved(h) || (nameAt(h) >= 0 && nameAt(Next(h)) >= 0) || followsPole(h) ||
      followsPole(mesh.Twin(h)))
    {
      continue;
    }
    if (mesh.Twin(h) == NoId)
    {
      seen.insert(std::minmax(nameAt(h), nameAt(Next(h))));
    }
    else if (h < mesh.Twin(h))
    {
      interior.push_back(h);
    }
  }
  std::vector<Id> spoilt;
  std::copy_if(interior.begin(), interior.end(), std::back_inserter(spoilt),
    [&](Id h)
    {
      return nameAt(h) == nameAt(Next(h)) ||
        !seen.insert(std::minmax(nameAt(h), nameAt(Next(h)))).second ||
        job.mayBeElsewhere(mesh.NodeAt(h).shared, mesh.NodeAt(Next(h)).shared);
    });
  return spoilt;
}

} // namespace

void SwapForShape(Triangulation& mesh)
{
  std::vector<Id> stack;
  for (Id first = 0; first < mesh.HalfEdgeCount(); first += 3)
  {
    // No swap improves on two triangles this good.
    if (!mesh.IsRemoved(first) &&
      Quality(mesh.NodeAt(first), mesh.NodeAt(first + 1), mesh.NodeAt(first + 2)) < 0.9)
    {
      stack = { first, first + 1, first + 2 };
    }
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
      }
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
  std::vector<Id> stack;
  for (Id first = 0; first < mesh.HalfEdgeCount(); ++first)
  {
    if (mesh.Twin(first) > first)
    {
      stack.push_back(first);
    }
    while (!stack.empty() && mesh.NodeCount() < job.mostNodes)
    {
      const Id h = stack.back();
      stack.pop_back();
      const Id twin = mesh.Twin(h);
      if (twin != NoId && IsWorthSplitting(Quad(mesh, h)) && SplitInHalf(job, mesh, h))
      {
        stack.insert(stack.end(), { h, Next(h), Previous(h), twin, Next(twin), Previous(twin) });
        const Id added = mesh.HalfEdgeCount() - 6;
        stack.insert(stack.end(), { added + 1, added + 4 });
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
      // Under five neighbours no place gives a node good triangles.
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

void SeparateJoinedEdges(const PatchJob& job, Triangulation& mesh)
{
  // Each split leaves fewer edges that reach from seam to seam, so few rounds are needed.
  constexpr int MostRounds = 64;
  for (int round = 0;; ++round)
  {
    const std::vector<Id> spoilt = JoinedEdges(job, mesh);
    if (spoilt.empty())
    {
      return;
    }
    std::set<Id> touched;
    for (const Id h : spoilt)
    {
      if (touched.count(TriangleOf(h)) > 0 || touched.count(TriangleOf(mesh.Twin(h))) > 0)
      {
        continue;
      }
      touched.insert({ TriangleOf(h), TriangleOf(mesh.Twin(h)) });
      if (round == MostRounds || !SplitInHalf(job, mesh, h))
      {
        throw InputError("The mesh is too coarse to join the sides at ",
          Describe(mesh.NodeAt(h).uv),
          ". Lower TargetEdgeLength, or give the Boundary more points.");
      }
    }
  }
}

} // namespace surfadapt::parametric
