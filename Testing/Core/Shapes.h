#pragma once

#include "Core/Mesh/Cleaning.h"

#include <functional>

namespace surfadapt
{

/// A grid on the unit square, mapped by `position`. Jitter, in cells, moves the inner points and
/// picks the diagonals at random.
TriangleSoup Sheet(Id columns, Id rows, const std::function<Vec3(double, double)>& position,
  double jitter = 0, unsigned seed = 0);

TriangleSoup Square(Id cells, double jitter, unsigned seed);

/// With the radii 1 and 0.4.
TriangleSoup Torus(Id around, Id along, double jitter, unsigned seed);

/// A wavy open sheet.
TriangleSoup Hills(Id cells, double jitter, unsigned seed);

/// The unit cube, with each face on points of its own.
TriangleSoup Cube(Id cells);

/// The same triangles, with their points, their order and their first corners shuffled.
TriangleSoup Renumbered(const TriangleSoup& soup, unsigned seed);

SurfaceMesh Cleaned(TriangleSoup soup);

/// Clean, and with the features of an angle in degrees.
SurfaceMesh Prepared(TriangleSoup soup, double featureAngle = 45, bool recognizesFaces = false);

Id EulerNumber(const std::vector<Id>& corners, Id pointCount);

/// Runs tasks on three threads, last first.
Execution Threaded();

} // namespace surfadapt
