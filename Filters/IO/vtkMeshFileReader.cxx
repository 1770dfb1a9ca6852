#include "vtkMeshFileReader.h"

#include "Core/Base/Errors.h"
#include "Core/Formats/Solids.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"
#include "IO/FirstPiece.h"
#include "IO/ToPolyData.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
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
  const FileFamily family = this->GetFamily();
  const bool isSolution = family.IsSolution(this->FileName);
  const std::string meshName = isSolution ? family.MeshOf(this->FileName) : this->FileName;
  FileMesh mesh = this->ParseMesh(meshName);
  if (this->ReadSolution)
  {
    const bool isNamed = this->SolutionFileName != nullptr && *this->SolutionFileName != 0;
    if (isNamed || isSolution)
    {
      this->AddSolution(isNamed ? this->SolutionFileName : this->FileName, false, mesh);
    }
    else
    {
      for (const std::string& name : family.SolutionsOf(meshName))
      {
        this->AddSolution(name, true, mesh);
      }
    }
  }
  KeepSurface(mesh);
  if (mesh.faces.empty() && mesh.edges.empty())
  {
    vtkWarningMacro("\"" << meshName << "\" has no faces or edges. Check that it is complete, and "
                         << "that any keywords are spelt correctly.");
  }
  ToPolyData(mesh, this->HasFlags(), meshName, output);
}

void vtkMeshFileReader::AddSolution(const std::string& name, bool isOptional, FileMesh& mesh)
{
  const std::size_t fieldCount = mesh.fields.size();
  try
  {
    this->ParseSolution({ ReadFile(name).content, name }, mesh);
  }
  catch (const InputError& fault)
  {
    throw InputError(
      fault.what(), isOptional ? " Or turn ReadSolution off, to read the mesh alone." : "");
  }
  if (mesh.fields.size() == fieldCount)
  {
    vtkWarningMacro("\"" << name << "\" has no values on vertices or faces, so it adds no array.");
  }
}
