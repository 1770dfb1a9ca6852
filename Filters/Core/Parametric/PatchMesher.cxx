#include "Core/Parametric/PatchMesher.h"

#include "Core/Parametric/AdvancingFront.h"
#include "Core/Parametric/JoinedEdges.h"
#include "Core/Parametric/Poles.h"
#include "Core/Parametric/Reconnection.h"
#include "Core/Parametric/Smoothing.h"

namespace surfadapt::parametric
{
namespace
{

/// The front's fraction of the time.
constexpr double FrontFraction = 0.5;

std::vector<Node> NodesOf(const Outline& outline, const PatchJob& job)
{
  std::vector<Node> nodes;
  for (const Outline::Point& point : outline.points)
  {
    const Sample sample{ point.position, job.patch.surface->SampleAt(point.uv).tangents };
    nodes.push_back(MakeNode(point.uv, sample, job.field));
    nodes.back().shared = point.shared;
    nodes.back().isFixed = true;
  }
  for (const auto& [from, to] : outline.edges)
  {
    // At a pole, what is left of the normal is rounding.
    if (AreJoined(nodes[from], nodes[to]))
    {
      nodes[from].normal = nodes[to].normal = Vec3::Zero();
    }
  }
  return nodes;
}

void Improve(const PatchJob& job, PatchMesh& patchMesh)
{
  constexpr int Sweeps = 5;
  constexpr int SweepsThatReconnect = 3;
  Triangulation mesh(patchMesh);
  for (int sweep = 0; sweep < Sweeps; ++sweep)
  {
    job.reportProgress(FrontFraction + (1 - FrontFraction) * sweep / Sweeps);
    SwapForQuality(mesh);
    if (sweep < SweepsThatReconnect)
    {
      SplitLongEdges(job, mesh);
      CollapseShortEdges(mesh);
      SwapForValence(mesh);
    }
    Smooth(job, mesh);
  }
  OptimizePoorNodes(job, mesh);
  SwapForQuality(mesh);
  SeparateJoinedEdges(job, mesh);
  OptimizePoorNodes(job, mesh);
  mesh.Compact();
}

Triangles Extract(const PatchMesh& mesh)
{
  Triangles result;
  std::vector<Id> pointOf(mesh.nodes.size(), NoId);
  for (const std::vector<Id>* corners : { &mesh.fanCorners, &mesh.corners })
  {
    for (Id h = 0; h < Count(*corners); ++h)
    {
      const auto isPinched = [&](Id k)
      { return AreJoined(mesh.nodes[(*corners)[k]], mesh.nodes[(*corners)[Next(k)]]); };
      if (isPinched(h) || isPinched(Next(h)) || isPinched(Previous(h)))
      {
        continue;
      }
      const Id node = (*corners)[h];
      if (pointOf[node] == NoId)
      {
        pointOf[node] = Count(result.points);
        result.points.push_back(mesh.nodes[node].position);
        result.uvs.push_back(mesh.nodes[node].uv);
        result.shared.push_back(mesh.nodes[node].shared);
      }
      result.corners.push_back(pointOf[node]);
    }
  }
  return result;
}

} // namespace

Triangles MeshPatch(const Patch& patch, const SizeField& field, const Outline& outline,
  const EdgeElsewhere& mayBeElsewhere, const ProgressCallback& reportProgress)
{
  const double expected = field.EstimateTriangles() + Count(outline.points);
  const double maxNodes =
    std::min(4 * expected + 20 * Count(outline.points), TriangleCapacity / 2.0);
  const PatchJob job{ patch, field, mayBeElsewhere, static_cast<Id>(maxNodes), reportProgress };
  PatchMesh mesh{ NodesOf(outline, job), {}, {} };
  mesh.nodes.reserve(static_cast<std::size_t>(0.6 * expected) + mesh.nodes.size());
  Edges boundary = outline.edges;
  CoverPoles(job, mesh, boundary);
  AdvanceFront(job, boundary, mesh,
    [&](Id triangles) { reportProgress(FrontFraction * std::min(1.0, triangles / expected)); });
  Improve(job, mesh);
  return Extract(mesh);
}

} // namespace surfadapt::parametric
