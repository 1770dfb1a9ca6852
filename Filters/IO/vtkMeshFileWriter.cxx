#include "vtkMeshFileWriter.h"

#include "Adapter/InputConversion.h"
#include "Core/Api/MeshFiles.h"
#include "IO/WriterCall.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkMultiProcessController.h"
#include "vtkPolyData.h"

using namespace surfadapt;

vtkMeshFileWriter::vtkMeshFileWriter()
{
  this->vtkMeshFileWriter::SetCellReferenceArrayName(ReferenceName);
}

vtkMeshFileWriter::~vtkMeshFileWriter()
{
  delete[] this->FileName;
  delete[] this->CellReferenceArrayName;
}

void vtkMeshFileWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const char* array = this->CellReferenceArrayName;
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n"
     << indent << "WriteSolution: " << this->WriteSolution << "\n"
     << indent << "Dimension: " << this->Dimension << "\n"
     << indent << "Triangulate: " << this->Triangulate << "\n"
     << indent << "MergePoints: " << this->MergePoints << "\n"
     << indent << "PiecesAreJoined: " << this->PiecesAreJoined << "\n"
     << indent << "CellReferenceArrayName: " << (array != nullptr ? array : "(none)") << "\n";
}

int vtkMeshFileWriter::FillInputPortInformation(int vtkNotUsed(port), vtkInformation* info)
{
  info->Set(INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

void vtkMeshFileWriter::WriteData()
{
  if (!CallWriter(this, this->FileName,
        [&] { this->WriteMesh(vtkPolyData::SafeDownCast(this->GetInput())); }))
  {
    this->SetErrorCode(vtkErrorCode::UserError);
  }
}

void vtkMeshFileWriter::WriteMesh(vtkPolyData* input)
{
  api::WriteOptions options;
  options.fileName = this->FileName;
  options.writeSolution = this->WriteSolution;
  options.dimension = this->Dimension;
  options.triangulate = this->Triangulate;
  options.mergePoints = this->MergePoints;
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  options.isInPieces =
    !this->PiecesAreJoined && controller != nullptr && controller->GetNumberOfProcesses() > 1;
  options.cellReferenceArray =
    this->CellReferenceArrayName != nullptr ? this->CellReferenceArrayName : "";
  const std::vector<Block> blocks = ReadBlocks(input);
  for (const std::string& warning : api::WriteMesh(InputOf(blocks), *this->MakeFormat(), options))
  {
    vtkWarningMacro(<< warning);
  }
}
