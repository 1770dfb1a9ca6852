#include "Core/Parametric/Poles.h"

#include "Core/Base/Geometry.h"

namespace surfadapt::parametric
{
namespace
{

/// A path along the boundary: a node, the nodes of a collapsed side, and one more node.
using Path = std::vector<Id>;

/// The path whose first collapsed edge this is; empty if there is none, or if the boundary touches
/// itself on the way.
Path PathFrom(const std::pair<Id, Id>& edge, const std::vector<Node>& nodes, const Edges& boundary)
{
  const auto only = [&](Id node, bool isNext)
  {
    const auto leaves = [&](const auto& e) { return (isNext ? e.first : e.second) == node; };
    const auto found = std::find_if(boundary.begin(), boundary.end(), leaves);
    const bool isOnly = std::count_if(found, boundary.end(), leaves) == 1;
    return !isOnly ? NoId : isNext ? found->second : found->first;
  };
  const Node& pole = nodes[edge.first];
  const int across = pole.uv.x() == nodes[edge.second].uv.x() ? 0 : 1;
  Path path{ only(edge.first, false), edge.first };
  if (path.front() == NoId || AreJoined(nodes[path.front()], pole))
  {
    return {};
  }
  while (AreJoined(nodes[path.back()], pole))
  {
    const Id next = only(path.back(), true);
    if (next == NoId || nodes[path.back()].uv[across] != pole.uv[across])
    {
      return {};
    }
    path.push_back(next);
  }
  return path.front() == path.back() ? Path() : path;
}

/// The curve around a pole from one of its neighbours on the boundary to the other.
class FanOutline
{
public:
  FanOutline(const Patch& itsPatch, const std::vector<Node>& nodes, const Path& path)
    : patch(itsPatch)
    , pole(nodes[path[1]])
    , first(nodes[path.front()])
    , last(nodes[path.back()])
    , across(pole.uv.x() == nodes[path[2]].uv.x() ? 0 : 1)
  {
  }

  /// The points at which the outline has turned by equal angles of about 60 degrees.
  std::vector<Vec2> Points(double scale, Id minEdgeCount) const
  {
    constexpr int Cuts = 48;
    std::array<double, Cuts + 1> angles{};
    Vec3 spoke = first.position - pole.position;
    for (int i = 1; i <= Cuts; ++i)
    {
      const Vec3 next = patch.surface->PointAt(UvAt(1.0 * i / Cuts, scale)) - pole.position;
      angles[i] = angles[i - 1] + (next.allFinite() ? AngleBetween(spoke, next) : 0);
      spoke = next.allFinite() ? next : spoke;
    }
    const Id count = std::max(minEdgeCount, static_cast<Id>(angles.back() / Radians(60) + 0.7));
    std::vector<Vec2> points;
    if (!(angles.back() > 0))
    {
      return points;
    }
    for (Id k = 1; k < count; ++k)
    {
      const double wanted = angles.back() * k / count;
      const auto above = std::lower_bound(angles.begin(), angles.end(), wanted);
      const double back = (*above - wanted) / (*above - *(above - 1));
      points.push_back(UvAt((static_cast<double>(above - angles.begin()) - back) / Cuts, scale));
    }
    return points;
  }

private:
  Vec2 UvAt(double fraction, double scale) const
  {
    const double radius =
      scale * ((1 - fraction) * Distance(first, pole) + fraction * Distance(last, pole));
    Vec2 uv = Between(first.uv, last.uv, fraction);
    const double side = pole.uv[across];
    const double depth = (first.uv[across] > side ? 1 : -1) * patch.domain.sizes()[across];
    const auto isWithin = [&](double depthFraction)
    {
      uv[across] = side + depthFraction * depth;
      return (patch.surface->PointAt(uv) - pole.position).norm() < radius;
    };
    // Outwards from the pole, since a surface may come back to it.
    double high = std::ldexp(1.0, -30);
    while (high < 0.5 && isWithin(high))
    {
      high *= 2;
    }
    double low = high / 2;
    for (int i = 0; i < 12; ++i)
    {
      const double middle = (low + high) / 2;
      if (isWithin(middle))
      {
        low = middle;
      }
      else
      {
        high = middle;
      }
    }
    return uv;
  }

  const Patch& patch;
  Node pole;
  Node first;
  Node last;
  int across;
};

bool Holds(const Path& path, Id node)
{
  return std::find(path.begin(), path.end(), node) != path.end();
}

bool IsOfPath(const std::pair<Id, Id>& edge, const Path& path)
{
  const auto from = std::find(path.begin(), path.end() - 1, edge.first);
  return from != path.end() - 1 && *(from + 1) == edge.second;
}

/// Whether the path and the outline's points surround a part of the region and nothing else.
bool IsFree(const Path& path, const std::vector<Vec2>& points, const std::vector<Node>& nodes,
  const Edges& boundary)
{
  std::vector<Vec2> polygon;
  for (const Id node : path)
  {
    polygon.push_back(nodes[node].uv);
  }
  polygon.insert(polygon.end(), points.rbegin(), points.rend());
  std::vector<UvSegment> segments;
  double twiceArea = 0;
  for (Id i = 0; i < Count(polygon); ++i)
  {
    segments.push_back({ polygon[i], polygon[(i + 1) % Count(polygon)] });
    twiceArea += Cross(segments[i].from - polygon[0], segments[i].to - polygon[0]);
  }
  const Slabs rows(segments, 1);
  const auto isInTheWay = [&](const std::pair<Id, Id>& edge)
  {
    const Vec2& a = nodes[edge.first].uv;
    const Vec2& b = nodes[edge.second].uv;
    const auto crosses = [&](const UvSegment& s)
    {
      const int sharedEnds = (s.from == a) + (s.from == b) + (s.to == a) + (s.to == b);
      return sharedEnds == 2 || (sharedEnds == 0 && SegmentsMeet(a, b, s.from, s.to));
    };
    return std::any_of(segments.begin() + Count(path) - 1, segments.end(), crosses) ||
      (!Holds(path, edge.first) && rows.CrossesOddly(segments, a, NoId));
  };
  return twiceArea > 0 && std::none_of(boundary.begin(), boundary.end(), isInTheWay);
}

void AddFan(const PatchJob& job, const Path& path, const std::vector<Vec2>& points, PatchMesh& mesh,
  Edges& boundary)
{
  const auto isCovered = [&](const auto& edge) { return IsOfPath(edge, path); };
  boundary.erase(std::remove_if(boundary.begin(), boundary.end(), isCovered), boundary.end());
  std::vector<Id> fanOutline{ path.front() };
  for (const Vec2& uv : points)
  {
    fanOutline.push_back(Count(mesh.nodes));
    const Sample sample{ job.patch.PointAt(uv), job.patch.surface->SampleAt(uv).tangents };
    mesh.nodes.push_back(MakeNode(uv, sample, job.field));
    mesh.nodes.back().isFixed = true;
  }
  fanOutline.push_back(path.back());
  for (Id i = 1; i < Count(fanOutline); ++i)
  {
    boundary.emplace_back(fanOutline[i - 1], fanOutline[i]);
    mesh.fanCorners.insert(mesh.fanCorners.end(), { path[1], fanOutline[i], fanOutline[i - 1] });
  }
}

} // namespace

void CoverPoles(const PatchJob& job, PatchMesh& mesh, Edges& boundary)
{
  Edges collapsed;
  std::copy_if(boundary.begin(), boundary.end(), std::back_inserter(collapsed),
    [&](const auto& edge) { return AreJoined(mesh.nodes[edge.first], mesh.nodes[edge.second]); });
  for (const std::pair<Id, Id>& edge : collapsed)
  {
    const Path path = PathFrom(edge, mesh.nodes, boundary);
    if (path.empty())
    {
      continue;
    }
    const Node& first = mesh.nodes[path.front()];
    const Node& last = mesh.nodes[path.back()];
    const Id minEdges =
      AreJoined(first, last) ? 3 : job.mayBeElsewhere(first.shared, last.shared) + 1;
    const FanOutline fanOutline(job.patch, mesh.nodes, path);
    for (const double scale : { 1.0, 0.7, 0.4, 0.1 })
    {
      const std::vector<Vec2> points = fanOutline.Points(scale, minEdges);
      if (Count(points) + 1 >= minEdges && IsFree(path, points, mesh.nodes, boundary))
      {
        AddFan(job, path, points, mesh, boundary);
        break;
      }
    }
  }
}

} // namespace surfadapt::parametric
