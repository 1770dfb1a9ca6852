#pragma once

#include "Core/Formats/FileMesh.h"

class vtkPolyData;

namespace surfadapt
{

/// Vertex cells stay such, edges become lines and faces polygons. A field on faces is NaN on the
/// cells that it does not cover. `fileName` is for the InputError if that takes too much memory.
void ToPolyData(
  const FileMesh& mesh, bool withFlags, const std::string& fileName, vtkPolyData* output);

} // namespace surfadapt
