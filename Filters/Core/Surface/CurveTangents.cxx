#include "Core/Base/DisjointSets.h"
#include "Core/Base/Geometry.h"
#include "Core/Mesh/Features.h"
#include "Core/Surface/EdgeTangents.h"
#include "Core/Surface/FaceBorderTangents.h"

namespace surfadapt
{
namespace
{

/// The most that a tangent or a normal is turned to agree with the other.
const double MinAlignment = std::cos(Radians(30));
const double MinAlignmentWithPlanes = std::cos(Radians(70));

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
    Vec3 along = ends.EdgeVector(end).normalized();
    if (!Continues(CurveEnds::Opposite(end)))
    {
      return along;
    }
    const Vec3 other = ThroughDirection(CurveEnds::Opposite(end));
    return other - 2 * other.dot(along) * along;
  }

  /// The unit normal of the plane in which the curve bends around the end's edge, or zero if it is
  /// straight or twisted there.
  Vec3 Plane(Id end) const
  {
    constexpr Id Reach = 3;
    Eigen::Matrix<double, 3, 2 * Reach + 1> offsets = decltype(offsets)::Zero();
    const Vec3& origin = mesh.points[ends.Point(end)];
    offsets.col(0) = ends.EdgeVector(end);
    for (Id side = 0; side < 2; ++side)
    {
      Id at = side == 0 ? end : CurveEnds::Opposite(end);
      for (Id step = 1; step <= Reach && Continues(at); ++step)
      {
        at = CurveEnds::Opposite(partners[at]);
        offsets.col(side * Reach + step) = mesh.points[ends.Point(at)] - origin;
      }
    }
    Id longest = 0;
    Id widest = 0;
    const double length = offsets.colwise().norm().maxCoeff(&longest);
    const Vec3 along = offsets.col(longest) / length;
    const double width = offsets.colwise().cross(along).colwise().norm().maxCoeff(&widest);
    const Vec3 normal = along.cross(offsets.col(widest)).normalized();
    const double tolerance = 4 * mesh.faces.rounding;
    const bool isPlane =
      width > 10 * tolerance && (normal.transpose() * offsets).cwiseAbs().maxCoeff() <= tolerance;
    return isPlane ? normal : Vec3::Zero();
  }

  /// The angle that rounding alone can give to the end's edge.
  double Rounding(Id end) const
  {
    return std::min(1e-3, 2 * mesh.faces.rounding / ends.EdgeVector(end).norm());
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
    if (Count(here) < 2 || mesh.PointHas(p, point::Kink | point::ConeTip))
    {
      return;
    }
    const std::vector<Id> path = ends.DominantEnds(p);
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
      run.length += ends.EdgeVector(2 * edge).norm();
      ++run.edges;
    }
  }

  double Curvature(Id end) const
  {
    return 2 * ends.Turn(end, partners[end]) /
      (ends.EdgeVector(end).norm() + ends.EdgeVector(partners[end]).norm());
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
    const Vec3 ahead = ends.EdgeVector(end);
    const Vec3 behind = ends.EdgeVector(partners[end]);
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

/// Makes the curves' directions and the fans' normals at one point agree, as G1 needs. Faces and
/// their borders yield to nothing, other fans yield to firm curves, and other curves to the fans.
class G1Compatibility
{
public:
  G1Compatibility(const SurfaceMesh& surface, const CurveEnds& curveEnds, FanNormals& fanNormals,
    const CurveDirections& estimates, Id p)
    : mesh(surface)
    , ends(curveEnds)
    , normals(fanNormals)
  {
    for (const Id end : ends.AtPoint(p))
    {
      const Id h = ends.HalfEdge(end);
      const std::optional<Vec3> border =
        normals.followsFaces ? BorderDirection(mesh, h, p) : std::nullopt;
      Spoke spoke = border ? Spoke{ end, *border, Vec3::Zero(), true }
                           : Spoke{ end, estimates.Direction(end), estimates.Plane(end), false };
      LayInPlanes(spoke, true);
      const bool isStraight =
        AngleBetween(spoke.direction, ends.EdgeVector(end)) <= estimates.Rounding(end);
      if (mesh.Has(h, edge::Sharp) &&
        (spoke.isExact || estimates.Continues(end) || isStraight ||
          mesh.Has(h, edge::NonManifold | edge::OrientationFlip)))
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
      const Vec3 chord = ends.EdgeVector(spoke.end);
      const Vec3 tangent = StraightenOnPlane(
        mesh, ends.HalfEdge(spoke.end), chord, ArcTangent(spoke.direction, chord));
      ends.ForEachSide(spoke.end,
        [&](Id h, Id corner)
        {
          Vec3& atPoint = corner == h ? tangents[h].atStart : tangents[h].atFinish;
          atPoint = tangent;
        });
    }
  }

private:
  struct Spoke
  {
    Id end;
    Vec3 direction;
    /// The normal of the plane that the curve is to stay in, or zero.
    Vec3 plane;
    bool isExact;
  };

  void LayInPlanes(Spoke& spoke, bool onlyFaces) const
  {
    if (spoke.isExact)
    {
      return;
    }
    Vec3 first = Vec3::Zero();
    Vec3 common = Vec3::Zero();
    ends.ForEachSide(spoke.end,
      [&](Id, Id corner)
      {
        const Vec3 normal = normals.AtCorner(mesh, corner);
        if (!onlyFaces || normals.kinds[mesh.fans.ofCorner[corner]] == FanKind::Exact)
        {
          first = first.isZero(0) ? normal : first;
          const Vec3 line = first.cross(normal);
          common = line.squaredNorm() > common.squaredNorm() ? line : common;
        }
      });
    // A plane curve follows the line in which its plane cuts the surface, where that is well
    // defined. Else a sharp one would rather be at odds with the normal than leave its plane.
    constexpr double MinCuttingSine = 0.1;
    const bool isSharp = mesh.Has(ends.HalfEdge(spoke.end), edge::Sharp);
    if (const Vec3 cut = spoke.plane.cross(first); cut.norm() > MinCuttingSine)
    {
      common = cut;
    }
    else if (isSharp && !spoke.plane.isZero(0))
    {
      return;
    }
    constexpr double MinSine = 1e-3;
    const bool crossing = common.norm() > MinSine;
    const Vec3 laid = crossing ? Vec3(common * common.dot(spoke.direction) / common.squaredNorm())
                               : Reject(spoke.direction, first);
    // A curve inside a fan has to follow it, however steeply its chord leaves. One between two
    // faces would bend them otherwise.
    const double needed = !isSharp ? 0
      : onlyFaces && crossing      ? MinAlignmentWithPlanes
                                   : MinAlignment;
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
      if (i + 1 < Count(firm) && firm[i + 1].first == fan)
      {
        ++i;
      }
      const Vec3& other = spokes[firm[i].second].direction;
      if (normals.kinds[fan] != FanKind::Curved)
      {
        continue;
      }
      Vec3& normal = normals.normals[fan];
      const Vec3 spanned = one.cross(other);
      constexpr double MinSine = 0.05;
      const bool spansPlane =
        spanned.norm() > MinSine && std::abs(spanned.dot(normal)) > MinAlignment * spanned.norm();
      const Vec3 turned = spansPlane
        ? Vec3(spanned * spanned.dot(normal) / spanned.squaredNorm())
        : Reject(normal, (one + (one.dot(other) < 0 ? -1.0 : 1.0) * other).normalized());
      if (turned.norm() > MinAlignment)
      {
        // The further the curves are from the sheet's own idea of it, the less either is known.
        constexpr double UncertainTurn = Radians(5);
        const double uncertainty = std::min(1.0, AngleBetween(normal, turned) / UncertainTurn - 1);
        normals.uncertainties[fan] =
          std::max(normals.uncertainties[fan], static_cast<float>(uncertainty));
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
    [&](Id p) { G1Compatibility(mesh, ends, normals, estimates, p).Store(tangents); });
}

} // namespace surfadapt
