#pragma once

#include "Core/Mesh/Primitive.h"

#include <optional>

namespace surfadapt
{

/// A line that is about normal to a surface, and how much it counts.
struct NormalLine
{
  Vec3 point;
  Vec3 direction;
  double weight;
};

/// The curved primitive of one kind that has all the points within the tolerance, if one is found.
/// The lines give the first guess and the orientation. `coaxial` may suggest the axis of a torus.
std::optional<Primitive> FitPrimitive(FaceKind kind, const std::vector<Vec3>& points,
  const std::vector<NormalLine>& lines, double tolerance, const Primitive* coaxial = nullptr);

/// The same from a primitive that nearly fits, by least squares.
std::optional<Primitive> RefitPrimitive(
  Primitive primitive, const std::vector<Vec3>& points, double tolerance);

/// A cone for a torus, and a cylinder for a cone, as far as those fit the points too.
Primitive Simplest(Primitive primitive, const std::vector<Vec3>& points, double tolerance);

} // namespace surfadapt
