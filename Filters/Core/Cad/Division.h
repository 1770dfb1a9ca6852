#pragma once

#include "Core/Cad/Model.h"

namespace surfadapt::cad
{

/// The points on a model's edges, which its faces share.
struct Division
{
  struct Node
  {
    Vec3 position;
    /// Nodes that are closer than this to each other may become one.
    double mergeDistance;
    /// The node that stands for it in the mesh: itself, or one that it is merged into.
    Id kept;
  };

  struct Cut
  {
    double fraction;
    Id node;
  };

  Id AddNode(const Vec3& position, double mergeDistance)
  {
    nodes.push_back({ position, mergeDistance, Count(nodes) });
    return Count(nodes) - 1;
  }

  /// The model's vertices come first.
  std::vector<Node> nodes;
  /// For each edge, in order and with both its ends.
  std::vector<std::vector<Cut>> cuts;
};

} // namespace surfadapt::cad
