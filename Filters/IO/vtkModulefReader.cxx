#include "vtkModulefReader.h"

#include "Core/Base/Errors.h"
#include "Core/Formats/ModulefParser.h"
#include "IO/FileFamily.h"
#include "IO/Files.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

File ReadPartner(const std::string& given, const std::string& extension)
{
  const std::string stem = WithoutExtension(given);
  const std::string name = FindFile(stem, { extension });
  if (name.empty())
  {
    throw InputError("\"", given, "\" needs \"", stem, extension, "\". Put that file beside it.");
  }
  return ReadFile(name);
}

} // namespace

vtkStandardNewMacro(vtkModulefReader);

void vtkModulefReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FaceLayout: " << this->FaceLayout << "\n";
}

FileFamily vtkModulefReader::GetFamily()
{
  return FileFamily::Modulef();
}

FileMesh vtkModulefReader::ParseMesh(const std::string& name)
{
  this->GetFamily().ExpectMesh(name);
  if (ExtensionOf(name) == ".am_fmt")
  {
    return ParseAmFmt({ ReadFile(name).content, name });
  }
  // The given file first, so that a wrong name is not reported as a missing partner.
  const bool isPoints = ExtensionOf(name) == ".points";
  const File given = ReadFile(name);
  const File partner = ReadPartner(name, isPoints ? ".faces" : ".points");
  const File& points = isPoints ? given : partner;
  const File& faces = isPoints ? partner : given;
  return ParsePointsAndFaces({ points.content, points.name }, { faces.content, faces.name },
    static_cast<surfadapt::FaceLayout>(this->FaceLayout));
}

void vtkModulefReader::ParseSolution(const FileView& file, FileMesh& mesh)
{
  ParseBb(file, mesh);
}
