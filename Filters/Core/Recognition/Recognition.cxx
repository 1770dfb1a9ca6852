#include "Core/Recognition/Recognition.h"

#include "Core/Mesh/Features.h"
#include "Core/Recognition/CurvedFaces.h"
#include "Core/Recognition/FreeForm.h"
#include "Core/Recognition/MildCreases.h"
#include "Core/Recognition/OutlineCorners.h"
#include "Core/Recognition/Rounding.h"
#include "Core/Recognition/SharedFaces.h"
#include "Core/Recognition/Staircase.h"
#include "Core/Recognition/Tessellation.h"

namespace surfadapt
{
namespace
{

void StoreFaces(const Candidates& candidates, SurfaceMesh& mesh, const Execution& execution)
{
  Faces& faces = mesh.faces;
  std::vector<Id> entries;
  for (const Candidate& candidate : candidates.list)
  {
    entries.push_back(candidate.isFace ? Count(faces.list) : NoId);
    if (candidate.isFace)
    {
      faces.list.push_back({ candidate.primitive });
    }
  }
  faces.ofTriangle = execution.Map(mesh.TriangleCount(),
    [&](Id t) { return candidates.Of(t) != NoId ? entries[candidates.Of(t)] : NoId; });
}

/// A triangle between three sharp edges is a plane, unless it is a speck of a rough scan.
void AddLoneTriangles(SurfaceMesh& mesh, const Execution& execution)
{
  Faces& faces = mesh.faces;
  constexpr double MinSize = 0.05;
  const auto isLone = [&](Id t)
  {
    return mesh.Has(3 * t, edge::Sharp) && mesh.Has(3 * t + 1, edge::Sharp) &&
      mesh.Has(3 * t + 2, edge::Sharp) && faces.Under(t) == nullptr &&
      (faces.isExport || mesh.AreaVector(t).norm() > Square(MinSize * mesh.diagonal));
  };
  for (const Id t : execution.Select(mesh.TriangleCount(), isLone))
  {
    faces.ofTriangle[t] = Count(faces.list);
    faces.list.push_back({ Primitive::Plane(mesh.Centroid(t), mesh.AreaVector(t).normalized()) });
  }
}

bool IsExport(const SurfaceMesh& mesh, const Candidates& candidates, const Execution& execution)
{
  constexpr double MinFraction = 0.25;
  const auto surplus = [&](Id t)
  { return mesh.AreaVector(t).norm() * ((candidates.IsOnFace(t) ? 1 : 0) - MinFraction); };
  return SumOverTriangles(mesh, execution, surplus) > 0;
}

void RecognizeFaces(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  const Facets facets(mesh, mesh.faces.rounding, execution);
  std::vector<Region> curved =
    FindCurvedFaces(mesh, facets, featureAngle, execution.Stage(0.2, 0.7));
  DropPolygons(mesh, facets, curved);
  mesh.faces.chordTolerance = DeepestSag(mesh, curved);
  Candidates candidates(mesh, facets, std::move(curved), execution);
  DismissChords(mesh, facets, candidates, execution);
  mesh.faces.isExport = IsExport(mesh, candidates, execution);
  if (!mesh.faces.isExport)
  {
    mesh.faces.chordTolerance = 0;
    DismissSmallFaces(facets, candidates);
  }
  StoreFaces(candidates, mesh, execution);
  MarkMildCreases(mesh, candidates, featureAngle, execution);
  AgreeOnCreases(mesh);
  AddLoneTriangles(mesh, execution);
  AgreeOnFaces(mesh);
  MarkOutlineCorners(mesh, featureAngle, execution);
}

/// Reads a staircase as the smooth surface that it stands for.
void ReadThroughSteps(SurfaceMesh& mesh, const std::vector<Vec3>& voxelEdges, double featureAngle,
  const Execution& execution)
{
  FindCurves(mesh, 0, execution);
  mesh.givenPoints = mesh.points;
  SmoothSteps(mesh, voxelEdges, execution);
  FindCurves(mesh, featureAngle, execution);
  mesh.faces.ofTriangle.assign(mesh.TriangleCount(), NoId);
  // Terraces leave waves that are too long for any fit over two rings to see.
  constexpr double WaveHeight = 0.15;
  for (const Vec3& edge : voxelEdges)
  {
    mesh.faces.minNoise = std::max(mesh.faces.minNoise, WaveHeight * edge.norm());
  }
}

} // namespace

void FindFeatures(SurfaceMesh& mesh, const FeatureOptions& options, const Execution& execution)
{
  mesh.faces.rounding = EstimateRounding(mesh);
  FindCurves(mesh, options.angle, execution);
  constexpr double KernelTolerance = 2e-5;
  mesh.faces.gap = std::max(3 * mesh.faces.rounding, KernelTolerance * mesh.diagonal);
  if (options.recognizesFaces && options.angle > 0)
  {
    const std::vector<Vec3> voxelEdges = FindVoxelEdges(mesh, execution);
    if (voxelEdges.empty())
    {
      RecognizeFaces(mesh, options.angle, execution.Stage(0.2, 0.8));
    }
    else if (options.mayMovePoints)
    {
      ReadThroughSteps(mesh, voxelEdges, options.angle, execution.Stage(0.2, 0.8));
    }
  }
  execution.Report(0.8);
  FindCorners(mesh, options.angle, execution);
}

} // namespace surfadapt
