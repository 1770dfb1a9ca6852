#include "Core/Metric/FaceMetricField.h"

#include "Core/Base/NearestSearch.h"
#include "Core/Metric/TensorFunctions.h"
#include "Core/Surface/FaceBorderTangents.h"

#include <array>
#include <map>

namespace surfadapt
{
namespace
{

bool IsOnRuledFace(const SurfaceMesh& mesh, Id triangle)
{
  const Primitive* face = mesh.faces.Under(triangle);
  return face != nullptr && face->IsRuled();
}

/// Whether a remeshing would put several points into it.
bool IsLong(const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, Id triangle)
{
  constexpr double MaxLength = 3;
  if (!IsOnRuledFace(mesh, triangle))
  {
    return false;
  }
  bool isLong = false;
  for (Id h = 3 * triangle; h < 3 * triangle + 3; ++h)
  {
    isLong = isLong ||
      metrics[mesh.corners[h]].SquaredLength(mesh.EdgeVector(h)) > Square(MaxLength) ||
      metrics[mesh.corners[Next(h)]].SquaredLength(mesh.EdgeVector(h)) > Square(MaxLength);
  }
  return isLong;
}

class FaceMetricField : public MetricField
{
public:
  FaceMetricField(const SurfaceMesh& over, std::vector<Tensor> atPoints, MetricInterpolation how,
    const CurvatureRule& given, const std::vector<Id>& longTriangles, const Execution& execution)
    : MetricField(over, std::move(atPoints), how, execution)
    , rule(given)
    , slope(std::log(given.limits.gradation))
    , ofPlanes(given.MetricOf(over, {}))
    , isLong(over.TriangleCount(), false)
  {
    for (const Id t : longTriangles)
    {
      isLong[t] = true;
      outlines[over.faces.NumberOf(t)];
    }
    for (const Id h :
      execution.Select(Count(over.corners), [&](Id any) { return IsOnOutline(any); }))
    {
      AddSources(h, outlines[over.faces.NumberOf(TriangleOf(h))]);
    }
    for (auto& [number, outline] : outlines)
    {
      std::for_each(outline.begin(), outline.end(), std::mem_fn(&Sources::Index));
    }
  }

  bool IsIsotropic() const override { return !rule.isAnisotropic && MetricField::IsIsotropic(); }

  Tensor At(const BarycentricPoint& location) const override
  {
    Id far = 0;
    const Vec3 weights = location.Weights();
    const bool isOnEdge = weights.minCoeff(&far) < 1e-9;
    const Id h = 3 * location.triangle + Next(far);
    if (!isOnEdge || !mesh.Has(h, edge::Curve))
    {
      return Inside(location);
    }
    // The sheets at a curve share its vertices, so it needs one metric that suits them all.
    if (weights.maxCoeff() >= 1 || !IsStraightEdge(h))
    {
      return MetricField::At(location);
    }
    std::vector<Tensor> sides;
    ForEachSibling(mesh.siblings, h,
      [&](Id side)
      {
        const double fraction = weights[Previous(far)];
        const bool isForward = mesh.corners[side] == mesh.corners[h];
        sides.push_back(
          Inside(BarycentricPoint::OnHalfEdge(side, isForward ? fraction : 1 - fraction)));
      });
    return IntersectAll(sides);
  }

  TriangleDemand TriangleCount(const Execution& execution) const override
  {
    const auto areaOf = [&](Id t) {
      return isLong[t] ? AreaOfPart(t, { Vec2(0, 0), Vec2(1, 0), Vec2(0, 1) }, 0) : Area(t);
    };
    const Sharing& sharing = mesh.sharing;
    const double own = execution.Sum(mesh.TriangleCount(),
                         [&](Id t) { return sharing.OwnsTriangle(t) ? areaOf(t) : 0; }) /
      UnitTriangleArea;
    return { sharing.communicator->Sum(own), own };
  }

private:
  /// A stretch of an outline, or one point of it, and the metrics at its ends.
  struct Source
  {
    /// The size is linear between the ends, as along a cone. Linear tensors would keep the size of
    /// its apex all the way.
    Tensor MetricAt(double fraction) const
    {
      const double first = (1 - fraction) / std::sqrt(metrics[0].Trace());
      const double second = fraction / std::sqrt(metrics[1].Trace());
      return (metrics[0] * (first / metrics[0].Trace()) +
               metrics[1] * (second / metrics[1].Trace())) *
        (1 / (Square(first + second) * (first + second)));
    }

    std::array<Vec3, 2> ends;
    std::array<Tensor, 2> metrics;
    /// How far away a size of zero would have grown to the smallest one here.
    double headStart;
  };

  struct Sources
  {
    void Index()
    {
      // The search prunes by distance alone, so it is quick only if the head starts begin at 0.
      double minimum = std::numeric_limits<double>::infinity();
      for (const Source& source : list)
      {
        minimum = std::min(minimum, source.headStart);
      }
      std::vector<Eigen::AlignedBox3d> boxes;
      for (Source& source : list)
      {
        source.headStart -= minimum;
        boxes.push_back(Eigen::AlignedBox3d(source.ends[0]).extend(source.ends[1]));
      }
      search = std::make_unique<NearestSearch>(boxes);
    }

    std::vector<Source> list;
    std::unique_ptr<NearestSearch> search;
  };

  /// An outline's points and curves, and apart from those the curved faces along its straight
  /// edges: they ask for small sizes in different directions, so neither may hide the other.
  using Outline = std::array<Sources, 2>;

  Tensor Inside(const BarycentricPoint& location) const
  {
    if (!isLong[location.triangle] || location.Weights().maxCoeff() >= 1)
    {
      return MetricField::At(location);
    }
    const Vec3 position = FlatPosition(mesh, location);
    const Primitive& face = *mesh.faces.Under(location.triangle);
    Tensor metric = face.kind == FaceKind::Plane
      ? ofPlanes
      : rule.MetricOf(mesh, Curvature::OfFace(face, position));
    for (const Sources& sources : outlines.at(mesh.faces.NumberOf(location.triangle)))
    {
      if (const std::optional<Tensor> bound = Bound(sources, position))
      {
        metric = Intersect(metric, *bound);
      }
    }
    return metric;
  }

  bool IsOnOutline(Id h) const
  {
    const Faces& faces = mesh.faces;
    const Id number = faces.NumberOf(TriangleOf(h));
    return number != NoId && outlines.count(number) > 0 &&
      (mesh.Has(h, edge::Curve) || faces.NumberOf(TriangleOf(mesh.siblings[h])) != number);
  }

  void AddSources(Id h, Outline& outline) const
  {
    const std::array<Vec3, 2> ends = { mesh.Position(h), mesh.Position(Next(h)) };
    const std::array<Tensor, 2> given = { AtPoint(mesh.corners[h]),
      AtPoint(mesh.corners[Next(h)]) };
    const auto add =
      [&](Sources& sources, const std::array<Vec3, 2>& at, const std::array<Tensor, 2>& metrics)
    {
      const double size = 1 / std::sqrt(LargestEigenvalue((metrics[0] + metrics[1]) * 0.5));
      sources.list.push_back({ at, metrics, size / slope });
    };
    const Id beyond = TriangleOf(mesh.siblings[h]);
    if (!IsOnRuledFace(mesh, beyond) || !IsStraightEdge(h))
    {
      add(outline[0], ends, given);
      return;
    }
    add(outline[0], { ends[0], ends[0] }, { given[0], given[0] });
    add(outline[0], { ends[1], ends[1] }, { given[1], given[1] });
    if (const Primitive& face = *mesh.faces.Under(beyond); face.kind != FaceKind::Plane)
    {
      add(outline[1], ends,
        { rule.MetricOf(mesh, Curvature::OfFace(face, ends[0])),
          rule.MetricOf(mesh, Curvature::OfFace(face, ends[1])) });
    }
  }

  /// Without a second face to tell: if the edge were a chord of the bend that its ends' sizes are
  /// for, it would turn by more than a right angle.
  bool IsStraightEdge(Id h) const
  {
    const std::optional<Vec3> direction = BorderDirection(mesh, h, mesh.corners[h]);
    const double chord = std::exp(-rule.logScale / 2);
    return direction ? Reject(mesh.EdgeVector(h), *direction).norm() <= mesh.faces.gap
                     : chord * Length(h) > Pi / 2;
  }

  /// The metric of the source whose size has grown least on its way to a position, as Grader has
  /// it.
  std::optional<Tensor> Bound(const Sources& sources, const Vec3& position) const
  {
    if (sources.list.empty())
    {
      return std::nullopt;
    }
    const auto offsetFrom = [&](const Source& source, double& fraction) -> Vec3
    {
      fraction = NearestOnSegment(position, source.ends[0], source.ends[1]);
      return position - source.ends[0] - fraction * (source.ends[1] - source.ends[0]);
    };
    double fraction = 0;
    const Source& nearest = sources.list[sources.search
                                           ->Find(position, std::numeric_limits<double>::infinity(),
                                             [&](Id i) {
                                               return offsetFrom(sources.list[i], fraction).norm() +
                                                 sources.list[i].headStart;
                                             })
                                           .item];
    const Vec3 offset = offsetFrom(nearest, fraction);
    const Tensor metric = nearest.MetricAt(fraction);
    return metric * (1 / Square(1 + slope * std::sqrt(metric.SquaredLength(offset))));
  }

  /// The area in the metric of a part of a triangle, given by its corners' locations. It is halved
  /// across its longest side until that is only a few units long.
  double AreaOfPart(Id t, const std::array<Vec2, 3>& corners, Id depth) const
  {
    const auto chord = [&](Id k) -> Vec3
    {
      const Vec2 step = corners[Next(k)] - corners[k];
      return step.x() * mesh.EdgeVector(3 * t) - step.y() * mesh.EdgeVector(3 * t + 2);
    };
    const Vec2 centre = (corners[0] + corners[1] + corners[2]) / 3;
    const Tensor metric = At({ t, centre.x(), centre.y() });
    Id k = 0;
    const double longest = Vec3(metric.SquaredLength(chord(0)), metric.SquaredLength(chord(1)),
      metric.SquaredLength(chord(2)))
                             .maxCoeff(&k);
    constexpr Id MaxDepth = 9;
    if (longest < Square(1.5) || depth == MaxDepth)
    {
      return std::sqrt(std::max(0.0, metric.Gram(chord(0), chord(1)).determinant())) / 2;
    }
    const Vec2 middle = (corners[k] + corners[Next(k)]) / 2;
    return AreaOfPart(t, { corners[k], middle, corners[Previous(k)] }, depth + 1) +
      AreaOfPart(t, { middle, corners[Next(k)], corners[Previous(k)] }, depth + 1);
  }

  CurvatureRule rule;
  double slope;
  Tensor ofPlanes;
  std::vector<bool> isLong;
  /// By the number of the face.
  std::map<Id, Outline> outlines;
};

} // namespace

std::unique_ptr<MetricField> MakeMetricField(const SurfaceMesh& mesh, std::vector<Tensor> atPoints,
  MetricInterpolation interpolation, const std::optional<CurvatureRule>& rule,
  const Execution& execution)
{
  const std::vector<Id> longTriangles = execution.Select(
    rule ? mesh.TriangleCount() : 0, [&](Id t) { return IsLong(mesh, atPoints, t); });
  if (!rule || !mesh.sharing.communicator->Any(!longTriangles.empty()))
  {
    return std::make_unique<MetricField>(mesh, std::move(atPoints), interpolation, execution);
  }
  return std::make_unique<FaceMetricField>(
    mesh, std::move(atPoints), interpolation, *rule, longTriangles, execution);
}

} // namespace surfadapt
