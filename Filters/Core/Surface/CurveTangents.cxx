#include "Core/Base/DisjointSets.h"
#include "Core/Base/Geometry.h"
#include "Core/Mesh/Features.h"
#include "Core/Surface/Tangents.h"

namespace surfadapt
{
namespace
{

/// The most that a tangent or a normal is turned to agree with the other.
const double LeastAgreement = std::cos(Radians(30));
const double LeastAgreementWithPlanes = std::cos(Radians(70));

/// The directions in which curves leave their points, from the curves' own points alone.
class CurveDirections
{
public:
  CurveDirections(const SurfaceMesh& surface, const CurveEnds& curveEnds)
    : mesh(surface)
    , ends(curveEnds)
    , partners(ends.EndCount(), NoId)
    , runOfEdge(ends.EndCount() / 2)
    , runs(ends.EndCount() / 2)
  {
    for (Id p = 0; p < Count(mesh.points); ++p)
    {
      PairEnds(p);
    }
    FindStraightRuns();
  }

  bool Continues(Id end) const { return partners[end] != NoId; }

  Vec3 Direction(Id end) const
  {
    if (Continues(end))
    {
      return ThroughDirection(end);
    }
    // At a corner: the arc that has the other end's direction.
    Vec3 along = ends.Chord(end).normalized();
    if (!Continues(CurveEnds::Opposite(end)))
    {
      return along;
    }
    const Vec3 other = ThroughDirection(CurveEnds::Opposite(end));
    return other - 2 * other.dot(along) * along;
  }

  /// The angle that rounding alone can give to the end's edge.
  double Rounding(Id end) const
  {
    return std::min(1e-3, 1e-5 + 2 * mesh.resolution / ends.Chord(end).norm());
  }

private:
  /// Edges in line.
  struct Run
  {
    double length = 0;
    Id edges = 0;
  };

  void PairEnds(Id p)
  {
    const IdRange here = ends.AtPoint(p);
    if (Count(here) < 2 || mesh.PointHas(p, point::Kink | point::Tip))
    {
      return;
    }
    const std::vector<Id> path = ends.Foremost(p);
    if (path.size() == 2)
    {
      partners[path[0]] = path[1];
      partners[path[1]] = path[0];
    }
  }

  void FindStraightRuns()
  {
    DisjointSets sets(Count(runs));
    for (Id end = 0; end < ends.EndCount(); ++end)
    {
      const Id partner = partners[end];
      if (partner > end && ends.Turn(end, partner) <= Rounding(end) + Rounding(partner))
      {
        sets.Join(end / 2, partner / 2);
      }
    }
    for (Id edge = 0; edge < Count(runs); ++edge)
    {
      Run& run = runs[runOfEdge[edge] = sets.Find(edge)];
      run.length += ends.Chord(2 * edge).norm();
      ++run.edges;
    }
  }

  double Curvature(Id end) const
  {
    return 2 * ends.Turn(end, partners[end]) /
      (ends.Chord(end).norm() + ends.Chord(partners[end]).norm());
  }

  /// Whether the end's edge is a straight line that the curve leaves along its tangent. An unevenly
  /// divided arc has long edges too, but its curvature does not jump.
  bool IsLineBeforeArc(Id end) const
  {
    const Run& own = runs[runOfEdge[end / 2]];
    const Run& other = runs[runOfEdge[partners[end] / 2]];
    if (own.edges > 1 && other.edges == 1)
    {
      return other.length < 3 * own.length;
    }
    const Id beyond = CurveEnds::Opposite(partners[end]);
    return own.length >= 3 * other.length &&
      (own.edges > 1 || !Continues(beyond) || Curvature(end) < 0.5 * Curvature(beyond));
  }

  Vec3 ThroughDirection(Id end) const
  {
    const Vec3 ahead = ends.Chord(end);
    const Vec3 behind = ends.Chord(partners[end]);
    if (IsLineBeforeArc(end))
    {
      return ahead.normalized();
    }
    if (IsLineBeforeArc(partners[end]))
    {
      return -behind.normalized();
    }
    // The tangent of the circle through the three points.
    return CircleTangent(behind, ahead);
  }

  const SurfaceMesh& mesh;
  const CurveEnds& ends;
  /// The end along which the curve goes on smoothly.
  std::vector<Id> partners;
  std::vector<Id> runOfEdge;
  std::vector<Run> runs;
};

/// Makes the curves' directions and the fans' normals at one point agree, as G1 needs. Planes
/// yield to nothing, curved fans yield to firm curves, and the other curves to the fans.
class Agreement
{
public:
  Agreement(const SurfaceMesh& surface, const CurveEnds& curveEnds, FanNormals& fanNormals,
    const CurveDirections& estimates, Id p)
    : mesh(surface)
    , ends(curveEnds)
    , normals(fanNormals)
  {
    for (const Id end : ends.AtPoint(p))
    {
      Spoke spoke{ end, estimates.Direction(end) };
      LayInPlanes(spoke, true);
      const bool isStraight =
        AngleBetween(spoke.direction, ends.Chord(end)) <= estimates.Rounding(end);
      const Id h = ends.HalfEdge(end);
      if (mesh.Has(h, edge::Sharp) &&
        (estimates.Continues(end) || isStraight || mesh.Has(h, edge::Branch | edge::Twist)))
      {
        ends.ForEachSide(end,
          [&](Id, Id corner) { firm.emplace_back(mesh.fans.ofCorner[corner], Count(spokes)); });
      }
      spokes.push_back(spoke);
    }
    TurnNormals();
    for (Spoke& spoke : spokes)
    {
      LayInPlanes(spoke, false);
    }
  }

  void Store(Buffer<EdgeTangents>& tangents) const
  {
    for (const Spoke& spoke : spokes)
    {
      const Vec3 tangent = ArcTangent(spoke.direction, ends.Chord(spoke.end));
      ends.ForEachSide(spoke.end,
        [&](Id h, Id corner)
        { (corner == h ? tangents[h].atStart : tangents[h].atFinish) = tangent; });
    }
  }

private:
  struct Spoke
  {
    Id end;
    Vec3 direction;
  };

  void LayInPlanes(Spoke& spoke, bool onlyPlanar) const
  {
    Vec3 first = Vec3::Zero();
    Vec3 common = Vec3::Zero();
    ends.ForEachSide(spoke.end,
      [&](Id, Id corner)
      {
        const Vec3 normal = normals.AtCorner(mesh, corner);
        if (!onlyPlanar || normals.kinds[mesh.fans.ofCorner[corner]] == FanKind::Planar)
        {
          first = first.isZero(0) ? normal : first;
          const Vec3 line = first.cross(normal);
          common = line.squaredNorm() > common.squaredNorm() ? line : common;
        }
      });
    constexpr double LeastSine = 1e-3;
    const bool crossing = common.norm() > LeastSine;
    const Vec3 laid = crossing ? Vec3(common * common.dot(spoke.direction) / common.squaredNorm())
                               : Reject(spoke.direction, first);
    // A curve inside a fan has to follow it, however steeply its chord leaves. One between two
    // planes would bend them otherwise.
    const double needed = !mesh.Has(ends.HalfEdge(spoke.end), edge::Sharp) ? 0
      : onlyPlanar && crossing ? LeastAgreementWithPlanes
                               : LeastAgreement;
    if (laid.norm() > needed)
    {
      spoke.direction = laid.normalized();
    }
  }

  void TurnNormals()
  {
    // A fan lies between two sharp edges, so it appears once or twice.
    std::sort(firm.begin(), firm.end());
    for (Id i = 0; i < Count(firm); ++i)
    {
      const Id fan = firm[i].first;
      const Vec3& one = spokes[firm[i].second].direction;
      i += i + 1 < Count(firm) && firm[i + 1].first == fan ? 1 : 0;
      const Vec3& other = spokes[firm[i].second].direction;
      if (normals.kinds[fan] != FanKind::Curved)
      {
        continue;
      }
      Vec3& normal = normals.normals[fan];
      const Vec3 spanned = one.cross(other);
      constexpr double LeastSine = 0.05;
      const bool spansPlane = spanned.norm() > LeastSine &&
        std::abs(spanned.dot(normal)) > LeastAgreement * spanned.norm();
      const Vec3 turned = spansPlane
        ? Vec3(spanned * spanned.dot(normal) / spanned.squaredNorm())
        : Reject(normal, (one + (one.dot(other) < 0 ? -1.0 : 1.0) * other).normalized());
      if (turned.norm() > LeastAgreement)
      {
        normal = turned.normalized();
      }
    }
  }

  const SurfaceMesh& mesh;
  const CurveEnds& ends;
  FanNormals& normals;
  std::vector<Spoke> spokes;
  /// Pairs of a fan and a firm spoke that bounds it.
  std::vector<std::pair<Id, Id>> firm;
};

} // namespace

void SetCurveTangents(const SurfaceMesh& mesh, FanNormals& normals, Buffer<EdgeTangents>& tangents,
  const Execution& execution)
{
  const CurveEnds ends(mesh, execution);
  const CurveDirections estimates(mesh, ends);
  execution.ForEach(Count(mesh.points),
    [&](Id p) { Agreement(mesh, ends, normals, estimates, p).Store(tangents); });
}

} // namespace surfadapt
