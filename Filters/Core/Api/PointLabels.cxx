#include "Core/Api/PointLabels.h"

#include "Core/Api/Subdomains.h"

namespace surfadapt::api
{

PointLabels::PointLabels(const Stencils& ofBlock, const MappedMesh& made,
  const std::vector<Id>& heaviest, const Execution& execution)
  : stencils(ofBlock)
  , source(ofBlock.Source())
  , mapped(made)
  , nearest(heaviest)
{
  own = execution.Map(Count(mapped.points),
    [&](Id p)
    {
      if (mapped.locations[p].Weights().maxCoeff() == 1)
      {
        return nearest[p];
      }
      return mapped.curveEdges[p] != NoId ? OnCurve(p) : OnFace(p);
    });
  SpreadInsideFaces(execution);
}

bool PointLabels::IsInsideFace(Id corner) const
{
  return !source.Has(source.sectors.firstCorner[source.sectors.ofCorner[corner]], edge::Curve) &&
    !source.PointHas(source.corners[corner], point::Kept) && stencils.BlockPoint(corner) != NoId;
}

Id PointLabels::OnCurve(Id p) const
{
  const Id h = mapped.curveEdges[p];
  const bool isNearStart =
    NearestOnSegment(mapped.points[p], source.Position(h), source.Position(Next(h))) < 0.5;
  for (const Id end : { isNearStart ? h : Next(h), isNearStart ? Next(h) : h })
  {
    if (source.PointHas(source.corners[end], point::Kept))
    {
      continue;
    }
    // The edge may be that of another side of a seam.
    for (Id corner = 3 * mapped.locations[p].triangle;
         corner < 3 * mapped.locations[p].triangle + 3; ++corner)
    {
      if (source.corners[corner] == source.corners[end] && stencils.BlockPoint(corner) != NoId)
      {
        return stencils.BlockPoint(corner);
      }
    }
    return stencils.BlockPoint(end);
  }
  return NoId;
}

Id PointLabels::OnFace(Id p) const
{
  const BarycentricPoint& location = mapped.locations[p];
  std::pair heaviest(-std::numeric_limits<double>::infinity(), NoId);
  for (Id k = 0; k < 3; ++k)
  {
    if (const Id corner = 3 * location.triangle + k;
        IsInsideFace(corner) && location.Weights()[k] > heaviest.first)
    {
      heaviest = { location.Weights()[k], stencils.BlockPoint(corner) };
    }
  }
  return heaviest.second;
}

void PointLabels::SpreadInsideFaces(const Execution& execution)
{
  insideFace = execution.Map(source.TriangleCount(),
    [&](Id t)
    {
      const Id corner = IsInsideFace(3 * t) ? 3 * t
        : IsInsideFace(3 * t + 1)           ? 3 * t + 1
                                            : 3 * t + 2;
      return IsInsideFace(corner) ? stencils.BlockPoint(corner) : NoId;
    });
  SpreadOverSheets(source, insideFace);
}

std::vector<Id> PointLabels::Donors(
  const Array& array, bool isReference, const Execution& execution) const
{
  // Opaque values cannot be told apart, and all count as those of faces.
  const std::vector<Id> labels = LabelSubdomains(
    array.Type() == ValueType::Opaque ? std::vector<const Array*>() : std::vector{ &array },
    static_cast<Id>(array.TupleCount()), nullptr);
  std::vector<bool> isOfFace(labels.size(), false);
  for (const Id corner :
    execution.Select(Count(source.corners), [&](Id any) { return IsInsideFace(any); }))
  {
    isOfFace[labels[stencils.BlockPoint(corner)]] = true;
  }
  return execution.Map(Count(own),
    [&](Id p)
    {
      if (own[p] != NoId)
      {
        return own[p];
      }
      // Other arrays may name regions, in which the nearest value is right if any face has it.
      if (!isReference && (mapped.curveEdges[p] != NoId || isOfFace[labels[nearest[p]]]))
      {
        return nearest[p];
      }
      const Id spread =
        mapped.curveEdges[p] != NoId ? NoId : insideFace[mapped.locations[p].triangle];
      return spread != NoId || isReference ? spread : nearest[p];
    });
}

} // namespace surfadapt::api
