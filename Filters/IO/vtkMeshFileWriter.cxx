#include "vtkMeshFileWriter.h"

#include "Core/Api/ArrayNames.h"
#include "Core/Base/Errors.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"
#include "IO/FromPolyData.h"

#include "vtkFieldData.h"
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
  const FileFamily family = this->GetFamily();
  family.ExpectMesh(this->FileName);
  FileMesh mesh;
  try
  {
    mesh = this->Convert(input);
  }
  catch (const InputError& fault)
  {
    throw InputError("Cannot write \"", this->FileName, "\": ", fault.what());
  }

  std::vector<File> files;
  this->PrintMesh(mesh, files);
  std::array<std::vector<FileField>, 2> solutions;
  for (FileField& field : mesh.fields)
  {
    const std::size_t which = this->GoesInSecondFile(field) ? 1 : 0;
    solutions[which].push_back(std::move(field));
  }
  for (std::size_t i = 0; i < solutions.size(); ++i)
  {
    if (!solutions[i].empty())
    {
      files.push_back(
        { family.SolutionName(this->FileName, i == 1), this->PrintSolution(mesh, solutions[i]) });
    }
  }
  WriteFiles(files);

  for (const std::string& name : family.SolutionsOf(this->FileName))
  {
    if (std::none_of(files.begin(), files.end(), [&](const File& f) { return f.name == name; }))
    {
      vtkWarningMacro("\"" << name << "\" is older than the mesh just written, but will be read as "
                           << "its solution. Remove it unless it belongs to this mesh.");
    }
  }
}

FileMesh vtkMeshFileWriter::Convert(vtkPolyData* input)
{
  if (this->Dimension != 0 && this->Dimension != 2 && this->Dimension != 3)
  {
    throw InputError("Dimension is ", this->Dimension, ". Set it to 2, 3, or 0 for automatic.");
  }
  Conversion conversion;
  conversion.dimension = this->Dimension;
  conversion.holdsQuadrilaterals = !this->Triangulate;
  conversion.withFields = this->WriteSolution;
  vtkMultiProcessController* controller = vtkMultiProcessController::GetGlobalController();
  const bool isInPieces =
    !this->PiecesAreJoined && controller != nullptr && controller->GetNumberOfProcesses() > 1;
  // These formats have one point for both sides of a seam, or else a crack.
  const bool hasSeams = input->GetFieldData()->HasArray(HasSeamsName) != 0;
  conversion.mergePoints = this->MergePoints || hasSeams || isInPieces;
  if (hasSeams && !this->MergePoints && this->WriteSolution)
  {
    vtkWarningMacro(
      "The format cannot hold both values at a seam, so the solution has those of one side.");
  }
  conversion.cellReferenceName =
    this->CellReferenceArrayName != nullptr ? this->CellReferenceArrayName : "";
  this->Restrict(conversion);
  std::vector<std::string> leftOut;
  FileMesh mesh = FromPolyData(input, conversion, leftOut);
  for (const std::string& name : leftOut)
  {
    vtkWarningMacro("The array \"" << name << "\" holds no numbers, and is not written.");
  }
  return mesh;
}
