#pragma once

#include "Core/Remesh/Schedule/LocalRefinement.h"

namespace surfadapt
{

struct GradingOptions
{
  double SliverAngle() const;

  /// In radians; 0 is not set.
  double minimumAngle = 0;
  /// In the data's units.
  double minimumSize = 0;
};

struct Grading
{
  std::vector<SizeRequest> requests;
  /// Where one of the slivers is that a smaller size would mend.
  std::optional<Vec3> sliver;
};

bool IsSliver(const WorkMesh& mesh, TriangleId t, const GradingOptions& options);

/// Sizes that grade the mesh down to what keeps its slivers thin: features that are closer than the
/// size, and tight bends. A sliver's height tells how close they are.
///
/// With a minimum angle every triangle under it asks for as much as it needs. Without, a narrow
/// strip asks for less, since it costs triangles all along it. No size can mend the slivers in a
/// sharp corner or at a long edge that must stay, so those never ask.
Grading RequestGrading(const WorkMesh& mesh, const RemeshContext& context,
  const GradingOptions& options, const Execution& execution);

} // namespace surfadapt
