#include "vtkNamedPartsReader.h"

#include "Core/Base/Errors.h"
#include "Core/Formats/FileFamily.h"
#include "Core/Formats/Files.h"
#include "Core/Formats/ObjParser.h"
#include "Core/Formats/StlParser.h"
#include "IO/FirstPiece.h"
#include "IO/PartsConversion.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkObjectFactory.h"
#include "vtkPolyData.h"

using namespace surfadapt;

namespace
{

void Read(const char* name, vtkPolyData* output)
{
  if (ExtensionOf(name) == ".stl")
  {
    SolidsToPolyData(ParseStl({ ReadFile(name).content, name }), output);
  }
  else if (ExtensionOf(name) == ".obj")
  {
    GroupsToPolyData(ParseObj({ ReadFile(name).content, name }), output);
  }
  else
  {
    throw InputError(
      "The extension of \"", name, "\" names no format of this reader. Use .obj or .stl.");
  }
}

} // namespace

vtkStandardNewMacro(vtkNamedPartsReader);

vtkNamedPartsReader::vtkNamedPartsReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkNamedPartsReader::~vtkNamedPartsReader()
{
  delete[] this->FileName;
}

void vtkNamedPartsReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n";
}

int vtkNamedPartsReader::RequestInformation(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  outputVector->GetInformationObject(0)->Set(CAN_HANDLE_PIECE_REQUEST(), 1);
  return 1;
}

int vtkNamedPartsReader::RequestData(vtkInformation* vtkNotUsed(request),
  vtkInformationVector** vtkNotUsed(inputVector), vtkInformationVector* outputVector)
{
  const bool isRead = ReadFirstPiece(this, this->FileName, outputVector,
    [&] { Read(this->FileName, vtkPolyData::GetData(outputVector)); });
  this->SetErrorCode(isRead ? vtkErrorCode::NoError : vtkErrorCode::UserError);
  return isRead ? 1 : 0;
}
