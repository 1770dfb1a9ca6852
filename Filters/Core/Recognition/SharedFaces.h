#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Numbers the faces by where they lie, whatever the order of the triangles.
///
/// On a piece, the halo's triangles first take their faces from their owners, so that all processes
/// build the same surface; the parts of a face that spans them get one number.
void AgreeOnFaces(SurfaceMesh& mesh);

/// The halo takes its creases from the owners, which see further. Either side's word makes a
/// crease.
void AgreeOnCreases(SurfaceMesh& mesh);

} // namespace surfadapt
