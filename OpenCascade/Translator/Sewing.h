#pragma once

#include "Translator/Part.h"

namespace surfadapt::occ
{

TopoDS_Shape CompoundOf(const std::vector<TopoDS_Shape>& shapes);

/// The edges that an odd number of faces use. Poles, and what lies within a solid, do not count.
int CountFreeEdges(const TopoDS_Shape& shape);

/// Joins faces and open shells along their free edges, with the smallest tolerance that closes
/// them. If none does, only with one that is far below any feature. Gives a compound of shells and
/// faces; the given ones if nothing could be joined.
TopoDS_Shape Sew(const std::vector<TopoDS_Shape>& pieces, Appearances& appearances);

} // namespace surfadapt::occ
