#include "vtkBezierRefinementFilter.h"

#include "Adapter/ArrayValues.h"
#include "Adapter/Job.h"
#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Recognition/Recognition.h"
#include "Core/Refine/Refinement.h"

#include "vtkObjectFactory.h"
#include "vtkPointData.h"

using namespace surfadapt;

namespace
{

std::vector<Vec3> InputNormals(const InputSurface& input)
{
  std::vector<Vec3> all;
  for (const Block& block : input.Blocks())
  {
    vtkPointData* arrays = block.data->GetPointData();
    vtkDataArray* normals =
      arrays->GetNormals() != nullptr ? arrays->GetNormals() : arrays->GetArray("Normals");
    if (normals == nullptr || normals->GetNumberOfComponents() != 3)
    {
      throw InputError(
        "NormalMode is From Input, but the input has no point array \"Normals\" with 3 "
        "components. Add one, or set NormalMode to Fitted.");
    }
    const std::vector<Vec3> given = VectorsOf(normals);
    all.insert(all.end(), given.begin(), given.begin() + block.data->GetNumberOfPoints());
  }
  return all;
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

Product vtkBezierRefinementFilter::Process(const Job& job)
{
  const Execution& execution = job.execution;
  CheckTriangleLimit(
    SumOverTriangles(job.mesh, execution, [&](Id) { return Square(this->NumberOfCuts); }),
    this->MaximumNumberOfTriangles, "Lower NumberOfCuts");
  NormalOptions normals{ static_cast<surfadapt::NormalMode>(this->NormalMode), {} };
  if (this->NormalMode == FROM_INPUT)
  {
    normals.given = InputNormals(job.input);
  }
  FeatureOptions features = this->GetFeatureOptions();
  features.mayMovePoints = false;
  FindFeatures(job.mesh, features, execution.Stage(0, 0.1));
  const BezierSurface surface(job.mesh, normals, execution.Stage(0.1, 0.3));
  Product product;
  product.mesh = Refine(surface, this->NumberOfCuts, execution.Stage(0.3, 0.9));
  product.precision = this->OutputPointsPrecision;
  return product;
}
