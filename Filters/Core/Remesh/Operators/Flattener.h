#pragma once

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Swap.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

/// Lays triangles that tilt too far flatter, without adding a vertex.
class Flattener
{
public:
  /// The workspace has a bound on the tilt.
  explicit Flattener(Workspace& workspace)
    : work(workspace)
    , mesh(workspace.mesh)
    , collapser(workspace, tuning::LooseLongest)
    , mover(workspace)
    , swapper(workspace)
  {
  }

  /// Those near a change, for a few sweeps.
  void LayFlat();

  /// Makes one swap, move or collapse that lessens the excess around a triangle, if there is one.
  bool Improve(TriangleId t);

private:
  bool Move(HalfEdgeId corner, const Demands& demands);

  Workspace& work;
  Submesh& mesh;
  Collapser collapser;
  Mover mover;
  Swapper swapper;
};

} // namespace surfadapt
