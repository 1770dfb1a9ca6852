#include "Core/Remesh/Schedule/LengthCheck.h"

#include "Core/Remesh/Tuning.h"

namespace surfadapt
{
namespace
{

/// Whether the path over ever longer edges, which a bisection would have to clear first, ends at
/// one that must stay. Where it leaves the rank, it may.
bool IsHeldByFixedEdge(const WorkMesh& mesh, HalfEdgeId h, const RemeshContext& context)
{
  for (bool isFirst = true; !mesh.Has(h, halfedge::Preserved); isFirst = false)
  {
    HalfEdgeId longest = h;
    mesh.ForEachSibling(h,
      [&](HalfEdgeId side)
      {
        for (const HalfEdgeId other : { Next(side), Previous(side) })
        {
          longest = context.Length(mesh, other) > context.Length(mesh, longest) ? other : longest;
        }
      });
    if (longest == h)
    {
      return !isFirst && mesh.Has(h, halfedge::Remote);
    }
    h = longest;
  }
  return true;
}

} // namespace

UnsplitEdge FindOverlongEdge(
  const WorkMesh& mesh, const RemeshContext& context, const Execution& execution)
{
  const auto isOverlong = [&](HalfEdgeId h)
  { return mesh.IsCanonical(h) && context.FieldLength(mesh, h) > tuning::Overlong; };
  UnsplitEdge longest;
  for (const HalfEdgeId h : SelectOf(mesh.HalfEdges(), execution, isOverlong))
  {
    const double length = context.FieldLength(mesh, h);
    if (length > longest.length && !IsHeldByFixedEdge(mesh, h, context))
    {
      longest = { length, (mesh.From(h).position + mesh.To(h).position) / 2 };
    }
  }
  return longest;
}

} // namespace surfadapt
