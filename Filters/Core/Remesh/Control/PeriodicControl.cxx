#include "Core/Remesh/Control/PeriodicControl.h"

#include "Core/Metric/GradedSizes.h"
#include "Core/Metric/SampledMetricField.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Metric/TriangleParts.h"
#include "Core/Remesh/Schedule/PeriodicMatching.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

using Offer = MatchedPoints::Offer;

/// The vertices at the edges along periodic curves that are not matched yet.
std::vector<Offer> OffersOf(const WorkMesh& mesh, const RemeshContext& context,
  const MatchedPoints& matched, Offer::Kind ofOthers, const Execution& execution)
{
  std::vector<Offer> offers;
  for (const HalfEdgeId h : SelectOf(mesh.HalfEdges(), execution,
         [&](HalfEdgeId any)
         {
           return mesh.Has(any, halfedge::Curve) && !mesh.Has(any, halfedge::Preserved) &&
             matched.IsPeriodic(mesh.From(any));
         }))
  {
    // The end of a periodic stretch knows only the edge that follows it.
    Vertex end = mesh.To(h);
    if (!matched.IsPeriodic(end))
    {
      const LoopPoint last{ context.curves.Loops().PreviousEdge(end.loopEdge), 1 };
      end.location =
        BarycentricPoint::OnHalfEdge(context.curves.Loops().HalfEdge(last.loopEdge), last.fraction);
      end.loopEdge = last.loopEdge;
    }
    for (const Vertex& v : { mesh.From(h), end })
    {
      const Offer::Kind kind = v.Is(vertex::Pinned) ? Offer::Kind::Needed : ofOthers;
      offers.push_back({ IsAtFixedPoint(v, context.source) ? Offer::Kind::Fixed : kind,
        matched.PlaceOf(v), v.position, mesh.EdgeVector(h).norm() });
    }
  }
  return offers;
}

/// Adds the field over a triangle in parts of about one metric each; with a `side`, only along
/// that.
void SampleField(const MetricField& field, Id t, Id side, const Eigen::Isometry3d& motion,
  std::vector<SizeSource>& sources)
{
  HalveWhile(WholeTriangle(field.Mesh(), t),
    [&](const TrianglePart& part)
    {
      std::vector<Id> chosen;
      for (Id k = 0; k < 3; ++k)
      {
        if (side == NoId || part.weights[k][Previous(side)] == 0)
        {
          chosen.push_back(k);
        }
      }
      if (Count(chosen) < 2)
      {
        return false;
      }
      std::vector<Tensor> metrics = { side == NoId
          ? field.At(part.Centre())
          : field.At(
              BarycentricPoint::Of(t, (part.weights[chosen[0]] + part.weights[chosen[1]]) / 2)) };
      std::transform(chosen.begin(), chosen.end(), std::back_inserter(metrics),
        [&](Id k) { return field.At(part.Inset(k, 0)); });
      const auto [coarsest, finest] = std::minmax_element(metrics.begin(), metrics.end(),
        [](const Tensor& a, const Tensor& b) { return a.Trace() < b.Trace(); });
      if (finest->Trace() > Square(tuning::MirroredSlack) * coarsest->Trace() &&
        DiameterOf(part.corners) > SmallestSize(*coarsest))
      {
        return true;
      }
      const Tensor turned =
        Tensor::Of(motion.linear() * coarsest->Matrix() * motion.linear().transpose());
      sources.push_back({ { motion * part.corners[chosen[0]], motion * part.corners[chosen[1]],
                            motion * part.corners[chosen.back()] },
        (coarsest->IsIsotropic() ? *coarsest : turned) * (1 / Square(tuning::MirroredSlack)) });
      return false;
    });
}

} // namespace

PeriodicControl::PeriodicControl(
  const SurfaceMesh& mesh, const RemeshOptions& options, const Execution& execution)
  : source(mesh)
  , motions(options.periodicities)
  , faces(mesh, motions, execution)
  , curves(mesh, motions, faces, options.preserveBoundary, options.features.angle, execution)
{
}

std::unique_ptr<MetricField> PeriodicControl::Mirrored(
  const MetricField& field, const Execution& execution) const
{
  const Communicator& communicator = *source.sharing.communicator;
  std::unique_ptr<MetricField> mirrored;
  // The far corner of a cell is reached by one motion after the other.
  for (Id hop = 0; 2 * hop < motions.Size(); ++hop)
  {
    const auto graded = std::make_shared<GradedSizes>(
      communicator.AllGather(ImagesOfSizes(mirrored ? *mirrored : field)), tuning::RefinementSlope,
      execution);
    mirrored = std::make_unique<SampledMetricField>(
      source,
      [&field, graded](const BarycentricPoint& location)
      { return graded->Bound(FlatPosition(field.Mesh(), location), field.At(location)); },
      !communicator.Any(!field.IsIsotropic()), field.Interpolation(), execution);
  }
  return mirrored;
}

std::vector<SizeSource> PeriodicControl::ImagesOfSizes(const MetricField& field) const
{
  std::vector<SizeSource> sources;
  for (Id t = 0; t < source.TriangleCount(); ++t)
  {
    if (!source.sharing.OwnsTriangle(t) || !source.IsSelected(t))
    {
      continue;
    }
    if (const Id m = faces.MotionOf(t); m != NoId)
    {
      SampleField(field, t, NoId, motions[m], sources);
    }
    for (Id h = 3 * t; h < 3 * t + 3; ++h)
    {
      const Id e = source.Has(h, edge::Boundary) ? curves.EdgeOf(h) : NoId;
      for (Id m = 0; e != NoId && m < motions.Size(); ++m)
      {
        if (Motions::Has(curves.Edges()[e].matches, m))
        {
          SampleField(field, t, h % 3, motions[m], sources);
        }
      }
    }
  }
  return sources;
}

void PeriodicControl::HoldWhatStays(WorkMesh& start, const Execution& execution) const
{
  const auto isFixed = [&](HalfEdgeId h)
  {
    const Id e = start.Has(h, halfedge::Curve) ? curves.EdgeOf(h.Value()) : NoId;
    return e != NoId && curves.Edges()[e].isFixed;
  };
  for (const HalfEdgeId h : SelectOf(start.HalfEdges(), execution, isFixed))
  {
    start.edgeFlags[h] |= halfedge::Preserved;
    for (const VertexId v : { start.FromId(h), start.ToId(h) })
    {
      start.ForEachCopy(v, [&](VertexId copy) { start.vertices[copy].flags |= vertex::Pinned; });
    }
  }
  ForEachOf(start.Vertices(), execution,
    [&](VertexId v)
    {
      Vertex& vertex = start.vertices[v];
      vertex.flags |= vertex::Pinned.If(vertex.IsOnCurve() &&
        curves.IsEndOfStretch(source.Position(source.sectors.firstCorner[v.Value()])));
    });
}

std::unique_ptr<MatchedPoints> PeriodicControl::MatchCurves(
  PieceAdapter& adapter, RemeshContext& context, const Execution& execution) const
{
  auto matched = std::make_unique<MatchedPoints>(curves, motions, source, context.curves);
  context.matched = matched.get();
  // What one side cannot give up, the others get in the next round.
  for (Id round = 0;; ++round)
  {
    WorkMesh& mesh = adapter.JoinParts(execution);
    HoldMatchedPoints(mesh, context, execution);
    const std::vector<Offer> offers = source.sharing.communicator->AllGather(OffersOf(
      mesh, context, *matched, round == 0 ? Offer::Kind::Free : Offer::Kind::Leftover, execution));
    if (offers.empty())
    {
      return matched;
    }
    if (round == tuning::MaxMatchingRounds)
    {
      throw InputError("The periodic boundaries cannot be given the same points ",
        Near(offers[0].position), ". Ask for smaller sizes there.");
    }
    matched->Add(offers);
    adapter.ReadaptJoined(execution);
  }
}

} // namespace surfadapt
