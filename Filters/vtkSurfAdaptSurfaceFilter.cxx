#include "vtkSurfAdaptSurfaceFilter.h"

#include "Adapter/Blocks.h"
#include "Core/Api/ArrayNames.h"
#include "Pipeline.h"

#include "vtkDataObjectTree.h"
#include "vtkInformation.h"
#include "vtkInformationVector.h"
#include "vtkStreamingDemandDrivenPipeline.h"

#include <cstring>

using namespace surfadapt;

vtkSurfAdaptSurfaceFilter::vtkSurfAdaptSurfaceFilter()
{
  const api::SurfaceOptions defaults;
  this->FeatureAngle = api::Degrees(defaults.featureAngle);
  this->RecognizeFaces = defaults.recognizeFaces;
  this->MergePoints = defaults.mergePoints;
}

void vtkSurfAdaptSurfaceFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "FeatureAngle: " << this->FeatureAngle << "\n"
     << indent << "RecognizeFaces: " << this->RecognizeFaces << "\n"
     << indent << "SubdomainArrayName: " << OrNone(this->GetSubdomainArrayName()) << "\n"
     << indent << "FixedPointArrayName: " << OrNone(this->GetFixedPointArrayName()) << "\n"
     << indent << "MergePoints: " << this->MergePoints << "\n";
}

int vtkSurfAdaptSurfaceFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataObjectTree");
  info->Append(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkHyperTreeGrid");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port > 0 ? 1 : 0);
  return 1;
}

vtkTypeBool vtkSurfAdaptSurfaceFilter::ProcessRequest(
  vtkInformation* request, vtkInformationVector** inputVector, vtkInformationVector* outputVector)
{
  if (request->Has(vtkDemandDrivenPipeline::REQUEST_DATA_OBJECT()) != 0)
  {
    // The executive makes an output of the type that the port names.
    vtkDataObjectTree* tree =
      vtkDataObjectTree::SafeDownCast(vtkDataObject::GetData(inputVector[0]));
    this->GetOutputPortInformation(0)->Set(vtkDataObject::DATA_TYPE_NAME(),
      tree != nullptr ? NewTreeForSurfaces(tree)->GetClassName() : "vtkPolyData");
    return 1;
  }
  using Streaming = vtkStreamingDemandDrivenPipeline;
  for (int port = 0; port < this->GetNumberOfInputPorts(); ++port)
  {
    // Pieces of a volume may cut the faces between them differently. Ghost cells hide those faces.
    vtkInformation* input = inputVector[port]->GetInformationObject(0);
    if (request->Has(Streaming::REQUEST_UPDATE_EXTENT()) != 0 && input != nullptr &&
      Streaming::GetUpdateNumberOfPieces(input) > 1 && vtkPolyData::GetData(input) == nullptr)
    {
      input->Set(Streaming::UPDATE_NUMBER_OF_GHOST_LEVELS(),
        std::max(1, Streaming::GetUpdateGhostLevel(input)));
    }
  }
  return this->Superclass::ProcessRequest(request, inputVector, outputVector);
}

void vtkSurfAdaptSurfaceFilter::SetArrayName(int index, int association, const char* name)
{
  // Copied, since the name may be the very string that is about to be replaced.
  const std::string copy = OrEmpty(name);
  this->SetInputArrayToProcess(index, 0, 0, association, copy.c_str());
}

const char* vtkSurfAdaptSurfaceFilter::GetArrayName(int index)
{
  const char* name = this->GetInputArrayInformation(index)->Get(vtkDataObject::FIELD_NAME());
  return name == nullptr || *name == '\0' || std::strcmp(name, "None") == 0 ? nullptr : name;
}

api::Association vtkSurfAdaptSurfaceFilter::GetPreferredAssociation(int index)
{
  return this->GetInputArrayInformation(index)->Get(vtkDataObject::FIELD_ASSOCIATION()) ==
      vtkDataObject::FIELD_ASSOCIATION_CELLS
    ? api::Association::Cells
    : api::Association::Points;
}

void vtkSurfAdaptSurfaceFilter::SetSubdomainArrayName(const char* name)
{
  this->SetArrayName(SUBDOMAIN_ARRAY, vtkDataObject::FIELD_ASSOCIATION_CELLS, name);
}

const char* vtkSurfAdaptSurfaceFilter::GetSubdomainArrayName()
{
  return this->GetArrayName(SUBDOMAIN_ARRAY);
}

void vtkSurfAdaptSurfaceFilter::SetFixedPointArrayName(const char* name)
{
  this->SetArrayName(FIXED_POINT_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS, name);
}

const char* vtkSurfAdaptSurfaceFilter::GetFixedPointArrayName()
{
  return this->GetArrayName(FIXED_POINT_ARRAY);
}

void vtkSurfAdaptSurfaceFilter::FillSurfaceOptions(api::SurfaceOptions& options)
{
  options.featureAngle = Radians(this->FeatureAngle);
  options.recognizeFaces = this->RecognizeFaces;
  options.marks = { OrEmpty(this->GetSubdomainArrayName()),
    OrEmpty(this->GetFixedPointArrayName()) };
  options.mergePoints = this->MergePoints;
}

void vtkSurfAdaptSurfaceFilter::SetMetricName(const char* name)
{
  this->SetArrayName(MAIN_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS, name);
}

bool vtkSurfAdaptSurfaceFilter::IsMetricAutomatic()
{
  const char* name = this->GetArrayName(MAIN_ARRAY);
  return name != nullptr && std::strcmp(name, GetAutomaticMetricName()) == 0;
}

const char* vtkSurfAdaptSurfaceFilter::GetMetricName()
{
  return this->IsMetricAutomatic() ? MetricName : this->GetArrayName(MAIN_ARRAY);
}

api::MetricSource vtkSurfAdaptSurfaceFilter::GetMetricSource(double edgeLength)
{
  if (this->IsMetricAutomatic())
  {
    return { std::nullopt, edgeLength };
  }
  return { OrEmpty(this->GetMetricName()), edgeLength, this->GetPreferredAssociation(MAIN_ARRAY) };
}

void vtkSurfAdaptSurfaceFilter::Warn(const std::vector<std::string>& warnings)
{
  for (const std::string& warning : warnings)
  {
    if (std::count(this->LastWarnings.begin(), this->LastWarnings.end(), warning) == 0)
    {
      vtkWarningMacro(<< warning);
    }
  }
  this->LastWarnings = warnings;
}

void vtkSurfAdaptSurfaceFilter::Execute(vtkInformationVector** inputVector, vtkDataObject* output,
  const Communicator& communicator, const Execution& execution)
{
  Pipeline pipeline{ [this](Job job) { return this->Process(std::move(job)); }, std::nullopt };
  this->Configure(pipeline, communicator);
  this->Warn(pipeline.Run(vtkDataObject::GetData(inputVector[0]),
    this->GetNumberOfInputPorts() > 1 ? vtkDataObject::GetData(inputVector[1]) : nullptr, output,
    communicator, execution));
}
