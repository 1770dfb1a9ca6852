#include "vtkAnisotropicRemeshFilter.h"

#include "Pipeline.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkAnisotropicRemeshFilter);

vtkAnisotropicRemeshFilter::vtkAnisotropicRemeshFilter()
  : vtkLimitedMetricFilter(api::RemeshOptions().limits)
{
  const api::RemeshOptions defaults;
  this->SetNumberOfInputPorts(2);
  this->SetMetricArrayName(GetAutomaticMetricName());
  this->TargetEdgeLength = defaults.metric.edgeLength;
  this->SurfaceModel = static_cast<int>(defaults.surfaceModel);
  this->MetricInterpolation = static_cast<int>(defaults.interpolation);
  this->MaximumDeviation = defaults.maximumDeviation;
  this->MinimumAngle = api::Degrees(defaults.minimumAngle);
  this->PreserveBoundary = defaults.preserveBoundary;
  this->PreventSelfIntersections = defaults.preventSelfIntersections;
  this->MaximumNumberOfTriangles = defaults.output.maxTriangles;
  this->OutputPointsPrecision = static_cast<int>(defaults.output.precision);
}

void vtkAnisotropicRemeshFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "SurfaceModel: " << this->SurfaceModel << "\n"
     << indent << "MetricInterpolation: " << this->MetricInterpolation << "\n"
     << indent << "MaximumDeviation: " << this->MaximumDeviation << "\n"
     << indent << "MinimumAngle: " << this->MinimumAngle << "\n"
     << indent << "PreserveBoundary: " << this->PreserveBoundary << "\n"
     << indent << "PreventSelfIntersections: " << this->PreventSelfIntersections << "\n"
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

api::RemeshOptions vtkAnisotropicRemeshFilter::GetOptions()
{
  api::RemeshOptions options;
  this->FillSurfaceOptions(options);
  options.metric = this->GetMetricSource(this->TargetEdgeLength);
  options.limits = this->GetLimits();
  options.interpolation = static_cast<surfadapt::MetricInterpolation>(this->MetricInterpolation);
  options.surfaceModel = static_cast<SurfaceKind>(this->SurfaceModel);
  options.maximumDeviation = this->MaximumDeviation;
  options.minimumAngle = Radians(this->MinimumAngle);
  options.preserveBoundary = this->PreserveBoundary;
  options.preventSelfIntersections = this->PreventSelfIntersections;
  options.output = { this->MaximumNumberOfTriangles,
    static_cast<api::Precision>(this->OutputPointsPrecision) };
  return options;
}

void vtkAnisotropicRemeshFilter::Configure(Pipeline& pipeline, const Communicator& communicator)
{
  pipeline.loadModel = api::RemeshingLoadModel(this->GetOptions(), communicator);
}

api::Result vtkAnisotropicRemeshFilter::Process(Job job)
{
  api::RemeshOptions options = this->GetOptions();
  options.geometry = std::move(job.second);
  return api::Remesh(std::move(job.input), options, job.execution);
}
