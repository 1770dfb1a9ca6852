#include "vtkAnisotropicRemeshFilter.h"

#include "Adapter/MarkArrays.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/Cleaning.h"
#include "Core/Metric/CurvatureSizes.h"
#include "Core/Remesh/Forecast.h"
#include "Core/Remesh/Remesh.h"
#include "Core/Surface/SurfaceKind.h"
#include "Pipeline.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

SurfaceMesh ReadGeometry(const InputSurface& geometry, bool mergePoints, const Execution& execution)
{
  SurfaceMesh mesh;
  try
  {
    // Only its shape counts: the curves and points to keep are the input's.
    TriangleSoup soup = geometry.Soup({});
    soup.segments.clear();
    soup.vertexCells.clear();
    soup.labels.clear();
    soup.roles.clear();
    Repairs repairs;
    mesh = Clean(std::move(soup), { mergePoints, true }, repairs, execution);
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
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "SurfaceModel: " << this->SurfaceModel << "\n"
     << indent << "MetricInterpolation: " << this->MetricInterpolation << "\n"
     << indent << "MaximumDeviation: " << this->MaximumDeviation << "\n"
     << indent << "PreserveBoundary: " << this->PreserveBoundary << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

void vtkAnisotropicRemeshFilter::SetGeometryConnection(vtkAlgorithmOutput* geometry)
{
  this->SetInputConnection(1, geometry);
}

void vtkAnisotropicRemeshFilter::SetGeometryData(vtkDataObject* geometry)
{
  this->SetInputData(1, geometry);
}

RemeshOptions vtkAnisotropicRemeshFilter::GetOptions(
  const InputSurface& input, const Communicator& communicator)
{
  RemeshOptions options;
  options.features = this->GetFeatureOptions();
  options.edgeLength = CheckNotNaN("TargetEdgeLength", this->TargetEdgeLength);
  options.limits = this->GetLimits();
  options.interpolation = static_cast<surfadapt::MetricInterpolation>(this->MetricInterpolation);
  options.features.mayMovePoints =
    static_cast<SurfaceKind>(this->SurfaceModel) != SurfaceKind::Facets;
  options.maximumDeviation = CheckNotNaN("MaximumDeviation", this->MaximumDeviation);
  options.preserveBoundary = this->PreserveBoundary;
  options.maxTriangles = this->MaximumNumberOfTriangles;
  if (const char* name = this->FindMetric(input, communicator))
  {
    options.metric = input.Values(name, vtkDataObject::POINT, "MetricArray");
    const std::vector<double> target = input.FieldValues(TargetNameOf(name));
    options.targetOfMetric = communicator.Max(target.size() == 1 ? target[0] : 0);
    options.ruleOfMetric = input.FieldValues(RuleNameOf(name));
  }
  return options;
}

void vtkAnisotropicRemeshFilter::Configure(Pipeline& pipeline, const Communicator& communicator)
{
  pipeline.forecast = [this, &communicator](const InputSurface& input, const TriangleSoup& soup)
  { return RoughMetric(soup, this->GetOptions(input, communicator), communicator); };
}

Product vtkAnisotropicRemeshFilter::Process(const Job& job)
{
  const RemeshOptions options = this->GetOptions(job.input, *job.mesh.sharing.communicator);
  std::optional<SurfaceMesh> geometry;
  if (job.second)
  {
    geometry = ReadGeometry(*job.second, this->GetMergePoints(), job.execution.Stage(0, 0.01));
  }
  const SurfaceFactory makeSurface =
    [this](const SurfaceMesh& mesh, const NormalOptions& normals, const Execution& execution)
  { return MakeSurface(mesh, static_cast<SurfaceKind>(this->SurfaceModel), normals, execution); };
  Remeshed result = Remesh(
    job.mesh, geometry ? &*geometry : nullptr, makeSurface, options, job.execution.Stage(0.01, 1));
  Product product;
  product.mesh = std::move(result.mesh);
  product.hasHalo = false;
  product.warnings = std::move(result.warnings);
  product.precision = this->OutputPointsPrecision;
  if (result.metric)
  {
    product.ofPoints.push_back(std::move(*result.metric));
  }
  return product;
}
