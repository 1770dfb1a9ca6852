#pragma once

#include "Core/Remesh/Control/PeriodicControl.h"
#include "Core/Remesh/Control/Pins.h"
#include "Core/Remesh/Control/TargetMetric.h"

namespace surfadapt
{

/// One remeshing on one surface, which can be repaired locally. All ranks make the calls.
class Attempt
{
public:
  /// All that these refer to outlives the attempt.
  struct Setting
  {
    const SurfaceModel& surface;
    /// Over the surface's mesh.
    std::shared_ptr<const MetricField> field;
    const TargetMetric& metric;
    const RemeshOptions& options;
    double maxDeviation;
    const Pins& pins;
    /// May be null.
    const PeriodicControl* periodic;
  };

  /// Adapts the mesh, grades it to its features and matches its periodic curves.
  Attempt(Setting given, const Execution& execution);

  /// On all ranks.
  double TriangleCount() const { return adapter.TriangleCount(); }

  /// Its triangles are those of the working mesh, and then the rest beyond a selection.
  Adapted Result(const Execution& execution) const;

  /// Of the last result; see RepairFaults.
  void Repair(const Adapted& result, bool isExcessRepeated, const Execution& execution);

  /// Replaces the periodic faces of a result that are copies. Its triangles are then others.
  void CopyFaces(Adapted& result, const Execution& execution) const;

private:
  WorkMesh StartingMesh(const Execution& execution);
  void Grade(const Execution& execution);
  void Flatten(const Execution& execution);

  Setting setting;
  std::unique_ptr<MetricField> mirrored;
  RemeshContext context;
  PieceAdapter adapter;
  std::unique_ptr<MatchedPoints> matched;
  std::optional<Vec3> sliver;
  std::optional<TiltedTriangle> tilted;
};

} // namespace surfadapt
