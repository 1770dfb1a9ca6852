#include "Core/Remesh/Split.h"

#include <array>

namespace surfadapt
{

Id Splitter::SplitLongEdges(double limit)
{
  struct Candidate
  {
    double length;
    Id halfEdge;
    Id from;
    Id to;
  };
  Id done = 0;
  std::vector<Candidate> candidates;
  // A split moves one edge of each triangle to a new half-edge; further sweeps find those.
  const Id oldVertices = Count(patch.vertices);
  Id firstUnseen = 0;
  while (firstUnseen < Count(patch.corners))
  {
    candidates.clear();
    const auto consider = [&](Id h)
    {
      const Id from = patch.corners[h];
      const Id to = patch.corners[Next(h)];
      if (const double length = std::max(from, to) < oldVertices ? patch.Length(h) : 0;
          length > limit)
      {
        candidates.push_back({ length, h, from, to });
      }
    };
    if (firstUnseen == 0)
    {
      patch.ForEachDueEdge(vertex::SizeDue, consider);
    }
    for (Id h = firstUnseen; h < Count(patch.corners) && firstUnseen > 0; ++h)
    {
      if (!patch.Has(h, link::Locked))
      {
        consider(h);
      }
    }
    firstUnseen = Count(patch.corners);
    std::sort(candidates.begin(), candidates.end(),
      [](const Candidate& a, const Candidate& b)
      { return std::pair(a.length, a.halfEdge) > std::pair(b.length, b.halfEdge); });
    for (const Candidate& edge : candidates)
    {
      if (!patch.Has(edge.halfEdge, link::Locked) && patch.corners[edge.halfEdge] == edge.from &&
        patch.corners[Next(edge.halfEdge)] == edge.to)
      {
        done += Split(edge.halfEdge) ? 1 : 0;
      }
    }
  }
  return done;
}

Id Splitter::SplitStrays()
{
  Id done = 0;
  for (Id t = 0, end = patch.background.HasEnvelope() ? patch.TriangleCount() : 0; t < end; ++t)
  {
    if (patch.IsRemoved(t) || !Background::IsStray(patch.scores[t]))
    {
      continue;
    }
    const auto lengthOf = [&](Id h)
    {
      return patch.Has(h, link::Preserved)
        ? 0
        : (patch.At(Next(h)).position - patch.At(h).position).norm();
    };
    const Id h = std::max(
      { 3 * t, 3 * t + 1, 3 * t + 2 }, [&](Id a, Id b) { return lengthOf(a) < lengthOf(b); });
    // One on a seam waits for that to move, and one so small does not stray for its size.
    if (!patch.Has(h, link::Seam) && lengthOf(h) > patch.background.Deviation() / 2 &&
      Plan(h, 0.5) && (WorstScores().second > 0 || Widen()))
    {
      Apply();
      ++done;
    }
  }
  return done;
}

Id Splitter::SplitSagging()
{
  // As a fraction of the size: the sag of a unit edge over an arc of 60 degrees.
  constexpr double Deep = 0.134;
  constexpr double MildCosine = 0.85;
  std::vector<Id> candidates;
  patch.ForEachDueEdge(vertex::RescueDue,
    [&](Id h)
    {
      if (patch.At(h).normal.dot(patch.At(Next(h)).normal) < MildCosine)
      {
        candidates.push_back(h);
      }
    });
  Id done = 0;
  for (const Id h : candidates)
  {
    if (patch.Has(h, link::Locked) || patch.Length(h) < 0.95 || !Plan(h, 0.5))
    {
      continue;
    }
    const Vec3 edge = patch.At(Next(h)).position - patch.At(h).position;
    const Vec3 sag = Reject(sides[0].middle.position - patch.At(h).position, edge.normalized());
    if (const auto [before, after] = WorstScores();
        sag.norm() * patch.Length(h) > Deep * edge.norm() && after > std::clamp(before, 0.0, 0.5) &&
        !Background::IsStray(after))
    {
      Apply();
      ++done;
    }
  }
  return done;
}

bool Splitter::SplitIfBetter(Id halfEdge)
{
  for (const double fraction : { 0.5, 0.3, 0.7 })
  {
    if (!Plan(halfEdge, fraction))
    {
      continue;
    }
    if (const auto [before, after] = WorstScores();
        after > std::max(0.0, 1.05 * before) && !Background::IsStray(after))
    {
      Apply();
      return true;
    }
  }
  return false;
}

bool Splitter::Split(Id halfEdge)
{
  const Vertex& a = patch.At(halfEdge);
  const Vertex& b = patch.At(Next(halfEdge));
  const Vec3 edge = b.position - a.position;
  // The middle in the metric is nearer to the end with the smaller size.
  const double ratio =
    std::sqrt(std::sqrt(a.metric.SquaredLength(edge) / b.metric.SquaredLength(edge)));
  const double middle = std::clamp(1 / (1 + ratio), 0.1, 0.9);
  if (TryAt(halfEdge, middle))
  {
    return true;
  }
  if (!IsLongestOfItsTriangles(halfEdge) || patch.Length(halfEdge) < 2)
  {
    return false;
  }
  // Nothing else can shorten this edge. Nearer to its ends the surface bulges less from it, and
  // right under an apex the bulge does least harm.
  const auto underApex = [&](Id h)
  {
    return std::clamp(
      NearestOnSegment(patch.At(Previous(h)).position, a.position, b.position), 0.1, 0.9);
  };
  const std::array fractions = { underApex(halfEdge), underApex(patch.siblings[halfEdge]), 0.25,
    0.75, 0.1, 0.9 };
  return std::any_of(
    fractions.begin(), fractions.end(), [&](double f) { return TryAt(halfEdge, f); });
}

bool Splitter::TryAt(Id halfEdge, double fraction)
{
  const bool possible = Plan(halfEdge, fraction) &&
    (IsAcceptable(halfEdge) || (IsLongestOfItsTriangles(halfEdge) && Widen()));
  if (possible)
  {
    Apply();
  }
  return possible;
}

std::optional<Vertex> Splitter::InnerMiddle(Id halfEdge, double fraction) const
{
  const Vertex& a = patch.At(halfEdge);
  const Vertex& b = patch.At(Next(halfEdge));
  const Vec3 edge = b.position - a.position;
  const Vec3 target = a.position + fraction * edge;
  const Tensor metric = (a.metric + b.metric) * 0.5;
  const Vertex& left = patch.At(Previous(halfEdge));
  const Vertex& right = patch.At(Previous(patch.siblings[halfEdge]));
  const double height = std::min(
    patch.scores[TriangleOf(halfEdge)], patch.scores[TriangleOf(patch.siblings[halfEdge])]);
  const double tolerance = 0.05 * std::max(height, 1e-3) * std::sqrt(metric.SquaredLength(edge));
  for (const Vertex* start : { a.IsOnCurve() ? &b : &a, a.IsOnCurve() ? &a : &b, &left, &right })
  {
    std::optional<Vertex> middle = patch.background.Near(*start, target, metric, tolerance);
    // A walk that a bump has stopped ends far along the edge from where it should, and one from
    // the tip of a cone may go down its far side.
    if (middle && std::abs((middle->position - target).dot(edge)) < 0.3 * edge.squaredNorm() &&
      middle->normal.dot(a.normal + b.normal) >= 0.5 * (a.normal + b.normal).norm())
    {
      return middle;
    }
  }
  return std::nullopt;
}

bool Splitter::Plan(Id halfEdge, double fraction)
{
  const Background& background = patch.background;
  const bool isInner = patch.IsInner(halfEdge);
  const Vertex& from = patch.At(halfEdge);
  const std::optional<Vertex> middle = isInner
    ? InnerMiddle(halfEdge, fraction)
    : background.AlongLoop(
        from, fraction * background.LoopDistance(from, patch.At(Next(halfEdge))));
  if (!middle)
  {
    return false;
  }
  sides.clear();
  swaps.clear();
  ForEachSibling(patch.siblings, halfEdge,
    [&](Id h)
    {
      const Vertex copy =
        isInner || h == halfEdge ? *middle : background.CopyAfter(*middle, patch.At(h));
      sides.push_back({ h, copy, patch.ScoreWith(Next(h), copy), patch.ScoreWith(h, copy) });
    });
  return true;
}

bool Splitter::IsLongestOfItsTriangles(Id halfEdge) const
{
  const double length = 1.05 * patch.Length(halfEdge);
  bool isLongest = true;
  ForEachSibling(patch.siblings, halfEdge,
    [&](Id h)
    {
      isLongest =
        isLongest && patch.Length(Next(h)) <= length && patch.Length(Previous(h)) <= length;
    });
  return isLongest;
}

std::pair<double, double> Splitter::WorstScores() const
{
  double before = 1;
  double after = 1;
  for (const Side& side : sides)
  {
    before = std::min(before, patch.scores[TriangleOf(side.halfEdge)]);
    after = std::min({ after, side.firstScore, side.secondScore });
  }
  return { before, after };
}

bool Splitter::KeepsFacing() const
{
  return std::all_of(sides.begin(), sides.end(),
    [&](const Side& side)
    {
      const Vec3& apex = patch.At(Previous(side.halfEdge)).position;
      const Vec3 from = patch.At(side.halfEdge).position - apex;
      const Vec3 to = patch.At(Next(side.halfEdge)).position - apex;
      const Vec3 middle = side.middle.position - apex;
      const auto agrees = [&](const Vec3& facing) {
        return facing.dot(side.middle.normal) > 0 && AngleBetween(facing, from.cross(to)) < Pi / 3;
      };
      return agrees(from.cross(middle)) && agrees(middle.cross(to));
    });
}

bool Splitter::IsAcceptable(Id halfEdge) const
{
  const auto [before, after] = WorstScores();
  if (Background::IsStray(after) && !Background::IsStray(before))
  {
    return false;
  }
  // Around a tight bend the normals of a large triangle are too far apart for any split to help
  // at once.
  if (before < 0 && patch.Length(halfEdge) > 3 && IsLongestOfItsTriangles(halfEdge) &&
    KeepsFacing())
  {
    return true;
  }
  // To split a shorter edge makes slivers, without end if the longer one is locked.
  return after >= std::min(FairScore, before) ||
    (after > 0.01 * before && after > 0 && IsLongestOfItsTriangles(halfEdge));
}

/// On a curved surface the new vertex may lie beyond the thin triangles next to the edge. It then
/// takes their place too: the cavity grows until the vertex sees all its edges well.
bool Splitter::Widen()
{
  joined.clear();
  for (const Side& side : sides)
  {
    joined.insert(joined.end(),
      { patch.corners[side.halfEdge], patch.corners[Next(side.halfEdge)],
        patch.corners[Previous(side.halfEdge)] });
  }
  return std::all_of(sides.begin(), sides.end(),
    [&](const Side& side)
    {
      return SeesWell(Next(side.halfEdge), side.middle) &&
        SeesWell(Previous(side.halfEdge), side.middle);
    });
}

bool Splitter::SeesWell(Id halfEdge, const Vertex& middle)
{
  constexpr double Poor = 0.003;
  constexpr Id MaxSwaps = 24;
  // Beside an edge that strays, the new triangles may stray too for now.
  if (patch.ShapeWith(Previous(halfEdge), middle) > Poor &&
    (Background::IsStray(WorstScores().first) || !patch.StraysWith(Previous(halfEdge), middle)))
  {
    return true;
  }
  if (!patch.IsInner(halfEdge) || Count(swaps) == MaxSwaps)
  {
    return false;
  }
  const Id beyond = patch.siblings[halfEdge];
  const Id apex = patch.corners[Previous(beyond)];
  if (std::any_of(joined.begin(), joined.end(), [&](Id v) { return patch.IsSamePoint(v, apex); }))
  {
    return false;
  }
  joined.push_back(apex);
  swaps.push_back(beyond);
  return SeesWell(Next(beyond), middle) && SeesWell(Previous(beyond), middle);
}

void Splitter::Apply()
{
  const bool isInner = patch.IsInner(sides[0].halfEdge);
  const Id firstVertex = Count(patch.vertices);
  const Vec3 origin = patch.At(sides[0].halfEdge).position;
  // For each side, the half next to the origin and then the other.
  halves.clear();
  for (const Side& side : sides)
  {
    const Id h = side.halfEdge;
    const Id middle = isInner && &side != sides.data() ? firstVertex : patch.AddVertex(side.middle);
    const Id added = patch.AddTriangle();
    patch.corners[added] = middle;
    patch.corners[added + 1] = patch.corners[Next(h)];
    patch.corners[added + 2] = patch.corners[Previous(h)];
    patch.corners[Next(h)] = middle;
    patch.MoveLink(Next(h), added + 1);
    patch.Glue(Next(h), added + 2);
    patch.links[added] = patch.links[h];
    patch.Refresh(TriangleOf(h), side.firstScore);
    patch.Refresh(TriangleOf(added), side.secondScore);
    const bool isForward = patch.At(h).position == origin;
    halves.insert(halves.end(), { isForward ? h : added, isForward ? added : h });
  }
  for (Id i = 0; i < Count(halves); ++i)
  {
    patch.siblings[halves[i]] = halves[(i + 2) % Count(halves)];
  }
  for (Id v = firstVertex; v < Count(patch.vertices); ++v)
  {
    patch.vertices[v].nextCopy = v + 1 < Count(patch.vertices) ? v + 1 : firstVertex;
  }
  for (const Id h : swaps)
  {
    const Id sibling = patch.siblings[h];
    patch.Flip(h);
    patch.Refresh(TriangleOf(h), patch.ScoreWith(h, patch.At(h)));
    patch.Refresh(TriangleOf(sibling), patch.ScoreWith(sibling, patch.At(sibling)));
  }
}

} // namespace surfadapt
