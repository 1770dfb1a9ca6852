#pragma once

#include "Core/Base/NamedValues.h"
#include "Core/Base/Tensor.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// A solution, over the user's points or cells.
struct Field
{
  NamedValues array;
  bool isOnCells = false;
  /// The relative rounding of the type in which the user keeps the values.
  double epsilon = std::numeric_limits<double>::epsilon();
};

/// A field's second derivatives along the surface, in one sector.
struct Hessian
{
  /// Of the fitted surface; the matrices are in its TangentFrame.
  Vec3 normal;
  /// For several components, the root of the sum of the squares of theirs.
  Mat2 matrix;
  /// The surface's own second fundamental form.
  Mat2 secondForm;
};

/// For each sector, by a weighted quadratic fit over two rings, or three at a curve. It is exact
/// for a quadratic on a plane, and zero where rounding alone could explain it. Throws InputError
/// for a value that is not finite.
std::vector<Hessian> RecoverHessians(
  const SurfaceMesh& mesh, const Field& field, const Execution& execution);

/// Whether the field is, to rounding, a linear function of x, y and z on every sheet. Any mesh
/// interpolates that exactly, although it has a Hessian along a curved surface.
bool IsLinearInSpace(const SurfaceMesh& mesh, const Field& field, const Execution& execution);

} // namespace surfadapt
