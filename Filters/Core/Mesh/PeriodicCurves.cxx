#include "Core/Mesh/PeriodicCurves.h"

#include <algorithm>

namespace surfadapt
{
namespace
{

constexpr double Everywhere = std::numeric_limits<double>::infinity();

std::array<Vec3, 2> SortedEnds(const SurfaceMesh& mesh, Id h)
{
  const auto [first, second] = std::minmax(mesh.Position(h), mesh.Position(Next(h)), ComesBefore);
  return { first, second };
}

bool EdgeComesBefore(const PeriodicCurves::Edge& a, const PeriodicCurves::Edge& b)
{
  return std::lexicographical_compare(
    a.ends.begin(), a.ends.end(), b.ends.begin(), b.ends.end(), ComesBefore);
}

} // namespace

PeriodicCurves::PeriodicCurves(const SurfaceMesh& surface, const Motions& allMotions,
  const PeriodicFaces& faces, bool preserveBoundary, double featureAngle,
  const Execution& execution)
  : mesh(surface)
  , motions(allMotions)
  , rounding(PeriodicRounding(surface))
  , edges(GatherEdges(surface, faces, preserveBoundary, execution))
  , search(execution.Map(Count(edges),
      [&](Id e) {
        return BoundsOf({ edges[e].ends[0], edges[e].ends[1], edges[e].ends[1] });
      }))
  , nodes(ComesBefore)
{
  for (Id e = 0; e < Count(edges); ++e)
  {
    nodes[edges[e].ends[0]].push_back(e);
    nodes[edges[e].ends[1]].push_back(e);
  }
  MeasureSags(featureAngle);
  const double largestSag = execution.Max(Count(edges), [&](Id e) { return edges[e].sag; });
  const std::vector<Motions::Set> found = execution.Map(Count(edges),
    [&](Id e)
    {
      Motions::Set set = 0;
      for (Id m = 0; m < motions.Size(); ++m)
      {
        set |= IsMatched(edges[e], m, largestSag) ? 1U << m : 0;
      }
      return set;
    });
  for (Id e = 0; e < Count(edges); ++e)
  {
    edges[e].matches = found[e];
  }
  for (Id m = 0; m < motions.Size(); ++m)
  {
    CheckSomeMatch(m);
  }
  for (Id m = 0; m < motions.Size(); ++m)
  {
    CheckPlane(m);
    CheckEnds(m);
  }
  FixImagesOfFixedEdges();
}

/// An edge whose partner has to stay, and has the same ends, stays too.
void PeriodicCurves::FixImagesOfFixedEdges()
{
  std::vector<Id> fixed = Execution().Select(Count(edges), [&](Id e) { return edges[e].isFixed; });
  for (Id i = 0; i < Count(fixed); ++i)
  {
    const Edge& edge = edges[fixed[i]];
    for (Id m = 0; m < motions.Size(); ++m)
    {
      const Id e = Motions::Has(edge.matches, m) ? ImageOf({ fixed[i], 0.5 }, m).edge : NoId;
      const auto isEnd = [&](const Vec3& p)
      { return std::min((p - edges[e].ends[0]).norm(), (p - edges[e].ends[1]).norm()) < rounding; };
      if (e != NoId && !edges[e].isFixed && isEnd(motions[m] * edge.ends[0]) &&
        isEnd(motions[m] * edge.ends[1]))
      {
        edges[e].isFixed = true;
        fixed.push_back(e);
      }
    }
  }
}

std::vector<PeriodicCurves::Edge> PeriodicCurves::GatherEdges(const SurfaceMesh& mesh,
  const PeriodicFaces& faces, bool preserveBoundary, const Execution& execution)
{
  const std::vector<Id> own = execution.Select(Count(mesh.corners),
    [&](Id h)
    {
      return mesh.sharing.OwnsTriangle(TriangleOf(h)) &&
        mesh.Has(h, faces.MotionOf(TriangleOf(h)) != NoId ? edge::Curve : edge::Boundary);
    });
  std::vector<Edge> all = mesh.sharing.communicator->AllGather(execution.Map(Count(own),
    [&](Id i)
    {
      const Id h = own[i];
      const Id m = faces.MotionOf(TriangleOf(h));
      return Edge{ SortedEnds(mesh, h),
        mesh.Has(h, edge::Required | edge::Boundary.If(preserveBoundary)) ||
          !mesh.IsSelected(TriangleOf(h)),
        m == NoId ? 0 : 1U << m };
    }));
  std::sort(all.begin(), all.end(), EdgeComesBefore);
  std::vector<Edge> distinct;
  for (const Edge& edge : all)
  {
    if (distinct.empty() || distinct.back().ends != edge.ends)
    {
      distinct.push_back(edge);
    }
    distinct.back().required |= edge.required;
  }
  return distinct;
}

Vec3 PeriodicCurves::DirectionFrom(const Vec3& node, Id e) const
{
  return edges[e].ends[edges[e].ends[0] == node ? 1 : 0] - node;
}

/// A curve that turns at an end of an edge, but has no corner there, bends along it.
void PeriodicCurves::MeasureSags(double featureAngle)
{
  for (Id e = 0; e < Count(edges); ++e)
  {
    double turn = 0;
    for (const Id k : { 0, 1 })
    {
      const Vec3& node = edges[e].ends[k];
      const std::vector<Id>& here = nodes.at(node);
      const double angle = here.size() == 2
        ? AngleBetween(DirectionFrom(node, here[0]), -DirectionFrom(node, here[1]))
        : Pi;
      turn =
        std::max(turn, angle < (featureAngle > 0 ? featureAngle : Pi / 2) - Radians(1) ? angle : 0);
    }
    // Twice that of an arc.
    edges[e].sag = rounding + turn * (edges[e].ends[1] - edges[e].ends[0]).norm() / 4;
  }
}

/// Among the edges that match any of the motions, or among all for none.
PeriodicCurves::Place PeriodicCurves::Nearest(
  const Vec3& position, double reach, Motions::Set any) const
{
  const Id e =
    search
      .Find(position, reach,
        [&](Id i)
        {
          return any == 0 || (edges[i].matches & any) != 0
            ? (FootOnSegment(position, edges[i].ends[0], edges[i].ends[1]) - position).norm()
            : Everywhere;
        })
      .item;
  return { e, e == NoId ? 0 : NearestOnSegment(position, edges[e].ends[0], edges[e].ends[1]) };
}

bool PeriodicCurves::IsMatched(const Edge& edge, Id m, double largestSag) const
{
  const Vec3 along = motions[m].linear() * (edge.ends[1] - edge.ends[0]).normalized();
  const std::array fractions = { 0.5, 0.0, 1.0 };
  return std::all_of(fractions.begin(), fractions.end(),
    [&](double fraction)
    {
      const Vec3 image = motions[m] * edge.At(fraction);
      const auto [e, at] = Nearest(image, 2 * largestSag, 0);
      if (e == NoId)
      {
        return false;
      }
      const Edge& other = edges[e];
      const Vec3 miss = image - other.At(at);
      // A short edge that leaves the boundary is near it too, but runs across it or on beyond its
      // end.
      const Vec3 there = (other.ends[1] - other.ends[0]).normalized();
      const bool runsAlong = fraction != 0.5 ||
        (std::abs(there.dot(along)) > std::sqrt(0.5) &&
          std::abs(miss.dot(there)) <= rounding + Reject(miss, there).norm());
      return runsAlong && miss.norm() <= other.sag + (fraction == 0.5 ? edge.sag : 0);
    });
}

void PeriodicCurves::CheckSomeMatch(Id m) const
{
  bool hasMatch = false;
  for (const Edge& edge : edges)
  {
    hasMatch = hasMatch || Motions::Has(edge.matches, m);
    if (Motions::Has(edge.required & ~edge.matches, m))
    {
      motions.ReportMismatch(m, edge.At(0.5));
    }
  }
  if (hasMatch)
  {
    return;
  }
  // The boundary that comes nearest is most likely the one that was meant.
  std::pair<double, Id> nearest(Everywhere, NoId);
  for (Id e = 0; e < Count(edges); ++e)
  {
    const Vec3 image = motions[m] * edges[e].At(0.5);
    const Place place = Nearest(image, Everywhere, 0);
    nearest = std::min(nearest, { (edges[place.edge].At(place.fraction) - image).norm(), e });
  }
  motions.ReportMismatch(
    m, nearest.second == NoId ? mesh.box.min() : edges[nearest.second].At(0.5));
}

/// Where a matching stretch ends, the boundary turns into the cell on both sides, which are
/// opposite ways once one is mapped onto the other. It does not run on along the side.
void PeriodicCurves::CheckEnds(Id m) const
{
  for (const auto& [node, here] : nodes)
  {
    if (here.size() != 2 ||
      Motions::Has(edges[here[0]].matches, m) == Motions::Has(edges[here[1]].matches, m))
    {
      continue;
    }
    const auto [last, beyond] = Motions::Has(edges[here[0]].matches, m)
      ? std::pair(here[0], here[1])
      : std::pair(here[1], here[0]);
    const Vec3 onward = DirectionFrom(node, beyond);
    if (edges[beyond].matches != 0 ||
      AngleBetween(-DirectionFrom(node, last), onward) > Radians(30))
    {
      continue;
    }
    const Place image = ImageOf({ last, edges[last].ends[0] == node ? 0.0 : 1.0 }, m);
    const Vec3& otherNode = edges[image.edge].ends[image.fraction < 0.5 ? 0 : 1];
    const std::vector<Id>& there = nodes.at(otherNode);
    const auto leadsBack = [&](Id e)
    {
      return !Motions::Has(edges[e].matches, Motions::InverseOf(m)) &&
        AngleBetween(motions[m].linear() * onward, DirectionFrom(otherNode, e)) > Radians(135);
    };
    if (std::none_of(there.begin(), there.end(), leadsBack))
    {
      motions.ReportMismatch(m, edges[beyond].At(0.5));
    }
  }
}

/// If the side of the cell is a plane, every boundary in it has to match.
void PeriodicCurves::CheckPlane(Id m) const
{
  std::vector<Vec3> points;
  for (const Edge& edge : edges)
  {
    if (Motions::Has(edge.matches, m))
    {
      points.insert(points.end(), edge.ends.begin(), edge.ends.end());
    }
  }
  const auto furthestBy = [&](const auto& measure) -> Vec3
  {
    return *std::max_element(points.begin(), points.end(),
             [&](const Vec3& a, const Vec3& b)
             { return measure(a - points[0]) < measure(b - points[0]); }) -
      points[0];
  };
  const Vec3 first = furthestBy([](const Vec3& v) { return v.norm(); }).normalized();
  const Vec3 across = first.cross(furthestBy([&](const Vec3& v) { return first.cross(v).norm(); }));
  const auto isInPlane = [&](const Vec3& p)
  { return std::abs(across.normalized().dot(p - points[0])) < rounding; };
  // A flat surface lies in the plane of its own sides.
  const bool isSide = across.norm() > 100 * rounding &&
    std::all_of(points.begin(), points.end(), isInPlane) &&
    !std::all_of(
      points.begin(), points.end(), [&](const Vec3& p) { return isInPlane(motions[m] * p); });
  for (const Edge& edge : edges)
  {
    if (isSide && edge.matches == 0 && isInPlane(edge.ends[0]) && isInPlane(edge.ends[1]))
    {
      motions.ReportMismatch(m, edge.At(0.5));
    }
  }
}

Id PeriodicCurves::EdgeOf(Id halfEdge) const
{
  const Edge wanted{ SortedEnds(mesh, halfEdge) };
  const auto found = std::lower_bound(edges.begin(), edges.end(), wanted, EdgeComesBefore);
  return found != edges.end() && found->ends == wanted.ends && found->matches != 0
    ? static_cast<Id>(found - edges.begin())
    : NoId;
}

bool PeriodicCurves::IsEndOfStretch(const Vec3& position) const
{
  const auto node = nodes.find(position);
  return node != nodes.end() &&
    edges[node->second.front()].matches != edges[node->second.back()].matches;
}

Motions::Set PeriodicCurves::MatchesAt(const Place& place) const
{
  const Edge& edge = edges[place.edge];
  Motions::Set set = edge.matches;
  for (const Vec3& end : edge.ends)
  {
    if ((edge.At(place.fraction) - end).norm() < rounding)
    {
      std::for_each(
        nodes.at(end).begin(), nodes.at(end).end(), [&](Id e) { set |= edges[e].matches; });
    }
  }
  return set;
}

PeriodicCurves::Place PeriodicCurves::ImageOf(const Place& place, Id m) const
{
  return Nearest(
    motions[m] * edges[place.edge].At(place.fraction), Everywhere, 1U << Motions::InverseOf(m));
}

} // namespace surfadapt
