#include "Core/Cad/ExactSurface.h"

namespace surfadapt::cad
{
namespace
{

/// A location gives a (u, v) of its triangle's face: between those of the corners, and bent so that
/// a side on an edge follows that. The triangles so cover each face exactly.
class ExactSurface : public SurfaceModel
{
public:
  ExactSurface(const Model& itsModel, const ModelMesh& itsTessellation, const SurfaceMesh& cleaned)
    : SurfaceModel(cleaned)
    , model(itsModel)
    , tessellation(itsTessellation)
    , sideOf(tessellation.corners.size(), NoId)
    , freeAxes(tessellation.corners.size(), NoId)
    , givenCorners(Execution().Map(Count(cleaned.corners), [&](Id h) { return GivenCornerOf(h); }))
  {
    for (Id s = 0; s < Count(tessellation.sides); ++s)
    {
      sideOf[tessellation.sides[s].halfEdge] = s;
    }
    for (const ModelMesh::Pole& pole : tessellation.poles)
    {
      freeAxes[pole.corner] = pole.freeAxis;
    }
  }

  SurfacePoint Evaluate(const BarycentricPoint& location) const override
  {
    const Id t = mesh.sourceCells[location.triangle];
    const Id face = tessellation.faces[t];
    const Vec3 weights = GivenWeights(location);
    // Derivatives and normals are taken a hair inside, since a pole has none.
    const bool isAtCorner = weights.maxCoeff() > 1 - 10 * Hair;
    const BarycentricPoint inner = isAtCorner
      ? BarycentricPoint::Of(
          location.triangle, (1 - 30 * Hair) * location.Weights().array() + 10 * Hair)
      : location;
    const Vec3 innerWeights = isAtCorner ? GivenWeights(inner) : weights;
    const Bends bends = BendsAt(t, innerWeights);
    const Vec2 uv = UvAt(t, innerWeights, bends);
    const parametric::Sample sample = model.FaceSample(face, uv);
    // The bends hardly vary, and are taken for constant.
    const auto derivative = [&](Id corner) -> Vec3
    {
      Vec3 beside = innerWeights;
      beside[givenCorners[3 * location.triangle]] -= Hair;
      beside[givenCorners[3 * location.triangle + corner]] += Hair;
      return sample.tangents.MoveFor((UvAt(t, beside, bends) - uv) / Hair);
    };
    SurfacePoint point{ isAtCorner ? model.FacePoint(face, UvAt(t, weights, bends)) : sample.point,
      derivative(1), derivative(2), sample.tangents.Normal() };
    for (Id k = 0; k < 3; ++k)
    {
      // The faces only come within their tolerance of an edge, and each misses it in its own way.
      if (const Id side = sideOf[3 * t + k]; side != NoId && weights[(k + 2) % 3] < 1e-14)
      {
        point.position = PointOnSide(side, weights[(k + 1) % 3]);
      }
    }
    const Vec3 flatNormal = mesh.AreaVector(location.triangle).normalized();
    const bool isRegular = point.position.allFinite() && point.normal.norm() > 0.5;
    if (!isRegular || !(point.du.cross(point.dv).dot(flatNormal) > 0))
    {
      point.du = mesh.EdgeVector(3 * location.triangle);
      point.dv = -mesh.EdgeVector(3 * location.triangle + 2);
    }
    point.position = point.position.allFinite() ? point.position : FlatPosition(mesh, location);
    point.normal = !isRegular            ? flatNormal
      : point.normal.dot(flatNormal) < 0 ? -point.normal
                                         : point.normal;
    return point;
  }

  Vec3 CurvePosition(Id halfEdge, double fraction) const override
  {
    const Id from = givenCorners[halfEdge];
    const Id to = givenCorners[Next(halfEdge)];
    const bool isForward = Next(from) == to;
    const Id side = sideOf[3 * mesh.sourceCells[TriangleOf(halfEdge)] + (isForward ? from : to)];
    return side != NoId && from != to ? PointOnSide(side, isForward ? fraction : 1 - fraction)
                                      : SurfaceModel::CurvePosition(halfEdge, fraction);
  }

  CurvePoint CurveAt(Id halfEdge, double fraction) const override
  {
    const Vec3 position = CurvePosition(halfEdge, fraction);
    const double step = fraction < 0.5 ? Hair : -Hair;
    return { position, (CurvePosition(halfEdge, fraction + step) - position) / step };
  }

  Vec3 CornerNormal(Id corner) const override
  {
    return mesh.PointHas(mesh.corners[corner], point::ConeTip)
      ? Vec3::Zero()
      : Evaluate(BarycentricPoint::AtCorner(corner)).normal;
  }

private:
  /// For each side: how far it leaves its chord in (u, v), over the product of its ends' weights.
  using Bends = std::array<Vec2, 3>;

  /// The step of differences, as a barycentric weight.
  static constexpr double Hair = 1e-5;

  Vec3 PointOnSide(Id side, double fraction) const
  {
    const Arc& arc = tessellation.sides[side].arc;
    return model.EdgePoint(model.coedges[arc.coedge].edge, arc.At(fraction));
  }

  /// The cleaning may have turned a triangle over, or moved a corner by rounding.
  Id GivenCornerOf(Id corner) const
  {
    const Id first = 3 * mesh.sourceCells[TriangleOf(corner)];
    const auto distanceTo = [&](Id k) {
      return (tessellation.points[tessellation.corners[first + k]] - mesh.Position(corner)).norm();
    };
    return std::min({ 0, 1, 2 }, [&](Id a, Id b) { return distanceTo(a) < distanceTo(b); });
  }

  Vec3 GivenWeights(const BarycentricPoint& location) const
  {
    Vec3 weights = Vec3::Zero();
    for (Id k = 0; k < 3; ++k)
    {
      weights[givenCorners[3 * location.triangle + k]] += location.Weights()[k];
    }
    return weights;
  }

  /// Linear, but for the coordinate that means nothing at a pole: the other corners give that.
  Vec2 BetweenCorners(Id t, const Vec3& weights) const
  {
    const Vec2* uvs = &tessellation.uvs[3 * t];
    if (std::max({ freeAxes[3 * t], freeAxes[3 * t + 1], freeAxes[3 * t + 2] }) == NoId)
    {
      return weights[0] * uvs[0] + weights[1] * uvs[1] + weights[2] * uvs[2];
    }
    Vec2 sum = Vec2::Zero();
    Vec2 total = Vec2::Zero();
    for (Id k = 0; k < 3; ++k)
    {
      Vec2 share = Vec2::Constant(weights[k]);
      if (const Id axis = freeAxes[3 * t + k]; axis != NoId)
      {
        share[axis] *= 1e-200;
      }
      sum += share.cwiseProduct(uvs[k]);
      total += share;
    }
    return sum.cwiseQuotient(total);
  }

  Bends BendsAt(Id t, const Vec3& weights) const
  {
    Bends bends{ Vec2::Zero(), Vec2::Zero(), Vec2::Zero() };
    for (Id k = 0; k < 3; ++k)
    {
      const double nearness = weights[k] + weights[(k + 1) % 3];
      if (const Id side = sideOf[3 * t + k]; side != NoId && nearness > 0)
      {
        const Arc& arc = tessellation.sides[side].arc;
        const auto offChord = [&](double at) -> Vec2
        {
          return model.CoedgeUv(arc.coedge, arc.At(at)) -
            BetweenCorners(t, BarycentricPoint::OnHalfEdge(k, at).Weights());
        };
        // Towards the ends, the gaps at the vertices would outweigh the bend.
        const double fraction = std::clamp(weights[(k + 1) % 3] / nearness, 0.02, 0.98);
        bends[k] = offChord(fraction) / (fraction * (1 - fraction));
      }
    }
    return bends;
  }

  Vec2 UvAt(Id t, const Vec3& weights, const Bends& bends) const
  {
    return BetweenCorners(t, weights) + weights[0] * weights[1] * bends[0] +
      weights[1] * weights[2] * bends[1] + weights[2] * weights[0] * bends[2];
  }

  const Model& model;
  const ModelMesh& tessellation;
  /// For each of the tessellation's corners, or NoId.
  std::vector<Id> sideOf;
  std::vector<Id> freeAxes;
  /// For each corner, which of its cell's it is.
  std::vector<Id> givenCorners;
};

} // namespace

std::unique_ptr<SurfaceModel> MakeExactSurface(
  const Model& model, const ModelMesh& tessellation, const SurfaceMesh& cleaned)
{
  return std::make_unique<ExactSurface>(model, tessellation, cleaned);
}

} // namespace surfadapt::cad
