#pragma once

#include "Core/Remesh/Ranks/Adapted.h"
#include "Core/Remesh/Ranks/GlobalIds.h"
#include "Core/Remesh/Ranks/InterfaceBands.h"
#include "Core/Remesh/Ranks/TriangleMigration.h"
#include "Core/Remesh/Schedule/Adaptation.h"

namespace surfadapt
{

/// Adapts one rank's piece of a surface, which may be the whole. All ranks make the same calls.
///
/// Each rank remeshes its own triangles with the interfaces frozen. The band along each interface
/// then goes to the lowest rank at it, which remeshes that; and so again for the points at which
/// the new interfaces cross the old.
class PieceAdapter
{
public:
  /// `start` has the halo too. The context outlives this.
  PieceAdapter(WorkMesh start, const RemeshContext& shared, const AdaptationOptions& options,
    const Execution& execution);

  Adapted Result(const Execution& execution) const;

  ///@{
  /// On all ranks.
  double TriangleCount() const;
  bool AnyTriangle(
    const std::function<bool(const WorkMesh&, TriangleId)>& test, const Execution& execution) const;
  ///@}

  /// This rank's triangles as one scored mesh, in the order of Result, to ask for changes in.
  WorkMesh& JoinParts(const Execution& execution);
  /// Makes those changes; see Readapt.
  void ReadaptJoined(const Execution& execution);
  /// Makes a change of another kind, in the joined mesh and then in the bands.
  void ChangeJoined(
    const std::function<void(WorkMesh&, const Execution&)>& change, const Execution& execution);

private:
  using Adaptation = std::function<Refusals(WorkMesh&, const Execution&)>;

  void AdaptAll(WorkMesh own, const Adaptation& adapt, const Execution& execution);
  void AdaptWithBands(
    WorkMesh own, const Adaptation& adapt, const Adaptation& adaptBand, const Execution& execution);
  void AddPart(WorkMesh mesh, const Adaptation& adapt, const Execution& execution);
  std::vector<MigratingTriangle> Exchange(const BandClaims& claims);

  const RemeshContext& context;
  const Communicator& communicator;
  std::int64_t maxTriangles;
  TriangleMigration migration;
  GlobalIds ids;
  std::vector<AdaptedPart> parts;
  Refusals refusals;
};

} // namespace surfadapt
