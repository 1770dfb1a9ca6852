#pragma once

#include "Core/Base/Tensor.h"
#include "Core/Pieces/Contacts.h"

namespace surfadapt
{

struct HaloCell
{
  Id cell;
  /// Whether the halo reaches so far beyond it that the surface there is the whole one's.
  bool isTrusted;
};

/// For each process, the cells of this one's soup that it needs around its own: the rings that the
/// surface and its derivatives depend on.
///
/// With a rough metric for each point, a band of trusted cells comes first, wide enough for
/// interfaces to be moved in.
std::vector<std::vector<HaloCell>> FindHaloCells(const TriangleSoup& soup,
  const std::vector<Tensor>& roughMetric, const Communicator& communicator,
  const Execution& execution);

} // namespace surfadapt
