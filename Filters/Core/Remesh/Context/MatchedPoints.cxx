#include "Core/Remesh/Context/MatchedPoints.h"

#include "Core/Base/Errors.h"

namespace surfadapt
{

std::optional<Vec3> PositionSet::Near(const Vec3& p, double distance) const
{
  const auto last = positions.upper_bound(SkewCoordinate(p) + distance);
  const auto found = std::find_if(positions.lower_bound(SkewCoordinate(p) - distance), last,
    [&](const auto& entry) { return (entry.second - p).norm() <= distance; });
  return found == last ? std::nullopt : std::optional(found->second);
}

MatchedPoints::MatchedPoints(const PeriodicCurves& periodic, const Motions& allMotions,
  const SurfaceMesh& mesh, const SourceCurves& itsCurves)
  : curves(periodic)
  , motions(allMotions)
  , source(mesh)
  , sourceCurves(itsCurves)
  , rounding(PeriodicRounding(mesh))
  , edgeOfLoopEdge(Execution().Map(itsCurves.Loops().EdgeCount(),
      [&](Id e) { return periodic.EdgeOf(itsCurves.Loops().HalfEdge(e)); }))
  , ofEdge(periodic.Edges().size())
{
  std::vector<Offer> offers;
  for (Id e = 0; e < Count(ofEdge); ++e)
  {
    if (const PeriodicCurves::Edge& edge = curves.Edges()[e]; edge.isFixed && edge.matches != 0)
    {
      offers.push_back({ Offer::Kind::Fixed, { e, 0 }, edge.ends[0], 0 });
      offers.push_back({ Offer::Kind::Fixed, { e, 1 }, edge.ends[1], 0 });
    }
  }
  Add(std::move(offers));
}

bool MatchedPoints::IsForward(Id loopEdge) const
{
  return source.Position(sourceCurves.Loops().HalfEdge(loopEdge)) ==
    curves.Edges()[edgeOfLoopEdge[loopEdge]].ends[0];
}

PeriodicCurves::Place MatchedPoints::PlaceOf(const Vertex& v) const
{
  const double fraction = sourceCurves.PointOf(v).fraction;
  return { edgeOfLoopEdge[v.loopEdge], IsForward(v.loopEdge) ? fraction : 1 - fraction };
}

MatchedPoints::Orbit MatchedPoints::OrbitOf(const Offer& offer) const
{
  Orbit orbit = { { offer.place, offer.position } };
  for (Id i = 0; i < Count(orbit); ++i)
  {
    const auto [place, position] = Orbit::value_type(orbit[i]);
    for (Id m = 0; m < motions.Size(); ++m)
    {
      const Vec3 image = motions[m] * position;
      const auto isKnown = [&](const auto& member)
      { return (member.second - image).norm() <= rounding; };
      if (Motions::Has(curves.MatchesAt(place), m) &&
        std::none_of(orbit.begin(), orbit.end(), isKnown))
      {
        orbit.emplace_back(curves.ImageOf(place, m), image);
      }
    }
    // The corner of a cell has eight images, and a full circle of small sectors some hundreds.
    constexpr Id MaxImages = 720;
    if (Count(orbit) > MaxImages)
    {
      throw InputError("The boundary ", surfadapt::Near(offer.position),
        " is mapped onto itself without end. Give one period of the surface.");
    }
  }
  return orbit;
}

/// Whether its first member is the one that the others follow.
bool MatchedPoints::IsOriginal(const Orbit& orbit) const
{
  const auto rankOf = [&](const auto& member)
  {
    constexpr Motions::Set Backward = 0xAAAAAAAA;
    return std::pair(
      (curves.Edges()[member.first.edge].matches & Backward) != 0, SkewCoordinate(member.second));
  };
  return std::none_of(orbit.begin(), orbit.end(),
    [&](const auto& member) { return rankOf(member) < rankOf(orbit[0]); });
}

bool MatchedPoints::IsInsideFixedEdge(const PeriodicCurves::Place& place) const
{
  const PeriodicCurves::Edge& edge = curves.Edges()[place.edge];
  return edge.isFixed &&
    std::min(place.fraction, 1 - place.fraction) * (edge.ends[1] - edge.ends[0]).norm() > rounding;
}

void MatchedPoints::Add(std::vector<Offer> offers)
{
  std::stable_sort(
    offers.begin(), offers.end(), [](const Offer& a, const Offer& b) { return a.kind < b.kind; });
  PositionSet needed;
  for (const Offer& offer : offers)
  {
    const bool isFree = offer.kind == Offer::Kind::Free;
    if (positions.Near(offer.position, rounding) ||
      (offer.kind > Offer::Kind::Needed && needed.Near(offer.position, offer.spacing / 2)))
    {
      continue;
    }
    const Orbit orbit = OrbitOf(offer);
    const auto blocked = std::find_if(orbit.begin(), orbit.end(),
      [&](const auto& member) { return IsInsideFixedEdge(member.first); });
    if (blocked != orbit.end() && !isFree)
    {
      throw InputError("The periodic boundaries need a point ", surfadapt::Near(blocked->second),
        ", inside an edge that has to stay. Free that edge, "
        "which PreserveBoundary or SelectionArray may hold, or give both sides the same points.");
    }
    if (isFree && (blocked != orbit.end() || !IsOriginal(orbit)))
    {
      continue;
    }
    for (const auto& [place, position] : orbit)
    {
      ofEdge[place.edge].emplace(place.fraction, position);
      positions.Add(position);
      if (!isFree)
      {
        needed.Add(position);
      }
    }
  }
}

std::optional<Vec3> MatchedPoints::MatchOf(const Vertex& v) const
{
  return v.IsOnCurve()
    ? positions.Near(v.position, v.Is(vertex::Pinned | vertex::Remote) ? rounding : 0)
    : std::nullopt;
}

std::vector<MatchedPoints::Target> MatchedPoints::Between(
  const Vertex& from, const Vertex& to) const
{
  const FeatureLoops& loops = sourceCurves.Loops();
  const LoopPoint start = sourceCurves.PointOf(from);
  const LoopPoint finish = sourceCurves.PointOf(to);
  const std::array ends = { MatchOf(from), MatchOf(to) };
  std::vector<Target> targets;
  for (Id e = start.loopEdge, steps = 0;; e = loops.NextEdge(e), ++steps)
  {
    const bool isLast = e == finish.loopEdge && (steps > 0 || start.fraction <= finish.fraction);
    const Id first = Count(targets);
    if (edgeOfLoopEdge[e] != NoId)
    {
      const Vec2 span(steps == 0 ? start.fraction : 0, isLast ? finish.fraction : 1);
      const bool isForward = IsForward(e);
      const std::multimap<double, Vec3>& points = ofEdge[edgeOfLoopEdge[e]];
      std::for_each(points.lower_bound(isForward ? span[0] : 1 - span[1]),
        points.upper_bound(isForward ? span[1] : 1 - span[0]),
        [&](const auto& point)
        {
          if (ends[0] != point.second && ends[1] != point.second)
          {
            targets.push_back({ { e, isForward ? point.first : 1 - point.first }, point.second });
          }
        });
      std::reverse(isForward ? targets.end() : targets.begin() + first, targets.end());
    }
    if (isLast)
    {
      return targets;
    }
  }
}

} // namespace surfadapt
