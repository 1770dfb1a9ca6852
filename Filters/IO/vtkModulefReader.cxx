#include "vtkModulefReader.h"

#include "Core/Formats/ModulefFormat.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkModulefReader);

void vtkModulefReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FaceLayout: " << this->FaceLayout << "\n";
}

std::unique_ptr<MeshFormat> vtkModulefReader::MakeFormat()
{
  auto format = std::make_unique<ModulefFormat>();
  format->faceLayout = static_cast<surfadapt::FaceLayout>(this->FaceLayout);
  return format;
}
