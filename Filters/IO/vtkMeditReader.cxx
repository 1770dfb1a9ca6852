#include "vtkMeditReader.h"

#include "Core/Formats/MeditFormat.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMeditReader);

std::unique_ptr<MeshFormat> vtkMeditReader::MakeFormat()
{
  return std::make_unique<MeditFormat>();
}
