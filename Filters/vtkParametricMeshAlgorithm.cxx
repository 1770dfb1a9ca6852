#include "vtkParametricMeshAlgorithm.h"

#include "Adapter/ControllerCommunicator.h"
#include "Adapter/OutputMesh.h"
#include "Adapter/Parametric/BoundaryCells.h"
#include "Adapter/Parametric/InputSurfaces.h"
#include "Core/Base/Errors.h"

#include "vtkCellData.h"
#include "vtkDoubleArray.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkIntArray.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkPolyData.h"
#include "vtkStreamingDemandDrivenPipeline.h"

using namespace surfadapt;
using namespace surfadapt::parametric;

namespace
{

MappedMesh TakeTriangles(Mesh& mesh, bool isReversed)
{
  MappedMesh mapped;
  mapped.points = std::move(mesh.points);
  mapped.corners = std::move(mesh.corners);
  for (Id h = 0; isReversed && h < Count(mapped.corners); h += 3)
  {
    std::swap(mapped.corners[h + 1], mapped.corners[h + 2]);
  }
  return mapped;
}

void WriteArrays(const Mesh& mesh, vtkPolyData* output)
{
  vtkNew<vtkDoubleArray> uvs;
  uvs->SetName("UV");
  uvs->SetNumberOfComponents(2);
  uvs->SetNumberOfTuples(Count(mesh.uvs));
  for (Id p = 0; p < Count(mesh.uvs); ++p)
  {
    uvs->SetTypedTuple(p, mesh.uvs[p].data());
  }
  output->GetPointData()->AddArray(uvs);
  vtkNew<vtkIntArray> labels;
  labels->SetName("PatchId");
  labels->SetNumberOfValues(Count(mesh.labels));
  std::copy(mesh.labels.begin(), mesh.labels.end(), labels->GetPointer(0));
  output->GetCellData()->AddArray(labels);
}

} // namespace

void vtkParametricMeshAlgorithm::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "CutHoles: " << this->CutHoles << "\n"
     << indent << "DivideBoundary: " << this->DivideBoundary << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "MaximumNormalAngle: " << this->MaximumNormalAngle << "\n"
     << indent << "MinimumEdgeLength: " << this->MinimumEdgeLength << "\n"
     << indent << "Gradation: " << this->Gradation << "\n"
     << indent << "JoinTolerance: " << this->JoinTolerance << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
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

int vtkParametricMeshAlgorithm::RequestInformation(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  outputVector->GetInformationObject(0)->Set(vtkAlgorithm::CAN_HANDLE_PIECE_REQUEST(), 1);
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

MeshOptions vtkParametricMeshAlgorithm::GetOptions()
{
  MeshOptions options;
  options.edgeLength = this->TargetEdgeLength;
  options.minimumEdgeLength = this->MinimumEdgeLength;
  options.normalAngle = Radians(this->MaximumNormalAngle);
  options.gradation = this->Gradation;
  options.joinTolerance = this->JoinTolerance;
  options.trim = { this->CutHoles, this->DivideBoundary };
  options.maxTriangles = this->MaximumNumberOfTriangles;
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
  const MeshOptions options = this->GetOptions();
  Mesh mesh = MeshSurfaces(input.surfaces, options, execution);
  RefuseTooManyTriangles(communicator.Sum(Count(mesh.labels)), options);
  const MappedMesh mapped = TakeTriangles(mesh, input.isReversed);
  const int pointType = ChoosePointType(mapped, this->OutputPointsPrecision,
    input.isSinglePrecision, mesh.warnings, communicator, execution);
  for (const std::string& warning : mesh.warnings)
  {
    vtkWarningMacro(<< warning);
  }
  WriteMesh(mapped, pointType, output, execution);
  WriteArrays(mesh, output);
}
