#pragma once

#include "Core/Parametric/Surface.h"

class vtkParametricFunction;

namespace surfadapt::parametric
{

/// A vtkParametricFunction, with its ranges, joins and twists. Its own derivatives are not used,
/// since not every function has them, or has them right.
class FunctionSurface : public Surface
{
public:
  /// Throws InputError unless the function has two dimensions.
  explicit FunctionSurface(vtkParametricFunction* functionToWrap);

  Box Domain() const override { return domain; }
  Vec3 PointAt(const Vec2& uv) const override;
  Join JoinAcross(int axis) const override;

private:
  vtkParametricFunction* function;
  Box domain;
};

} // namespace surfadapt::parametric
