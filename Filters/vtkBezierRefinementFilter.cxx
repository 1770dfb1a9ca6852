#include "vtkBezierRefinementFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkBezierRefinementFilter);

vtkBezierRefinementFilter::vtkBezierRefinementFilter()
{
  const api::RefineOptions defaults;
  this->NumberOfCuts = defaults.cuts;
  this->NormalMode = static_cast<int>(defaults.normalMode);
  this->PreventSelfIntersections = defaults.preventSelfIntersections;
  this->MaximumNumberOfTriangles = defaults.output.maxTriangles;
  this->OutputPointsPrecision = static_cast<int>(defaults.output.precision);
}

void vtkBezierRefinementFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "NumberOfCuts: " << this->NumberOfCuts << "\n"
     << indent << "NormalMode: " << this->NormalMode << "\n"
     << indent << "PreventSelfIntersections: " << this->PreventSelfIntersections << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

api::Result vtkBezierRefinementFilter::Process(Job job)
{
  api::RefineOptions options;
  this->FillSurfaceOptions(options);
  options.cuts = this->NumberOfCuts;
  options.normalMode = static_cast<surfadapt::NormalMode>(this->NormalMode);
  options.preventSelfIntersections = this->PreventSelfIntersections;
  options.output = { this->MaximumNumberOfTriangles,
    static_cast<api::Precision>(this->OutputPointsPrecision) };
  return api::Refine(std::move(job.input), options, job.execution);
}
