#include "vtkCADReader.h"

#include "Adapter/OutputConversion.h"
#include "Core/Api/CadFilter.h"
#include "Core/Base/Errors.h"
#include "IO/CadFiles.h"

#include "vtkErrorCode.h"
#include "vtkFieldData.h"
#include "vtkNew.h"
#include "vtkObjectFactory.h"
#include "vtkPolyData.h"
#include "vtkStreamingDemandDrivenPipeline.h"
#include "vtkStringArray.h"

using namespace surfadapt;

namespace
{

void AddTexts(const char* name, const std::vector<std::string>& texts, vtkFieldData* arrays)
{
  if (texts.empty())
  {
    return;
  }
  vtkNew<vtkStringArray> array;
  array->SetName(name);
  for (const std::string& text : texts)
  {
    array->InsertNextValue(text);
  }
  arrays->AddArray(array);
}

void AddNames(const cad::Model& model, vtkFieldData* arrays)
{
  AddTexts("SolidNames", model.solidNames, arrays);
  if (std::any_of(model.faces.begin(), model.faces.end(),
        [](const cad::Face& face) { return !face.name.empty(); }))
  {
    AddTexts("FaceNames",
      Execution().Map(Count(model.faces), [&](Id f) { return model.faces[f].name; }), arrays);
  }
  if (model.unit)
  {
    AddTexts("LengthUnit", { model.unit->symbol }, arrays);
  }
}

} // namespace

vtkStandardNewMacro(vtkCADReader);

vtkCADReader::vtkCADReader()
{
  this->SetNumberOfInputPorts(0);
}

vtkCADReader::~vtkCADReader()
{
  delete[] this->FileName;
}

void vtkCADReader::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FileName: " << (this->FileName != nullptr ? this->FileName : "(none)") << "\n";
}

void vtkCADReader::Execute(vtkInformationVector** vtkNotUsed(inputVector), vtkDataObject* output,
  const Communicator& vtkNotUsed(communicator), const Execution& execution)
{
  if (vtkStreamingDemandDrivenPipeline::GetUpdatePiece(this->GetOutputInformation(0)) > 0)
  {
    return;
  }
  this->SetErrorCode(vtkErrorCode::UserError);
  if (this->FileName == nullptr || *this->FileName == 0)
  {
    throw InputError("There is no file to read. Set FileName.");
  }
  api::CadOptions options;
  this->FillSizeOptions(options);
  options.precision = static_cast<api::Precision>(this->GetOutputPointsPrecision());
  this->Model = ReadCadFile(this->FileName, execution.Stage(0, 0.3));
  api::Result result = api::MeshCadModel(*this->Model, options, execution.Stage(0.3, 1));
  for (const std::string& warning : result.warnings)
  {
    vtkWarningMacro(<< warning);
  }
  const vtkNew<vtkPolyData> noArrays;
  WritePolyData(
    std::move(result.blocks[0]), noArrays, vtkPolyData::SafeDownCast(output), execution);
  AddNames(*this->Model, output->GetFieldData());
  this->SetErrorCode(vtkErrorCode::NoError);
}
