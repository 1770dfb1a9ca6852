#include "vtkSizedMeshAlgorithm.h"

#include "Core/Api/ParametricFilter.h"

#include "vtkInformation.h"
#include "vtkInformationVector.h"

using namespace surfadapt;

vtkSizedMeshAlgorithm::vtkSizedMeshAlgorithm()
{
  const api::ParametricOptions defaults;
  this->TargetEdgeLength = defaults.edgeLength;
  this->MaximumNormalAngle = api::Degrees(defaults.normalAngle);
  this->MinimumEdgeLength = defaults.minimumEdgeLength;
  this->Gradation = defaults.gradation;
  this->MaximumNumberOfTriangles = defaults.maxTriangles;
  this->OutputPointsPrecision = static_cast<int>(defaults.precision);
}

void vtkSizedMeshAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "MaximumNormalAngle: " << this->MaximumNormalAngle << "\n"
     << indent << "MinimumEdgeLength: " << this->MinimumEdgeLength << "\n"
     << indent << "Gradation: " << this->Gradation << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

int vtkSizedMeshAlgorithm::RequestInformation(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  outputVector->GetInformationObject(0)->Set(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

void vtkSizedMeshAlgorithm::FillSizeOptions(parametric::SizeOptions& options) const
{
  options.edgeLength = this->TargetEdgeLength;
  options.minimumEdgeLength = this->MinimumEdgeLength;
  options.normalAngle = Radians(this->MaximumNormalAngle);
  options.gradation = this->Gradation;
  options.maxTriangles = this->MaximumNumberOfTriangles;
}
