#include "Core/Api/FilterRun.h"
#include "Core/Api/Filters.h"
#include "Core/Api/OptionChecks.h"

namespace surfadapt::api
{
namespace
{

FilterResult FaceArrays(const SurfaceMesh& mesh)
{
  NamedValues ids = NamedValues::Zeros("FaceId", 1, mesh.TriangleCount());
  NamedValues kinds = NamedValues::Zeros("FaceKind", 1, mesh.TriangleCount());
  ids.isLabel = true;
  kinds.isLabel = true;
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    ids.values[t] = mesh.faces.NumberOf(t);
    kinds.values[t] = static_cast<int>(mesh.faces.KindOf(t));
  }
  FilterResult made;
  made.ofTriangles.push_back(std::move(ids));
  made.ofTriangles.push_back(std::move(kinds));
  return made;
}

FeatureKind KindOfCurve(const SurfaceMesh& mesh, Id halfEdge)
{
  for (const auto& [flags, kind] : { std::pair(edge::Boundary, FeatureKind::Boundary),
         std::pair(edge::NonManifold | edge::OrientationFlip, FeatureKind::Junction),
         std::pair(edge::Crease, FeatureKind::Crease),
         std::pair(edge::Subdomain, FeatureKind::Subdomain),
         std::pair(edge::Seam, FeatureKind::Seam) })
  {
    if (mesh.Has(halfEdge, flags))
    {
      return kind;
    }
  }
  return FeatureKind::GivenLine;
}

FeatureKind KindOfKeptPoint(const SurfaceMesh& mesh, Id p)
{
  if (mesh.PointHas(p, point::Fixed))
  {
    return FeatureKind::FixedPoint;
  }
  return mesh.PointHas(p, point::ConeTip) ? FeatureKind::ConeTip : FeatureKind::Corner;
}

FilterResult CurvesAndPoints(const SurfaceMesh& mesh)
{
  FilterResult made;
  made.featureLabelArray = "Feature";
  MappedMesh& mapped = made.mesh.emplace(MappedOntoItself(mesh));
  mapped.segments.clear();
  mapped.vertexCells.clear();
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.Has(h, edge::Curve) && IsCanonical(mesh.siblings, h))
    {
      mapped.segments.push_back({ mesh.corners[h], mesh.corners[Next(h)],
        mesh.sourceCells[TriangleOf(h)], static_cast<Id>(KindOfCurve(mesh, h)) });
    }
  }
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    if (mesh.PointHas(p, point::Kept))
    {
      mapped.vertexCells.push_back({ p, mesh.sourceCells[TriangleOf(mesh.fans.firstCorner[p])],
        static_cast<Id>(KindOfKeptPoint(mesh, p)) });
    }
  }
  return made;
}

} // namespace

Result SurfaceFeatures(
  Input input, const SurfaceFeaturesOptions& options, const Execution& execution)
{
  Check(options);
  const auto recipe = [&](const InputSurface&, SurfaceMesh& mesh, const Execution& stage)
  {
    FindFeatures(mesh, FeatureOptionsOf(options, InputPoints::Movable), stage);
    return options.outputFaces ? FaceArrays(mesh) : CurvesAndPoints(mesh);
  };
  return RunFilter(std::move(input), options, InputOrder::Kept, recipe, execution);
}

} // namespace surfadapt::api
