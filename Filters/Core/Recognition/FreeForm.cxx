#include "Core/Recognition/FreeForm.h"

#include "Core/Recognition/Tessellation.h"

namespace surfadapt
{
namespace
{

class ChordTest
{
public:
  ChordTest(const SurfaceMesh& surface, const Facets& division, const Candidates& all)
    : mesh(surface)
    , facets(division)
    , candidates(all)
  {
  }

  /// Whether the cuts that show a chord cover a third of the candidate.
  bool IsChord(Id index) const
  {
    const std::vector<Id>& members = candidates.list[index].facets;
    double wanted = 0;
    for (const Id facet : members)
    {
      wanted += facets.Area(facet) / 3;
    }
    for (const Id facet : members)
    {
      facets.ForEachJoint(facet,
        [&](Id h, Id other)
        {
          if (wanted > 0 && candidates.OfFacet(other) != index)
          {
            wanted -= ChordLength(h) * mesh.EdgeVector(h).norm();
          }
        });
    }
    return wanted <= 0;
  }

private:
  /// A cut across the cap at the pole of a turned surface goes on down its other side.
  double DistanceToApex(Id h) const
  {
    const Primitive& primitive = candidates.list[candidates.Of(TriangleOf(h))].primitive;
    const Primitive::Sample at = primitive.At(mesh.Position(h));
    return primitive.kind == FaceKind::Cone
      ? (primitive.radius + at.offset.x()) / std::abs(at.normal.y())
      : mesh.diagonal;
  }

  /// Whether the half-edge's candidate has straight lines that cross it.
  bool IsStraightAcross(Id h) const
  {
    const Primitive& primitive = candidates.list[candidates.Of(TriangleOf(h))].primitive;
    const Vec3 around = primitive.axis.cross(primitive.At(mesh.Centroid(TriangleOf(h))).radial);
    return primitive.kind == FaceKind::Plane ||
      (primitive.IsRuled() && std::abs(around.dot(mesh.EdgeVector(h).normalized())) > 0.5);
  }

  /// How far the half-edge's candidate reaches from it as a chord, or 0 if it is none there.
  double ChordLength(Id h) const
  {
    const double turn = candidates.Turn(h);
    const Id sibling = mesh.siblings[h];
    const bool isBesideFace = candidates.IsOnFace(TriangleOf(sibling));
    if (!IsStraightAcross(h) ||
      (isBesideFace && (!IsStraightAcross(sibling) || std::abs(turn) < TangentAngle / 10)))
    {
      return 0;
    }
    const Candidates::Cut beyond = candidates.CutFrom(sibling, mesh.diagonal / 2);
    const double other = beyond.lengths[0];
    const Candidates::Cut own = candidates.CutFrom(h, mesh.diagonal / 2);
    const double length = std::min(own.lengths[0], DistanceToApex(h));
    constexpr double LongestChord = 0.05;
    if (length < LongestChord * mesh.diagonal && IsUnevenArc(turn, own, beyond))
    {
      return length;
    }
    const bool isEven = AreEvenChords(turn, length, other);
    if (length > MaxChordRatio * other || (length > other && !isEven))
    {
      return 0;
    }
    if (IsNegligible(mesh, turn, SagIfSmooth(turn, length, other)) &&
      candidates.list[candidates.Of(TriangleOf(h))].primitive.kind == FaceKind::Plane)
    {
      return length;
    }
    const double tolerance = mesh.faces.chordTolerance;
    const double sag = SagIfSmooth(turn, length, other) / MaxSagRatio;
    if (!isBesideFace && facets.IsSimplePolygon(facets.Of(TriangleOf(h))) &&
      std::abs(turn) <= 2 * beyond.freeTurn + Radians(1) &&
      sag <= std::max(beyond.freeSag, tolerance))
    {
      return length;
    }
    // Three like turns in a row make an arc. One far coarser than the exporter's needs five.
    const bool isCoarse = tolerance > 0 && sag > tolerance;
    const bool isArc = isEven && other <= MaxChordRatio * length &&
      CountArcJoints(own, turn) + CountArcJoints(beyond, turn) >= (isCoarse ? 4 : 2);
    return isArc ? length : 0;
  }

  const SurfaceMesh& mesh;
  const Facets& facets;
  const Candidates& candidates;
};

} // namespace

void DismissChords(
  const SurfaceMesh& mesh, const Facets& facets, Candidates& candidates, const Execution& execution)
{
  std::vector<Candidate>& list = candidates.list;
  const ChordTest test(mesh, facets, candidates);
  const auto fadesOut = [&](Id index)
  {
    return list[index].primitive.kind == FaceKind::Plane &&
      FadesOut(mesh, facets, list[index].primitive, list[index].facets, mesh.faces.rounding,
        [](Id) { return false; });
  };
  const auto isChord = [&](Id index)
  { return list[index].primitive.IsRuled() && test.IsChord(index); };
  std::vector<Id> dismissed =
    execution.Select(Count(list), [&](Id index) { return fadesOut(index) || isChord(index); });
  // Each chord is evidence against its neighbours, which carries the verdict over an inflection.
  while (!dismissed.empty())
  {
    for (const Id index : dismissed)
    {
      list[index].isFace = false;
    }
    std::vector<Id> neighbours;
    for (const Id index : dismissed)
    {
      for (const Id facet : list[index].facets)
      {
        facets.ForEachJoint(facet,
          [&](Id, Id other)
          {
            if (const Id beside = candidates.OfFacet(other); beside != NoId && list[beside].isFace)
            {
              neighbours.push_back(beside);
            }
          });
      }
    }
    SortUnique(neighbours);
    dismissed = execution.SelectFrom(neighbours, isChord);
  }
}

void DismissSmallFaces(const Facets& facets, Candidates& candidates)
{
  constexpr Id MinTriangles = 32;
  // How many times the mean area of the triangles beside it makes a face of any.
  constexpr double MinSize = 32;
  for (Id index = 0; index < Count(candidates.list); ++index)
  {
    Candidate& candidate = candidates.list[index];
    if (!candidate.isFace)
    {
      continue;
    }
    Id triangles = 0;
    double area = 0;
    Id beside = 0;
    double areaBeside = 0;
    for (Id i = 0; i < Count(candidate.facets) && triangles < MinTriangles; ++i)
    {
      triangles += Count(facets.Triangles(candidate.facets[i]));
      area += facets.Area(candidate.facets[i]);
      facets.ForEachJoint(candidate.facets[i],
        [&](Id, Id other)
        {
          if (candidates.OfFacet(other) != index)
          {
            ++beside;
            areaBeside += facets.Area(other);
          }
        });
    }
    if (triangles < MinTriangles && area * beside < MinSize * areaBeside)
    {
      candidate.isFace = false;
    }
  }
}

} // namespace surfadapt
