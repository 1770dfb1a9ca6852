#include "Core/Surface/HermiteSurface.h"

#include "Core/Mesh/Rings.h"
#include "Core/Surface/MongeFit.h"

namespace surfadapt
{
namespace
{

/// The fans that have a say at a location, with the weights of section 2.6 before they are made
/// singular: 1 at a fan's own point, 1/2 at its neighbours, and linear in between.
class Neighbourhood
{
public:
  struct Node
  {
    Id fan;
    double weight;
  };

  Neighbourhood(
    const SurfaceMesh& mesh, const std::vector<double>& widths, const BarycentricPoint& location)
  {
    for (Id k = 0; k < 3; ++k)
    {
      const Id fan = mesh.fans.ofCorner[3 * location.triangle + k];
      const double weight = std::max(0.0, location.Weights()[k]);
      Add(fan, weight);
      if (widths[fan] > 0)
      {
        mesh.ForEachNeighbour(
          mesh.fans, fan, [&](Id corner) { Add(mesh.fans.ofCorner[corner], weight / 2); });
      }
    }
  }

  // NOLINTBEGIN(readability-identifier-naming): the names that range-for needs
  const Node* begin() const { return nodes.data(); }
  const Node* end() const { return nodes.data() + count; }
  // NOLINTEND(readability-identifier-naming)

private:
  void Add(Id fan, double weight)
  {
    Id i = 0;
    while (i < count && nodes[i].fan != fan)
    {
      ++i;
    }
    count = std::max(count, i + 1);
    nodes[i] = { fan, nodes[i].weight + weight };
  }

  std::array<Node, 3 * (MaxRingSize + 2)> nodes{};
  Id count = 0;
};

double MinHeight(const SurfaceMesh& mesh, Id fan)
{
  double minimum = mesh.diagonal;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id corner)
    {
      const double longest = std::max({ mesh.EdgeVector(corner).norm(),
        mesh.EdgeVector(Next(corner)).norm(), mesh.EdgeVector(Previous(corner)).norm() });
      minimum = std::min(minimum, mesh.AreaVector(TriangleOf(corner)).norm() / longest);
    });
  return minimum;
}

} // namespace

HermiteSurface::HermiteSurface(const SurfaceMesh& over, const Execution& execution)
  : SurfaceModel(over)
  , base(over, {}, execution)
  , widths(over.fans.firstCorner.size())
{
  execution.ForEach(Count(widths),
    [&](Id fan)
    {
      const std::vector<FanKind>& kinds = base.Normals().kinds;
      // Points that all lie on one curve, as around a cone, do not tell the surface beside it.
      bool hasSupport = false;
      mesh.ForEachCorner(mesh.fans, fan,
        [&](Id h)
        {
          hasSupport = hasSupport ||
            (!mesh.Has(h, edge::Sharp) && kinds[mesh.fans.ofCorner[Next(h)]] != FanKind::Singular);
        });
      const bool isFitted =
        hasSupport && kinds[fan] == FanKind::Curved && !HasHighValence(mesh, mesh.fans, fan);
      widths[fan] = isFitted ? MinHeight(mesh, fan) : 0;
    });
}

/// Falls to zero on sharp edges, so that both sides meet in the spline.
double HermiteSurface::WeightOfFit(const BarycentricPoint& location) const
{
  const Vec3 weights = location.Weights().cwiseMax(0.0);
  double fitWeight = 0;
  double fade = 1;
  for (Id k = 0; k < 3; ++k)
  {
    const Id corner = 3 * location.triangle + k;
    fitWeight += widths[mesh.fans.ofCorner[corner]] > 0 ? weights[k] : 0;
    if (const double along = weights[k] * weights[Next(k)];
        along > 0 && mesh.Has(corner, edge::Sharp))
    {
      fade *= weights[Previous(k)] / (weights[Previous(k)] + along);
    }
  }
  return weights.maxCoeff() > 1 - 1e-9 ? 0 : fitWeight * fade;
}

SurfacePoint HermiteSurface::Evaluate(const BarycentricPoint& location) const
{
  SurfacePoint point = base.Evaluate(location);
  const double fitWeight = WeightOfFit(location);
  if (fitWeight == 0)
  {
    return point;
  }
  const Neighbourhood nodes(mesh, widths, location);
  const auto offsetOf = [&](Id fan) -> Vec3
  { return mesh.Position(mesh.fans.firstCorner[fan]) - point.position; };
  const TangentFrame frame(point.normal);
  Mat2 spread = Mat2::Zero();
  for (const auto& [fan, weight] : nodes)
  {
    const Vec2 flat = frame.Flatten(offsetOf(fan));
    spread += weight / 3 * flat * flat.transpose();
  }
  const double size = std::sqrt(spread.trace());
  MongeFit<6> fit(frame, spread);
  Id used = 0;
  for (const auto& [fan, weight] : nodes)
  {
    // A point that faces away is no part of a height function.
    const Vec3 normal = CornerNormal(mesh.fans.firstCorner[fan]);
    const double facing = Square(std::max(0.0, normal.dot(point.normal)));
    const double singular = facing * weight / (1 - weight);
    constexpr double WeightOfNormals = 0.1;
    fit.AddPoint(offsetOf(fan), size, (1 - WeightOfNormals) * singular);
    fit.AddNormal(offsetOf(fan), normal, WeightOfNormals * singular);
    used += singular > 0 ? 1 : 0;
  }
  const auto monge = fit.Solve(used > 3 ? 2 : 1);
  if (!std::isfinite(monge.height) || !monge.slope.allFinite())
  {
    return point;
  }
  // Over slivers, a height of any size could fold the surface.
  double limit = 0;
  for (Id k = 0; k < 3; ++k)
  {
    limit += 0.05 * std::abs(location.Weights()[k]) *
      widths[mesh.fans.ofCorner[3 * location.triangle + k]];
  }
  point.position += fitWeight * std::clamp(monge.height, -limit, limit) * point.normal;
  const double trust = limit / (limit + std::abs(monge.height) + size * monge.slope.squaredNorm());
  point.normal = (point.normal - fitWeight * trust * frame.Lift(monge.slope)).normalized();
  return point;
}

} // namespace surfadapt
