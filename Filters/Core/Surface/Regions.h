#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// How many times the area of its rivals a region needs to govern a fan.
constexpr double Dominance = 4;

/// The largest sets of coplanar triangles, each named by its first triangle.
struct Regions
{
  std::vector<Id> ofTriangle;
  std::vector<double> areas;
  std::vector<double> perimeters;
  std::vector<double> sizes;
  /// Whether the region surrounds a point. Only a true plane does.
  std::vector<std::uint8_t> isWide;
  /// Whether the region smoothly adjoins one of comparable size, as the facets of a curved sheet
  /// do.
  std::vector<std::uint8_t> isFacet;
};

Regions FindRegions(const SurfaceMesh& mesh, const Execution& execution);

} // namespace surfadapt
