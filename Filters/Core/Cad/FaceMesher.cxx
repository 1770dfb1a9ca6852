#include "Core/Cad/FaceMesher.h"

#include "Core/Base/Errors.h"
#include "Core/Cad/SizeSources.h"

namespace surfadapt::cad
{
namespace
{

/// Returns whether the work got through. What is wrong with one face leaves the others to be
/// meshed.
template <typename Work>
bool Succeeds(Work&& work)
{
  try
  {
    work();
    return true;
  }
  catch (const TooManyTriangles&)
  {
    throw;
  }
  catch (const InputError&)
  {
    return false;
  }
}

} // namespace

FaceMesher::FaceMesher(const Survey& surveyed, Id itsFace, const Division& polylines,
  const parametric::ProgressCallback& reportProgress)
  : survey(surveyed)
  , face(itsFace)
{
  const Survey::OfFace& measured = survey.faces[face];
  if (!measured.isDefined)
  {
    failure = "its boundary is missing, or does not lie on its surface";
    return;
  }
  const FaceSources widths(survey, face);
  isNarrow = widths.IsNarrow();
  parametric::SizeRules rules = survey.bodies[measured.body].rules;
  rules.normalAngle = isNarrow ? 0 : rules.normalAngle;
  std::vector<parametric::UvSegment> segments =
    DrawOutline(survey.model, face, measured.chart, polylines).Segments();
  // The mesh's chords cut off the polylines' bends, by less than this much of a cell.
  constexpr double ChordMargin = 0.25;
  patch.emplace(parametric::Patch{ this, measured.chart.bounds,
    segments.empty()
      ? parametric::Region(measured.chart.bounds)
      : parametric::Region(std::move(segments), measured.chart.bounds, ChordMargin) });
  const bool isSized = Succeeds(
    [&]
    {
      field.emplace(*patch, rules, reportProgress);
      field->Grade(reportProgress);
      sources = widths.Find(*field);
    });
  if (!isSized)
  {
    field.reset();
    failure = "its surface jumps, or is not finite";
  }
}

double FaceMesher::Work() const
{
  return isOutdated && field ? field->EstimateTriangles() + Count(outline.points) : 0;
}

void FaceMesher::SetOutline(const Division& division)
{
  if (!field)
  {
    return;
  }
  FaceOutline drawn = DrawOutline(survey.model, face, survey.faces[face].chart, division);
  if (!drawn.IsAlike(outline))
  {
    isOutdated = true;
    crossings = drawn.FindCrossings();
  }
  outline = std::move(drawn);
}

void FaceMesher::Refine(const Vec2& uv, double size)
{
  isOutdated = true;
  Succeeds([&] { field->Impose(uv, size); });
}

void FaceMesher::Update(const parametric::EdgeElsewhere& mayBeElsewhere,
  const parametric::ProgressCallback& reportProgress)
{
  if (!isOutdated || !field)
  {
    return;
  }
  isOutdated = false;
  triangles = {};
  const auto isElsewhere = [&](Id a, Id b)
  { return a != NoId && b != NoId && mayBeElsewhere(outline.nodes[a], outline.nodes[b]); };
  const bool isMeshed = outline.edges.empty() ||
    Succeeds(
      [&]
      {
        if (!isNarrow)
        {
          ImposeOutline(*patch, outline, *field);
        }
        field->Grade(reportProgress);
        triangles = MeshPatch(*patch, *field, outline, isElsewhere, reportProgress);
      });
  failure = isMeshed ? nullptr : "its boundary crosses itself, or surrounds no area";
}

} // namespace surfadapt::cad
