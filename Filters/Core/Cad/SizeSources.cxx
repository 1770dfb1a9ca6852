#include "Core/Cad/SizeSources.h"

#include "Core/Cad/Tuning.h"

namespace surfadapt::cad
{
namespace
{

double SizeForWidth(double width, const parametric::SizeRules& rules)
{
  return std::clamp(SizeOverWidth * width, rules.smallest, rules.largest);
}

std::vector<Id> EdgesOf(const Model& model, const Face& face)
{
  std::vector<Id> edges =
    Execution().Map(Count(face.coedges), [&](Id i) { return model.coedges[face.coedges[i]].edge; });
  SortUnique(edges);
  return edges;
}

/// The tip of a corner between two boundaries is never merged, so smaller triangles there would
/// only be more slivers.
bool FormFreeCorner(const Edge& one, const Edge& other)
{
  return &one != &other && one.coedges.size() == 1 && other.coedges.size() == 1 &&
    std::find_first_of(one.vertices.begin(), one.vertices.end(), other.vertices.begin(),
      other.vertices.end()) != one.vertices.end();
}

bool WillBeMerged(double distance, double mergeDistance)
{
  return distance < RefinedFraction * mergeDistance;
}

} // namespace

void AddEdgeSources(const Survey& survey, Id edge, const parametric::SizeRules& rules,
  std::vector<SizeSource>& sources)
{
  const Polyline& line = survey.edges[edge].line;
  if (WillBeMerged(line.Length(), survey.edges[edge].mergeDistance))
  {
    return;
  }
  const Id last = Count(line.points) - 1;
  const auto sizeAt = [&](Id point)
  {
    const Id i = std::clamp(point, 1, last - 1);
    const double turn =
      AngleBetween(line.points[i] - line.points[i - 1], line.points[i + 1] - line.points[i]);
    return std::min(SizeForWidth(line.Length(), rules),
      rules.ForCurvature(2 * turn / (line.lengths[i + 1] - line.lengths[i - 1])));
  };
  for (Id i = 0; i < last; ++i)
  {
    if (const std::array sizes{ sizeAt(i), sizeAt(i + 1) };
        std::min(sizes[0], sizes[1]) < rules.largest)
    {
      sources.push_back({ { line.points[i], line.points[i + 1] }, sizes });
    }
  }
}

FaceSources::FaceSources(const Survey& surveyed, Id itsFace)
  : survey(surveyed)
  , face(survey.model.faces[itsFace])
  , rules(survey.bodies[survey.faces[itsFace].body].rules)
  , search(survey, EdgesOf(survey.model, face))
{
}

double FaceSources::WidthAt(Id coedge, const Polyline::Place& place) const
{
  // The sum of two sines: the sides of a corner of over 23 degrees do not face each other.
  constexpr double MaxSlant = 0.4;
  const Coedge& use = survey.model.coedges[coedge];
  const Survey::OfEdge& edge = survey.edges[use.edge];
  const Vec3 along =
    (edge.line.points[place.index + 1] - edge.line.points[place.index]).normalized();
  const Vec3 inwards = survey.Inwards(coedge, place);
  const auto isAcross = [&](const EdgeSearch::Foot& foot)
  {
    const double distance = foot.offset.norm();
    if (WillBeMerged(distance, edge.mergeDistance))
    {
      return foot.edge != use.edge;
    }
    const double slant = std::abs(foot.offset.dot(along));
    return slant < MaxSlant * distance &&
      slant + std::abs(foot.offset.dot(foot.along.normalized())) < MaxSlant * distance &&
      foot.offset.dot(inwards) > -0.1 * distance &&
      !FormFreeCorner(survey.model.edges[use.edge], survey.model.edges[foot.edge]);
  };
  return search.Distance(place.Of(edge.line.points),
    std::max(edge.mergeDistance, rules.largest / SizeOverWidth), std::cref(isAcross));
}

bool FaceSources::IsNarrow() const
{
  for (const Id c : face.coedges)
  {
    const Survey::OfEdge& edge = survey.edges[survey.model.coedges[c].edge];
    for (Id i = 1; i + 1 < Count(edge.line.points); ++i)
    {
      if (!WillBeMerged(WidthAt(c, { i, 0 }), edge.mergeDistance))
      {
        return false;
      }
    }
  }
  return true;
}

double FaceSources::ClearanceOf(Id vertex) const
{
  const Vec3& point = survey.model.vertices[vertex];
  const std::vector<EdgeSearch::Foot> through =
    search.Within(point, RefinedFraction * survey.vertices[vertex].mergeDistance);
  return search.Distance(point, rules.largest / SizeOverWidth,
    [&](const EdgeSearch::Foot& foot)
    {
      return std::none_of(through.begin(), through.end(),
        [&](const EdgeSearch::Foot& other) { return other.edge == foot.edge; });
    });
}

FaceSources::Probe FaceSources::ProbeAt(
  Id coedge, double length, const parametric::SizeField& field) const
{
  const Survey::OfEdge& edge = survey.edges[survey.model.coedges[coedge].edge];
  // An end touches the next edge, so the width is taken a little way from it.
  const double margin = std::min(edge.line.Length() / 2, 2 * edge.mergeDistance);
  const double width = WidthAt(
    coedge, edge.line.AtLength(std::min(std::max(length, margin), edge.line.Length() - margin)));
  const Polyline::Place place = edge.line.AtLength(length);
  return { length, place.Of(edge.line.points),
    WillBeMerged(width, edge.mergeDistance)
      ? rules.largest
      : std::min(SizeForWidth(width, rules), field.SizeAt(place.Of(survey.coedges[coedge].uvs))) };
}

void FaceSources::AddBetween(Id coedge, const Probe& first, const Probe& last,
  const parametric::SizeField& field, std::vector<SizeSource>& sources) const
{
  const auto [low, high] = std::minmax(first.size, last.size);
  // Where the size is steady, a dip between the probes is less likely.
  if (last.length - first.length > (high > 1.2 * low ? 1 : 4) * low)
  {
    const Probe middle = ProbeAt(coedge, (first.length + last.length) / 2, field);
    AddBetween(coedge, first, middle, field, sources);
    AddBetween(coedge, middle, last, field, sources);
  }
  else if (low < rules.largest)
  {
    sources.push_back({ { first.point, last.point }, { first.size, last.size } });
  }
}

std::vector<SizeSource> FaceSources::Find(const parametric::SizeField& field) const
{
  std::vector<SizeSource> sources;
  for (const Id c : face.coedges)
  {
    const Coedge& use = survey.model.coedges[c];
    const Id vertex = survey.model.edges[use.edge].vertices[use.isReversed ? 1 : 0];
    if (const double size = SizeForWidth(ClearanceOf(vertex), rules); size < rules.largest)
    {
      sources.push_back(SizeSource::At(survey.model.vertices[vertex], size));
    }
    const std::vector<double>& lengths = survey.edges[use.edge].line.lengths;
    Probe before = ProbeAt(c, 0, field);
    for (Id i = 1; i < Count(lengths); ++i)
    {
      const Probe probe = ProbeAt(c, lengths[i], field);
      AddBetween(c, before, probe, field, sources);
      before = probe;
    }
  }
  return sources;
}

} // namespace surfadapt::cad
