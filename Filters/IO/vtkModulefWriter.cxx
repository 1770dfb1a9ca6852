#include "vtkModulefWriter.h"

#include "Core/Formats/ModulefFormat.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkModulefWriter);

std::unique_ptr<MeshFormat> vtkModulefWriter::MakeFormat()
{
  return std::make_unique<ModulefFormat>();
}
