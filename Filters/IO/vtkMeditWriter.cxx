#include "vtkMeditWriter.h"

#include "Core/Formats/FileMetric.h"
#include "Core/Formats/MeditPrinter.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

MeditEncoding EncodingOf(const std::string& name)
{
  return ExtensionOf(name) == ".meshb" ? MeditEncoding::Binary : MeditEncoding::Text;
}

} // namespace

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

FileFamily vtkMeditWriter::GetFamily()
{
  return FileFamily::Medit(this->GetFileName());
}

void vtkMeditWriter::PrintMesh(const FileMesh& mesh, std::vector<File>& files)
{
  files.push_back({ this->GetFileName(), PrintMeditMesh(mesh, EncodingOf(this->GetFileName())) });
}

bool vtkMeditWriter::GoesInSecondFile(const FileField& field)
{
  return this->SeparateFields && (field.isOnFaces || field.name != MetricName);
}

std::string vtkMeditWriter::PrintSolution(
  const FileMesh& mesh, const std::vector<FileField>& fields)
{
  return PrintMeditSolution(mesh, fields, EncodingOf(this->GetFileName()));
}
