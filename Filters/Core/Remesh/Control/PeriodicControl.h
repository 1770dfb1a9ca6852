#pragma once

#include "Core/Mesh/PeriodicCurves.h"
#include "Core/Remesh/Ranks/PieceAdaptation.h"
#include "Core/Remesh/RemeshOptions.h"

namespace surfadapt
{

/// Makes periodic boundaries and faces match. Each side is first adapted on its own. The curves of
/// the original side then give their points to the others, and its faces their triangles. All ranks
/// make the calls.
class PeriodicControl
{
public:
  /// The mesh has its features, and outlives this. Throws InputError.
  PeriodicControl(
    const SurfaceMesh& mesh, const RemeshOptions& options, const Execution& execution);

  bool HasFaces() const { return !faces.IsEmpty(); }

  /// A field that asks on each side for about the finest of all. The given one outlives it.
  std::unique_ptr<MetricField> Mirrored(const MetricField& field, const Execution& execution) const;

  /// Pins the ends of the matching stretches and preserves the fixed edges, before any adaptation.
  void HoldWhatStays(WorkMesh& start, const Execution& execution) const;

  /// Gives the curves matching points and preserves their edges. The context refers to the result
  /// from then on. Throws InputError.
  std::unique_ptr<MatchedPoints> MatchCurves(
    PieceAdapter& adapter, RemeshContext& context, const Execution& execution) const;

  const PeriodicFaces& Faces() const { return faces; }
  const Motions& AllMotions() const { return motions; }

private:
  std::vector<SizeSource> ImagesOfSizes(const MetricField& field) const;

  const SurfaceMesh& source;
  Motions motions;
  PeriodicFaces faces;
  PeriodicCurves curves;
};

} // namespace surfadapt
