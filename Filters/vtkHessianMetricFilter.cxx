#include "vtkHessianMetricFilter.h"

#include "Adapter/Job.h"
#include "Core/Base/Errors.h"
#include "Core/Metric/HessianMetric.h"
#include "Core/Recognition/Recognition.h"

#include "vtkDataSetAttributes.h"
#include "vtkInformation.h"
#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

Field ReadField(const InputSurface& input, const std::string& name, Association where)
{
  return { input.Values(name, where, "FieldArray"), where == vtkDataObject::CELL,
    input.Rounding(name, where) };
}

Field ReadActiveScalars(const InputSurface& input)
{
  for (const Association where : { vtkDataObject::POINT, vtkDataObject::CELL })
  {
    vtkDataArray* scalars = input.Blocks()[0].data->GetAttributes(where)->GetScalars();
    if (scalars != nullptr && scalars->GetName() != nullptr)
    {
      return ReadField(input, scalars->GetName(), where);
    }
  }
  throw InputError("There is no field to adapt to. Set FieldArray to a point or cell array; for a "
                   "metric from the shape alone, use CurvatureMetric.");
}

} // namespace

vtkStandardNewMacro(vtkHessianMetricFilter);

void vtkHessianMetricFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FieldArrayName: " << OrNone(this->GetFieldArrayName()) << "\n"
     << indent << "Norm: " << this->Norm << "\n"
     << indent << "InterpolationError: " << this->InterpolationError << "\n";
}

void vtkHessianMetricFilter::SetFieldArrayName(const char* name)
{
  this->SetArrayName(MAIN_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS_THEN_CELLS, name);
}

const char* vtkHessianMetricFilter::GetFieldArrayName()
{
  return this->GetArrayName(MAIN_ARRAY);
}

Product vtkHessianMetricFilter::Process(const Job& job)
{
  Field field;
  if (const char* name = this->GetFieldArrayName())
  {
    const int association =
      this->GetInputArrayInformation(MAIN_ARRAY)->Get(vtkDataObject::FIELD_ASSOCIATION());
    const bool onPoints = job.input.Has(name, vtkDataObject::POINT);
    const bool onCells = job.input.Has(name, vtkDataObject::CELL) &&
      (association == vtkDataObject::FIELD_ASSOCIATION_CELLS || !onPoints);
    if (!onPoints && !onCells)
    {
      throw InputError(
        "The input has no point or cell array \"", name, "\". Set FieldArray to one that it has.");
    }
    field = ReadField(job.input, name, onCells ? vtkDataObject::CELL : vtkDataObject::POINT);
  }
  else
  {
    field = ReadActiveScalars(job.input);
  }
  FeatureOptions features = this->GetFeatureOptions();
  features.mayMovePoints = false;
  FindFeatures(job.mesh, features, job.execution.Stage(0, 0.1));
  return this->ProductOf(HessianMetric(job.mesh, std::move(field),
    { CheckNotNaN("Norm", this->Norm),
      CheckNotNaN("InterpolationError", this->InterpolationError) },
    this->GetOptions(job.input), job.execution.Stage(0.1, 1)));
}
