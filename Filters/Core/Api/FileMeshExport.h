#pragma once

#include "Core/Api/Input.h"
#include "Core/Formats/MeshFormat.h"

namespace surfadapt::api
{

/// The cells as the filters read them. Throws InputError if there are none, or if a point is not
/// finite.
TriangleSoup SoupToWrite(const Input& input);

/// The values of an array as whole numbers of 32 bits, or zeros if it is null.
class References
{
public:
  /// `entityName` is what a message calls that which has a reference.
  References(const Array* array, const char* entityName);

  /// Throws InputError if the value is no such number.
  std::int32_t At(std::int64_t i) const;

private:
  const char* entity;
  std::string name;
  std::vector<double> values;
};

/// Cuts other polygons and strips into triangles, and polylines into edges. Every field is of a
/// type that the files have, point fields come first, and a metric comes first of all. Adds the
/// names of the arrays that hold no numbers to `leftOut`. Throws InputError, also if there is
/// no cell to write.
FileMesh ToFileMesh(
  const Input& input, const Conversion& conversion, std::vector<std::string>& leftOut);

} // namespace surfadapt::api
