#include "vtkParametricSurfaceSource.h"

#include "Adapter/Parametric/FormulaSurface.h"
#include "Core/Api/ParametricFilter.h"

#include "vtkObjectFactory.h"

using namespace surfadapt;
using namespace surfadapt::parametric;

vtkStandardNewMacro(vtkParametricSurfaceSource);

vtkParametricSurfaceSource::vtkParametricSurfaceSource()
{
  this->vtkParametricSurfaceSource::SetXFunction("(1 + 0.4*cos(2*pi*v))*cos(2*pi*u)");
  this->vtkParametricSurfaceSource::SetYFunction("(1 + 0.4*cos(2*pi*v))*sin(2*pi*u)");
  this->vtkParametricSurfaceSource::SetZFunction("0.4*sin(2*pi*v)");
}

vtkParametricSurfaceSource::~vtkParametricSurfaceSource()
{
  delete[] this->XFunction;
  delete[] this->YFunction;
  delete[] this->ZFunction;
}

void vtkParametricSurfaceSource::PrintSelf(ostream& os, vtkIndent indent)
{
  this->Superclass::PrintSelf(os, indent);
  const auto text = [](const char* formula) { return formula != nullptr ? formula : "(none)"; };
  os << indent << "XFunction: " << text(this->XFunction) << "\n"
     << indent << "YFunction: " << text(this->YFunction) << "\n"
     << indent << "ZFunction: " << text(this->ZFunction) << "\n"
     << indent << "URange: " << this->URange[0] << ", " << this->URange[1] << "\n"
     << indent << "VRange: " << this->VRange[0] << ", " << this->VRange[1] << "\n";
}

InputSurfaces vtkParametricSurfaceSource::ReadSurfaces(
  vtkInformationVector** vtkNotUsed(inputVector), const Communicator& vtkNotUsed(communicator))
{
  const std::array<const char*, 3> formulas{ this->XFunction, this->YFunction, this->ZFunction };
  const Box domain(Vec2(this->URange[0], this->VRange[0]), Vec2(this->URange[1], this->VRange[1]));
  InputSurfaces input;
  input.surfaces.push_back({ std::make_shared<FormulaSurface>(formulas, domain), {}, 0 });
  return input;
}
