#include "vtkMeshFileReader.h"

#include "Adapter/OutputConversion.h"
#include "Core/Api/MeshFiles.h"
#include "IO/FirstPiece.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkNew.h"
#include "vtkPolyData.h"

using namespace surfadapt;

vtkMeshFileReader::vtkMeshFileReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkMeshFileReader::~vtkMeshFileReader()
{
  delete[] this->FileName;
  delete[] this->SolutionFileName;
}

void vtkMeshFileReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const char* solution = this->SolutionFileName;
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n"
     << indent << "ReadSolution: " << this->ReadSolution << "\n"
     << indent << "SolutionFileName: " << (solution != nullptr ? solution : "(none)") << "\n";
}

int vtkMeshFileReader::RequestInformation(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  outputVector->GetInformationObject(0)->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkMeshFileReader::RequestData(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  const bool isRead = ReadFirstPiece(
    this, this->FileName, outputVector, [&] { this->Read(vtkPolyData::GetData(outputVector)); });
  this->SetErrorCode(isRead ? vtkErrorCode::NoError : vtkErrorCode::UserError);
  return isRead ? 1 : 0;
}

void vtkMeshFileReader::Read(vtkPolyData* output)
{
  const char* solution = this->SolutionFileName != nullptr ? this->SolutionFileName : "";
  api::Result result =
    api::ReadMesh(*this->MakeFormat(), { this->FileName, this->ReadSolution, solution });
  for (const std::string& warning : result.warnings)
  {
    vtkWarningMacro(<< warning);
  }
  WritePolyData(std::move(result.blocks[0]), vtkNew<vtkPolyData>(), output, {});
}
