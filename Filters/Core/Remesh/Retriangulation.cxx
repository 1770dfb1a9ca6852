#include "Core/Remesh/Retriangulation.h"

namespace surfadapt
{

bool Retriangulator::IsRemovable(Id v) const
{
  return !patch.vertices[v].Is(vertex::Frozen) && !patch.vertices[v].IsOnCurve();
}

bool Retriangulator::AroundVertex(Id v)
{
  star.clear();
  if (!IsRemovable(v) || !patch.AppendStar(v, star))
  {
    return false;
  }
  sides.resize(star.size());
  std::transform(star.begin(), star.end(), sides.begin(), Next);
  return Fill();
}

bool Retriangulator::AroundEdge(Id halfEdge)
{
  if (!IsRemovable(patch.corners[halfEdge]) || !IsRemovable(patch.corners[Next(halfEdge)]))
  {
    return false;
  }
  star.clear();
  sides.clear();
  for (const Id first : { halfEdge, patch.siblings[halfEdge] })
  {
    const Id begin = Count(star);
    if (!patch.AppendStar(patch.corners[first], star))
    {
      return false;
    }
    std::rotate(
      star.begin() + begin, std::find(star.begin() + begin, star.end(), first), star.end());
    std::transform(star.begin() + begin + 1, star.end() - 1, std::back_inserter(sides), Next);
  }
  return Fill();
}

bool Retriangulator::MayJoin(Id i, Id j) const
{
  return patch.Length(patch.vertices[ring[i]], patch.vertices[ring[j]]) <= longest &&
    !patch.MayBeAdjacent(ring[i], ring[j]);
}

bool Retriangulator::Fill()
{
  const Id n = Count(sides);
  ring.clear();
  for (const Id side : sides)
  {
    const auto isSame = [&](Id v) { return patch.IsSamePoint(v, patch.corners[side]); };
    if (n > MaxSides || std::any_of(ring.begin(), ring.end(), isSame))
    {
      return false;
    }
    ring.push_back(patch.corners[side]);
  }
  // One triangle may exist already, as on a tetrahedron: a collapse checks for that.
  if (n < 4)
  {
    return false;
  }
  double before = 1;
  for (const Id corner : star)
  {
    before = std::min(before, patch.scores[TriangleOf(corner)]);
  }
  const double needed = std::max(0.0, 1.05 * before);
  // The best worst score of the polygon from corner i to corner j.
  Eigen::Matrix<double, MaxSides, MaxSides> best =
    Eigen::Matrix<double, MaxSides, MaxSides>::Ones();
  for (Id span = 2; span < n; ++span)
  {
    for (Id i = 0, j = span; j < n; ++i, ++j)
    {
      best(i, j) = needed;
      const bool mayJoin = span == n - 1 || MayJoin(i, j);
      for (Id k = i + 1; k < j && mayJoin; ++k)
      {
        const double others = std::min(best(i, k), best(k, j));
        const double score = others > best(i, j)
          ? patch.background.Score(
              patch.vertices[ring[i]], patch.vertices[ring[k]], patch.vertices[ring[j]])
          : others;
        if (std::min(score, others) > best(i, j) && !Background::IsStray(score))
        {
          best(i, j) = std::min(score, others);
          apexes(i, j) = k;
        }
      }
    }
  }
  const bool isBetter = best(0, n - 1) > needed;
  if (isBetter)
  {
    Replace();
  }
  return isBetter;
}

void Retriangulator::Replace()
{
  patch.MoveLink(sides.back(), Build(0, Count(sides) - 1));
  for (const Id corner : star)
  {
    if (patch.corners[corner] != NoId)
    {
      patch.vertices[patch.corners[corner]].flags |= vertex::Removed;
      std::fill_n(patch.corners.begin() + (corner - corner % 3), 3, NoId);
    }
  }
}

Id Retriangulator::Build(Id i, Id j)
{
  const Id k = apexes(i, j);
  const Id first = patch.AddTriangle();
  patch.corners[first] = ring[i];
  patch.corners[first + 1] = ring[k];
  patch.corners[first + 2] = ring[j];
  for (const auto& [h, from, to] : { std::tuple(first, i, k), std::tuple(first + 1, k, j) })
  {
    to == from + 1 ? patch.MoveLink(sides[from], h) : patch.Glue(h, Build(from, to));
  }
  patch.Refresh(TriangleOf(first), patch.ScoreOf(TriangleOf(first)));
  return first + 2;
}

} // namespace surfadapt
