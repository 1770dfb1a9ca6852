#pragma once

#include "Core/Parametric/Outlines.h"

namespace surfadapt::parametric
{

struct Node
{
  Vec2 uv;
  Vec3 position;
  Vec3 normal;
  Tangents tangents;
  double size;
  /// As in the outline.
  Id shared = NoId;
  /// On the boundary, or on the outline of a pole's fan.
  bool isFixed = false;
};

inline Node MakeNode(const Vec2& uv, const Sample& sample, const SizeField& field)
{
  return { uv, sample.point, sample.tangents.Normal(), sample.tangents, field.SizeAt(uv) };
}

inline double Distance(const Node& a, const Node& b)
{
  return (a.position - b.position).norm();
}

/// Whether two nodes are one point of the output.
inline bool AreJoined(const Node& a, const Node& b)
{
  return a.shared != NoId && a.shared == b.shared;
}

/// The mean ratio in space: 1 if equilateral. It falls to 0 and below as the triangle tips out of
/// the surface and turns over.
inline double Quality(const Node& a, const Node& b, const Node& c)
{
  const Vec3 ab = b.position - a.position;
  const Vec3 ac = c.position - a.position;
  const Vec3 normal = ab.cross(ac);
  const Vec3 up = a.normal + b.normal + c.normal;
  const double squares = ab.squaredNorm() + ac.squaredNorm() + (ac - ab).squaredNorm();
  const double upright = 1.5 * normal.dot(up);
  const bool isUpright = upright >= 0 && Square(upright) >= normal.squaredNorm() * up.squaredNorm();
  const double twiceArea = isUpright ? normal.norm() : upright / up.norm();
  return squares > 0 ? 3.4641016151377544 * twiceArea / squares : 0;
}

inline bool IsAnticlockwise(const Node& a, const Node& b, const Node& c)
{
  return Orient2d(a.uv, b.uv, c.uv) > 0;
}

/// The mesh of one patch.
struct PatchMesh
{
  std::vector<Node> nodes;
  /// Anticlockwise in (u, v).
  std::vector<Id> corners;
  /// The triangles around poles, which are no triangles in (u, v).
  std::vector<Id> fanCorners;
};

/// Directed edges between nodes.
using Edges = std::vector<std::pair<Id, Id>>;

/// Whether another patch might have an edge between two shared points.
using EdgeElsewhere = std::function<bool(Id, Id)>;

/// What every step on a patch works with.
struct PatchJob
{
  const Patch& patch;
  const SizeField& field;
  EdgeElsewhere mayBeElsewhere;
  /// No step adds nodes by choice beyond this many, so each ends on any surface.
  Id maxNodes;
  ProgressCallback reportProgress;
};

} // namespace surfadapt::parametric
