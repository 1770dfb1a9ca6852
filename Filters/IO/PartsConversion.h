#pragma once

#include "Core/Formats/PartsMesh.h"

class vtkPolyData;

namespace surfadapt
{

// The arrays are those that vtkNamedPartsReader describes.

/// From an OBJ file.
void GroupsToPolyData(const PartsMesh& mesh, vtkPolyData* output);

/// From an STL file. As in VTK's reader, equal points are merged, and a triangle goes if that
/// leaves it fewer than three.
void SolidsToPolyData(const PartsMesh& mesh, vtkPolyData* output);

/// For an OBJ file. Both throw InputError, also if there is no cell to write.
PartsMesh GroupsOfPolyData(vtkPolyData* data);

/// For an STL file: only triangles, with their solids as the groups.
PartsMesh SolidsOfPolyData(vtkPolyData* data);

} // namespace surfadapt
