#include "Core/Recognition/SharedFaces.h"

#include "Core/Base/DisjointSets.h"

#include <array>
#include <map>
#include <set>

namespace surfadapt
{
namespace
{

/// Two entries, counted through the lists of all processes, that are one face.
using Match = std::pair<Id, Id>;

std::vector<Match> AdoptOwnersFaces(SurfaceMesh& mesh)
{
  Faces& faces = mesh.faces;
  const auto faceOf = [&](Id t)
  { return faces.Under(t) != nullptr ? faces.list[faces.ofTriangle[t]] : Face(); };
  std::set<Match> matches;
  std::map<Id, Id> entryOfNumber;
  for (const auto& [t, face] : mesh.sharing.AskOwners(faceOf))
  {
    if (face.number == NoId)
    {
      faces.ofTriangle[t] = NoId;
      continue;
    }
    if (face.primitive.kind == faces.KindOf(t))
    {
      matches.emplace(faces.NumberOf(t), face.number);
    }
    const auto [entry, isNew] = entryOfNumber.emplace(face.number, Count(faces.list));
    if (isNew)
    {
      faces.list.push_back(face);
    }
    faces.ofTriangle[t] = entry->second;
  }
  return { matches.begin(), matches.end() };
}

} // namespace

void AgreeOnCreases(SurfaceMesh& mesh)
{
  if (mesh.sharing.IsWhole())
  {
    return;
  }
  std::vector<EdgeFlags> said = mesh.edgeFlags;
  const auto flagsOf = [&](Id t) {
    return std::array{ said[3 * t], said[3 * t + 1], said[3 * t + 2] };
  };
  for (const auto& [t, flags] : mesh.sharing.AskOwners(flagsOf))
  {
    std::copy(flags.begin(), flags.end(), said.begin() + 3 * t);
  }
  for (Id h = 0; h < Count(said); ++h)
  {
    if (!mesh.Has(h, edge::Sharp.Without(edge::Crease)))
    {
      mesh.edgeFlags[h].Clear(edge::Crease);
      mesh.edgeFlags[h] |= (said[h] | said[mesh.siblings[h]]) & edge::Crease;
    }
  }
}

void AgreeOnFaces(SurfaceMesh& mesh)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  Faces& faces = mesh.faces;
  const Vec3 nowhere = Vec3::Constant(std::numeric_limits<double>::infinity());
  std::vector<Vec3> lowest(faces.list.size(), nowhere);
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    if (const Id face = faces.ofTriangle[t]; face != NoId && mesh.sharing.OwnsTriangle(t))
    {
      lowest[face] = std::min(lowest[face], mesh.Centroid(t), ComesBefore);
    }
  }
  const auto byRank = communicator.AllToAll(std::vector(communicator.Size(), lowest));
  lowest.clear();
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (rank == communicator.Rank())
    {
      for (Id entry = 0; entry < Count(faces.list); ++entry)
      {
        faces.list[entry].number = Count(lowest) + entry;
      }
    }
    lowest.insert(lowest.end(), byRank[rank].begin(), byRank[rank].end());
  }

  DisjointSets wholes(Count(lowest));
  if (!mesh.sharing.IsWhole())
  {
    for (const auto& [one, other] : communicator.AllGather(AdoptOwnersFaces(mesh)))
    {
      wholes.Join(one, other);
    }
  }
  std::vector<Id> order(lowest.size());
  std::iota(order.begin(), order.end(), 0);
  std::stable_sort(
    order.begin(), order.end(), [&](Id a, Id b) { return ComesBefore(lowest[a], lowest[b]); });
  std::vector<Id> numbers(lowest.size(), NoId);
  Id number = 0;
  for (const Id entry : order)
  {
    if (Id& own = numbers[wholes.Find(entry)]; own == NoId)
    {
      own = number++;
    }
  }
  for (Face& face : faces.list)
  {
    face.number = numbers[wholes.Find(face.number)];
  }
}

} // namespace surfadapt
