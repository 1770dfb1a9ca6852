#include "Core/Base/Geometry.h"
#include "Core/Base/Scratch.h"
#include "Core/Surface/EdgeTangents.h"
#include "Core/Surface/FaceBorderTangents.h"
#include "Core/Surface/OvershootLimit.h"

#include <Eigen/Cholesky>

namespace surfadapt
{
namespace
{

/// The tangents around one fan, in its plane. Wedge j lies between spokes j and j + 1.
class FanLayout
{
public:
  FanLayout(const SurfaceMesh& surface, const FanNormals& fanNormals, Buffer<EdgeTangents>& all)
    : mesh(surface)
    , normals(fanNormals)
    , tangents(all)
  {
  }

  /// Returns whether the area condition is met.
  bool Lay(Id fan)
  {
    if (normals.kinds[fan] == FanKind::Singular)
    {
      mesh.ForEachCorner(
        mesh.fans, fan, [&](Id corner) { Store(corner, mesh.EdgeVector(corner) / 3); });
      return false;
    }
    const TangentFrame frame(normals.normals[fan]);
    Gather(fan, frame);
    KeepOrder();
    // Farin's join would lift a face's control points, and moving its tangents would bend its
    // edges.
    bool balanced = false;
    if (normals.kinds[fan] == FanKind::Curved && IsWorthBalancing(fan))
    {
      balanced = Balance();
    }
    for (Id j = 0; j < Count(corners); ++j)
    {
      const bool isStraight = normals.kinds[fan] == FanKind::Exact && normals.followsFaces &&
        ContradictsFace(mesh, corners[j], normals.normals[fan]);
      Store(corners[j],
        isStraight ? Vec3(mesh.EdgeVector(corners[j]) / 3) : frame.Lift(spokes[j].tangent));
    }
    return balanced;
  }

private:
  struct Spoke
  {
    Vec2 tangent;
    Vec2 chord;
    bool isFixed;
  };

  static constexpr Id MaxWedges = 12;
  using Column = Eigen::Matrix<double, Eigen::Dynamic, 1, 0, MaxWedges, 1>;
  using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, 0, MaxWedges, MaxWedges>;
  using Spokes = Eigen::Matrix<double, 2, Eigen::Dynamic, 0, 2, MaxWedges + 1>;

  Id Following(Id j) const { return j + 1 == Count(spokes) ? 0 : j + 1; }

  void Store(Id corner, const Vec3& tangent)
  {
    if (!mesh.Has(corner, edge::Curve))
    {
      tangents[corner].atStart = tangents[mesh.siblings[corner]].atFinish =
        StraightenOnPlane(mesh, corner, mesh.EdgeVector(corner), tangent);
    }
  }

  /// Where the edges all but lie in the tangent plane, the other join gives as good as the same
  /// surface for a fraction of the work.
  bool IsWorthBalancing(Id fan) const
  {
    constexpr double MinSlope = 0.01;
    return std::any_of(corners.begin(), corners.end(),
      [&](Id h)
      {
        return Square(mesh.EdgeVector(h).dot(normals.normals[fan])) >
          Square(MinSlope) * mesh.EdgeVector(h).squaredNorm();
      });
  }

  void Gather(Id fan, const TangentFrame& frame)
  {
    corners.reserve(MaxWedges);
    spokes.reserve(MaxWedges);
    const RiseLimit limit(mesh, normals, fan);
    const bool hasBorders = normals.followsFaces && normals.kinds[fan] == FanKind::Exact;
    const Id last = mesh.ForEachCorner(mesh.fans, fan,
      [&](Id corner)
      {
        const Vec3 chord = mesh.EdgeVector(corner);
        Spoke spoke{ Vec2::Zero(), frame.Flatten(chord), true };
        if (mesh.Has(corner, edge::Curve))
        {
          spoke.tangent = frame.Flatten(tangents[corner].atStart);
        }
        else if (const auto border =
                   hasBorders ? BorderDirection(mesh, corner, mesh.corners[corner]) : std::nullopt)
        {
          spoke.tangent = frame.Flatten(ArcTangent(*border, chord));
        }
        else
        {
          spoke.tangent = frame.Flatten(ArcTangent(frame.Lift(spoke.chord.normalized()), chord)) *
            limit.Shortening(corner);
          spoke.isFixed = false;
        }
        corners.push_back(corner);
        spokes.push_back(spoke);
      });
    if (mesh.Has(Previous(last), edge::Sharp))
    {
      spokes.push_back({ frame.Flatten(tangents[Previous(last)].atFinish),
        frame.Flatten(-mesh.EdgeVector(Previous(last))), true });
    }
  }

  static double Angle(const Vec2& from, const Vec2& to)
  {
    return std::atan2(Cross(from, to), from.dot(to));
  }

  /// A curve's tangent may swing past the thin triangles beside it. The spokes from there to the
  /// next curve then share the angle that is left.
  void KeepOrder()
  {
    for (Id first = 0; first < Count(corners); ++first)
    {
      if (!spokes[first].isFixed)
      {
        continue;
      }
      double span = 0;
      Id last = first;
      Id beforeLast = first;
      do
      {
        beforeLast = last;
        last = Following(last);
        span += Angle(spokes[beforeLast].chord, spokes[last].chord);
      } while (!spokes[last].isFixed);
      const double firstSwing = Angle(spokes[first].chord, spokes[first].tangent);
      const double lastSwing = Angle(spokes[last].chord, spokes[last].tangent);
      if (2 * firstSwing <= Angle(spokes[first].chord, spokes[Following(first)].chord) &&
        -2 * lastSwing <= Angle(spokes[beforeLast].chord, spokes[last].chord))
      {
        continue;
      }
      double passed = 0;
      for (Id before = first, j = Following(first); j != last; before = j, j = Following(j))
      {
        passed += Angle(spokes[before].chord, spokes[j].chord);
        const double swing = firstSwing + (lastSwing - firstSwing) * passed / span;
        spokes[j].tangent = Eigen::Rotation2Dd(swing) * spokes[j].tangent;
      }
    }
  }

  /// A triangle's area as seen along the surface's normal, which its sag does not inflate.
  double SeenArea(Id triangle) const
  {
    return mesh.AreaVector(triangle).dot(normals.Blend(mesh, BarycentricPoint::AtCentre(triangle)));
  }

  /// Changes the free tangents by the least that makes each wedge the same fraction of its
  /// triangle, with minimum-norm Newton steps. Changes nothing and returns false if that is much.
  bool Balance()
  {
    const Id wedges = Count(corners);
    if (wedges > MaxWedges)
    {
      return false;
    }
    Spokes start(2, Count(spokes));
    for (Id j = 0; j < Count(spokes); ++j)
    {
      start.col(j) = spokes[j].tangent;
    }
    const Mat2 whitening = Whitening(start * start.transpose() * (2.0 / Count(spokes)));
    start = whitening * start;
    Column scales = Column::Zero(wedges);
    for (Id j = 0; j < wedges; ++j)
    {
      scales[j] = 9 / (SeenArea(TriangleOf(corners[j])) * whitening.determinant());
    }
    if (!std::all_of(
          scales.begin(), scales.end(), [](double s) { return s > 0 && std::isfinite(s); }))
    {
      return false;
    }
    Spokes current = start;
    constexpr Id MaxSteps = 8;
    for (Id step = 0; step < MaxSteps; ++step)
    {
      Column ratios(wedges);
      for (Id j = 0; j < wedges; ++j)
      {
        ratios[j] = scales[j] * Cross(current.col(j), current.col(Following(j)));
      }
      if (ratios.maxCoeff() - ratios.minCoeff() < 1e-13 * ratios.minCoeff())
      {
        current = whitening.inverse() * current;
        for (Id j = 0; j < Count(spokes); ++j)
        {
          spokes[j].tangent = current.col(j);
        }
        return true;
      }
      constexpr double MaxChange = 0.2;
      if (!NewtonStep(current, scales, ratios) ||
        !((current - start).colwise().squaredNorm().array() <
          Square(MaxChange) * start.colwise().squaredNorm().array())
           .all())
      {
        return false;
      }
    }
    return false;
  }

  bool NewtonStep(Spokes& current, const Column& scales, const Column& ratios) const
  {
    const Id wedges = Count(corners);
    // The common ratio is one more unknown, and changing it costs next to nothing.
    constexpr double RatioFreedom = 1e3;
    Matrix normal = Matrix::Constant(wedges, wedges, RatioFreedom);
    Spokes byOwn = Spokes::Zero(2, wedges);
    Spokes byFollowing = Spokes::Zero(2, wedges);
    for (Id j = 0; j < wedges; ++j)
    {
      const Id k = Following(j);
      if (!spokes[j].isFixed)
      {
        byOwn.col(j) = scales[j] * Vec2(current(1, k), -current(0, k));
      }
      if (!spokes[k].isFixed)
      {
        byFollowing.col(j) = scales[j] * Vec2(-current(1, j), current(0, j));
      }
    }
    for (Id j = 0; j < wedges; ++j)
    {
      normal(j, j) += byOwn.col(j).squaredNorm() + byFollowing.col(j).squaredNorm();
      if (const Id k = Following(j); k < wedges)
      {
        normal(j, k) += byFollowing.col(j).dot(byOwn.col(k));
        normal(k, j) = normal(j, k);
      }
    }
    const Eigen::LLT<Matrix> factors(normal);
    if (factors.info() != Eigen::Success)
    {
      return false;
    }
    const Column multipliers = factors.solve((ratios.mean() - ratios.array()).matrix());
    for (Id j = 0; j < wedges; ++j)
    {
      current.col(j) += multipliers[j] * byOwn.col(j);
      current.col(Following(j)) += multipliers[j] * byFollowing.col(j);
    }
    return true;
  }

  const SurfaceMesh& mesh;
  const FanNormals& normals;
  Buffer<EdgeTangents>& tangents;
  Scratch scratch;
  std::pmr::vector<Id> corners{ &scratch };
  std::pmr::vector<Spoke> spokes{ &scratch };
};

} // namespace

bool SetFanTangents(
  const SurfaceMesh& mesh, const FanNormals& normals, Id fan, Buffer<EdgeTangents>& tangents)
{
  return FanLayout(mesh, normals, tangents).Lay(fan);
}

} // namespace surfadapt
