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

  /// Adapts again, with smaller sizes around some triangles of the last result.
  void Refine(const std::vector<Id>& triangles, const Execution& execution);

private:
  void AdaptAll(WorkMesh own, double wantedTriangles, const Execution& execution);
  void AddPart(WorkMesh mesh, double wantedTriangles, const Execution& execution);
  std::vector<MigratingTriangle> Exchange(const BandClaims& claims);
  WorkMesh TakeParts(const Execution& execution);

  const RemeshContext& context;
  const Communicator& communicator;
  std::int64_t maxTriangles;
  TriangleMigration migration;
  GlobalIds ids;
  std::vector<AdaptedPart> parts;
  Refusals refusals;
};

} // namespace surfadapt
