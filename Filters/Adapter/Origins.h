#pragma once

#include "Adapter/InputSurface.h"
#include "Core/Surface/MappedMesh.h"

#include <unordered_map>

namespace surfadapt
{

/// Where in one block of the input the points of a new mesh take their values from.
class Origins
{
public:
  /// Points of the block, the one of greatest weight first.
  struct Stencil
  {
    std::array<Id, 3> points;
    /// Of the second and the third.
    Vec2 weights;
  };

  /// All outlive this.
  Origins(const InputSurface& input, Id block, const SurfaceMesh& from);

  Stencil At(BarycentricPoint location) const;

  /// The point of the source mesh that a point of the block became, or NoId.
  Id SourcePoint(Id blockPoint) const { return source.pointOfSource[first + blockPoint]; }
  const Vec3& Position(Id sourcePoint) const { return source.points[sourcePoint]; }

private:
  Id BlockPoint(Id corner) const;

  const SurfaceMesh& source;
  Id first;
  Id end;
  /// For points of the source mesh, one of the block's there. Empty if there is one block.
  std::unordered_map<Id, Id> aliases;
};

} // namespace surfadapt
