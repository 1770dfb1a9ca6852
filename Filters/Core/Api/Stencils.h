#pragma once

#include "Core/Api/InputSurface.h"
#include "Core/Surface/MappedMesh.h"

#include <unordered_map>

namespace surfadapt::api
{

/// The points of a block that a new point takes its values from.
struct Stencil
{
  /// The one of greatest weight first.
  std::array<Id, 3> points;
  /// Of the second and the third.
  Vec2 weights;
};

/// Turns locations on the source mesh into stencils in one block of the input.
class Stencils
{
public:
  /// `from` outlives this.
  Stencils(const InputSurface& input, Id block, const SurfaceMesh& from);

  Stencil At(const BarycentricPoint& location) const;

  /// The point of the source mesh that a point of the block became, or NoId.
  Id SourcePoint(Id blockPoint) const { return source.pointOfSource[first + blockPoint]; }
  const Vec3& Position(Id sourcePoint) const { return source.points[sourcePoint]; }

  const SurfaceMesh& Source() const { return source; }

  /// The block's point at a corner of the source mesh, or NoId.
  Id BlockPoint(Id corner) const;

private:
  bool IsInBlock(Id userPoint) const { return userPoint >= first && userPoint < end; }
  const TJunction* OwnJunction(Id corner) const;
  BarycentricPoint IntoBlock(const BarycentricPoint& location) const;

  const SurfaceMesh& source;
  Id first;
  Id end;
  /// For points of the source mesh, one of the block's there. Empty if there is one block.
  std::unordered_map<Id, Id> aliases;
};

} // namespace surfadapt::api
