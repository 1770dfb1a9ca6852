#pragma once

#include "Core/Mesh/TriangleSoup.h"

#include "vtkPolyData.h"
#include "vtkSmartPointer.h"

#include <string>

class vtkDataArray;

namespace surfadapt
{

/// A filter's input as polygonal data, with checked access to its arrays. Everything here throws
/// InputError, and nothing changes the input.
class InputSurface
{
public:
  /// Takes polygonal data as it is, and the outer surface of any other data set.
  explicit InputSurface(vtkDataSet* input);

  vtkPolyData* Data() const { return data; }

  /// `property` is the one by which the user named the array.
  vtkDataArray* PointArray(const std::string& name, const char* property) const;
  vtkAbstractArray* CellArray(const std::string& name, const char* property) const;

  /// The cells as triangles, segments and markers. Either array may be null.
  TriangleSoup Soup(vtkAbstractArray* subdomains, vtkDataArray* fixedPoints) const;

private:
  vtkSmartPointer<vtkPolyData> data;
  std::vector<std::int64_t> pointNumbers;
};

/// All the components of all the tuples.
std::vector<double> ValuesOf(vtkDataArray* array);

/// For an array of three components.
std::vector<Vec3> VectorsOf(vtkDataArray* array);

bool IsNonZero(vtkDataArray* array, vtkIdType tuple);

} // namespace surfadapt
