#include "vtkMeshFileReader.h"

#include "Adapter/Together.h"
#include "Core/Base/Errors.h"
#include "Core/Formats/Solids.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"
#include "IO/ToPolyData.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkPolyData.h"
#include "vtkStreamingDemandDrivenPipeline.h"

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
  vtkPolyData* output = vtkPolyData::GetData(outputVector);
  vtkInformation* request = outputVector->GetInformationObject(0);
  // All ranks fail together, or the others would wait for this one in the next filter.
  const std::optional<std::string> error = WorkTogether(request,
    [&](const Team&)
    {
      if (vtkStreamingDemandDrivenPipeline::GetUpdatePiece(request) <= 0)
      {
        this->Read(output);
      }
    });
  this->SetErrorCode(error ? vtkErrorCode::UserError : vtkErrorCode::NoError);
  if (!error)
  {
    return 1;
  }
  vtkErrorMacro(<< *error);
  output->Initialize();
  return 0;
}

void vtkMeshFileReader::Read(vtkPolyData* output)
{
  if (this->FileName == nullptr || *this->FileName == 0)
  {
    throw InputError("There is no file to read. Set FileName.");
  }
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
