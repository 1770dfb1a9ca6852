#include "Adapter/Parametric/FunctionSurface.h"

#include "Core/Base/Errors.h"

#include "vtkParametricFunction.h"

namespace surfadapt::parametric
{

FunctionSurface::FunctionSurface(vtkParametricFunction* functionToWrap)
  : function(functionToWrap)
  , domain(Vec2(function->GetMinimumU(), function->GetMinimumV()),
      Vec2(function->GetMaximumU(), function->GetMaximumV()))
{
  if (function->GetDimension() != 2)
  {
    throw InputError("The ParametricFunction, a ", function->GetClassName(), ", has dimension ",
      function->GetDimension(), ". Give one of dimension 2, which is a surface.");
  }
}

Vec3 FunctionSurface::PointAt(const Vec2& uv) const
{
  Vec3 parameters(uv.x(), uv.y(), 0);
  Vec3 point = Vec3::Zero();
  Mat3 derivatives = Mat3::Zero();
  function->Evaluate(parameters.data(), point.data(), derivatives.data());
  return point;
}

Join FunctionSurface::JoinAcross(int axis) const
{
  if (!(axis == 0 ? function->GetJoinU() : function->GetJoinV()))
  {
    return Join::Never;
  }
  return (axis == 0 ? function->GetTwistU() : function->GetTwistV()) ? Join::Twisted
                                                                     : Join::Straight;
}

} // namespace surfadapt::parametric
