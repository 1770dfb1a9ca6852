#include "Core/Remesh/Control/TiltControl.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Remesh/Context/Kinks.h"
#include "Core/Remesh/Schedule/Flattening.h"
#include "Core/Remesh/Schedule/LocalRefinement.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

bool IsBroken(const TiltBound& bound, const PieceAdapter& adapter, const Execution& execution)
{
  return adapter.AnyTriangle(
    [&](const WorkMesh& mesh, TriangleId t) { return bound.IsBrokenBy(mesh, t); }, execution);
}

/// The turn of a circular arc over an edge, by the end that shows the smaller one. A ripple at one
/// end alone is no reason for smaller sizes: the vertex can step off it.
double ArcTurn(const WorkMesh& mesh, HalfEdgeId h)
{
  const Vec3 way = mesh.EdgeVector(h).normalized();
  const double rise = -mesh.From(h).normal.dot(way);
  const double fall = mesh.To(h).normal.dot(way);
  return rise * fall > 0 ? 2 * std::asin(std::min({ 1.0, std::abs(rise), std::abs(fall) })) : 0;
}

/// At the ends of the edges of tilted triangles, the sizes over which the surface turns as far as
/// the bound allows.
std::vector<SizeRequest> RequestsAtBends(const WorkMesh& mesh, const RemeshContext& context,
  const TiltBound& bound, double minimumLength, const Execution& execution)
{
  const double wantedTurn = tuning::BendTurn * bound.angle;
  // Smaller triangles tilt just as far at the tip of a cone, and beside an edge that must stay.
  const auto isHopeless = [&](HalfEdgeId h)
  { return !mesh.From(h).HasNormal() || mesh.Has(h, halfedge::Preserved); };
  const auto isTooLong = [&](HalfEdgeId h)
  {
    return bound.IsBrokenBy(mesh, TriangleOf(h)) && !AnySide(TriangleOf(h), isHopeless) &&
      ArcTurn(mesh, h) > wantedTurn && !CrossesKink(mesh, h, context, bound) &&
      !TiltsForFacets(mesh, TriangleOf(h), context, bound);
  };
  std::vector<SizeRequest> requests;
  for (const HalfEdgeId h : SelectOf(mesh.HalfEdges(), execution, isTooLong))
  {
    const double size =
      std::max(minimumLength, mesh.EdgeVector(h).norm() * wantedTurn / ArcTurn(mesh, h));
    for (const VertexId v : { mesh.FromId(h), mesh.ToId(h) })
    {
      const Vertex& vertex = mesh.vertices[v];
      const double present = SmallestSize(vertex.metric);
      const double wanted = std::max(size, ShortestForTilt(vertex, context, bound));
      if (wanted < present)
      {
        const double smaller = std::max(minimumLength, tuning::BendReduction * present);
        requests.push_back({ std::min(wanted, smaller) / present * vertex.SizeFactor(), v });
      }
    }
  }
  return requests;
}

/// Refuses a bound that needs too many triangles, before they are made. The estimate is low: no
/// edge can turn by more than twice the bound.
void CheckTrianglesForBound(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, const Execution& execution)
{
  const WorkMesh& mesh = adapter.JoinParts(execution);
  const double widest = 2 * options.maximumNormalAngle;
  const auto piecesOf = [&](Id t)
  {
    const auto cuts = [&](Id side)
    { return std::max(1.0, ArcTurn(mesh, HalfEdgeOf(TriangleId(t), side)) / widest); };
    const auto [fewest, most] = std::minmax({ cuts(0), cuts(1), cuts(2) });
    return most * (context.measure.IsIsotropic() ? most : fewest);
  };
  const double count =
    context.source.sharing.communicator->Sum(execution.Sum(mesh.TriangleCount(), piecesOf));
  CheckTriangleLimit(
    count, options.maxTriangles, "Raise MaximumNormalAngle", tuning::CountOvershoot);
}

const char* CauseAndCure(
  const WorkMesh& mesh, TriangleId t, const RemeshContext& context, const TiltBound& bound)
{
  if (AnySide(t, [&](HalfEdgeId h) { return mesh.Has(h, halfedge::Preserved); }))
  {
    return "on an edge that must stay. Free that edge, or raise MaximumNormalAngle.";
  }
  if (TiltsForFacets(mesh, t, context, bound))
  {
    return "where the mesh keeps to the input's flat facets. Give a finer input, choose a smooth "
           "SurfaceModel, or raise MaximumDeviation or MaximumNormalAngle.";
  }
  return "where the surface has a tip or a kink, or the limits allow no shorter edges. Set a "
         "FeatureAngle that makes a crease of it, lower MinimumEdgeLength, or raise "
         "MaximumNormalAngle.";
}

} // namespace

void GradeToBends(PieceAdapter& adapter, const RemeshContext& context, const RemeshOptions& options,
  const Execution& execution)
{
  const Communicator& communicator = *context.source.sharing.communicator;
  const TiltBound bound(options.maximumNormalAngle);
  CheckTrianglesForBound(adapter, context, options, execution);
  for (Id step = 0; context.measure.IsIsotropic() && step < tuning::BendSteps; ++step)
  {
    WorkMesh& mesh = adapter.JoinParts(execution);
    const std::vector<SizeRequest> requests =
      RequestsAtBends(mesh, context, bound, options.limits.minimumEdgeLength, execution);
    if (!ReduceSizes(mesh, requests, TriangleCapacity, communicator))
    {
      return;
    }
    adapter.ReadaptJoined(execution);
  }
}

bool KeepNormalAngle(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, const Execution& execution)
{
  const FlatteningOptions flattening{ TiltBound(tuning::TiltFraction * options.maximumNormalAngle),
    options.limits.minimumEdgeLength, options.maxTriangles };
  const Id attempts =
    context.source.sharing.communicator->Size() > 1 ? tuning::FlatteningAttempts : 1;
  Id attempt = 0;
  for (; attempt < attempts && IsBroken(flattening.bound, adapter, execution); ++attempt)
  {
    adapter.JoinParts(execution);
    adapter.ChangeJoined([&](WorkMesh& mesh, const Execution& stage)
      { Flatten(mesh, context, flattening, stage); },
      execution);
  }
  return attempt > 0;
}

std::optional<TiltedTriangle> FindWorstTilt(PieceAdapter& adapter, const RemeshContext& context,
  const RemeshOptions& options, const Execution& execution)
{
  const TiltBound bound(options.maximumNormalAngle);
  if (!IsBroken(bound, adapter, execution))
  {
    return std::nullopt;
  }
  const WorkMesh& mesh = adapter.JoinParts(execution);
  const std::vector<TriangleId> tilted =
    SelectOf(mesh.Triangles(), execution, [&](TriangleId t) { return bound.IsBrokenBy(mesh, t); });
  if (tilted.empty())
  {
    return std::nullopt;
  }
  const TriangleId worst = *std::min_element(tilted.begin(), tilted.end(),
    [&](TriangleId a, TriangleId b) { return TiltCosine(mesh, a) < TiltCosine(mesh, b); });
  const HalfEdgeId first = HalfEdgeOf(worst, 0);
  return TiltedTriangle{ bound.angle + bound.Excess(TiltCosine(mesh, worst)),
    (mesh.From(first).position + mesh.To(first).position + mesh.Apex(first).position) / 3,
    Count(tilted), CauseAndCure(mesh, worst, context, bound) };
}

} // namespace surfadapt
