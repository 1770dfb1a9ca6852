#pragma once

#include "Core/Api/PolyMesh.h"
#include "Core/Pieces/Share.h"

namespace surfadapt::api
{

/// Appends triples of indices into a polygon's outline, facing as it does. False if it finds none.
using Triangulator =
  std::function<bool(const std::vector<Vec3>& outline, std::vector<Id>& corners)>;

/// The surface that a filter works on.
struct Input
{
  /// How it is one process's piece of a larger surface. By default it is the whole.
  struct Piece
  {
    /// All its processes call the filter.
    const Communicator* communicator = &Communicator::Alone();
    /// For each cell, numbered through the blocks, which include the halo.
    std::vector<Ownership> owners;
    /// The arrays that some partitions lack, and that were filled in there. No option may name one.
    std::vector<std::string> partialArrays;
    /// The process's own cells as it was given them, on which repairs are counted.
    std::function<TriangleSoup()> readOwnCells;
  };

  Input() = default;
  Input(PolyMesh mesh) { blocks.push_back(std::move(mesh)); }
  Input(std::vector<PolyMesh> meshes)
    : blocks(std::move(meshes))
  {
  }

  /// One surface, in which each block is a subdomain of its own.
  std::vector<PolyMesh> blocks;
  /// Without it, polygons of more than four corners are refused.
  Triangulator triangulate;
  Piece piece;
};

} // namespace surfadapt::api
