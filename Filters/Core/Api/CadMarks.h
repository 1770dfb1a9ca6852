#pragma once

#include "Core/Api/PolyMesh.h"
#include "Core/Mesh/TriangleSoup.h"

namespace surfadapt::api
{

/// The block's FaceId if it is a CAD reader's, which the field array of sharp pairs tells. Else
/// null: other programs use that name too.
const Array* CadFaceIdsOf(const PolyMesh& block);

/// Of the blocks' cells, numbered through them all.
CadFaces ReadCadFaces(const std::vector<PolyMesh>& blocks);

} // namespace surfadapt::api
