#include "Core/Remesh/Swap.h"

namespace surfadapt
{
namespace
{

/// A triangle that scores this is not swapped away from the surface for its shape.
constexpr double Fair = 0.67;

/// How far the middle of a chord is from the surface.
double Sag(const Vertex& a, const Vertex& b)
{
  const bool isKnown = !a.normal.isZero(0) && !b.normal.isZero(0);
  return isKnown ? std::abs((b.normal - a.normal).dot(b.position - a.position)) / 8 : 0;
}

/// The sag that is of no concern on an edge: that of an arc of about 25 degrees.
double HarmlessSag(const Patch& patch, Id h)
{
  return 0.055 * (patch.At(Next(h)).position - patch.At(h).position).norm();
}

double WorseScore(const Patch& patch, Id h)
{
  return std::min(patch.scores[TriangleOf(h)], patch.scores[TriangleOf(patch.siblings[h])]);
}

/// Swaps an inner edge if both new triangles score above `needed`.
bool Swap(Patch& patch, Id h, double needed)
{
  const Id sibling = patch.siblings[h];
  const Id left = patch.corners[Previous(h)];
  const Id right = patch.corners[Previous(sibling)];
  const double score = patch.ShapeWith(Next(h), patch.vertices[right]);
  if (!(score > needed))
  {
    return false;
  }
  const double mateScore = patch.ShapeWith(Next(sibling), patch.vertices[left]);
  if (!(mateScore > needed) || patch.MayBeAdjacent(left, right))
  {
    return false;
  }
  if (const double sag = Sag(patch.vertices[left], patch.vertices[right]);
      WorseScore(patch, h) > Fair && sag > HarmlessSag(patch, h) &&
      sag > 1.5 * Sag(patch.At(h), patch.At(sibling)))
  {
    return false;
  }
  if (patch.StraysWith(Next(h), patch.vertices[right]) ||
    patch.StraysWith(Next(sibling), patch.vertices[left]))
  {
    return false;
  }
  patch.Flip(h);
  patch.Refresh(TriangleOf(h), score);
  patch.Refresh(TriangleOf(sibling), mateScore);
  return true;
}

/// For each vertex, how many more triangles it has than equilateral ones would fit around it.
std::vector<double> ValenceExcesses(const Patch& patch)
{
  std::vector<double> excesses(patch.vertices.size());
  for (Id v = 0; v < Count(excesses); ++v)
  {
    const Vertex& vertex = patch.vertices[v];
    excesses[v] = vertex.Is(vertex::Pinned) ? 0 : vertex.IsOnCurve() ? -3 : -6;
  }
  for (Id corner = 0; corner < Count(patch.corners); ++corner)
  {
    if (patch.corners[corner] == NoId)
    {
      continue;
    }
    const Vertex& v = patch.At(corner);
    excesses[patch.corners[corner]] += 1;
    if (v.Is(vertex::Pinned))
    {
      const Mat2 gram = v.metric.Gram(patch.At(Next(corner)).position - v.position,
        patch.At(Previous(corner)).position - v.position);
      excesses[patch.corners[corner]] -=
        std::atan2(std::sqrt(std::max(0.0, gram.determinant())), gram(0, 1)) * 3 / Pi;
    }
  }
  return excesses;
}

} // namespace

Id SwapForQuality(Patch& patch)
{
  // Beyond this, the other diagonal is always worse.
  constexpr double Unbeatable = 0.87;
  std::vector<Id> stack;
  for (Id t = 0; t < patch.TriangleCount(); ++t)
  {
    for (Id h = 3 * t; patch.scores[t] < Unbeatable && h < 3 * t + 3 && !patch.IsRemoved(t); ++h)
    {
      if (patch.IsInner(h) &&
        (patch.scores[TriangleOf(patch.siblings[h])] >= Unbeatable || h < patch.siblings[h]) &&
        patch.IsDue(h, vertex::SwapDue))
      {
        stack.push_back(h);
      }
    }
  }
  // This ends: every swap raises the sorted list of scores.
  Id done = 0;
  while (!stack.empty())
  {
    const Id h = stack.back();
    stack.pop_back();
    if (!patch.IsInner(h))
    {
      continue;
    }
    const Id sibling = patch.siblings[h];
    const double worse = WorseScore(patch, h);
    if (worse < Unbeatable && Swap(patch, h, worse + 1e-3 * std::abs(worse) + 1e-30))
    {
      stack.insert(stack.end(), { h, Previous(h), sibling, Previous(sibling) });
      ++done;
    }
  }
  patch.Clear(vertex::SwapDue);
  return done;
}

Id SwapForValence(Patch& patch)
{
  std::vector<double> excesses = ValenceExcesses(patch);
  Id done = 0;
  for (Id h = 0; h < Count(patch.corners); ++h)
  {
    if (patch.corners[h] == NoId || !patch.IsInner(h) || h > patch.siblings[h])
    {
      continue;
    }
    const Id a = patch.corners[h];
    const Id b = patch.corners[Next(h)];
    const Id left = patch.corners[Previous(h)];
    const Id right = patch.corners[Previous(patch.siblings[h])];
    // The sum of the squared excesses falls by twice this, less 4.
    const double imbalance = excesses[a] + excesses[b] - excesses[left] - excesses[right];
    const auto isShared = [&](Id v) { return patch.vertices[v].Is(vertex::Shared); };
    if (imbalance > 2.5 && patch.IsDue(h, vertex::SizeDue) && !isShared(a) && !isShared(b) &&
      !isShared(left) && !isShared(right) && Swap(patch, h, std::min(WorseScore(patch, h), 0.4)))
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

Id SwapForShape(Patch& patch)
{
  Id done = 0;
  patch.ForEachDueEdge(vertex::RescueDue,
    [&](Id h)
    {
      const double sag = patch.IsInner(h) ? Sag(patch.At(h), patch.At(Next(h))) : 0;
      if (sag > 0 && sag > HarmlessSag(patch, h))
      {
        const Vertex& left = patch.At(Previous(h));
        const Vertex& right = patch.At(Previous(patch.siblings[h]));
        done +=
          2 * Sag(left, right) < sag && patch.Length(left, right) < 1.6 && Swap(patch, h, Fair) ? 1
                                                                                                : 0;
      }
    });
  return done;
}

} // namespace surfadapt
