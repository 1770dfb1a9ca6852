#include "Core/Remesh/Operators/Retriangulation.h"

namespace surfadapt
{

bool Retriangulator::IsRemovable(VertexId v) const
{
  return !mesh.vertices[v].Is(vertex::Frozen) && !mesh.vertices[v].IsOnCurve();
}

bool Retriangulator::AroundVertex(VertexId v)
{
  star.clear();
  if (!IsRemovable(v) || !mesh.AppendStar(v, star))
  {
    return false;
  }
  sides.clear();
  for (const HalfEdgeId corner : star)
  {
    sides.push_back(Next(corner));
  }
  return Fill();
}

bool Retriangulator::AroundEdge(HalfEdgeId h)
{
  if (!IsRemovable(mesh.FromId(h)) || !IsRemovable(mesh.ToId(h)))
  {
    return false;
  }
  star.clear();
  sides.clear();
  for (const HalfEdgeId first : { h, mesh.siblings[h] })
  {
    const Id begin = Count(star);
    if (!mesh.AppendStar(mesh.FromId(first), star))
    {
      return false;
    }
    std::rotate(
      star.begin() + begin, std::find(star.begin() + begin, star.end(), first), star.end());
    for (Id i = begin + 1; i + 1 < Count(star); ++i)
    {
      sides.push_back(Next(star[i]));
    }
  }
  return Fill();
}

bool Retriangulator::IsSimplePolygon() const
{
  for (Id i = 0; i < Count(sides); ++i)
  {
    for (Id j = 0; j < i; ++j)
    {
      if (mesh.IsSamePoint(mesh.FromId(sides[i]), mesh.FromId(sides[j])))
      {
        return false;
      }
    }
  }
  return true;
}

bool Retriangulator::Fill()
{
  // Three sides are left to a collapse.
  if (Count(sides) < 4 || Count(sides) > MaxSides || !IsSimplePolygon())
  {
    return false;
  }
  cavity.Clear();
  for (const HalfEdgeId corner : star)
  {
    const std::vector<TriangleId>& old = cavity.oldTriangles;
    if (std::find(old.begin(), old.end(), TriangleOf(corner)) == old.end())
    {
      cavity.AddOld(mesh, TriangleOf(corner));
    }
  }
  const Demands demands =
    Demands::Improve(cavity.worstBefore, 0.05).Unfolded().WithEdgesUpTo(maxLength);
  if (!FindBest(demands.minQuality))
  {
    return false;
  }
  AddToCavity(0, Count(sides) - 1);
  if (!Judge(cavity, demands, work).IsAccepted())
  {
    return false;
  }
  Apply();
  return true;
}

/// Leaves out the diagonals that the gate would plainly refuse.
bool Retriangulator::FindBest(double minQuality)
{
  const Id n = Count(sides);
  // The best worst quality of the polygon from corner i to corner j.
  Eigen::Matrix<double, MaxSides, MaxSides> best = decltype(best)::Ones();
  for (Id span = 2; span < n; ++span)
  {
    for (Id i = 0; i + span < n; ++i)
    {
      const Id j = i + span;
      best(i, j) = minQuality;
      if (span < n - 1 &&
        (work.Length(Corner(i), Corner(j)) > maxLength ||
          mesh.MayBeAdjacent(mesh.FromId(sides[i]), mesh.FromId(sides[j]))))
      {
        continue;
      }
      for (Id k = i + 1; k < j; ++k)
      {
        double worst = std::min(best(i, k), best(k, j));
        if (worst > best(i, j))
        {
          worst = std::min<double>(
            worst, work.context.quality.Of(Corner(i), Corner(k), Corner(j)).quality);
        }
        if (worst > best(i, j))
        {
          best(i, j) = worst;
          apexes(i, j) = k;
        }
      }
    }
  }
  return best(0, n - 1) > minQuality;
}

void Retriangulator::AddToCavity(Id i, Id j)
{
  const Id k = apexes(i, j);
  cavity.AddNew(Corner(i), Corner(k), Corner(j));
  for (const auto& [from, to] : { std::pair(i, k), std::pair(k, j) })
  {
    if (to > from + 1)
    {
      cavity.newEdges.push_back({ &Corner(from), &Corner(to), nullptr });
      cavity.connections.push_back({ mesh.FromId(sides[from]), mesh.FromId(sides[to]) });
      AddToCavity(from, to);
    }
  }
}

HalfEdgeId Retriangulator::Build(Id i, Id j, Id& newTriangle)
{
  const Id k = apexes(i, j);
  const TriangleId t =
    mesh.AddTriangle(mesh.FromId(sides[i]), mesh.FromId(sides[k]), mesh.FromId(sides[j]));
  const Score score = cavity.newTriangles[newTriangle].score;
  ++newTriangle;
  for (const auto& [side, from, to] : { std::tuple(0, i, k), std::tuple(1, k, j) })
  {
    if (to == from + 1)
    {
      mesh.Relink(sides[from], HalfEdgeOf(t, side));
    }
    else
    {
      mesh.Glue(HalfEdgeOf(t, side), Build(from, to, newTriangle));
    }
  }
  mesh.Refresh(t, score);
  return HalfEdgeOf(t, 2);
}

void Retriangulator::Apply()
{
  Id newTriangle = 0;
  mesh.Relink(sides.back(), Build(0, Count(sides) - 1, newTriangle));
  for (const HalfEdgeId corner : star)
  {
    mesh.vertices[mesh.FromId(corner)].flags |= vertex::Removed;
  }
  for (const TriangleId t : cavity.oldTriangles)
  {
    mesh.RemoveTriangle(t);
  }
}

} // namespace surfadapt
