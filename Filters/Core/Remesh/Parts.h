#pragma once

#include "Core/Remesh/Background.h"

#include <unordered_map>

namespace surfadapt
{

/// The chosen triangles as a mesh of their own. What they shared with the others is foreign.
WorkMesh PartOf(const WorkMesh& mesh, const std::vector<Id>& triangles, const Execution& execution);

/// A triangle on its way to another process.
struct LooseTriangle
{
  struct Corner
  {
    /// Its place has the id that the source triangle's owner gives it, and its rim slot is a corner
    /// of that triangle.
    Vertex vertex;
    Id owner;
    std::uint8_t link;
  };

  std::array<Corner, 3> corners;
  double score;
};

/// Takes triangles from one process's background to another's.
class Courier
{
public:
  explicit Courier(const Background& shared);

  /// None if the owner of a source triangle has cleaned it differently.
  std::optional<LooseTriangle> Pack(const WorkMesh& mesh, Id triangle) const;

  /// Gives the triangle this process's ids. False if it lies beyond the trusted part of the source.
  bool Unpack(LooseTriangle& loose) const;

  /// Joins unpacked triangles by the positions of their corners. An edge that lacks some of its
  /// triangles is foreign.
  WorkMesh Assemble(const std::vector<LooseTriangle>& triangles, const Execution& execution) const;

private:
  const Background& background;
  const Sharing& sharing;
  /// The halo's trusted triangles, by their owners and their ids there.
  std::unordered_map<std::int64_t, Id> halo;
};

} // namespace surfadapt
