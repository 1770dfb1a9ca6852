#pragma once

#include "Core/Parametric/Surface.h"

#include "vtkExprTkFunctionParser.h"
#include "vtkNew.h"

#include <array>

namespace surfadapt::parametric
{

/// x, y and z as formulas in u and v, in the language of ParaView's Calculator.
class FormulaSurface : public Surface
{
public:
  /// Throws InputError for a formula that is missing, does not parse or gives no single number.
  FormulaSurface(const std::array<const char*, 3>& formulas, const Box& itsDomain);

  Box Domain() const override { return domain; }
  Vec3 PointAt(const Vec2& uv) const override;
  std::string CoordinateName(int coordinate) const override;

private:
  std::array<vtkNew<vtkExprTkFunctionParser>, 3> parsers;
  Box domain;
};

} // namespace surfadapt::parametric
