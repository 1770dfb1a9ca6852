#pragma once

#include "Core/Base/Types.h"

namespace surfadapt
{

// The signs of determinants, without any error of rounding: in floating point where that is
// certain, and else in expansions (Shewchuk, "Adaptive Precision Floating-Point Arithmetic and Fast
// Robust Geometric Predicates", 1997).

/// 1 if a, b, c turn left, -1 if right, and 0 if they are in line.
int ExactOrient2d(const Vec2& a, const Vec2& b, const Vec2& c);

/// 1 if d is on the side that the normal of abc points to, -1 on the other, and 0 in its plane.
int ExactOrient3d(const Vec3& a, const Vec3& b, const Vec3& c, const Vec3& d);

} // namespace surfadapt
