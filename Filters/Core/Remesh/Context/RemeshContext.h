#pragma once

#include "Core/Remesh/Context/Envelope.h"
#include "Core/Remesh/Context/MatchedPoints.h"
#include "Core/Remesh/Context/MetricMeasure.h"
#include "Core/Remesh/Context/TriangleQuality.h"
#include "Core/Remesh/Context/VertexFactory.h"

namespace surfadapt
{

/// What does not change during one adaptation, and all threads share.
struct RemeshContext
{
  /// Both are over the same mesh, and outlive this. Triangles are to stay within `deviation` of the
  /// geometry, unless that is 0.
  RemeshContext(const SurfaceModel& model, const MetricField& metric, double deviation,
    const Execution& execution)
    : surface(model)
    , source(model.Mesh())
    , curves(source, execution)
    , factory(model, metric, curves)
    , measure(metric)
    , quality(source, curves, metric.IsIsotropic())
  {
    if (deviation > 0)
    {
      envelope.emplace(model, curves, deviation);
    }
  }
  RemeshContext(const RemeshContext&) = delete;
  RemeshContext& operator=(const RemeshContext&) = delete;

  /// For a triangle that did not come through the gate.
  Score ScoreOf(const WorkMesh& mesh, TriangleId t) const
  {
    const HalfEdgeId h = HalfEdgeOf(t, 0);
    Score score = quality.Of(mesh.From(h), mesh.To(h), mesh.Apex(h));
    score.isOutsideEnvelope = envelope && !score.IsDegenerate() &&
      !envelope->Holds({ &mesh.From(h), &mesh.To(h), &mesh.Apex(h) });
    return score;
  }

  double Length(const WorkMesh& mesh, HalfEdgeId h) const
  {
    return measure.Length(mesh.From(h), mesh.To(h));
  }

  /// In the user's metric, whatever the refinement of the ends and the coarsening.
  double FieldLength(const WorkMesh& mesh, HalfEdgeId h) const
  {
    if (mesh.From(h).refinement == 0 && mesh.To(h).refinement == 0)
    {
      return coarsening * Length(mesh, h);
    }
    Vertex from = mesh.From(h);
    Vertex to = mesh.To(h);
    from.SetRefinement(0);
    to.SetRefinement(0);
    return coarsening * measure.Length(from, to);
  }

  const SurfaceModel& surface;
  const SurfaceMesh& source;
  SourceCurves curves;
  VertexFactory factory;
  MetricMeasure measure;
  TriangleQuality quality;
  std::optional<Envelope> envelope;
  /// How much longer an edge may be in the user's metric than in the one that is followed.
  double coarsening = 1;
  /// Null until the periodic curves have been given their points.
  const MatchedPoints* matched = nullptr;
};

} // namespace surfadapt
