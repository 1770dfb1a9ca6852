#include "vtkSurfaceFeaturesFilter.h"

#include "Adapter/Job.h"
#include "Core/Recognition/Recognition.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

Product FaceArrays(const SurfaceMesh& mesh)
{
  Product product;
  product.ofTriangles = { NamedValues::Zeros("FaceId", 1, mesh.TriangleCount()),
    NamedValues::Zeros("FaceKind", 1, mesh.TriangleCount()) };
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    product.ofTriangles[0].values[t] = mesh.faces.NumberOf(t);
    product.ofTriangles[1].values[t] = static_cast<int>(mesh.faces.KindOf(t));
  }
  product.ofTriangles[0].isLabel = product.ofTriangles[1].isLabel = true;
  return product;
}

} // namespace

vtkStandardNewMacro(vtkSurfaceFeaturesFilter);

void vtkSurfaceFeaturesFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "OutputFaces: " << this->OutputFaces << "\n";
}

Product vtkSurfaceFeaturesFilter::Process(const Job& job)
{
  const SurfaceMesh& mesh = job.mesh;
  FindFeatures(job.mesh, this->GetFeatureOptions(), job.execution);
  if (this->OutputFaces)
  {
    return FaceArrays(mesh);
  }
  Product product;
  product.onlyLabelled = "Feature";
  MappedMesh& mapped = product.mesh.emplace(MappedOntoItself(mesh));
  mapped.segments.clear();
  mapped.vertexCells.clear();
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.Has(h, edge::Curve) && IsCanonical(mesh.siblings, h))
    {
      const Id kind = mesh.Has(h, edge::Boundary)                ? BOUNDARY
        : mesh.Has(h, edge::NonManifold | edge::OrientationFlip) ? JUNCTION
        : mesh.Has(h, edge::Crease)                              ? CREASE
        : mesh.Has(h, edge::Subdomain)                           ? SUBDOMAIN
                                                                 : GIVEN_LINE;
      mapped.segments.push_back(
        { mesh.corners[h], mesh.corners[Next(h)], mesh.sourceCells[TriangleOf(h)], kind });
    }
  }
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    if (mesh.PointHas(p, point::Kept))
    {
      const Id kind = mesh.PointHas(p, point::Fixed) ? FIXED_POINT
        : mesh.PointHas(p, point::ConeTip)           ? TIP
                                                     : CORNER;
      mapped.vertexCells.push_back(
        { p, mesh.sourceCells[TriangleOf(mesh.fans.firstCorner[p])], kind });
    }
  }
  return product;
}
