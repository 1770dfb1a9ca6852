#include "vtkParametricMesherFilter.h"

#include "Adapter/Parametric/BezierCells.h"
#include "Adapter/Parametric/FunctionSurface.h"
#include "Core/Base/Errors.h"

#include "vtkObjectFactory.h"
#include "vtkParametricFunction.h"

using namespace surfadapt;
using namespace surfadapt::parametric;

vtkStandardNewMacro(vtkParametricMesherFilter);

vtkParametricMesherFilter::vtkParametricMesherFilter()
{
  this->SetNumberOfInputPorts(2);
}

vtkParametricMesherFilter::~vtkParametricMesherFilter() = default;

void vtkParametricMesherFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "ParametricFunction: "
     << (this->ParametricFunction ? this->ParametricFunction->GetClassName() : "(none)") << "\n";
}

void vtkParametricMesherFilter::SetParametricFunction(vtkParametricFunction* function)
{
  if (this->ParametricFunction != function)
  {
    this->ParametricFunction = function;
    this->Modified();
  }
}

vtkParametricFunction* vtkParametricMesherFilter::GetParametricFunction()
{
  return this->ParametricFunction;
}

vtkMTimeType vtkParametricMesherFilter::GetMTime()
{
  const vtkMTimeType own = this->Superclass::GetMTime();
  return this->ParametricFunction ? std::max(own, this->ParametricFunction->GetMTime()) : own;
}

InputSurfaces vtkParametricMesherFilter::ReadSurfaces(
  vtkInformationVector** inputVector, const Communicator& communicator)
{
  const bool hasInput = this->GetNumberOfInputConnections(0) > 0;
  if (hasInput == (this->ParametricFunction != nullptr))
  {
    throw InputError("There is ", hasInput ? "both an input and" : "neither an input nor",
      " a ParametricFunction. Give one of the two.");
  }
  if (hasInput)
  {
    return ReadBezierCells(vtkDataObject::GetData(inputVector[0]), communicator);
  }
  InputSurfaces input;
  input.surfaces.push_back({ std::make_shared<FunctionSurface>(this->ParametricFunction), {}, 0 });
  input.isReversed = !this->ParametricFunction->GetClockwiseOrdering();
  return input;
}
