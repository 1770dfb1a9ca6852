#include "vtkBezierRefinementFilter.h"

#include "Adapter/InputSurface.h"
#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Mesh/Features.h"
#include "Core/Refine/Refinement.h"

#include "vtkObjectFactory.h"
#include "vtkPointData.h"

using namespace surfadapt;

namespace
{

std::vector<Vec3> InputNormals(vtkPolyData* input)
{
  vtkPointData* arrays = input->GetPointData();
  vtkDataArray* normals =
    arrays->GetNormals() != nullptr ? arrays->GetNormals() : arrays->GetArray("Normals");
  if (normals == nullptr || normals->GetNumberOfComponents() != 3)
  {
    throw InputError(
      "NormalMode is From Input, but the input has no point array \"Normals\" with 3 "
      "components. Add one, or set NormalMode to Fitted.");
  }
  return VectorsOf(normals);
}

} // namespace

vtkStandardNewMacro(vtkBezierRefinementFilter);

void vtkBezierRefinementFilter::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  os << indent << "NumberOfCuts: " << this->NumberOfCuts << "\n"
     << indent << "NormalMode: " << this->NormalMode << "\n"
     << indent << "MaximumNumberOfTriangles: " << this->MaximumNumberOfTriangles << "\n"
     << indent << "OutputPointsPrecision: " << this->OutputPointsPrecision << "\n";
}

void vtkBezierRefinementFilter::Execute(
  vtkInformationVector** inputVector, vtkPolyData* output, const Execution& execution)
{
  const InputSurface input(vtkDataSet::GetData(inputVector[0]));
  SurfaceMesh mesh = this->ReadMesh(input, execution.Stage(0, 0.05));
  if (mesh.corners.empty())
  {
    return;
  }
  RefuseTooMany(mesh.TriangleCount() * Square(this->NumberOfCuts), this->MaximumNumberOfTriangles,
    "Lower NumberOfCuts");
  NormalOptions normals{ static_cast<surfadapt::NormalMode>(this->NormalMode), {} };
  if (this->NormalMode == FROM_INPUT)
  {
    normals.given = InputNormals(input.Data());
  }
  FindFeatures(mesh, Radians(this->GetFeatureAngle()), execution.Stage(0.05, 0.1));
  const BezierSurface surface(mesh, normals, execution.Stage(0.1, 0.3));
  const PlacedMesh refined = Refine(surface, this->NumberOfCuts, execution.Stage(0.3, 0.8));
  execution.Report(0.8);
  this->WriteOutput(input, mesh, refined, nullptr, this->OutputPointsPrecision, output, execution);
}
