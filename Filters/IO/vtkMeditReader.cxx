#include "vtkMeditReader.h"

#include "Core/Formats/MeditParser.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkMeditReader);

FileFamily vtkMeditReader::GetFamily()
{
  return FileFamily::Medit(this->GetFileName());
}

FileMesh vtkMeditReader::ParseMesh(const std::string& name)
{
  return ParseMeditMesh({ ReadFile(name).content, name });
}

void vtkMeditReader::ParseSolution(const FileView& file, FileMesh& mesh)
{
  ParseMeditSolution(file, mesh);
}
