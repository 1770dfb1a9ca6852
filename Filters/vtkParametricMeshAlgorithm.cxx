#include "vtkParametricMeshAlgorithm.h"

#include "Adapter/ControllerCommunicator.h"
#include "Adapter/OutputConversion.h"
#include "Adapter/Parametric/BoundaryCells.h"
#include "Core/Api/ParametricFilter.h"

#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkNew.h"
#include "vtkPolyData.h"
#include "vtkStreamingDemandDrivenPipeline.h"

using namespace surfadapt;
using namespace surfadapt::parametric;

vtkParametricMeshAlgorithm::vtkParametricMeshAlgorithm()
{
  const api::ParametricOptions defaults;
  this->CutHoles = defaults.trim.cutsHoles;
  this->DivideBoundary = defaults.trim.dividesEdges;
  this->JoinTolerance = defaults.joinTolerance;
}

void vtkParametricMeshAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "CutHoles: " << this->CutHoles << "\n"
     << indent << "DivideBoundary: " << this->DivideBoundary << "\n"
     << indent << "JoinTolerance: " << this->JoinTolerance << "\n";
}

void vtkParametricMeshAlgorithm::SetBoundaryConnection(vtkAlgorithmOutput* boundary)
{
  this->SetInputConnection(this->GetBoundaryPort(), boundary);
}

void vtkParametricMeshAlgorithm::SetBoundaryConnection(
  int vtkNotUsed(port), vtkAlgorithmOutput* boundary)
{
  this->SetBoundaryConnection(boundary);
}

void vtkParametricMeshAlgorithm::SetBoundaryData(vtkDataObject* boundary)
{
  this->SetInputData(this->GetBoundaryPort(), boundary);
}

int vtkParametricMeshAlgorithm::FillInputPortInformation(int vtkNotUsed(port), vtkInformation* info)
{
  // Blocks are taken together, so that the sides they share conform.
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkCompositeDataSet");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), 1);
  return 1;
}

int vtkParametricMeshAlgorithm::RequestUpdateExtent(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** inputVector, vtkInformationVector* outputVector)
{
  // Every piece needs all of the input: from the other ranks, or else from upstream.
  using Pipeline = vtkStreamingDemandDrivenPipeline;
  const ControllerCommunicator communicator(outputVector->GetInformationObject(0));
  for (int port = 0; port < this->GetNumberOfInputPorts(); ++port)
  {
    if (vtkInformation* input = inputVector[port]->GetInformationObject(0))
    {
      input->Set(Pipeline::UPDATE_PIECE_NUMBER(), communicator.Rank());
      input->Set(Pipeline::UPDATE_NUMBER_OF_PIECES(), communicator.Size());
      input->Set(Pipeline::UPDATE_NUMBER_OF_GHOST_LEVELS(), 0);
    }
  }
  return 1;
}

api::ParametricOptions vtkParametricMeshAlgorithm::GetOptions()
{
  api::ParametricOptions options;
  this->FillSizeOptions(options);
  options.joinTolerance = this->JoinTolerance;
  options.trim = { this->CutHoles, this->DivideBoundary };
  options.precision = static_cast<api::Precision>(this->GetOutputPointsPrecision());
  vtkInformation* request = this->GetOutputInformation(0);
  options.piece = vtkStreamingDemandDrivenPipeline::GetUpdatePiece(request);
  options.pieceCount =
    std::max(1, vtkStreamingDemandDrivenPipeline::GetUpdateNumberOfPieces(request));
  return options;
}

void vtkParametricMeshAlgorithm::Execute(vtkInformationVector** inputVector,
  vtkDataObject* outputObject, const Communicator& communicator, const Execution& execution)
{
  vtkPolyData* output = vtkPolyData::SafeDownCast(outputObject);
  InputSurfaces input = this->ReadSurfaces(inputVector, communicator);
  if (this->GetNumberOfInputConnections(this->GetBoundaryPort()) > 0)
  {
    ReadBoundary(
      vtkDataObject::GetData(inputVector[this->GetBoundaryPort()]), communicator, input.surfaces);
  }
  api::Result result = api::MeshParametric(input, this->GetOptions(), execution, communicator);
  for (const std::string& warning : result.warnings)
  {
    vtkWarningMacro(<< warning);
  }
  const vtkNew<vtkPolyData> noArrays;
  WritePolyData(std::move(result.blocks[0]), noArrays, output, execution);
}
