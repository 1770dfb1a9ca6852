#include "vtkSurfAdaptSurfaceFilter.h"

#include "Adapter/ArrayTransfer.h"
#include "Adapter/InputSurface.h"
#include "Adapter/OutputMesh.h"
#include "Core/Base/Errors.h"
#include "Core/Mesh/Cleaning.h"

#include "vtkInformation.h"

#include <cstring>

using namespace surfadapt;

void vtkSurfAdaptSurfaceFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const auto orNone = [](const char* name) { return name != nullptr ? name : "(none)"; };
  os << indent << "FeatureAngle: " << this->FeatureAngle << "\n"
     << indent << "SubdomainArrayName: " << orNone(this->GetSubdomainArrayName()) << "\n"
     << indent << "FixedPointArrayName: " << orNone(this->GetFixedPointArrayName()) << "\n"
     << indent << "MergePoints: " << this->MergePoints << "\n";
}

int vtkSurfAdaptSurfaceFilter::FillInputPortInformation(int port, vtkInformation* info)
{
  info->Set(vtkAlgorithm::INPUT_REQUIRED_DATA_TYPE(), "vtkDataSet");
  info->Set(vtkAlgorithm::INPUT_IS_OPTIONAL(), port > 0 ? 1 : 0);
  return 1;
}

void vtkSurfAdaptSurfaceFilter::SetArrayName(int index, int association, const char* name)
{
  // Copied, since the name may be the very string that is about to be replaced.
  const std::string copy = name != nullptr ? name : "";
  this->SetInputArrayToProcess(index, 0, 0, association, copy.c_str());
}

const char* vtkSurfAdaptSurfaceFilter::GetArrayName(int index)
{
  const char* name = this->GetInputArrayInformation(index)->Get(vtkDataObject::FIELD_NAME());
  return name == nullptr || *name == '\0' || std::strcmp(name, "None") == 0 ? nullptr : name;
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

vtkDataArray* vtkSurfAdaptSurfaceFilter::GetFixedPoints(const InputSurface& input)
{
  const char* name = this->GetFixedPointArrayName();
  return name != nullptr ? input.PointArray(name, "FixedPointArray") : nullptr;
}

SurfaceMesh vtkSurfAdaptSurfaceFilter::ReadMesh(
  const InputSurface& input, const Execution& execution)
{
  if (input.Data()->GetNumberOfCells() == 0)
  {
    return {};
  }
  const char* subdomains = this->GetSubdomainArrayName();
  TriangleSoup soup =
    input.Soup(subdomains != nullptr ? input.CellArray(subdomains, "SubdomainArray") : nullptr,
      this->GetFixedPoints(input));
  Repairs repairs;
  SurfaceMesh mesh = Clean(std::move(soup), this->MergePoints, repairs, execution);
  if (mesh.corners.empty())
  {
    vtkWarningMacro("The input has no polygon with an area, so the output is empty.");
  }
  else if (const std::string report = Describe(repairs); !report.empty())
  {
    vtkWarningMacro(<< report);
  }
  return mesh;
}

void vtkSurfAdaptSurfaceFilter::WriteOutput(const InputSurface& input, const SurfaceMesh& mesh,
  const PlacedMesh& placed, const MetricArray* metric, int precision, vtkPolyData* output,
  const Execution& execution)
{
  bool isSingle = precision == vtkAlgorithm::SINGLE_PRECISION ||
    (precision == vtkAlgorithm::DEFAULT_PRECISION &&
      input.Data()->GetPoints()->GetDataType() == VTK_FLOAT);
  if (isSingle && NeedsDoublePrecision(placed, execution))
  {
    if (precision == vtkAlgorithm::SINGLE_PRECISION)
    {
      throw InputError(
        "Some triangles are too thin for single precision. Set OutputPointsPrecision to double.");
    }
    vtkWarningMacro(
      "Some triangles are too thin for single precision, so the output's points are double.");
    isSingle = false;
  }
  WriteMesh(placed, isSingle ? VTK_FLOAT : VTK_DOUBLE, output, execution);
  TransferArrays(
    input.Data(), mesh, placed, { this->GetFixedPoints(input), metric }, output, execution);
}
