#include "Core/Metric/GapSampling.h"

#include "Core/Metric/TensorFunctions.h"
#include "Core/Metric/TriangleParts.h"

namespace surfadapt
{
namespace
{

/// Samples keep this far from the outline, where a ray would graze the next face.
constexpr double SampleInset = 0.02;

} // namespace

GapSampler::GapSampler(const SurfaceMesh& surface, double cellsAcross, double smallest,
  double largest, const Execution& execution)
  : mesh(surface)
  , cells(cellsAcross)
  , minSize(smallest)
  , maxSize(largest)
  , walls(surface, cells * largest, execution)
  , curves(surface, cells * largest, execution)
{
}

template <std::size_t Samples>
std::optional<Gap> GapSampler::Settled(const std::array<Gap, Samples>& gaps, double length) const
{
  const auto [narrowest, widest] = std::minmax_element(
    gaps.begin(), gaps.end(), [](const Gap& a, const Gap& b) { return a.width < b.width; });
  constexpr double MaxSpread = 1.25;
  if (SizeOf(*widest) <= MaxSpread * SizeOf(*narrowest))
  {
    return gaps.back();
  }
  // Where a gap ends, no finer part would change a triangle.
  return length <= 2 * SizeOf(*narrowest) ? std::optional(*narrowest) : std::nullopt;
}

double GapSampler::AtPoint(Id p, std::vector<SizeSource>& sources) const
{
  Gap narrowest;
  TriangleCorners across;
  const auto look = [&](const Vec3& normal)
  {
    TriangleCorners there;
    if (const Gap gap = walls.From(mesh.points[p], normal, there); gap.width < narrowest.width)
    {
      narrowest = gap;
      across = there;
    }
  };
  Vec3 sum = Vec3::Zero();
  mesh.fans.ForEachAtPoint(p,
    [&](Id fan)
    {
      const Vec3 normal = AreaWeightedNormal(mesh, fan);
      sum += normal;
      look(normal);
    });
  const bool isSharp = mesh.fans.nextAtPoint[p] != p;
  if (isSharp && !sum.isZero(1e-3))
  {
    look(sum.normalized());
  }
  const double size = SizeOf(narrowest);
  if (size < maxSize && mesh.sharing.OwnsPoint(p) &&
    (isSharp || mesh.PointHas(p, point::ConeTip) || DiameterOf(across) > 2 * narrowest.width))
  {
    const Vec3 foot = mesh.points[p] + narrowest.way;
    sources.push_back({ { foot, foot, foot }, MetricOfSize(size) });
  }
  return size;
}

void GapSampler::SampleTriangle(Id t, std::vector<SizeSource>& sources) const
{
  const Vec3 normal = mesh.AreaVector(t).normalized();
  HalveWhile(WholeTriangle(mesh, t),
    [&](const TrianglePart& part)
    {
      TriangleCorners across;
      const auto gapAt = [&](const BarycentricPoint& location)
      { return walls.From(FlatPosition(mesh, location), normal, across); };
      const double length = DiameterOf(part.corners);
      const std::optional<Gap> gap =
        Settled(std::array{ gapAt(part.Inset(0, SampleInset)), gapAt(part.Inset(1, SampleInset)),
                  gapAt(part.Inset(2, SampleInset)), gapAt(part.Centre()) },
          length);
      if (gap && SizeOf(*gap) < maxSize)
      {
        const auto& [a, b, c] = part.corners;
        sources.push_back({ part.corners, MetricOfSize(SizeOf(*gap)) });
        // A larger triangle there may have had no sample over this one.
        if (DiameterOf(across) > 2 * length)
        {
          sources.push_back(
            { { a + gap->way, b + gap->way, c + gap->way }, MetricOfSize(SizeOf(*gap)) });
        }
      }
      return !gap;
    });
}

void GapSampler::SampleSide(Id i, std::vector<SizeSource>& sources) const
{
  const CurveGaps::Side& side = curves.OwnSides()[i];
  std::vector<Vec2> open = { Vec2(0, 1) };
  while (!open.empty())
  {
    const Vec2 span = open.back();
    open.pop_back();
    const double inset = SampleInset * (span[1] - span[0]);
    const Vec3 from = side.from + span[0] * (side.to - side.from);
    const Vec3 to = side.from + span[1] * (side.to - side.from);
    const std::optional<Gap> gap =
      Settled(std::array{ curves.From(side, span[0] + inset), curves.From(side, span[1] - inset),
                curves.From(side, span.mean()) },
        (to - from).norm());
    if (!gap)
    {
      open.insert(open.end(), { Vec2(span[0], span.mean()), Vec2(span.mean(), span[1]) });
    }
    else if (SizeOf(*gap) < maxSize)
    {
      sources.push_back({ { from, to, to + gap->way }, MetricOfSize(SizeOf(*gap)) });
      sources.push_back({ { from, to + gap->way, from + gap->way }, MetricOfSize(SizeOf(*gap)) });
    }
  }
}

} // namespace surfadapt
