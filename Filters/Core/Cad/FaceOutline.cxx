#include "Core/Cad/FaceOutline.h"

#include "Core/Base/BoxPairs.h"
#include "Core/Base/DisjointSets.h"
#include "Core/Base/Execution.h"

#include <map>

namespace surfadapt::cad
{
namespace
{

class FaceOutliner
{
public:
  FaceOutliner(const Model& itsModel, Id face, const Chart& itsChart, const Division& itsDivision)
    : model(itsModel)
    , chart(itsChart)
    , division(itsDivision)
  {
    for (const Id c : model.faces[face].coedges)
    {
      const std::vector<Division::Cut>& cuts = division.cuts[model.coedges[c].edge];
      for (Id i = 0; i < Count(cuts); ++i)
      {
        const Id last = Count(visits);
        visits.push_back({ cuts[i].node, model.CoedgeUv(c, cuts[i].fraction) });
        if (i > 0)
        {
          const double before = cuts[i - 1].fraction;
          steps.push_back(model.coedges[c].isReversed
              ? Step{ last, last - 1, { c, cuts[i].fraction, before } }
              : Step{ last - 1, last, { c, before, cuts[i].fraction } });
        }
      }
    }
  }

  FaceOutline Draw()
  {
    JoinVisits();
    CancelOppositeSteps();
    ClosePoles();
    FaceOutline outline;
    std::vector<Id> pointOf(visits.size(), NoId);
    std::map<Id, Id> sharedOf;
    const auto pointAt = [&](Id visit)
    {
      if (pointOf[visit] == NoId)
      {
        const auto [entry, isNew] = sharedOf.try_emplace(KeptAt(visit), Count(sharedOf));
        if (isNew)
        {
          outline.nodes.push_back(entry->first);
        }
        pointOf[visit] = Count(outline.points);
        // A curve bulges a little past the polyline that the bounds were taken from.
        outline.points.push_back(
          { visits[visit].uv.cwiseMax(chart.bounds.min()).cwiseMin(chart.bounds.max()),
            division.nodes[entry->first].position, entry->second });
      }
      return pointOf[visit];
    };
    for (const Step& step : steps)
    {
      const Id from = pointAt(step.from);
      outline.edges.emplace_back(from, pointAt(step.to));
      outline.arcs.push_back(step.arc);
    }
    return outline.nodes.size() < 3 ? FaceOutline() : outline;
  }

private:
  /// A coedge's passage through a node.
  struct Visit
  {
    Id node;
    Vec2 uv;
  };

  struct Step
  {
    Id from;
    Id to;
    Arc arc;
  };

  Id KeptAt(Id visit) const { return division.nodes[visits[visit].node].kept; }

  Vec2 ScaledGap(Id a, Id b) const
  {
    return (visits[a].uv - visits[b].uv).cwiseAbs().cwiseProduct(chart.stretch);
  }

  /// For two visits to one kept node: false across a seam, however thin the tube, and along a pole.
  bool AreOnePoint(Id a, Id b) const
  {
    // The stretch is the face's greatest, and may be several times that at this place.
    constexpr double Allowance = 8;
    const bool spansFace =
      (2 * (visits[a].uv - visits[b].uv).cwiseAbs().array() > chart.bounds.sizes().array()).any();
    return !(visits[a].node == visits[b].node && spansFace) &&
      ScaledGap(a, b).norm() <= Allowance *
        std::max(division.nodes[visits[a].node].mergeDistance,
          division.nodes[visits[b].node].mergeDistance);
  }

  /// Leads the steps to the first visit of each point, and gives that the point's (u, v).
  void JoinVisits()
  {
    std::vector<Id> order = Execution().Map(Count(visits), [](Id i) { return i; });
    std::stable_sort(order.begin(), order.end(), [&](Id a, Id b) { return KeptAt(a) < KeptAt(b); });
    DisjointSets points(Count(visits));
    for (Id i = 0; i < Count(order); ++i)
    {
      for (Id k = i + 1; k < Count(order) && KeptAt(order[k]) == KeptAt(order[i]); ++k)
      {
        if (AreOnePoint(order[i], order[k]))
        {
          points.Join(order[i], order[k]);
        }
      }
    }
    const std::vector<Id> first = points.Roots();
    // The mean, in which the kept node's own visits outweigh the others.
    std::vector<double> weights(visits.size(), 0);
    for (Id i = 0; i < Count(visits); ++i)
    {
      const double weight = visits[i].node == KeptAt(i) ? 1 : 1e-9;
      weights[first[i]] += weight;
      visits[first[i]].uv += weight / weights[first[i]] * (visits[i].uv - visits[first[i]].uv);
    }
    for (Step& step : steps)
    {
      step.from = first[step.from];
      step.to = first[step.to];
    }
  }

  /// For steps that run against each other between two nodes. Those of a seam have the face between
  /// them, and any others nothing, even if (u, v) has room there.
  bool Cancel(const Step& one, const Step& other) const
  {
    return model.coedges[one.arc.coedge].edge != model.coedges[other.arc.coedge].edge ||
      (one.from == other.to && one.to == other.from);
  }

  /// Steps that stay at a node go too: ClosePoles replaces a run of them by one.
  void CancelOppositeSteps()
  {
    std::multimap<std::pair<Id, Id>, Id> open;
    std::vector<bool> isGone(steps.size());
    for (Id s = 0; s < Count(steps); ++s)
    {
      const Id from = KeptAt(steps[s].from);
      const Id to = KeptAt(steps[s].to);
      const auto [first, last] = open.equal_range({ to, from });
      const auto opposite = std::find_if(
        first, last, [&](const auto& entry) { return Cancel(steps[s], steps[entry.second]); });
      isGone[s] = from == to || opposite != last;
      if (opposite != last)
      {
        isGone[opposite->second] = true;
        open.erase(opposite);
      }
      else if (!isGone[s])
      {
        open.emplace(std::pair(from, to), s);
      }
    }
    const std::vector<Id> left = Execution().Select(Count(steps), [&](Id s) { return !isGone[s]; });
    steps = Execution().Map(Count(left), [&](Id i) { return steps[left[i]]; });
  }

  /// Where the boundary reaches a node at one (u, v) and leaves it at another, steps across.
  void ClosePoles()
  {
    std::vector<Id> surplus(visits.size(), 0);
    for (const Step& step : steps)
    {
      ++surplus[step.to];
      --surplus[step.from];
    }
    const std::vector<Id> ends =
      Execution().Select(Count(visits), [&](Id visit) { return surplus[visit] != 0; });
    std::vector<std::tuple<double, Id, Id>> links;
    for (const Id from : ends)
    {
      for (const Id to : ends)
      {
        if (surplus[from] > 0 && surplus[to] < 0 && KeptAt(from) == KeptAt(to))
        {
          links.emplace_back(ScaledGap(from, to).norm(), from, to);
        }
      }
    }
    std::sort(links.begin(), links.end());
    for (const auto& [distance, from, to] : links)
    {
      for (; surplus[from] > 0 && surplus[to] < 0; --surplus[from], ++surplus[to])
      {
        steps.push_back({ from, to, { NoId, 0, 0 } });
        // A pole gets its fan only if u or v is exactly constant along it.
        if (Id across = 0; ScaledGap(from, to).minCoeff(&across) < 0.1 * distance)
        {
          visits[to].uv[across] = visits[from].uv[across];
        }
      }
    }
  }

  const Model& model;
  const Chart& chart;
  const Division& division;
  std::vector<Visit> visits;
  std::vector<Step> steps;
};

} // namespace

bool FaceOutline::IsAlike(const FaceOutline& other) const
{
  return edges == other.edges &&
    std::equal(points.begin(), points.end(), other.points.begin(), other.points.end(),
      [](const Point& a, const Point& b)
      { return a.uv == b.uv && a.position == b.position && a.shared == b.shared; });
}

double FaceOutline::SignedArea() const
{
  double twice = 0;
  for (const auto& [from, to] : edges)
  {
    twice += Cross(points[from].uv - points[0].uv, points[to].uv - points[0].uv);
  }
  return twice / 2;
}

std::vector<parametric::UvSegment> FaceOutline::Segments() const
{
  return Execution().Map(Count(edges),
    [&](Id e) {
      return parametric::UvSegment{ points[edges[e].first].uv, points[edges[e].second].uv };
    });
}

std::vector<Id> FaceOutline::FindCrossings() const
{
  const std::vector<parametric::UvSegment> segments = Segments();
  const parametric::Box bounds = parametric::BoundsOf(segments);
  const auto inUnitSquare = [&](const Vec2& uv)
  {
    const Vec2 scaled = (uv - bounds.min()).cwiseQuotient(bounds.sizes().cwiseMax(1e-300));
    return Eigen::Vector3f(static_cast<float>(scaled.x()), static_cast<float>(scaled.y()), 0);
  };
  std::vector<Id> crossing;
  ForEachBoxPair(
    Execution().Map(Count(edges),
      [&](Id e)
      {
        return GroupedBox{
          Eigen::AlignedBox3f(inUnitSquare(segments[e].from)).extend(inUnitSquare(segments[e].to)),
          e, e
        };
      }),
    [&](Id a, Id b)
    {
      const auto isEndOfB = [&](Id p) { return p == edges[b].first || p == edges[b].second; };
      if (!isEndOfB(edges[a].first) && !isEndOfB(edges[a].second) &&
        parametric::SegmentsMeet(
          segments[a].from, segments[a].to, segments[b].from, segments[b].to))
      {
        crossing.insert(crossing.end(), { a, b });
      }
      return true;
    });
  SortUnique(crossing);
  return crossing;
}

FaceOutline DrawOutline(const Model& model, Id face, const Chart& chart, const Division& division)
{
  return FaceOutliner(model, face, chart, division).Draw();
}

} // namespace surfadapt::cad
