#include "Core/Recognition/MildCreases.h"

#include "Core/Recognition/Chains.h"
#include "Core/Recognition/Tessellation.h"

namespace surfadapt
{
namespace
{

class CreaseTest
{
public:
  CreaseTest(const SurfaceMesh& surface, const Candidates& all)
    : mesh(surface)
    , candidates(all)
  {
  }

  /// For a half-edge between two faces.
  bool DoFacesCross(Id h) const
  {
    const Candidate& one = candidates.list[candidates.Of(TriangleOf(h))];
    const Candidate& other = candidates.list[candidates.Of(TriangleOf(mesh.siblings[h]))];
    const Primitive& here = one.primitive;
    const Primitive& there = other.primitive;
    double angle = 0;
    for (const Vec3& p : { mesh.Position(h), mesh.Position(Next(h)) })
    {
      if (!mesh.faces.IsApex(TriangleOf(h), p) &&
        !mesh.faces.IsApex(TriangleOf(mesh.siblings[h]), p))
      {
        angle = std::max(angle, AngleBetween(here.Normal(p), there.Normal(p)));
      }
    }
    const double sag = SagIfSmooth(angle, one.width, other.width);
    // Two planes are never tangent.
    const bool arePlanes = here.kind == FaceKind::Plane && there.kind == FaceKind::Plane;
    const double uncertainty =
      std::max(NormalUncertainty(one, h), NormalUncertainty(other, mesh.siblings[h]));
    return (arePlanes || angle > std::max(TangentAngle, uncertainty)) &&
      sag > mesh.faces.rounding && !IsNegligible(mesh, angle, sag);
  }

  /// For a half-edge with a free-form triangle on at least one side: whether it turns by more than
  /// the curvature beside it explains.
  bool IsAbrupt(Id h) const
  {
    const Id sibling = mesh.siblings[h];
    const bool isFree = !candidates.IsOnFace(TriangleOf(h));
    if (isFree && candidates.IsOnFace(TriangleOf(sibling)))
    {
      return IsAbrupt(sibling);
    }
    if (isFree)
    {
      return mesh.faces.isExport && IsAbruptInFreeForm(h);
    }
    const double turn = std::abs(candidates.Turn(h));
    // A chord leaves its tangent by half the turn to the next one. Beside a curved face, it may
    // also turn as that face's own chords do.
    if (turn <= 2 * TangentAngle + RoundingTilt(h))
    {
      return false;
    }
    const Candidates::Cut beyond = candidates.CutFrom(sibling, mesh.diagonal);
    const double sag = turn * beyond.lengths[0] / 4;
    // The slivers of a contour stand at any angle.
    if (!mesh.faces.isExport && sag < NoticeableSag(mesh))
    {
      return false;
    }
    return (turn > std::max({ 4 * TangentAngle, 0.75 * ChordTurn(h), 0.9 * beyond.freeTurn }) &&
             !IsNegligible(mesh, turn, sag)) ||
      sag > MaxSagRatio * std::max(beyond.freeSag, NoticeableSag(mesh));
  }

private:
  /// The curvature of a half-edge's face at right angles to it.
  double CurvatureAcross(Id h) const
  {
    const Primitive& face = *mesh.faces.Under(TriangleOf(h));
    const Primitive::Sample at = face.At(mesh.Position(h) + mesh.EdgeVector(h) / 2);
    return std::abs(
      face.ShapeOperator(at).SquaredLength(face.Normal(at).cross(mesh.EdgeVector(h)).normalized()));
  }

  /// How far the face of a half-edge turns across its triangle.
  double ChordTurn(Id h) const { return CurvatureAcross(h) * mesh.HeightOver(h); }

  /// How far a face's normal may be off at a half-edge. Two tangent faces are within the gap of
  /// each other for some way, and their border may have been drawn anywhere there. A few facets may
  /// also fit a primitive by chance, whose normals are then no better than theirs.
  double NormalUncertainty(const Candidate& face, Id h) const
  {
    constexpr Id FewFacets = 12;
    return std::max(std::sqrt(2 * mesh.faces.gap * CurvatureAcross(h)),
      Count(face.facets) <= FewFacets ? ChordTurn(h) / 2 : 0);
  }

  double RoundingTilt(Id h) const
  {
    return 2 * mesh.faces.rounding *
      (1 / mesh.HeightOver(h) + 1 / mesh.HeightOver(mesh.siblings[h]));
  }

  bool IsAbruptInFreeForm(Id h) const
  {
    const Id sibling = mesh.siblings[h];
    const Vec3 here = mesh.AreaVector(TriangleOf(h));
    const Vec3 there = mesh.AreaVector(TriangleOf(sibling));
    const double heights = mesh.HeightOver(h) + mesh.HeightOver(sibling);
    // Even a narrow chamfer bends the wide side by this much.
    const double sag = (here.normalized() - there.normalized()).norm() * heights / 8;
    if (sag <= 2 * NoticeableSag(mesh))
    {
      return false;
    }
    const double turn = std::abs(candidates.Turn(h));
    if (turn <= 4 * TangentAngle + RoundingTilt(h))
    {
      return false;
    }
    const Candidates::Cut one = candidates.CutFrom(h, mesh.diagonal);
    const Candidates::Cut other = candidates.CutFrom(sibling, mesh.diagonal);
    constexpr double Abruptness = 3;
    const double needed = SagIfSmooth(turn, one.lengths[0], other.lengths[0]) / Square(Abruptness);
    // Whatever lies beside it, no exporter would have left a smooth surface so coarse.
    const double tolerance = mesh.faces.chordTolerance;
    return turn > Abruptness * std::max(one.freeTurn, other.freeTurn) ||
      needed > std::max({ one.freeSag, other.freeSag, NoticeableSag(mesh) }) ||
      (tolerance > 0 && needed > tolerance && turn > Radians(20));
  }

  const SurfaceMesh& mesh;
  const Candidates& candidates;
};

/// The edges without those that are in short chains with a loose end. An irregular mesh has an
/// abrupt edge here and there, but they do not line up.
std::vector<Id> WithoutLooseEnds(const SurfaceMesh& mesh, std::vector<Id> edges,
  const std::vector<bool>& isOnSharpEdge, double featureAngle)
{
  constexpr Id MinEdges = 4;
  for (Id before = 0; before != Count(edges);)
  {
    before = Count(edges);
    const Chains chains(mesh, edges, featureAngle);
    std::vector<bool> isLoose(edges.size(), false);
    for (const auto& [chain, p] : chains.openEnds)
    {
      isLoose[chain] = isLoose[chain] || !isOnSharpEdge[p];
    }
    std::vector<Id> kept;
    for (Id e = 0; e < Count(edges); ++e)
    {
      if (!isLoose[chains.ofEdge[e]] || chains.sizes[chains.ofEdge[e]] >= MinEdges)
      {
        kept.push_back(edges[e]);
      }
    }
    edges = std::move(kept);
  }
  return edges;
}

} // namespace

void MarkMildCreases(
  SurfaceMesh& mesh, const Candidates& candidates, double featureAngle, const Execution& execution)
{
  const CreaseTest test(mesh, candidates);
  const auto isOpenQuestion = [&](Id h)
  { return mesh.siblings[h] < h && !mesh.Has(h, edge::Sharp) && !candidates.IsInside(h); };
  const auto isBetweenFaces = [&](Id h) {
    return candidates.IsOnFace(TriangleOf(h)) && candidates.IsOnFace(TriangleOf(mesh.siblings[h]));
  };
  const auto mark = [&](const std::vector<Id>& edges)
  {
    for (const Id h : edges)
    {
      mesh.edgeFlags[mesh.siblings[h]] = mesh.edgeFlags[h] |= edge::Crease;
    }
  };
  mark(execution.Select(Count(mesh.corners),
    [&](Id h) { return isOpenQuestion(h) && isBetweenFaces(h) && test.DoFacesCross(h); }));
  std::vector<Id> abrupt = execution.Select(Count(mesh.corners),
    [&](Id h) { return isOpenQuestion(h) && !isBetweenFaces(h) && test.IsAbrupt(h); });
  if (!abrupt.empty())
  {
    mark(WithoutLooseEnds(
      mesh, std::move(abrupt), PointsOnEdges(mesh, edge::Sharp, execution), featureAngle));
  }
}

} // namespace surfadapt
