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
  explicit Patch(const Background& shared)
    : background(shared)
  {
  }

  double Length(Id halfEdge) const { return background.Length(At(halfEdge), At(Next(halfEdge))); }

  /// The score of the corner's triangle if that corner were the given vertex.
  double ScoreWith(Id corner, const Vertex& v) const
  {
    return background.Score(v, At(Next(corner)), At(Previous(corner)));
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
    corners.resize(first + 3);
    mates.resize(first + 3);
    links.resize(first + 3);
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
  /// Background::Score of each triangle.
  std::vector<double> scores;
};

} // namespace surfadapt
