#include "vtkProximityMetricFilter.h"

#include "Adapter/Job.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkProximityMetricFilter);

vtkProximityMetricFilter::vtkProximityMetricFilter()
  : CellsAcrossGap(api::ProximityMetricOptions().cellsAcrossGap)
{
}

void vtkProximityMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "CellsAcrossGap: " << this->CellsAcrossGap << "\n";
}

api::Result vtkProximityMetricFilter::Process(Job job)
{
  api::ProximityMetricOptions options;
  this->FillMetricOptions(options);
  options.cellsAcrossGap = this->CellsAcrossGap;
  return api::ProximityMetric(std::move(job.input), options, job.execution);
}
