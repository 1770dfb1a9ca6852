#include "Core/Remesh/Context/Envelope.h"

#include "Core/Base/ClippedTriangle.h"
#include "Core/Base/Scratch.h"
#include "Core/Base/Triangle.h"
#include "Core/Remesh/Tuning.h"
#include "Core/Surface/TriangleWalk.h"

#include <unordered_set>

namespace surfadapt
{
namespace
{

/// The triangles that a search has reached, in order. Most searches are small, and then allocate
/// nothing.
class VisitedTriangles
{
public:
  void Add(Id triangle)
  {
    if (known.insert(triangle).second)
    {
      order.push_back(triangle);
    }
  }

  const std::pmr::vector<Id>& InOrder() const { return order; }

private:
  Scratch memory;
  std::pmr::vector<Id> order{ &memory };
  std::pmr::unordered_set<Id> known{ &memory };
};

/// For each side of a triangle, whether it runs along a sharp curve.
using SharpSides = std::array<bool, 3>;

/// Of the distance or of the triangle's width: what lies nearer to a wall only touches it.
constexpr double WallMargin = 1e-3;

/// One triangle against the geometry, with positions from its first corner.
class EnvelopeQuery
{
public:
  EnvelopeQuery(const SurfaceMesh& shape, const std::array<const Vertex*, 3>& corners,
    const SharpSides& sharp, double distance)
    : mesh(shape)
    , origin(corners[0]->position)
    , triangle(Vec3::Zero(), corners[1]->position - origin, corners[2]->position - origin)
    , sharpSides(sharp)
    , squaredLimit(Square(distance))
    , margin(WallMargin *
        std::min(distance,
          triangle[1].cross(triangle[2]).norm() / (triangle[1].norm() + triangle[2].norm())))
  {
    for (Id k = 0; k < 3; ++k)
    {
      const Vec3 up = corners[k]->normal + corners[(k + 1) % 3]->normal;
      const Vec3 side = triangle[(k + 1) % 3] - triangle[k];
      // What lies between a chord and its curve belongs to no other triangle.

      walls.row(k) =
        side.cross(up.dot(triangle.Normal()) > tuning::FoldCosine ? up : triangle.Normal())
          .normalized();
      offsets[k] = sharp[k] ? std::numeric_limits<double>::max() : walls.row(k).dot(triangle[k]);
    }
  }

  bool Holds(const BarycentricPoint& home)
  {
    const Vec3 centre = (triangle[1] + triangle[2]) / 3;
    visited.Add(
      Walk(mesh, home, origin + centre, triangle.Normal(), edge::Sharp).location.triangle);
    bool mayOverhang = false;
    bool isCovered = false;
    for (Id i = 0; i < Count(visited.InOrder()); ++i)
    {
      const Id t = visited.InOrder()[i];
      ClippedTriangle piece{ { mesh.Position(3 * t) - origin, mesh.Position(3 * t + 1) - origin,
                               mesh.Position(3 * t + 2) - origin },
        3 };
      Mat3 heights;
      heights << walls * piece.points[0] - offsets, walls * piece.points[1] - offsets,
        walls * piece.points[2] - offsets;
      for (Id k = 0; k < 3; ++k)
      {
        if (heights.row(k).maxCoeff() > 0)
        {
          piece.Clip(walls.row(k), offsets[k]);
        }
      }
      if (!std::all_of(piece.points.begin(), piece.points.begin() + piece.count,
            [&](const Vec3& p) { return triangle.SquaredDistance(p) <= squaredLimit; }))
      {
        return false;
      }
      isCovered = isCovered || IsWellInside(piece);
      if (piece.count == 0)
      {
        continue;
      }
      for (Id h = 3 * t; h < 3 * t + 3; ++h)
      {
        if (!Enters(heights.col(h % 3), heights.col(Next(h) % 3)))
        {
          continue;
        }
        if (mesh.Has(h, edge::Sharp))
        {
          mayOverhang = true;
          sharpEdges.push_back(h);
        }
        else
        {
          visited.Add(TriangleOf(mesh.siblings[h]));
        }
      }
    }
    if (!isCovered)
    {
      // It lies beyond a curve, or the walk has missed what it stands for.
      const Triangle nearest = TriangleOfGeometry(visited.InOrder()[0]);
      return std::max({ nearest.SquaredDistance(triangle[0]), nearest.SquaredDistance(triangle[1]),
               nearest.SquaredDistance(triangle[2]) }) <= squaredLimit;
    }
    return !mayOverhang || OverhangHolds();
  }

private:
  Triangle TriangleOfGeometry(Id t) const
  {
    return { mesh.Position(3 * t) - origin, mesh.Position(3 * t + 1) - origin,
      mesh.Position(3 * t + 2) - origin };
  }

  bool IsWellInside(const ClippedTriangle& piece) const
  {
    const Vec3 sum =
      std::accumulate(piece.points.begin(), piece.points.begin() + piece.count, Vec3(Vec3::Zero()));
    return piece.count > 0 && (walls * sum / piece.count - offsets).maxCoeff() < -margin;
  }

  /// Whether an edge, by the heights of its ends over the walls, passes well inside them all. A
  /// search over edges that only touch would creep round a corner to the far side of a crease.
  bool Enters(const Vec3& start, const Vec3& finish) const
  {
    double first = 0;
    double last = 1;
    for (Id k = 0; k < 3; ++k)
    {
      const double a = start[k] + margin;
      const double b = finish[k] + margin;
      if (a > 0 && b > 0)
      {
        return false;
      }
      first = a > 0 ? std::max(first, a / (a - b)) : first;
      last = b > 0 ? std::min(last, a / (a - b)) : last;
    }
    return first < last;
  }

  bool IsNearGeometry(const Vec3& p, Id likely) const
  {
    const auto isNear = [&](Id t)
    { return TriangleOfGeometry(t).SquaredDistance(p) <= squaredLimit; };
    return isNear(likely) ||
      std::any_of(visited.InOrder().begin(), visited.InOrder().end(), isNear);
  }

  /// A chord across a hollow of a curve lies beyond the geometry, furthest opposite its points.
  bool OverhangHolds() const
  {
    for (Id k = 0; k < 3; ++k)
    {
      const Vec3& from = triangle[k];
      const Vec3& to = triangle[(k + 1) % 3];
      if (!IsNearGeometry((from + to) / 2, visited.InOrder()[0]))
      {
        return false;
      }
      for (const Id h : sharpEdges)
      {
        const double fraction = NearestOnSegment(mesh.Position(h) - origin, from, to);
        if (fraction > 0 && fraction < 1 && sharpSides[k] &&
          !IsNearGeometry(from + fraction * (to - from), TriangleOf(h)))
        {
          return false;
        }
      }
    }
    return true;
  }

  const SurfaceMesh& mesh;
  Vec3 origin;
  Triangle triangle;
  SharpSides sharpSides;
  double squaredLimit;
  double margin;
  /// The outward normals, as rows, and where along them the walls stand.
  Mat3 walls;
  Vec3 offsets;
  VisitedTriangles visited;
  std::vector<Id> sharpEdges;
};

} // namespace

bool Envelope::Holds(const std::array<const Vertex*, 3>& corners) const
{
  SharpSides sharpSides{};
  for (Id k = 0; k < 3; ++k)
  {
    sharpSides[k] = curves.HalfEdgeAlong(*corners[k], *corners[(k + 1) % 3], edge::Sharp,
                      tuning::AlongCurveRatio) != NoId;
  }
  const SurfaceMesh& shape = surface.Geometry();
  const Id first = corners[0]->location.triangle;
  if (&shape == &surface.Mesh() && corners[1]->location.triangle == first &&
    corners[2]->location.triangle == first && sharpSides == SharpSides{})
  {
    return true;
  }
  const Vertex& start = **std::min_element(corners.begin(), corners.end(),
    [](const Vertex* a, const Vertex* b) { return !a->IsOnCurve() && b->IsOnCurve(); });
  return EnvelopeQuery(shape, corners, sharpSides, limit).Holds(surface.OnGeometry(start.location));
}

} // namespace surfadapt
