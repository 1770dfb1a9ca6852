#include "vtkAnisotropicRemeshFilter.h"

#include "Adapter/InputSurface.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/Cleaning.h"
#include "Core/Remesh/Remesh.h"

#include "vtkObjectFactory.h"
#include "vtkPointData.h"

#include <cstring>

using namespace surfadapt;

namespace
{

SurfaceMesh ReadGeometry(vtkDataSet* geometry, bool mergePoints, const Execution& execution)
{
  SurfaceMesh mesh;
  try
  {
    // Only its shape counts: the curves and points to keep are the input's.
    TriangleSoup soup = InputSurface(geometry).Soup(nullptr, nullptr);
    soup.segments.clear();
    soup.markers.clear();
    Repairs repairs;
    mesh = Clean(std::move(soup), mergePoints, repairs, execution);
  }
  catch (const InputError& fault)
  {
    throw InputError("In the Geometry: ", fault.what());
  }
  if (mesh.corners.empty())
  {
    throw InputError("The Geometry has no polygon with an area. Give a surface there, or nothing.");
  }
  return mesh;
}

} // namespace

vtkStandardNewMacro(vtkAnisotropicRemeshFilter);

vtkAnisotropicRemeshFilter::vtkAnisotropicRemeshFilter()
{
  this->SetNumberOfInputPorts(2);
  this->SetMetricArrayName(GetAutomaticMetricName());
}

void vtkAnisotropicRemeshFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const char* metric = this->GetArrayName(MAIN_ARRAY);
  os << indent << "MetricArrayName: " << (metric != nullptr ? metric : "(none)") << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "SurfaceModel: " << this->SurfaceModel << "\n"
     << indent << "MetricInterpolation: " << this->MetricInterpolation << "\n"
     << indent << "PreserveBoundary: " << this->PreserveBoundary << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

void vtkAnisotropicRemeshFilter::SetGeometryConnection(vtkAlgorithmOutput* geometry)
{
  this->SetInputConnection(1, geometry);
}

void vtkAnisotropicRemeshFilter::SetGeometryData(vtkDataSet* geometry)
{
  this->SetInputData(1, geometry);
}

void vtkAnisotropicRemeshFilter::SetMetricArrayName(const char* name)
{
  this->SetArrayName(MAIN_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS, name);
}

const char* vtkAnisotropicRemeshFilter::GetMetricArrayName()
{
  return this->IsMetricAutomatic() ? "Metric" : this->GetArrayName(MAIN_ARRAY);
}

bool vtkAnisotropicRemeshFilter::IsMetricAutomatic()
{
  const char* name = this->GetArrayName(MAIN_ARRAY);
  return name != nullptr && std::strcmp(name, GetAutomaticMetricName()) == 0;
}

void vtkAnisotropicRemeshFilter::Execute(
  vtkInformationVector** inputVector, vtkPolyData* output, const Execution& execution)
{
  const InputSurface input(vtkDataSet::GetData(inputVector[0]));
  SurfaceMesh mesh = this->ReadMesh(input, execution.Stage(0, 0.02));
  if (mesh.corners.empty())
  {
    return;
  }

  RemeshOptions options;
  options.featureAngle = Radians(this->GetFeatureAngle());
  options.edgeLength = this->TargetEdgeLength;
  options.limits = this->GetLimits();
  options.interpolation = static_cast<surfadapt::MetricInterpolation>(this->MetricInterpolation);
  options.surface = this->SurfaceModel == FACETS ? SurfaceKind::Facets : SurfaceKind::Bezier;
  options.preserveBoundary = this->PreserveBoundary;
  options.mostTriangles = this->MaximumNumberOfTriangles;
  const char* name = this->GetMetricArrayName();
  if (name != nullptr &&
    (!this->IsMetricAutomatic() || input.Data()->GetPointData()->HasArray(name) != 0))
  {
    vtkDataArray* array = input.PointArray(name, "MetricArray");
    options.metric = { name, array->GetNumberOfComponents(), ValuesOf(array) };
  }

  std::optional<SurfaceMesh> geometry;
  if (vtkDataSet* given = vtkDataSet::GetData(inputVector[1]))
  {
    geometry = ReadGeometry(given, this->GetMergePoints(), execution.Stage(0.02, 0.03));
  }
  const Remeshed result =
    Remesh(mesh, geometry ? &*geometry : nullptr, options, execution.Stage(0.03, 0.97));
  this->WriteOutput(input, mesh, result.mesh, result.metric ? &*result.metric : nullptr,
    this->OutputPointsPrecision, output, execution);
}
