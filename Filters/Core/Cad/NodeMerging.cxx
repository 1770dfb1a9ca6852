#include "Core/Cad/NodeMerging.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Base/NearestSearch.h"
#include "Core/Cad/Tuning.h"

#include <map>

namespace surfadapt::cad
{
namespace
{

struct ClosePair
{
  bool operator<(const ClosePair& other) const
  {
    return std::tie(distance, nodes) < std::tie(other.distance, other.nodes);
  }

  double distance;
  std::array<Id, 2> nodes;
};

NearestSearch SearchAmong(const std::vector<Vec3>& points)
{
  return NearestSearch(
    Execution().Map(Count(points), [&](Id i) { return Eigen::AlignedBox3d(points[i]); }));
}

std::vector<ClosePair> ClosePairsOf(const Model& model, Id face, const Division& division)
{
  std::vector<Id> nodes;
  for (const Id c : model.faces[face].coedges)
  {
    for (const Division::Cut& cut : division.cuts[model.coedges[c].edge])
    {
      nodes.push_back(cut.node);
    }
  }
  SortUnique(nodes);
  const std::vector<Vec3> points =
    Execution().Map(Count(nodes), [&](Id i) { return division.nodes[nodes[i]].position; });
  const NearestSearch search = SearchAmong(points);
  std::vector<ClosePair> pairs;
  for (Id i = 0; i < Count(nodes); ++i)
  {
    const double reach = division.nodes[nodes[i]].mergeDistance;
    const auto note = [&](Id k)
    {
      if (const double distance = (points[k] - points[i]).norm(); k != i && distance < reach)
      {
        pairs.push_back({ distance, { nodes[std::min(i, k)], nodes[std::max(i, k)] } });
      }
      return std::numeric_limits<double>::infinity();
    };
    search.Find(points[i], reach, std::cref(note));
  }
  return pairs;
}

/// Of all the faces at each node of the pairs. A boundary counts as a wall at right angles to its
/// face, so that a lone strip stays.
std::map<Id, std::vector<Vec3>> NormalsAtPairs(
  const Survey& survey, const Division& division, const std::vector<ClosePair>& pairs)
{
  std::map<Id, std::vector<Vec3>> normals;
  for (const ClosePair& pair : pairs)
  {
    normals.insert({ { pair.nodes[0], {} }, { pair.nodes[1], {} } });
  }
  for (Id c = 0; c < Count(survey.coedges); ++c)
  {
    const Id e = survey.model.coedges[c].edge;
    for (const Division::Cut& cut : division.cuts[e])
    {
      if (const auto found = normals.find(cut.node); found != normals.end())
      {
        const Polyline& line = survey.edges[e].line;
        const Polyline::Place place = line.AtFraction(cut.fraction);
        found->second.push_back(place.Of(survey.coedges[c].normals).normalized());
        if (survey.model.edges[e].coedges.size() == 1)
        {
          found->second.push_back(-survey.Inwards(c, place));
        }
      }
    }
  }
  return normals;
}

bool HaveOpposites(const std::vector<Vec3>& some, const std::vector<Vec3>& others)
{
  return std::any_of(some.begin(), some.end(),
    [&](const Vec3& one)
    {
      return std::any_of(others.begin(), others.end(),
        [&](const Vec3& other) { return one.dot(other) < OppositeCosine; });
    });
}

/// Without those that are nearly there already, so that the list stays short however many merge.
void AddDistinct(const std::vector<Vec3>& more, std::vector<Vec3>& normals)
{
  for (const Vec3& normal : more)
  {
    if (std::none_of(normals.begin(), normals.end(),
          [&](const Vec3& known) { return (known - normal).norm() < Radians(5); }))
    {
      normals.push_back(normal);
    }
  }
}

/// A knife edge that is there already may lose a short piece.
bool WouldMakeKnifeEdge(const std::vector<Vec3>& normals, const std::vector<Vec3>& others)
{
  return HaveOpposites(normals, others) && !HaveOpposites(normals, normals) &&
    !HaveOpposites(others, others);
}

} // namespace

void MergeNodes(const Survey& survey, const std::vector<Vec3>& placesToSpare, Division& division,
  const Execution& execution)
{
  std::vector<std::vector<ClosePair>> ofFaces(survey.faces.size());
  ForEachEntity(
    Count(ofFaces), execution, [&](Id f) { ofFaces[f] = ClosePairsOf(survey.model, f, division); });
  std::vector<ClosePair> pairs;
  for (const std::vector<ClosePair>& some : ofFaces)
  {
    pairs.insert(pairs.end(), some.begin(), some.end());
  }
  if (pairs.empty())
  {
    return;
  }
  std::sort(pairs.begin(), pairs.end());
  std::map<Id, std::vector<Vec3>> normals = NormalsAtPairs(survey, division, pairs);
  const NearestSearch spared = SearchAmong(placesToSpare);
  // The lowest node stays: a vertex before a cut, and all along a strip the cuts of the same side.
  DisjointSets sets(Count(division.nodes));
  for (const ClosePair& pair : pairs)
  {
    const Id stays = std::min(sets.Find(pair.nodes[0]), sets.Find(pair.nodes[1]));
    const Id goes = std::max(sets.Find(pair.nodes[0]), sets.Find(pair.nodes[1]));
    const Vec3& position = division.nodes[stays].position;
    const double distance = (position - division.nodes[goes].position).norm();
    const double reach =
      std::max(division.nodes[stays].mergeDistance, division.nodes[goes].mergeDistance);
    const auto isSpared = [&]
    {
      return spared
               .Find(position, reach, [&](Id i) { return (placesToSpare[i] - position).norm(); })
               .item != NoId;
    };
    // Nodes that all but coincide bound nothing that could be kept.
    const bool isOnePoint = distance < 1e-3 * reach;
    if (stays != goes && distance < reach &&
      (isOnePoint || (!WouldMakeKnifeEdge(normals[stays], normals[goes]) && !isSpared())))
    {
      sets.Join(stays, goes);
      AddDistinct(normals[goes], normals[stays]);
    }
  }
  for (Id node = 0; node < Count(division.nodes); ++node)
  {
    division.nodes[node].kept = sets.Find(node);
  }
}

} // namespace surfadapt::cad
