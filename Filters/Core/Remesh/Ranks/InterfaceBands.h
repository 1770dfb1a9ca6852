#pragma once

#include "Core/Remesh/Context/RemeshContext.h"

#include <map>

namespace surfadapt
{

/// Triangles that one rank has adapted together.
struct AdaptedPart
{
  explicit AdaptedPart(WorkMesh adapted)
    : mesh(std::move(adapted))
    , isGone(mesh.scores.size(), false)
  {
  }

  WorkMesh mesh;
  /// Whether a later part, here or on another rank, has taken the triangle over.
  IndexedVector<TriangleId, bool> isGone;
};

/// For a part and its triangle, the rank that is to remesh it.
using BandClaims = std::map<std::pair<Id, TriangleId>, Id>;

/// Gives the band around each point that has been frozen in every pass so far, or ends a frozen
/// edge that is overlong, to the lowest rank that has the point. Where bands meet, the nearer point
/// decides. Every second pass takes the highest rank. All ranks call it.
BandClaims ClaimBands(const std::vector<AdaptedPart>& parts, Id pass, const RemeshContext& context,
  const Execution& execution);

} // namespace surfadapt
