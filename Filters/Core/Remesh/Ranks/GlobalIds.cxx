#include "Core/Remesh/Ranks/GlobalIds.h"

#include "Core/Base/Assert.h"
#include "Core/Pieces/Contacts.h"

#include <map>
#include <unordered_map>

namespace surfadapt
{

void GlobalIds::Assign(WorkMesh& mesh, VertexId v)
{
  if (mesh.vertices[v].globalId.IsValid())
  {
    return;
  }
  const std::int64_t number = assigned * communicator.Size() + communicator.Rank();
  ++assigned;
  Assert(number <= std::numeric_limits<Id>::max(), "the points near interfaces can be numbered");
  mesh.ForEachCopy(
    v, [&](VertexId copy) { mesh.vertices[copy].globalId = GlobalId(static_cast<Id>(number)); });
}

void GlobalIds::AgreeOnInterfaces(WorkMesh& mesh, const Execution& execution)
{
  struct Proposal
  {
    Vec3 position;
    GlobalId id;
  };
  const std::vector<VertexId> remote = SelectOf(
    mesh.Vertices(), execution, [&](VertexId v) { return mesh.vertices[v].Is(vertex::Remote); });
  std::vector<Proposal> own;
  Eigen::AlignedBox3d box;
  for (const VertexId v : remote)
  {
    Assign(mesh, v);
    own.push_back({ mesh.vertices[v].position, mesh.vertices[v].globalId });
    box.extend(mesh.vertices[v].position);
  }
  std::vector<std::vector<Proposal>> byRank = SendWhereHeld(own, box, communicator);
  byRank[communicator.Rank()] = own;
  // The lowest rank's proposal wins.
  std::map<Vec3, GlobalId, decltype(&ComesBefore)> agreed(ComesBefore);
  for (const std::vector<Proposal>& proposals : byRank)
  {
    for (const auto& [position, id] : proposals)
    {
      agreed.emplace(position, id);
    }
  }
  for (const VertexId v : remote)
  {
    mesh.vertices[v].globalId = agreed[mesh.vertices[v].position];
  }
}

std::vector<Id> FirstWithSameId(const std::vector<GlobalId>& ids)
{
  std::unordered_map<Id, Id> firstOfId;
  std::vector<Id> firsts(ids.size());
  for (Id i = 0; i < Count(ids); ++i)
  {
    firsts[i] = ids[i].IsValid() ? firstOfId.emplace(ids[i].Value(), i).first->second : i;
  }
  return firsts;
}

} // namespace surfadapt
