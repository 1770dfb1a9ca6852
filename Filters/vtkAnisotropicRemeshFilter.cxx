#include "vtkAnisotropicRemeshFilter.h"

#include "Pipeline.h"

#include "Core/Base/Errors.h"
#include "IO/CadFiles.h"
#include "vtkObjectFactory.h"

using namespace surfadapt;

namespace
{

template <typename Items>
std::string Listed(const Items& items)
{
  std::string text;
  for (const auto& item : items)
  {
    text += Format(" ", item);
  }
  return text;
}

} // namespace

vtkStandardNewMacro(vtkAnisotropicRemeshFilter);

vtkAnisotropicRemeshFilter::vtkAnisotropicRemeshFilter()
  : vtkLimitedMetricFilter(api::RemeshOptions().limits)
{
  const api::RemeshOptions defaults;
  this->SetNumberOfInputPorts(2);
  this->SetMetricArrayName(GetAutomaticMetricName());
  this->TargetEdgeLength = defaults.metric.edgeLength;
  this->SurfaceModel = static_cast<int>(defaults.surfaceModel);
  this->MetricInterpolation = static_cast<int>(defaults.interpolation);
  this->MaximumDeviation = defaults.maximumDeviation;
  this->MinimumAngle = api::Degrees(defaults.minimumAngle);
  this->MaximumNormalAngle = api::Degrees(defaults.maximumNormalAngle);
  this->PreserveBoundary = defaults.preserveBoundary;
  this->PreventSelfIntersections = defaults.preventSelfIntersections;
  this->MaximumNumberOfTriangles = defaults.output.maxTriangles;
  this->OutputPointsPrecision = static_cast<int>(defaults.output.precision);
}

vtkAnisotropicRemeshFilter::~vtkAnisotropicRemeshFilter()
{
  delete[] this->CADFileName;
}

void vtkAnisotropicRemeshFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "MetricArrayName: " << OrNone(this->GetArrayName(MAIN_ARRAY)) << "\n"
     << indent << "TargetEdgeLength: " << this->TargetEdgeLength << "\n"
     << indent << "CADFileName: " << OrNone(this->CADFileName) << "\n"
     << indent << "SurfaceModel: " << this->SurfaceModel << "\n"
     << indent << "MetricInterpolation: " << this->MetricInterpolation << "\n"
     << indent << "MaximumDeviation: " << this->MaximumDeviation << "\n"
     << indent << "MinimumAngle: " << this->MinimumAngle << "\n"
     << indent << "MaximumNormalAngle: " << this->MaximumNormalAngle << "\n"
     << indent << "SelectionArrayName: " << OrNone(this->GetSelectionArrayName()) << "\n"
     << indent << "LevelSetArrayName: " << OrNone(this->GetLevelSetArrayName()) << "\n"
     << indent << "LevelSetValue: " << this->LevelSetValue << "\n"
     << indent << "ConservedArrays:" << Listed(this->ConservedArrays) << "\n"
     << indent << "PeriodicTranslations:" << Listed(this->PeriodicTranslations) << "\n"
     << indent << "PeriodicAngle: " << this->PeriodicAngle << "\n"
     << indent << "PeriodicAxis:" << Listed(this->PeriodicAxis) << "\n"
     << indent << "PeriodicCenter:" << Listed(this->PeriodicCenter) << "\n"
     << indent << "PreserveBoundary: " << this->PreserveBoundary << "\n"
     << indent << "PreventSelfIntersections: " << this->PreventSelfIntersections << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

void vtkAnisotropicRemeshFilter::SetGeometryConnection(vtkAlgorithmOutput* geometry)
{
  this->SetInputConnection(1, geometry);
}

void vtkAnisotropicRemeshFilter::SetGeometryData(vtkDataObject* geometry)
{
  this->SetInputData(1, geometry);
}

void vtkAnisotropicRemeshFilter::SetSelectionArrayName(const char* name)
{
  this->SetArrayName(SELECTION_ARRAY, vtkDataObject::FIELD_ASSOCIATION_CELLS, name);
}

void vtkAnisotropicRemeshFilter::SetLevelSetArrayName(const char* name)
{
  this->SetArrayName(LEVEL_SET_ARRAY, vtkDataObject::FIELD_ASSOCIATION_POINTS, name);
}

void vtkAnisotropicRemeshFilter::SetConservedArrays(const std::vector<std::string>& names)
{
  if (names != this->ConservedArrays)
  {
    this->ConservedArrays = names;
    this->Modified();
  }
}

void vtkAnisotropicRemeshFilter::AddConservedArray(const char* name)
{
  this->ConservedArrays.emplace_back(OrEmpty(name));
  this->Modified();
}

void vtkAnisotropicRemeshFilter::SetPeriodicTranslations(const std::vector<double>& components)
{
  if (components != this->PeriodicTranslations)
  {
    this->PeriodicTranslations = components;
    this->Modified();
  }
}

void vtkAnisotropicRemeshFilter::AddPeriodicTranslation(double x, double y, double z)
{
  this->PeriodicTranslations.insert(this->PeriodicTranslations.end(), { x, y, z });
  this->Modified();
}

void vtkAnisotropicRemeshFilter::SetNumberOfPeriodicTranslationComponents(int count)
{
  std::vector<double> components = this->PeriodicTranslations;
  components.resize(std::max(0, count));
  this->SetPeriodicTranslations(components);
}

void vtkAnisotropicRemeshFilter::SetPeriodicTranslationComponent(int index, double value)
{
  std::vector<double> components = this->PeriodicTranslations;
  if (index < 0 || index >= Count(components))
  {
    vtkErrorMacro("There is no component "
      << index << ". Call SetNumberOfPeriodicTranslationComponents first.");
    return;
  }
  components[index] = value;
  this->SetPeriodicTranslations(components);
}

api::RemeshOptions vtkAnisotropicRemeshFilter::GetOptions()
{
  api::RemeshOptions options;
  this->FillSurfaceOptions(options);
  options.metric = this->GetMetricSource(this->TargetEdgeLength);
  options.limits = this->GetLimits();
  options.interpolation = static_cast<surfadapt::MetricInterpolation>(this->MetricInterpolation);
  options.surfaceModel = static_cast<SurfaceKind>(this->SurfaceModel);
  options.maximumDeviation = this->MaximumDeviation;
  options.minimumAngle = Radians(this->MinimumAngle);
  options.maximumNormalAngle = Radians(this->MaximumNormalAngle);
  options.selectionArray = OrEmpty(this->GetSelectionArrayName());
  options.levelSetArray = OrEmpty(this->GetLevelSetArrayName());
  options.levelSetValue = this->LevelSetValue;
  options.conservedArrays = this->ConservedArrays;
  options.periodic = { api::TranslationsOf(this->PeriodicTranslations),
    Radians(this->PeriodicAngle), Vec3(this->PeriodicAxis), Vec3(this->PeriodicCenter) };
  options.preserveBoundary = this->PreserveBoundary;
  options.preventSelfIntersections = this->PreventSelfIntersections;
  options.output = { this->MaximumNumberOfTriangles,
    static_cast<api::Precision>(this->OutputPointsPrecision) };
  return options;
}

void vtkAnisotropicRemeshFilter::Configure(Pipeline& pipeline, const Communicator& communicator)
{
  pipeline.loadModel = api::RemeshingLoadModel(this->GetOptions(), communicator);
}

api::Result vtkAnisotropicRemeshFilter::Process(Job job)
{
  api::RemeshOptions options = this->GetOptions();
  options.geometry = std::move(job.second);
  const std::string cadFile = OrEmpty(this->CADFileName);
  this->CADModel = cadFile.empty() ? nullptr : ReadCadFile(cadFile, job.execution.Stage(0, 0));
  options.cadModel = this->CADModel.get();
  return api::Remesh(std::move(job.input), options, job.execution);
}
