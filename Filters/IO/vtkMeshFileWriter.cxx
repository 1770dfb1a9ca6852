#include "vtkMeshFileWriter.h"

#include "Adapter/InputConversion.h"
#include "Core/Api/MeshFiles.h"

#include "vtkMultiProcessController.h"
#include "vtkPolyData.h"

using namespace surfadapt;

vtkMeshFileWriter::vtkMeshFileWriter()
{
  this->vtkMeshFileWriter::SetCellReferenceArrayName(ReferenceName);
}

vtkMeshFileWriter::~vtkMeshFileWriter()
{
  delete[] this->CellReferenceArrayName;
}

void vtkMeshFileWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const char* array = this->CellReferenceArrayName;
  os << indent << "WriteSolution: " << this->WriteSolution << "\n"
     << indent << "Dimension: " << this->Dimension << "\n"
     << indent << "Triangulate: " << this->Triangulate << "\n"
     << indent << "MergePoints: " << this->MergePoints << "\n"
     << indent << "PiecesAreJoined: " << this->PiecesAreJoined << "\n"
     << indent << "CellReferenceArrayName: " << (array != nullptr ? array : "(none)") << "\n";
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
