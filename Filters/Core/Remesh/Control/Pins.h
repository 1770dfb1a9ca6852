#pragma once

#include "Core/Remesh/Ranks/Adapted.h"
#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// Places where a remeshing is to keep the input's points. A collapse can bridge a crevice or take
/// off a polyp so that no split finds it again, while the input itself has no such fault.
class Pins
{
public:
  ///@{
  /// All ranks call these, and all get the same places.
  void AddAtExcess(const Adapted& result, double deviation, const Communicator& communicator);
  void AddAtTriangles(
    const SurfaceMesh& mesh, const std::vector<Id>& triangles, const Communicator& communicator);
  ///@}

  /// For each position, whether it is in one of the places.
  std::vector<bool> Find(const std::vector<Vec3>& positions, const Execution& execution) const;

  /// To a mesh that is yet to be adapted.
  void Apply(WorkMesh& start, const Execution& execution) const;

private:
  struct Ball
  {
    Vec3 centre;
    double radius;
  };

  void AddOfAllRanks(const std::vector<Ball>& own, const Communicator& communicator);

  std::vector<Ball> balls;
};

} // namespace surfadapt
