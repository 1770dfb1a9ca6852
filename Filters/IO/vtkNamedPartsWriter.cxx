#include "vtkNamedPartsWriter.h"

#include "Core/Base/Errors.h"
#include "Core/Formats/FileFamily.h"
#include "Core/Formats/Files.h"
#include "Core/Formats/PartsPrinter.h"
#include "Core/Mesh/PointMerging.h"
#include "IO/PartsConversion.h"
#include "IO/WriterCall.h"

#include "vtkErrorCode.h"
#include "vtkInformation.h"
#include "vtkObjectFactory.h"
#include "vtkPolyData.h"

using namespace surfadapt;

namespace
{

std::string ContentOf(vtkPolyData* input, const std::string& extension, bool mergePoints)
{
  if (extension == ".stl")
  {
    return PrintStl(SolidsOfPolyData(input));
  }
  if (extension != ".obj")
  {
    throw InputError("Its extension names no format of this writer. Use .obj or .stl.");
  }
  const PartsMesh mesh = GroupsOfPolyData(input);
  return PrintObj(mesh,
    mergePoints ? FirstEqualPoints(mesh.points, Execution())
                : DisjointSets(Count(mesh.points)).Roots());
}

} // namespace

vtkStandardNewMacro(vtkNamedPartsWriter);

vtkNamedPartsWriter::~vtkNamedPartsWriter()
{
  delete[] this->FileName;
}

void vtkNamedPartsWriter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n"
     << indent << "MergePoints: " << this->MergePoints << "\n";
}

int vtkNamedPartsWriter::FillInputPortInformation(int vtkNotUsed(port), vtkInformation* info)
{
  info->Set(INPUT_REQUIRED_DATA_TYPE(), "vtkPolyData");
  return 1;
}

void vtkNamedPartsWriter::WriteData()
{
  const auto write = [&]
  {
    std::vector<File> files = { { this->FileName, {} } };
    try
    {
      files[0].content = ContentOf(vtkPolyData::SafeDownCast(this->GetInput()),
        ExtensionOf(this->FileName), this->MergePoints);
    }
    catch (const InputError& fault)
    {
      throw InputError("Cannot write \"", this->FileName, "\": ", fault.what());
    }
    WriteFiles(files);
  };
  if (!CallWriter(this, this->FileName, write))
  {
    this->SetErrorCode(vtkErrorCode::UserError);
  }
}
