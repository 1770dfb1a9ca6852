#pragma once

#include "Core/Base/Communicator.h"
#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// Gives points ids that no other point on any rank has.
class GlobalIds
{
public:
  /// The communicator outlives this.
  explicit GlobalIds(const Communicator& ranks)
    : communicator(ranks)
  {
  }

  /// Gives each remote point the same id on all the ranks that have it. All ranks call this, once.
  /// It is the only match by position: nothing else joins the pieces of an input.
  void AgreeOnInterfaces(WorkMesh& mesh, const Execution& execution);

  /// Gives all the copies of a point an id, unless they have one.
  void Assign(WorkMesh& mesh, VertexId v);

private:
  const Communicator& communicator;
  std::int64_t assigned = 0;
};

/// For each item, the first with the same id. Those without one stand alone.
std::vector<Id> FirstWithSameId(const std::vector<GlobalId>& ids);

} // namespace surfadapt
