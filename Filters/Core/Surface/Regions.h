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

/// Whether the half-edge's face is the broader of two that are no facets of one arc, as at a bevel
/// or the start of a taper: neither goes on with the bend, or it is steep and they are unlike.
bool GovernsBend(const SurfaceMesh& mesh, const Regions& regions, Id h);

Regions FindRegions(const SurfaceMesh& mesh, const Execution& execution);

} // namespace surfadapt
