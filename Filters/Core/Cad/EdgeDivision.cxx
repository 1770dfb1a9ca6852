#include "Core/Cad/EdgeDivision.h"

#include "Core/Cad/EdgeSearch.h"
#include "Core/Cad/Tuning.h"

#include <map>

namespace surfadapt::cad
{
namespace
{

/// How many segments of the wanted size there are up to some lengths along an edge.
struct SegmentCounts
{
  double UpTo(double length) const { return Polyline::PlaceAmong(lengths, length).Of(counts); }
  double LengthAt(double count) const { return Polyline::PlaceAmong(counts, count).Of(lengths); }

  std::vector<double> lengths = { 0 };
  std::vector<double> counts = { 0 };
};

SegmentCounts CountSegments(const Survey::OfEdge& edge, const EdgeSizes& sizes, double growth)
{
  const auto sizeAt = [&](double length)
  {
    return std::max(
      FinestDivision * edge.tolerance, sizes.At(edge.line.AtLength(length).Of(edge.line.points)));
  };
  SegmentCounts table;
  double size = sizeAt(0);
  do
  {
    const double from = table.lengths.back();
    const double to = std::min(edge.line.Length(), from + size / std::max(1.0, 4 * growth));
    const double next = sizeAt(to);
    table.lengths.push_back(to);
    table.counts.push_back(table.counts.back() + (to - from) / std::sqrt(size * next));
    size = next;
  } while (table.lengths.back() < edge.line.Length());
  return table;
}

class BodyDivider
{
public:
  BodyDivider(const Survey& surveyed, const Body& itsBody, const EdgeSizes& itsSizes,
    Division& divisionToFill)
    : survey(surveyed)
    , model(surveyed.model)
    , body(itsBody)
    , sizes(itsSizes)
    , division(divisionToFill)
    , search(surveyed, itsBody.edges)
  {
  }

  /// The counts are those of the body's edges.
  void Divide(const std::vector<SegmentCounts>& counts)
  {
    std::vector<Id> vertices;
    for (const Id e : body.edges)
    {
      const auto [first, second] = model.edges[e].vertices;
      vertices.insert(vertices.end(), { first, second });
      widest = std::max(widest, survey.edges[e].mergeDistance);
      ++edgesBetween[std::minmax(first, second)];
    }
    SortUnique(vertices);
    for (const Id v : vertices)
    {
      division.nodes[v].mergeDistance = MergeDistanceAt(model.vertices[v], survey.vertices[v]);
      Imprint(v, NoId);
    }
    for (Id i = 0; i < Count(body.edges); ++i)
    {
      DivideEdge(body.edges[i], counts[i]);
    }
  }

private:
  /// Less than the edge's or the vertex's own where a repair has asked for less than the smallest
  /// size.
  template <typename Surveyed>
  double MergeDistanceAt(const Vec3& position, const Surveyed& entity) const
  {
    return sizes.Least() < body.rules.smallest
      ? std::clamp(MergeFraction * sizes.At(position), entity.tolerance, entity.mergeDistance)
      : entity.mergeDistance;
  }

  /// On the edges that are within their merge distance of a point, or within the point's own.
  std::vector<EdgeSearch::Foot> FeetNear(const Vec3& position, double mergeDistance) const
  {
    std::vector<EdgeSearch::Foot> feet = search.Within(position, std::max(mergeDistance, widest));
    const auto isFar = [&](const EdgeSearch::Foot& foot)
    {
      return foot.offset.norm() > mergeDistance &&
        foot.offset.norm() > MergeDistanceAt(position, survey.edges[foot.edge]);
    };
    feet.erase(std::remove_if(feet.begin(), feet.end(), isFar), feet.end());
    return feet;
  }

  /// Gives the edges after the given one a cut opposite a node.
  void Imprint(Id node, Id lastDivided)
  {
    const Division::Node given = division.nodes[node];
    for (const EdgeSearch::Foot& foot : FeetNear(given.position, given.mergeDistance))
    {
      const Polyline& line = survey.edges[foot.edge].line;
      const double length = foot.place.Of(line.lengths);
      const double reach = MergeDistanceAt(given.position, survey.edges[foot.edge]);
      const auto isNear = [&](double other) { return std::abs(other - length) < reach; };
      if (foot.edge <= lastDivided || isNear(0) || isNear(line.Length()))
      {
        continue;
      }
      // Each edge of a bundle offers its own copy of a cut.
      const double apart = std::min(reach, given.mergeDistance) / 2;
      std::map<double, double>& cuts = imprints[foot.edge];
      if (cuts.lower_bound(length - apart) == cuts.upper_bound(length + apart))
      {
        cuts.emplace(length, FractionOpposite(given.position, foot));
      }
    }
  }

  /// The polyline's foot, corrected on the curve itself.
  double FractionOpposite(const Vec3& position, const EdgeSearch::Foot& foot) const
  {
    const std::vector<double>& fractions = survey.edges[foot.edge].line.fractions;
    Polyline::Place place = foot.place;
    for (int step = 0; step < 4 && !foot.along.isZero(0); ++step)
    {
      const Vec3 miss = position - model.EdgePoint(foot.edge, place.Of(fractions));
      place.share =
        std::clamp(place.share + miss.dot(foot.along) / foot.along.squaredNorm(), 0.0, 1.0);
    }
    return place.Of(fractions);
  }

  /// Between two lengths along it.
  bool FollowsEarlierEdge(Id edge, double from, double to) const
  {
    const Survey::OfEdge& own = survey.edges[edge];
    for (const double share : { 0.5, 0.2, 0.8 })
    {
      const Vec3 position = own.line.AtLength(from + share * (to - from)).Of(own.line.points);
      const std::vector<EdgeSearch::Foot> feet = FeetNear(position, MergeDistanceAt(position, own));
      if (std::none_of(feet.begin(), feet.end(),
            [&](const EdgeSearch::Foot& foot) { return foot.edge < edge; }))
      {
        return false;
      }
    }
    return true;
  }

  /// A loop needs an area, and two edges between the same vertices must not become one.
  Id MinSegments(Id edge) const
  {
    const auto [first, second] = model.edges[edge].vertices;
    return first == second ? 4 : edgesBetween.at(std::minmax(first, second)) > 1 ? 2 : 1;
  }

  void DivideEdge(Id e, const SegmentCounts& counts)
  {
    const Survey::OfEdge& edge = survey.edges[e];
    // By length, the fractions of the cuts that are given.
    std::map<double, double> given = std::move(imprints[e]);
    given[edge.line.Length()] = 1;
    std::vector<double> fractions;
    double from = 0;
    for (const auto& [to, fraction] : given)
    {
      const double low = counts.UpTo(from);
      const double wanted = counts.UpTo(to) - low;
      // Rounding up from 0.3 keeps one segment from being stretched more than two are squeezed.
      Id count = static_cast<Id>(std::ceil(wanted - 0.3));
      if (count > 1 && FollowsEarlierEdge(e, from, to))
      {
        count = 1;
      }
      count = std::max(count, Count(given) < MinSegments(e) ? MinSegments(e) / Count(given) : 1);
      for (Id i = 1; i < count; ++i)
      {
        fractions.push_back(wanted > 0
            ? edge.line.AtLength(counts.LengthAt(low + wanted * i / count)).Of(edge.line.fractions)
            : 1.0 * i / count);
      }
      fractions.push_back(fraction);
      from = to;
    }
    fractions.pop_back();
    std::vector<Division::Cut>& cuts = division.cuts[e];
    cuts.push_back({ 0, model.edges[e].vertices[0] });
    for (const double fraction : fractions)
    {
      const Vec3 position = model.EdgePoint(e, fraction);
      cuts.push_back({ fraction, division.AddNode(position, MergeDistanceAt(position, edge)) });
      Imprint(cuts.back().node, e);
    }
    cuts.push_back({ 1, model.edges[e].vertices[1] });
  }

  const Survey& survey;
  const Model& model;
  const Body& body;
  const EdgeSizes& sizes;
  Division& division;
  EdgeSearch search;
  /// Of the edges' merge distances.
  double widest = 0;
  std::map<std::pair<Id, Id>, Id> edgesBetween;
  /// For each edge, the fractions of its cuts by their lengths.
  std::map<Id, std::map<double, double>> imprints;
};

} // namespace

Division DivideEdges(const Survey& survey, const std::vector<std::vector<SizeSource>>& bodySources,
  const Execution& execution)
{
  Division division = survey.Vertices();
  for (Id b = 0; b < Count(survey.bodies); ++b)
  {
    const Body& body = survey.bodies[b];
    const EdgeSizes sizes(bodySources[b], body.rules, execution);
    std::vector<SegmentCounts> counts(body.edges.size());
    ForEachEntity(Count(counts), execution,
      [&](Id i)
      { counts[i] = CountSegments(survey.edges[body.edges[i]], sizes, body.rules.growth); });
    BodyDivider(survey, body, sizes, division).Divide(counts);
    execution.Report(1.0 * b / Count(survey.bodies));
  }
  return division;
}

} // namespace surfadapt::cad
