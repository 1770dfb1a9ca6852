#include "vtkMeditWriter.h"

#include "Core/Formats/MeditFormat.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMeditWriter);

vtkMeditWriter::vtkMeditWriter()
{
  this->vtkMeshFileWriter::SetDimension(3);
}

void vtkMeditWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "SeparateFields: " << this->SeparateFields << "\n";
}

std::unique_ptr<MeshFormat> vtkMeditWriter::MakeFormat()
{
  auto format = std::make_unique<MeditFormat>();
  format->separatesFields = this->SeparateFields;
  return format;
}
