#include "vtkSurfaceFeaturesFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkSurfaceFeaturesFilter);

vtkSurfaceFeaturesFilter::vtkSurfaceFeaturesFilter()
  : OutputFaces(api::SurfaceFeaturesOptions().outputFaces)
{
}

void vtkSurfaceFeaturesFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "OutputFaces: " << this->OutputFaces << "\n";
}

api::Result vtkSurfaceFeaturesFilter::Process(Job job)
{
  static_assert(BOUNDARY == static_cast<int>(api::FeatureKind::Boundary) &&
    CORNER == static_cast<int>(api::FeatureKind::Corner));
  api::SurfaceFeaturesOptions options;
  this->FillSurfaceOptions(options);
  options.outputFaces = this->OutputFaces;
  return api::SurfaceFeatures(std::move(job.input), options, job.execution);
}
