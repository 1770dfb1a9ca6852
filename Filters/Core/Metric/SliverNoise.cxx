#include "Core/Metric/SliverNoise.h"

#include "Core/Mesh/Rings.h"
#include "Core/Surface/MongeFit.h"

#include <optional>

namespace surfadapt
{
namespace
{

/// By how much an estimate has to exceed another to be doubted.
constexpr double Excess = 1.25;

/// Whether a fan has a sliver or an imposed plane, and a neighbour with quite another estimate.
bool IsUneven(const SurfaceMesh& mesh, FanKind kind, const std::vector<Curvature>& narrow, Id fan)
{
  bool hasSliver = kind == FanKind::Planar;
  bool differs = false;
  const double own = narrow[fan].Magnitude();
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id h)
    {
      const double squares = mesh.Chord(h).squaredNorm() + mesh.Chord(Next(h)).squaredNorm() +
        mesh.Chord(Previous(h)).squaredNorm();
      hasSliver = hasSliver || mesh.AreaVector(TriangleOf(h)).norm() < 0.15 * squares;
      const double other = narrow[mesh.fans.ofCorner[Next(h)]].Magnitude();
      differs = differs || std::max(own, other) > Excess * std::min(own, other);
    });
  return hasSliver && differs;
}

class WideFit
{
public:
  WideFit(const SurfaceMesh& surface, const std::vector<Curvature>& estimates)
    : mesh(surface)
    , narrow(estimates)
    , rings(surface, surface.fans)
  {
  }

  std::optional<Curvature> Replacement(Id fan)
  {
    if (!Gather(fan))
    {
      return std::nullopt;
    }
    const Vec3 guess = narrow[fan].normal;
    const Vec3 normal = (guess - TangentFrame(guess).Lift(FitOver(guess).slope)).normalized();
    const TangentFrame frame(normal);
    const MongeFit<6>::Result patch = FitOver(normal);
    const Curvature wide = Curvature::OfHeight(normal, patch.secondDerivatives);
    const double magnitude = wide.Magnitude();
    const auto isExplained = [&](const Node& node)
    {
      const Vec2 flat = frame.Flatten(node.offset);
      const double height =
        patch.height + flat.dot(patch.slope + patch.secondDerivatives * flat / 2);
      return std::abs(height - node.offset.dot(normal)) < 0.4 * magnitude * Square(size);
    };
    const bool isBetter = narrow[fan].Magnitude() > Excess * magnitude && magnitude * size < 0.5 &&
      std::all_of(nodes.begin(), nodes.begin() + 1 + rings.FirstRingSize(), isExplained) &&
      magnitude < Excess * Quantile(0.5) && Quantile(0.15) < 2 * magnitude;
    return isBetter ? std::optional(wide) : std::nullopt;
  }

private:
  struct Node
  {
    Vec3 offset;
    double area;
    double magnitude;
  };

  MongeFit<6>::Result FitOver(const Vec3& normal) const
  {
    MongeFit<6> fit(TangentFrame(normal), Square(size) * Mat2::Identity());
    for (const Node& node : nodes)
    {
      fit.AddPoint(
        node.offset, size, node.area / Square(size + node.offset.squaredNorm() / (2 * size)));
    }
    return fit.Solve(2);
  }

  bool Gather(Id fan)
  {
    rings.Start(fan);
    const std::vector<Id>& members = rings.Members();
    for (Id ring = 1; ring < (Count(members) < 30 ? 4 : 3); ++ring)
    {
      rings.Grow([](Id) { return true; });
    }
    if (Count(members) < 9 || rings.FirstRingSize() > MostRingSize)
    {
      return false;
    }
    nodes.clear();
    double squares = 0;
    double total = 0;
    const Curvature& own = narrow[fan];
    const Vec3 across = own.maximum > -own.minimum ? own.maximumDirection : own.MinimumDirection();
    double step = 0;
    double reach = 0;
    for (Id i = -1; i < Count(members); ++i)
    {
      const Id member = i < 0 ? fan : members[i];
      Vec3 sum = Vec3::Zero();
      if (!IsHub(mesh, mesh.fans, member))
      {
        mesh.ForEachCorner(mesh.fans, member,
          [&](Id h)
          {
            sum += mesh.AreaVector(TriangleOf(h));
            step = std::max(step, std::abs(across.dot(mesh.Chord(h))));
          });
      }
      nodes.push_back(
        { mesh.Position(mesh.fans.firstCorner[member]) - mesh.Position(mesh.fans.firstCorner[fan]),
          sum.norm(), narrow[member].Magnitude() });
      reach = std::max(reach, std::abs(across.dot(nodes.back().offset)));
      squares += sum.squaredNorm();
      total += sum.norm();
    }
    // Six equilateral triangles have 5.2 squared edges for twice their area.
    size = std::sqrt(squares / total / 5.2);
    // One row of triangles on each side, as at a fillet between ruled faces, fits any bend.
    return reach > 1.15 * step;
  }

  /// Of the estimates around, by area. Reorders the nodes.
  double Quantile(double share)
  {
    std::sort(nodes.begin(), nodes.end(),
      [](const Node& a, const Node& b) { return a.magnitude < b.magnitude; });
    double left = std::accumulate(nodes.begin(), nodes.end(), 0.0,
      [&](double sum, const Node& n) { return sum + share * n.area; });
    return std::find_if(
      nodes.begin(), nodes.end() - 1, [&](const Node& node) { return (left -= node.area) <= 0; })
      ->magnitude;
  }

  const SurfaceMesh& mesh;
  const std::vector<Curvature>& narrow;
  Rings rings;
  /// The fan's own, and then ring after ring.
  std::vector<Node> nodes;
  /// The edge length of the large triangles.
  double size = 0;
};

} // namespace

void DampSliverNoise(const SurfaceMesh& mesh, const std::vector<FanKind>& kinds,
  std::vector<Curvature>& curvatures, const Execution& execution)
{
  const std::vector<std::uint8_t> isUneven = execution.Map(Count(kinds),
    [&](Id fan) -> std::uint8_t { return IsUneven(mesh, kinds[fan], curvatures, fan) ? 1 : 0; });
  const std::vector<Id> suspects = execution.Select(Count(kinds),
    [&](Id fan)
    {
      bool isNear = isUneven[fan] != 0;
      mesh.ForEachNeighbour(mesh.fans, fan,
        [&](Id corner) { isNear = isNear || isUneven[mesh.fans.ofCorner[corner]] != 0; });
      return isNear && kinds[fan] != FanKind::Singular && curvatures[fan].Magnitude() > 0;
    });
  std::vector<Curvature> revised(suspects.size());
  execution.ForBlocks(
    Count(suspects),
    [&](Id begin, Id end)
    {
      WideFit fit(mesh, curvatures);
      for (Id i = begin; i < end; ++i)
      {
        revised[i] = fit.Replacement(suspects[i]).value_or(curvatures[suspects[i]]);
      }
    },
    256);
  execution.ForEach(Count(suspects), [&](Id i) { curvatures[suspects[i]] = revised[i]; });
}

} // namespace surfadapt
