#include "vtkSurfAdaptWriter.h"

#include "Core/Base/Errors.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkPolyData.h"

vtkSurfAdaptWriter::~vtkSurfAdaptWriter()
{
  delete[] this->FileName;
}

void vtkSurfAdaptWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n";
}

int vtkSurfAdaptWriter::FillInputPortInformation(int vtkNotUsed(port), vtkInformation* info)
{
  info->Set(INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

bool vtkSurfAdaptWriter::TryToWrite()
{
  try
  {
    if (this->FileName == nullptr || *this->FileName == 0)
    {
      throw surfadapt::InputError("There is no file to write. Set FileName.");
    }
    this->WriteMesh(vtkPolyData::SafeDownCast(this->GetInput()));
    return true;
  }
  catch (const std::bad_alloc&)
  {
    vtkErrorMacro("There is not enough memory for \"" << this->FileName << "\". Free some.");
  }
  catch (const std::exception& fault)
  {
    vtkErrorMacro(<< fault.what());
  }
  this->SetErrorCode(vtkErrorCode::UserError);
  return false;
}
