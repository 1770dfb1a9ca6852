#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

#include <map>

namespace surfadapt
{

/// A triangle on its way to another rank.
struct MigratingTriangle
{
  struct Corner
  {
    /// It has a global id. Its source triangle and its loop edge are unset on the way.
    Vertex vertex;
    /// The rank that owns the source triangle under it, and that rank's id for the triangle.
    Id owner;
    Id sourceTriangle;
    /// On a curve: the side of the source triangle that it lies on. Else NoId.
    Id curveSide;
    HalfEdgeFlags flags;
  };

  std::array<Corner, 3> corners;
};

/// A triangle on its own, still located on this rank's source.
MigratingTriangle Detach(const WorkMesh& mesh, TriangleId t);

/// Takes triangles from one rank's source mesh to another's.
class TriangleMigration
{
public:
  explicit TriangleMigration(const RemeshContext& shared);

  /// None if the owner of a source triangle has cleaned it differently.
  std::optional<MigratingTriangle> Pack(const WorkMesh& mesh, TriangleId t) const;

  /// Locates the vertices on this rank's source. False if one lies beyond its trusted part.
  bool Unpack(MigratingTriangle& triangle) const;

  /// Joins unpacked or detached triangles by the ids of their corners, into a mesh that is not yet
  /// scored. An edge that lacks some of its triangles is remote.
  WorkMesh Assemble(
    const std::vector<MigratingTriangle>& triangles, const Execution& execution) const;

private:
  const RemeshContext& context;
  const Sharing& sharing;
  /// The halo's trusted triangles, by their owners and their ids there.
  std::map<std::pair<Id, Id>, Id> halo;
};

} // namespace surfadapt
