#pragma once

#include "Core/Parametric/PatchMesh.h"

namespace surfadapt::parametric
{

/// The edges around what is not yet meshed, which lies on their left. They are found through the
/// leaves of the background quadtree. All tests are in (u, v), and refuse where rounding could
/// decide.
class Front
{
public:
  struct Edge
  {
    Id from;
    Id to;
    bool isAlive = true;
    Id lastLook = 0;
  };

  Front(const Quadtree& treeToUse, PatchMesh& meshToGrow, const Edges& boundary);

  /// Edges keep their numbers, also once they have left the front.
  Id EdgeCount() const { return Count(edges); }
  const Edge& operator[](Id edge) const { return edges[edge]; }

  /// Makes Near() the edges that may have a point in the box.
  void LookAt(const Box& box);
  const std::vector<Id>& Near() const { return near; }

  /// Whether the triangle on `base` lies in what is not yet meshed. The apex is a node, or NoId for
  /// a new one. It and the base must be in the box last looked at.
  bool IsFree(Id base, Id apex, const Vec2& apexUv) const;

  /// Adds a free triangle to the mesh, and moves the front past it.
  void Advance(Id base, Id apex);

private:
  void Add(Id from, Id to);
  void AddOrClose(Id from, Id to);

  const Quadtree& tree;
  PatchMesh& mesh;
  std::vector<Edge> edges;
  std::vector<std::vector<Id>> edgesInLeaf;
  std::vector<Id> near;
  Id looks = 0;
};

} // namespace surfadapt::parametric
