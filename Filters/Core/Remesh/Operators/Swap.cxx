#include "Core/Remesh/Operators/Swap.h"

namespace surfadapt
{
namespace
{

/// How far the middle of a chord is from the surface.
double Sag(const Vertex& a, const Vertex& b)
{
  const bool isKnown = a.HasNormal() && b.HasNormal();
  return isKnown ? std::abs((b.normal - a.normal).dot(b.position - a.position)) / 8 : 0;
}

bool IsHarmless(double sag, const Submesh& mesh, HalfEdgeId h)
{
  return Square(sag) <= Square(0.055) * mesh.EdgeVector(h).squaredNorm();
}

/// For each vertex, how many more triangles it has than equilateral ones would fit around it.
IndexedVector<VertexId, double> ValenceExcesses(const Submesh& mesh)
{
  constexpr double RegularValence = 6;
  IndexedVector<VertexId, double> excesses(mesh.vertices.size(), 0.0);
  for (const VertexId v : mesh.Vertices())
  {
    if (!mesh.vertices[v].Is(vertex::Pinned))
    {
      excesses[v] = mesh.vertices[v].IsOnCurve() ? -RegularValence / 2 : -RegularValence;
    }
  }
  for (const HalfEdgeId corner : mesh.HalfEdges())
  {
    if (mesh.IsRemoved(corner))
    {
      continue;
    }
    const Vertex& v = mesh.From(corner);
    excesses[mesh.FromId(corner)] += 1;
    if (v.Is(vertex::Pinned))
    {
      const Mat2 gram =
        v.metric.Gram(mesh.EdgeVector(corner), mesh.Apex(corner).position - v.position);
      excesses[mesh.FromId(corner)] -=
        std::atan2(std::sqrt(std::max(0.0, gram.determinant())), gram(0, 1)) * 3 / Pi;
    }
  }
  return excesses;
}

} // namespace

Score Swapper::WorseBeside(HalfEdgeId h) const
{
  Score worse = mesh.scores[TriangleOf(h)];
  worse.TakeWorst(mesh.scores[TriangleOf(mesh.siblings[h])]);
  return worse;
}

/// A fair pair of triangles is not swapped away from the surface for its shape.
bool Swapper::WouldDeepenSag(HalfEdgeId h) const
{
  if (WorseBeside(h).Worth() <= 0.67)
  {
    return false;
  }
  const double sag = Sag(mesh.Apex(h), mesh.Apex(mesh.siblings[h]));
  return !IsHarmless(sag, mesh, h) && sag > 1.5 * Sag(mesh.From(h), mesh.To(h));
}

Verdict Swapper::Swap(HalfEdgeId h, const Demands& demands)
{
  const HalfEdgeId sibling = mesh.siblings[h];
  cavity.Clear();
  cavity.AddOld(mesh, TriangleOf(h));
  cavity.AddOld(mesh, TriangleOf(sibling));
  cavity.AddNewWith(mesh, Next(h), mesh.Apex(sibling));
  cavity.AddNewWith(mesh, Next(sibling), mesh.Apex(h));
  cavity.newEdges.push_back({ &mesh.Apex(h), &mesh.Apex(sibling), nullptr });
  cavity.connections.push_back({ mesh.ApexId(h), mesh.ApexId(sibling) });
  const Verdict verdict = Judge(cavity, demands, work);
  if (verdict.IsAccepted())
  {
    mesh.SwapEdge(h);
    mesh.Refresh(TriangleOf(h), cavity.newTriangles[0].score);
    mesh.Refresh(TriangleOf(sibling), cavity.newTriangles[1].score);
  }
  return verdict;
}

Id Swapper::SwapForQuality()
{
  const auto isBeatable = [&](TriangleId t) { return mesh.scores[t].Worth() < 0.87; };
  std::vector<HalfEdgeId> stack;
  for (const TriangleId t : mesh.Triangles())
  {
    if (!isBeatable(t) || mesh.IsRemoved(t))
    {
      continue;
    }
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      if (mesh.IsInner(h) && (h < mesh.siblings[h] || !isBeatable(TriangleOf(mesh.siblings[h]))) &&
        mesh.IsDirty(h, dirty::Swap))
      {
        stack.push_back(h);
      }
    }
  }
  // This ends: every swap raises the sorted list of scores.
  Id done = 0;
  while (!stack.empty())
  {
    const HalfEdgeId h = stack.back();
    stack.pop_back();
    const HalfEdgeId sibling = mesh.siblings[h];
    if (!mesh.IsInner(h) || !(isBeatable(TriangleOf(h)) || isBeatable(TriangleOf(sibling))) ||
      WouldDeepenSag(h))
    {
      continue;
    }
    if (Swap(h, Demands::Improve(WorseBeside(h), 1e-3)).IsAccepted())
    {
      stack.insert(stack.end(), { h, Previous(h), sibling, Previous(sibling) });
      ++done;
    }
  }
  mesh.Clean(dirty::Swap);
  return done;
}

Id Swapper::SwapForValence()
{
  IndexedVector<VertexId, double> excesses = ValenceExcesses(mesh);
  const auto isShared = [&](VertexId v) { return mesh.vertices[v].Is(vertex::Shared); };
  Id done = 0;
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (mesh.IsRemoved(h) || !mesh.IsInner(h) || mesh.siblings[h] < h)
    {
      continue;
    }
    const VertexId a = mesh.FromId(h);
    const VertexId b = mesh.ToId(h);
    const VertexId left = mesh.ApexId(h);
    const VertexId right = mesh.ApexId(mesh.siblings[h]);
    // The sum of the squared excesses falls by twice this, less 4.
    const double imbalance = excesses[a] + excesses[b] - excesses[left] - excesses[right];
    if (imbalance <= 2.5 || !mesh.IsDirty(h, dirty::Size) || isShared(a) || isShared(b) ||
      isShared(left) || isShared(right) || WouldDeepenSag(h))
    {
      continue;
    }
    if (Swap(h, Demands::KeepAbove(WorseBeside(h), 0.4).Strict()).IsAccepted())
    {
      --excesses[a];
      --excesses[b];
      ++excesses[left];
      ++excesses[right];
      ++done;
    }
  }
  return done;
}

Id Swapper::SwapForSag()
{
  Id done = 0;
  mesh.ForEachDirtyEdge(dirty::Quality,
    [&](HalfEdgeId h)
    {
      const double sag = mesh.IsInner(h) ? Sag(mesh.From(h), mesh.To(h)) : 0;
      if (IsHarmless(sag, mesh, h) || 2 * Sag(mesh.Apex(h), mesh.Apex(mesh.siblings[h])) >= sag)
      {
        return;
      }
      if (Swap(h, Demands{ 0.67 }.WithEdgesUpTo(1.6)).IsAccepted())
      {
        ++done;
      }
    });
  return done;
}

} // namespace surfadapt
