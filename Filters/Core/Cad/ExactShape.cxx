#include "Core/Cad/ExactShape.h"

#include "Core/Base/Errors.h"
#include "Core/Cad/ExactSurface.h"
#include "Core/Cad/Mesher.h"
#include "Core/Cad/Tuning.h"
#include "Core/Mesh/Cleaning.h"
#include "Core/Mesh/Features.h"
#include "Core/Surface/ClosestPointLocator.h"

namespace surfadapt::cad
{
namespace
{

MeshOptions OptionsForWalking(double maxSag)
{
  MeshOptions options;
  options.normalAngle = WalkingNormalAngle;
  options.gradation = WalkingGradation;
  options.keepsDetails = true;
  options.maxSag = maxSag;
  options.maxTriangles = MaxWalkingTriangles;
  return options;
}

/// The way in which an arc leaves the point at one of its fractions.
Vec3 DirectionOf(const Model& model, Id coedge, double from, double to)
{
  const Id edge = model.coedges[coedge].edge;
  return model.EdgePoint(edge, from + 1e-3 * (to - from)) - model.EdgePoint(edge, from);
}

} // namespace

ExactShape::ExactShape(const Model& itsModel, double maxSag, const Execution& execution)
  : model(itsModel)
  , tessellation(MeshModel(model, OptionsForWalking(maxSag), execution.Stage(0, 0.9)))
{
  TriangleSoup soup;
  soup.points = tessellation.points;
  soup.corners = tessellation.corners;
  soup.labels = tessellation.faces;
  soup.cells = execution.Map(Count(tessellation.faces), [](Id t) { return t; });
  Repairs repairs;
  // Parts that touch stay apart.
  triangles = Clean(std::move(soup), { false, false }, repairs, execution.Stage(0.9, 1));
  if (triangles.corners.empty())
  {
    throw InputError("None of the faces can be meshed. Repair them in the CAD system.");
  }
  MarkFeatures(execution);
}

void ExactShape::MarkFeatures(const Execution& execution)
{
  triangles.faces.isExport = true;
  triangles.faces.gap = 2 * DetailFraction * triangles.diagonal;
  FindCurves(triangles, 0, execution);
  std::vector<std::pair<Id, Id>> sharp;
  std::vector<std::vector<Vec3>> leaving(triangles.points.size());
  for (const auto& [h, arc, isSharp] : tessellation.sides)
  {
    const Id from = triangles.pointOfSource[tessellation.corners[h]];
    const Id to = triangles.pointOfSource[tessellation.corners[Next(h)]];
    if (isSharp && from != NoId && to != NoId)
    {
      sharp.emplace_back(std::minmax(from, to));
      leaving[from].push_back(DirectionOf(model, arc.coedge, arc.from, arc.to));
      leaving[to].push_back(DirectionOf(model, arc.coedge, arc.to, arc.from));
    }
  }
  SortUnique(sharp);
  execution.ForEach(Count(triangles.corners),
    [&](Id h)
    {
      const std::pair<Id, Id> ends = std::minmax(triangles.corners[h], triangles.corners[Next(h)]);
      triangles.edgeFlags[h] |= edge::Crease.If(
        !triangles.Has(h, edge::Sharp) && std::binary_search(sharp.begin(), sharp.end(), ends));
    });
  for (const Id source : tessellation.pointOfVertex)
  {
    const Id p = source != NoId ? triangles.pointOfSource[source] : NoId;
    const auto turns = [&](const Vec3& way)
    {
      const double angle = AngleBetween(way, leaving[p][0]);
      return std::min(angle, Pi - angle) > CreaseAngle;
    };
    if (p != NoId && std::any_of(leaving[p].begin(), leaving[p].end(), turns))
    {
      triangles.pointFlags[p] |= point::Kink;
    }
  }
  // The angle finds the tips of cones, and is well above any that the triangles themselves make.
  FindCorners(triangles, 1.5 * WalkingNormalAngle, execution);
}

std::unique_ptr<SurfaceModel> ExactShape::Surface() const
{
  return MakeExactSurface(model, tessellation, triangles);
}

double ExactShape::MeasureSag(const Execution& execution) const
{
  const std::unique_ptr<SurfaceModel> surface = Surface();
  return execution.Max(Count(triangles.corners),
    [&](Id h)
    {
      const auto sagAt = [&](const BarycentricPoint& location)
      {
        const SurfacePoint point = surface->Evaluate(location);
        const Vec3 offset = point.position - FlatPosition(triangles, location);
        return triangles.Has(h, edge::Curve) && location.Weights().minCoeff() == 0
          ? Reject(offset, triangles.EdgeVector(h).normalized()).norm()
          : std::abs(offset.dot(point.normal));
      };
      return std::max(sagAt(BarycentricPoint::OnHalfEdge(h, 0.5)),
        h % 3 == 0 ? sagAt(BarycentricPoint::AtCentre(TriangleOf(h))) : 0);
    });
}

void ExactShape::RefuseStranger(const SurfaceMesh& mesh, const Execution& execution) const
{
  const std::unique_ptr<SurfaceModel> surface = Surface();
  const ClosestPointLocator locator(*surface);
  const double allowed = WidestMiss * triangles.diagonal;
  execution.ForEach(Count(mesh.points),
    [&](Id p)
    {
      const Vec3& point = mesh.points[p];
      SurfaceSample foot = locator.OnSheet(point, Vec3::Zero(), 0);
      if ((foot.position - point).norm() > allowed)
      {
        foot =
          Project(*surface, foot, point, Tensor::Isotropic(1), allowed / 10, edge::Sharp).sample;
      }
      if (const double distance = (foot.position - point).norm(); distance > allowed)
      {
        throw InputError("The input does not belong to the file of CADFileName: ", Near(point),
          " it is ", distance,
          " away from the faces. Name the file that the mesh was made from, "
          "and keep the mesh in its place",
          model.unit ? " and in its unit, " + model.unit->symbol : "", ".");
      }
    });
}

} // namespace surfadapt::cad
