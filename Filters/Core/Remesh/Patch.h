#pragma once

#include "Core/Remesh/Background.h"

namespace surfadapt
{

/// An operator that sets a size may lower the worst score around it to this.
constexpr double FairScore = 0.3;

/// A part of the mesh that one thread changes on its own. It is a mesh in its own right, small
/// enough for the processor's cache; what it shares with other patches is frozen.
struct Patch : WorkMesh
{
  Patch(const Background& shared, double unitLength)
    : background(shared)
    , perUnit(1 / unitLength)
  {
  }

  /// As a multiple of the length that the round aims for.
  double Length(const Vertex& a, const Vertex& b) const
  {
    return perUnit * background.Length(a, b);
  }
  double Length(Id halfEdge) const { return Length(At(halfEdge), At(Next(halfEdge))); }

  double ScoreOf(Id t) const { return background.Score(At(3 * t), At(3 * t + 1), At(3 * t + 2)); }

  bool IsAnyDue(vertex::Bits any) const
  {
    return std::any_of(vertices.begin(), vertices.end(),
      [any](const Vertex& v) { return v.Is(any) && !v.Is(vertex::Shared | vertex::Removed); });
  }

  /// A shared vertex stays due: it has edges that could not be tried here.
  void Clear(vertex::Bits due)
  {
    for (Vertex& v : vertices)
    {
      v.flags &= v.Is(vertex::Shared) ? v.flags : ~due;
    }
  }

  /// Calls visit(h) for one half-edge of each edge that may change and has an end that is due.
  template <typename Visit>
  void ForEachDueEdge(vertex::Bits due, Visit&& visit) const
  {
    for (Id h = 0; h < Count(corners); ++h)
    {
      if ((IsInner(h) ? h < siblings[h] && corners[h] != NoId : StandsForFreeEdge(h)) &&
        IsDue(h, due))
      {
        visit(h);
      }
    }
  }

  /// The score of the corner's triangle if that corner were the given vertex.
  double ScoreWith(Id corner, const Vertex& v) const
  {
    return background.Score(v, At(Next(corner)), At(Previous(corner)));
  }

  /// The same in two parts.
  double ShapeWith(Id corner, const Vertex& v) const
  {
    return background.ShapeScore(v, At(Next(corner)), At(Previous(corner)));
  }
  bool StraysWith(Id corner, const Vertex& v) const
  {
    return background.Strays(v, At(Next(corner)), At(Previous(corner)));
  }

  Id AddVertex(const Vertex& v)
  {
    vertices.push_back(v);
    return vertices.back().nextCopy = Count(vertices) - 1;
  }

  /// Returns the first half-edge of a triangle that has yet to be set and linked.
  Id AddTriangle()
  {
    const Id first = Count(corners);
    for (Id k = 0; k < 3; ++k)
    {
      corners.push_back(NoId);
      siblings.push_back(NoId);
      links.push_back(0);
    }
    scores.emplace_back();
    return first;
  }

  /// To be called for each triangle that an operator made or reshaped.
  void Refresh(Id triangle, double score)
  {
    scores[triangle] = score;
    for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
    {
      Vertex& v = vertices[corners[corner]];
      v.halfEdge = corner;
      v.flags |= vertex::Due;
    }
  }

  const Background& background;
  double perUnit;
};

} // namespace surfadapt
