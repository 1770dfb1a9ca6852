#pragma once

#include "Core/Formats/FileMesh.h"

class vtkAbstractArray;
class vtkPolyData;

namespace surfadapt
{

/// What a format can hold, and what the user wants in it.
struct Conversion
{
  /// 0 is 2 if every z is 0, else 3.
  Id dimension = 3;
  bool holdsQuadrilaterals = true;
  /// Otherwise the normals are a field like any other.
  bool holdsNormals = true;
  bool withFields = true;
  bool mergePoints = false;
  /// Only the default array may be absent.
  std::string cellReferenceName;
};

/// The cells as the filters read them. Throws InputError if there are none, or if a point is not
/// finite.
TriangleSoup SoupToWrite(vtkPolyData* data);

/// A whole number of 32 bits, or 0 where there is no array. `entity` is for the InputError.
std::int32_t ReferenceAt(vtkAbstractArray* array, const char* entity, std::int64_t i);

/// Cuts other polygons and strips into triangles, and polylines into edges. Every field is of a
/// type that the files have, point fields come first, and a metric comes first of all. Adds the
/// names of the arrays that hold no numbers to `leftOut`. Throws InputError, also if there is
/// no cell to write.
FileMesh FromPolyData(
  vtkPolyData* data, const Conversion& conversion, std::vector<std::string>& leftOut);

} // namespace surfadapt
