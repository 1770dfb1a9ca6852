#pragma once

#include "Core/Mesh/Faces.h"
#include "Core/Mesh/HalfEdges.h"
#include "Core/Mesh/Sharing.h"
#include "Core/Mesh/TriangleSoup.h"

namespace surfadapt
{

using EdgeFlags = Flags<struct EdgeFlagsTag>;
using PointFlags = Flags<struct PointFlagsTag>;

namespace edge
{
constexpr EdgeFlags Boundary = EdgeFlags::Bit(0);
/// Three or more triangles meet.
constexpr EdgeFlags NonManifold = EdgeFlags::Bit(1);
/// Two triangles that run the edge the same way: where a one-sided surface closes on itself.
constexpr EdgeFlags OrientationFlip = EdgeFlags::Bit(2);
constexpr EdgeFlags Crease = EdgeFlags::Bit(3);
constexpr EdgeFlags Subdomain = EdgeFlags::Bit(4);
constexpr EdgeFlags Line = EdgeFlags::Bit(5);
/// A remeshing neither splits nor removes it.
constexpr EdgeFlags Required = EdgeFlags::Bit(6);
/// A point array jumps across it.
constexpr EdgeFlags Seam = EdgeFlags::Bit(7);

/// The surface is not smooth across these.
constexpr EdgeFlags Sharp = Boundary | NonManifold | OrientationFlip | Crease;
/// These are kept.
constexpr EdgeFlags Curve = Sharp | Subdomain | Line | Required | Seam;
} // namespace edge

namespace point
{
/// The user wants the point exactly where it is.
constexpr PointFlags Fixed = PointFlags::Bit(0);
/// Curves end, branch, change their kind or kink, or sheets touch.
constexpr PointFlags Corner = PointFlags::Bit(1);
/// A curve turns by more than the feature angle.
constexpr PointFlags Kink = PointFlags::Bit(2);
/// The tip of a cone: there is no tangent plane.
constexpr PointFlags ConeTip = PointFlags::Bit(3);

constexpr PointFlags Kept = Fixed | Corner | Kink | ConeTip;
} // namespace point

/// The triangles around each point, divided into fans by the edges that have a flag of `cuts`.
/// Within a fan the triangles are oriented alike. Fan p belongs to point p; the further fans of
/// points that have several come after those.
struct Fans
{
  template <typename Visit>
  void ForEachAtPoint(Id p, Visit&& visit) const
  {
    Id fan = p;
    do
    {
      visit(fan);
      fan = nextAtPoint[fan];
    } while (fan != p);
  }

  EdgeFlags cuts = edge::Sharp;
  std::vector<Id> ofCorner;
  /// The corner at which a fan starts. In an open fan its half-edge is a cut.
  std::vector<Id> firstCorner;
  /// The fans of one point form a cycle.
  std::vector<Id> nextAtPoint;
};

/// A cell of one block that repeats a cell of another.
struct DuplicateCell
{
  bool operator<(const DuplicateCell& other) const { return original < other.original; }

  Id original;
  Id copy;
  bool isReversed;
};

/// A point that lay on an edge of a cell, which has been split there.
struct TJunction
{
  Id cell;
  /// The user's points: the one on the edge, and the edge's ends.
  Id point;
  Id from;
  Id to;
  double fraction;
  /// Whether the cell keeps its own values along the edge, in place of the point's.
  bool isOnSeam = false;
};

/// Clean triangles with their features: no two points coincide (if merging was asked for), every
/// point is used, and neighbours are oriented alike wherever they can be.
struct SurfaceMesh
{
  Id TriangleCount() const { return Count(corners) / 3; }
  const Vec3& Position(Id corner) const { return points[corners[corner]]; }
  Vec3 EdgeVector(Id halfEdge) const { return Position(Next(halfEdge)) - Position(halfEdge); }
  bool Has(Id halfEdge, EdgeFlags any) const { return edgeFlags[halfEdge].HasAny(any); }
  bool PointHas(Id p, PointFlags any) const { return pointFlags[p].HasAny(any); }

  bool CellHas(Id cell, CellRoles any) const { return !roles.empty() && roles[cell].HasAny(any); }

  bool IsSelected(Id triangle) const { return !CellHas(sourceCells[triangle], role::Unselected); }

  /// Whether it is so far outside the selection that it never enters the working mesh.
  bool IsOfRest(Id triangle) const
  {
    return !IsSelected(triangle) && !CellHas(sourceCells[triangle], role::Required);
  }

  Vec3 Centroid(Id triangle) const
  {
    return (Position(3 * triangle) + Position(3 * triangle + 1) + Position(3 * triangle + 2)) / 3;
  }

  /// The normal, as long as twice the area.
  Vec3 AreaVector(Id triangle) const
  {
    const Vec3& origin = Position(3 * triangle);
    return (Position(3 * triangle + 1) - origin).cross(Position(3 * triangle + 2) - origin);
  }

  /// Of a triangle over one of its half-edges.
  double HeightOver(Id halfEdge) const
  {
    return AreaVector(TriangleOf(halfEdge)).norm() / EdgeVector(halfEdge).norm();
  }

  /// The angle between the normals of the two triangles at an edge.
  double DihedralAngle(Id halfEdge) const
  {
    return AngleBetween(
      AreaVector(TriangleOf(halfEdge)), AreaVector(TriangleOf(siblings[halfEdge])));
  }

  /// How far a *hinge*, the two triangles at an edge, misses being flat: the dihedral angle times
  /// half the harmonic mean of their heights. Along a finely divided arc it is four times the sag.
  double HingeDepth(Id halfEdge) const
  {
    const Vec3 here = AreaVector(TriangleOf(halfEdge));
    const Vec3 there = AreaVector(TriangleOf(siblings[halfEdge]));
    return std::abs(here.dot(EdgeVector(Next(siblings[halfEdge])))) / (here.norm() + there.norm());
  }

  /// Calls visit(corner) counterclockwise through a fan, and returns the last corner.
  template <typename Visit>
  Id ForEachCorner(const Fans& division, Id fan, Visit&& visit) const
  {
    const Id first = division.firstCorner[fan];
    for (Id corner = first;; corner = siblings[Previous(corner)])
    {
      visit(corner);
      if (Has(Previous(corner), division.cuts) || siblings[Previous(corner)] == first)
      {
        return corner;
      }
    }
  }

  /// Calls visit(corner) with a corner at each point that an edge of the fan leads to.
  template <typename Visit>
  void ForEachNeighbour(const Fans& division, Id fan, Visit&& visit) const
  {
    const Id last = ForEachCorner(division, fan, [&](Id corner) { visit(Next(corner)); });
    if (Has(Previous(last), division.cuts))
    {
      visit(Previous(last));
    }
  }

  std::vector<Vec3> points;
  /// Where the user has them, if they have been smoothed; else empty.
  std::vector<Vec3> givenPoints;
  std::vector<Id> corners;
  /// See LinkSiblings.
  std::vector<Id> siblings;

  /// For each corner, the user's point. Merged points keep their own data on each side.
  std::vector<Id> sourcePoints;
  /// For each of the user's points, the one here or NoId.
  std::vector<Id> pointOfSource;
  /// For each corner: equal at a point where the point arrays agree. Empty if they do everywhere.
  std::vector<Id> seamSides;
  /// Sorted by cell.
  std::vector<TJunction> junctions;
  Numbering pointNumbering;
  Numbering cellNumbering;
  /// For each triangle, the user's cell.
  std::vector<Id> sourceCells;
  /// For each triangle, its subdomain. Empty if there is one.
  std::vector<Id> labels;
  std::vector<Segment> segments;
  /// For each half-edge, the segment along it or NoId. Empty if there are no segments.
  std::vector<Id> segmentOfEdge;
  std::vector<VertexCell> vertexCells;
  /// See TriangleSoup.
  std::vector<CellRoles> roles;
  CadFaces cadFaces;
  /// Sorted. The triangles stand for the originals.
  std::vector<DuplicateCell> duplicates;
  /// Whether cleaning changed a triangle.
  bool isRepaired = false;
  std::vector<Id> flippedTriangles;
  Sharing sharing;

  Faces faces;
  /// For each half-edge; siblings agree.
  std::vector<EdgeFlags> edgeFlags;
  std::vector<PointFlags> pointFlags;
  /// Divided by sharp edges: each has one tangent plane.
  Fans fans;
  /// Divided by all curves.
  Fans sectors;

  /// Of the whole surface, on all its processes.
  Eigen::AlignedBox3d box;
  double diagonal = 0;
  /// Distances below this are rounding.
  double resolution = 0;
};

/// Needs the edge flags.
Fans BuildFans(const SurfaceMesh& mesh, EdgeFlags cuts, const Execution& execution);

/// The unit mean of the normals of a fan's triangles, weighted by their areas.
Vec3 AreaWeightedNormal(const SurfaceMesh& mesh, const Fans& division, Id fan);

inline Vec3 AreaWeightedNormal(const SurfaceMesh& mesh, Id fan)
{
  return AreaWeightedNormal(mesh, mesh.fans, fan);
}

/// For each point, whether an edge there has one of the flags.
std::vector<bool> PointsOnEdges(
  const SurfaceMesh& mesh, EdgeFlags flags, const Execution& execution);

/// Gives each triangle whose value is NoId that of the nearest one that has another, as far as one
/// can be reached without crossing a curve.
void SpreadOverSheets(const SurfaceMesh& mesh, std::vector<Id>& ofTriangles);

/// The sum of term(triangle) over the whole surface, on all its processes.
double SumOverTriangles(
  const SurfaceMesh& mesh, const Execution& execution, const std::function<double(Id)>& term);

double SurfaceArea(const SurfaceMesh& mesh, const Execution& execution);

} // namespace surfadapt
