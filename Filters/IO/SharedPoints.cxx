#include "IO/SharedPoints.h"

#include "Core/Mesh/PointMerging.h"

#include <map>
#include <set>

namespace surfadapt
{
namespace
{

/// For each point, the first with its position and its global id.
std::vector<Id> FirstAlikePoints(const PiecePoints& points)
{
  std::vector<Id> firsts = FirstEqualPoints(points.positions, Execution());
  std::map<std::pair<Id, std::int64_t>, Id> withOtherId;
  for (Id p = 0; p < Count(firsts); ++p)
  {
    if (points.globalIds[p] != points.globalIds[firsts[p]])
    {
      firsts[p] = withOtherId.try_emplace({ firsts[p], points.globalIds[p] }, p).first->second;
    }
  }
  return firsts;
}

/// For the first of each set of alike points, whether some piece has two of them.
std::vector<bool> FindSlits(const std::vector<Id>& alike, const std::vector<Id>& pieces)
{
  std::vector<bool> isOnSlit(alike.size());
  std::set<std::pair<Id, Id>> seen;
  for (Id p = 0; p < Count(alike); ++p)
  {
    const Id first = alike[p];
    if (first != p && (pieces[p] == pieces[first] || !seen.emplace(first, pieces[p]).second))
    {
      isOnSlit[first] = true;
    }
  }
  return isOnSlit;
}

/// Sets of points that never have two of one piece.
class Copies
{
public:
  explicit Copies(const std::vector<Id>& pieceOfPoint)
    : sets(Count(pieceOfPoint))
    , pieces(pieceOfPoint)
  {
  }

  void JoinIfApart(Id a, Id b)
  {
    std::set<Id> both = PiecesOf(a);
    const std::set<Id>& others = PiecesOf(b);
    const std::size_t sum = both.size() + others.size();
    both.insert(others.begin(), others.end());
    if (both.size() == sum)
    {
      sets.Join(a, b);
      PiecesOf(a) = std::move(both);
    }
  }

  DisjointSets sets;

private:
  std::set<Id>& PiecesOf(Id p)
  {
    return piecesOfSet.try_emplace(sets.Find(p), std::set{ pieces[p] }).first->second;
  }

  const std::vector<Id>& pieces;
  std::map<Id, std::set<Id>> piecesOfSet;
};

} // namespace

std::vector<Id> FirstOfSharedPoints(const PiecePoints& points)
{
  const std::vector<Id> alike = FirstAlikePoints(points);
  const std::vector<bool> isOnSlit = FindSlits(alike, points.pieces);
  Copies copies(points.pieces);
  for (Id p = 0; p < Count(alike); ++p)
  {
    if (!isOnSlit[alike[p]])
    {
      copies.sets.Join(alike[p], p);
    }
  }

  // On a slit, the edges that pieces have in common tell which side a point is on.
  std::map<std::pair<Id, Id>, std::set<std::pair<Id, Id>>> edgesBetween;
  for (auto [from, to] : points.edges)
  {
    if (alike[from] > alike[to])
    {
      std::swap(from, to);
    }
    if (isOnSlit[alike[from]] || isOnSlit[alike[to]])
    {
      edgesBetween[{ alike[from], alike[to] }].emplace(from, to);
    }
  }
  // An edge along the slit may have a side in each of two pieces, so those leaving it go first.
  for (const bool isAlong : { false, true })
  {
    for (const auto& [ends, edges] : edgesBetween)
    {
      std::set<Id> pieces;
      for (const auto& edge : edges)
      {
        pieces.insert(points.pieces[edge.first]);
      }
      if (pieces.size() < edges.size() ||
        isAlong != (isOnSlit[ends.first] && isOnSlit[ends.second]))
      {
        continue;
      }
      for (const auto& [from, to] : edges)
      {
        copies.JoinIfApart(edges.begin()->first, from);
        copies.JoinIfApart(edges.begin()->second, to);
      }
    }
  }
  return copies.sets.Roots();
}

} // namespace surfadapt
