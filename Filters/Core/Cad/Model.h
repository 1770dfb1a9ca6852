#pragma once

#include "Core/Parametric/Surface.h"

#include <array>
#include <optional>

namespace surfadapt::cad
{

/// Red, green and blue, in sRGB.
using Color = std::array<std::uint8_t, 3>;

/// A curve between two vertices, which may be the same. Poles are no edges: a face has one wherever
/// its coedges reach and leave a vertex at different (u, v).
struct Edge
{
  std::array<Id, 2> vertices;
  /// Cut into this many equal parts, the curve has no whole wave within one.
  Id simpleParts = 1;
  std::vector<Id> coedges = {};
};

/// One use of an edge by a face. A face uses a seam twice.
struct Coedge
{
  Id edge;
  Id face;
  /// Whether it runs against the edge. As it runs, the face is on its left in (u, v).
  bool isReversed;
};

struct Face
{
  /// In any order.
  std::vector<Id> coedges;
  /// Whether it faces against du x dv.
  bool isReversed = false;
  /// The solid that it faces out of, and the one that it faces into; each may be NoId.
  std::array<Id, 2> solids = { NoId, NoId };
  std::string name;
  std::optional<Color> color;
};

struct LengthUnit
{
  std::string symbol;
  double meters;
};

/// A boundary representation, with every instance of a part in its place. Safe to share between
/// threads. Where a curve or a surface is not defined, its point is not finite.
class Model
{
public:
  Model() = default;
  virtual ~Model() = default;
  Model(const Model&) = delete;
  Model& operator=(const Model&) = delete;

  /// The fraction runs from 0 at the edge's first vertex to 1 at its second, at any pace.
  virtual Vec3 EdgePoint(Id edge, double fraction) const = 0;
  /// At the fraction of its edge.
  virtual Vec2 CoedgeUv(Id coedge, double fraction) const = 0;
  virtual Vec3 FacePoint(Id face, const Vec2& uv) const = 0;
  virtual parametric::Sample FaceSample(Id face, const Vec2& uv) const = 0;

  std::vector<Vec3> vertices;
  std::vector<Edge> edges;
  std::vector<Coedge> coedges;
  std::vector<Face> faces;
  /// Each is the path through the assembly, joined by slashes.
  std::vector<std::string> solidNames;
  std::optional<LengthUnit> unit;
  /// What the reading has to tell the user.
  std::vector<std::string> warnings;
};

} // namespace surfadapt::cad
