#include "Core/Cad/Survey.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Base/Errors.h"
#include "Core/Cad/Tuning.h"

namespace surfadapt::cad
{
namespace
{

struct FaceExtent
{
  double area = 0;
  Eigen::AlignedBox3d bounds;
};

void GroupIntoBodies(Survey& survey)
{
  const Model& model = survey.model;
  const Id firstVertex = Count(model.faces);
  const Id firstSolid = firstVertex + Count(model.vertices);
  DisjointSets sets(firstSolid + Count(model.solidNames));
  for (const Coedge& coedge : model.coedges)
  {
    for (const Id vertex : model.edges[coedge.edge].vertices)
    {
      sets.Join(coedge.face, firstVertex + vertex);
    }
    if (const Id solid = model.faces[coedge.face].solids[0]; solid != NoId)
    {
      sets.Join(coedge.face, firstSolid + solid);
    }
  }
  for (Id f = 0; f < Count(model.faces); ++f)
  {
    survey.faces[f].body =
      sets.Find(f) == f ? Count(survey.bodies) : survey.faces[sets.Find(f)].body;
    survey.bodies.resize(std::max(Count(survey.bodies), survey.faces[f].body + 1));
    survey.bodies[survey.faces[f].body].faces.push_back(f);
  }
  for (Id e = 0; e < Count(model.edges); ++e)
  {
    const Id face = model.coedges[model.edges[e].coedges[0]].face;
    survey.bodies[survey.faces[face].body].edges.push_back(e);
  }
}

/// Sets the (u, v) of a face's coedges and their bounds, and whether those are finite.
void TraceCoedges(Survey& survey, Id f)
{
  Survey::OfFace& face = survey.faces[f];
  face.isDefined = !survey.model.faces[f].coedges.empty();
  face.chart.bounds.setEmpty();
  for (const Id c : survey.model.faces[f].coedges)
  {
    std::vector<Vec2>& uvs = survey.coedges[c].uvs;
    uvs.clear();
    for (const double fraction : survey.edges[survey.model.coedges[c].edge].line.fractions)
    {
      uvs.push_back(survey.model.CoedgeUv(c, fraction));
      face.isDefined = face.isDefined && uvs.back().norm() < 1e40;
      face.chart.bounds.extend(uvs.back());
    }
  }
}

/// From a few samples, which also give the face its stretch.
FaceExtent MeasureFace(Survey& survey, Id f, const Division& rough)
{
  constexpr Id Rows = 5;
  TraceCoedges(survey, f);
  if (!survey.faces[f].isDefined)
  {
    return {};
  }
  Chart& chart = survey.faces[f].chart;
  std::vector<std::pair<Vec2, parametric::Sample>> samples;
  for (Id i = 0; i < Rows * Rows; ++i)
  {
    const Vec2 cell = Eigen::Vector2i(i % Rows, i / Rows).cast<double>().array() + 0.5;
    const Vec2 uv = chart.bounds.min() + chart.bounds.sizes().cwiseProduct(cell / Rows);
    const parametric::Sample sample = survey.model.FaceSample(f, uv);
    const Vec2 stretch(sample.tangents.du.norm(), sample.tangents.dv.norm());
    if (sample.point.allFinite() && stretch.allFinite())
    {
      samples.emplace_back(uv, sample);
      chart.stretch = chart.stretch.cwiseMax(stretch);
    }
  }
  const FaceOutline outline = DrawOutline(survey.model, f, chart, rough);
  FaceExtent extent;
  for (const parametric::Outline::Point& point : outline.points)
  {
    extent.bounds.extend(point.position);
  }
  const std::vector<parametric::UvSegment> segments = outline.Segments();
  const parametric::Slabs rows(segments, 1);
  double weights = 0;
  for (const auto& [uv, sample] : samples)
  {
    // A thin face may hold no sample, and then those beside it have to do.
    const bool isInside = rows.CrossesOddly(segments, uv, NoId);
    const double weight = isInside ? 1 : 1e-6;
    weights += weight;
    extent.area +=
      weight / weights * (sample.tangents.du.cross(sample.tangents.dv).norm() - extent.area);
    if (isInside)
    {
      extent.bounds.extend(sample.point);
    }
  }
  extent.area *= std::abs(outline.SignedArea());
  return extent;
}

/// Sets the bodies' rules, and the merge distances that follow from those alone.
void ChooseBodyRules(
  Survey& survey, const std::vector<FaceExtent>& extents, const MeshOptions& options)
{
  FaceExtent whole;
  std::vector<Eigen::AlignedBox3d> bodyBounds(survey.bodies.size());
  for (Id f = 0; f < Count(extents); ++f)
  {
    whole.area += extents[f].area;
    whole.bounds.extend(extents[f].bounds);
    bodyBounds[survey.faces[f].body].extend(extents[f].bounds);
  }
  if (!(whole.area > 0 && whole.area < 1e80))
  {
    throw InputError("No face has a boundary and a finite area. Export the part again, as a solid "
                     "or as trimmed surfaces.");
  }
  parametric::SizeRules rules = ChooseRules(whole.area, whole.bounds, 0, options);
  rules.normalAngle =
    rules.normalAngle > 0 ? std::min(rules.normalAngle, WidestNormalAngle) : WidestNormalAngle;
  rules.smallest = std::min(rules.smallest, rules.largest);
  if (options.maxSag > 0)
  {
    rules.maxSag = options.maxSag;
    rules.smallest = std::min(rules.smallest, 2 * options.maxSag);
  }
  for (Id b = 0; b < Count(survey.bodies); ++b)
  {
    Body& body = survey.bodies[b];
    const double diagonal =
      (bodyBounds[b].isEmpty() ? whole.bounds : bodyBounds[b]).diagonal().norm();
    body.rules = rules;
    body.rules.smallest = std::min(rules.smallest, diagonal / SizesAcrossBody);
    const double bySize = MergeFraction * body.rules.smallest;
    for (const Id e : body.edges)
    {
      survey.edges[e].mergeDistance =
        options.keepsDetails ? std::min(bySize, DetailFraction * diagonal) : bySize;
    }
  }
}

/// Sets the normals along an edge, and returns how far its faces miss it.
double CompareFaces(Survey& survey, Id e)
{
  const Model& model = survey.model;
  const std::vector<Id>& uses = model.edges[e].coedges;
  Survey::OfEdge& edge = survey.edges[e];
  edge.isSharp = uses.size() != 2;
  double gap = 0;
  for (const Id c : uses)
  {
    const Id f = model.coedges[c].face;
    std::vector<Vec3>& normals = survey.coedges[c].normals;
    normals.assign(edge.line.points.size(), Vec3::Zero());
    for (Id i = 0; i < Count(normals) && survey.faces[f].isDefined; ++i)
    {
      const parametric::Sample sample = model.FaceSample(f, survey.coedges[c].uvs[i]);
      if (sample.point.allFinite() && sample.tangents.Normal().allFinite())
      {
        normals[i] = sample.tangents.Normal() * (model.faces[f].isReversed ? -1 : 1);
        gap = std::max(gap, (sample.point - edge.line.points[i]).norm());
      }
      // An end may be a pole, where the normal is what rounding left of it.
      const bool isInner = i > 0 && i + 1 < Count(normals);
      edge.isSharp = edge.isSharp ||
        (isInner && AngleBetween(normals[i], survey.coedges[uses[0]].normals[i]) > CreaseAngle);
    }
  }
  return gap;
}

void AllowForGaps(Survey& survey, const Body& body, const std::vector<double>& gaps)
{
  // A curve that is plainly wrong is not to swallow the features around it.
  const auto toleranceFor = [&](double gap)
  { return std::min(2 * gap, body.rules.longestCell / 2); };
  for (const Id e : body.edges)
  {
    Survey::OfEdge& edge = survey.edges[e];
    edge.tolerance = toleranceFor(gaps[e]);
    edge.mergeDistance = std::max(edge.mergeDistance, edge.tolerance);
    for (Id end = 0; end < 2; ++end)
    {
      const Id v = survey.model.edges[e].vertices[end];
      const Vec3& tip = end == 0 ? edge.line.points.front() : edge.line.points.back();
      Survey::OfVertex& vertex = survey.vertices[v];
      vertex.tolerance = std::max({ vertex.tolerance, edge.tolerance,
        toleranceFor((tip - survey.model.vertices[v]).norm()) });
      vertex.mergeDistance =
        std::max({ vertex.mergeDistance, edge.mergeDistance, vertex.tolerance });
    }
  }
}

} // namespace

Survey::Survey(const Model& surveyed, const MeshOptions& options, const Execution& execution)
  : model(surveyed)
  , vertices(model.vertices.size())
  , edges(model.edges.size())
  , coedges(model.coedges.size())
  , faces(model.faces.size())
{
  GroupIntoBodies(*this);
  // The sizes follow from a rough measure, and the accuracy of the polylines from the sizes.
  constexpr double Unlimited = std::numeric_limits<double>::infinity();
  ForEachEntity(Count(edges), execution,
    [&](Id e) { edges[e].line = SampleEdge(model, e, Unlimited, Unlimited); });
  const Division rough = PolylineDivision();
  std::vector<FaceExtent> extents(faces.size());
  ForEachEntity(Count(faces), execution, [&](Id f) { extents[f] = MeasureFace(*this, f, rough); });
  ChooseBodyRules(*this, extents, options);
  execution.Report(0.3);

  ForEachEntity(Count(edges), execution,
    [&](Id e)
    {
      const Body& body = bodies[faces[model.coedges[model.edges[e].coedges[0]].face].body];
      edges[e].line = SampleEdge(model, e, edges[e].mergeDistance / 8, body.rules.largest);
    });
  ForEachEntity(Count(faces), execution, [&](Id f) { TraceCoedges(*this, f); });
  std::vector<double> gaps(edges.size());
  ForEachEntity(Count(edges), execution, [&](Id e) { gaps[e] = CompareFaces(*this, e); });
  for (const Body& body : bodies)
  {
    AllowForGaps(*this, body, gaps);
  }
}

Vec3 Survey::Inwards(Id coedge, const Polyline::Place& place) const
{
  const Coedge& use = model.coedges[coedge];
  const Vec3* ends = &edges[use.edge].line.points[place.index];
  return place.Of(coedges[coedge].normals).cross(ends[1] - ends[0]).normalized() *
    (use.isReversed == model.faces[use.face].isReversed ? 1 : -1);
}

Division Survey::Vertices() const
{
  Division division;
  for (Id v = 0; v < Count(model.vertices); ++v)
  {
    division.AddNode(model.vertices[v], vertices[v].mergeDistance);
  }
  division.cuts.resize(edges.size());
  return division;
}

Division Survey::PolylineDivision() const
{
  Division division = Vertices();
  for (Id e = 0; e < Count(edges); ++e)
  {
    const Polyline& line = edges[e].line;
    division.cuts[e].push_back({ 0, model.edges[e].vertices[0] });
    for (Id i = 1; i + 1 < Count(line.points); ++i)
    {
      division.cuts[e].push_back(
        { line.fractions[i], division.AddNode(line.points[i], edges[e].mergeDistance) });
    }
    division.cuts[e].push_back({ 1, model.edges[e].vertices[1] });
  }
  return division;
}

} // namespace surfadapt::cad
