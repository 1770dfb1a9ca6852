#include "vtkModulefWriter.h"

#include "Core/Formats/ModulefPrinter.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"
#include "IO/FromPolyData.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

vtkStandardNewMacro(vtkModulefWriter);

FileFamily vtkModulefWriter::GetFamily()
{
  return FileFamily::Modulef();
}

void vtkModulefWriter::Restrict(Conversion& conversion)
{
  conversion.holdsNormals = false;
  if (ExtensionOf(this->GetFileName()) == ".am_fmt")
  {
    conversion.holdsQuadrilaterals = false;
  }
  else
  {
    conversion.dimension = 3;
  }
}

void vtkModulefWriter::PrintMesh(const FileMesh& mesh, std::vector<File>& files)
{
  const std::string name = this->GetFileName();
  const auto nameWith = [&](const std::string& extension)
  { return ExtensionOf(name) == extension ? name : WithoutExtension(name) + extension; };
  Id edgesKept = 0;
  if (ExtensionOf(name) == ".am_fmt")
  {
    files.push_back({ name, PrintAmFmt(mesh) });
  }
  else
  {
    files.push_back({ nameWith(".points"), PrintPoints(mesh) });
    files.push_back({ nameWith(".faces"), PrintFaces(mesh, edgesKept) });
  }
  if (edgesKept < Count(mesh.edges) || !mesh.vertexCells.empty())
  {
    vtkWarningMacro("\"" << name << "\" has no place for " << Count(mesh.edges) - edgesKept
                         << " edges and " << mesh.vertexCells.size()
                         << " marked points. Save as .mesh to keep them.");
  }
}

bool vtkModulefWriter::GoesInSecondFile(const FileField& field)
{
  return field.isOnFaces;
}

std::string vtkModulefWriter::PrintSolution(
  const FileMesh& mesh, const std::vector<FileField>& fields)
{
  return PrintBb(mesh, fields);
}
