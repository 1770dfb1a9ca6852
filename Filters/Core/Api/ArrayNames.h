#pragma once

#include "Core/Formats/FileMetric.h"

// The arrays that mean something by their names alone. That of a metric is MetricName.

namespace surfadapt
{

/// An int array on points and on cells.
constexpr const char* ReferenceName = "medit:ref";
/// Cell arrays that are subdomains without being named: those in which ParaView's readers leave the
/// solids of an STL file, and the groups and materials of an OBJ file.
constexpr std::array<const char*, 4> PartArrayNames = { ReferenceName, "STLSolidLabeling",
  "GroupIds", "MaterialIds" };

/// A cell array, and a field array with the pairs of its values that meet at a crease. The two
/// together make the faces subdomains.
constexpr const char* FaceIdName = "FaceId";
constexpr const char* SharpFacePairsName = "SharpFacePairs";

constexpr const char* NormalsName = "Normals";

/// A field array that says that all coincident points are the sides of seams, and not of slits.
constexpr const char* HasSeamsName = "HasSeams";

/// VTK's unsigned char flags on points and on cells.
constexpr const char* GhostsName = "vtkGhostType";
/// The flags of the cells that are no part of the surface: duplicate ones and hidden ones.
constexpr std::uint8_t AbsentCellFlags = 1 | 32;

/// The field array in which a metric filter leaves its TargetNumberOfTriangles for the remesher.
inline std::string TargetNameOf(const std::string& metricName)
{
  return metricName + ":triangles";
}

/// An unsigned char cell array: 1 where the element has the flag.
struct FlagArray
{
  CellRoles flag;
  const char* name;
};

constexpr std::array<FlagArray, 3> FlagArrays = { { { role::Ridge, "medit:ridge" },
  { role::Corner, "medit:corner" }, { role::Required, "medit:required" } } };

} // namespace surfadapt
