#include "Core/Cad/Polyline.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"

namespace surfadapt::cad
{
namespace
{

class EdgeSampler
{
public:
  EdgeSampler(const Model& itsModel, Id itsEdge, double sagLimit, double lengthLimit)
    : model(itsModel)
    , edge(itsEdge)
    , maxSag(sagLimit)
    , maxLength(lengthLimit)
    , line{ { 0 }, { PointAt(0) }, { 0 } }
  {
  }

  Polyline Sample()
  {
    const Id parts = std::max(2, model.edges[edge].simpleParts);
    for (Id i = 1; i <= parts; ++i)
    {
      AdvanceTo(1.0 * i / parts, PointAt(1.0 * i / parts), 0);
    }
    return std::move(line);
  }

private:
  Vec3 PointAt(double fraction) const
  {
    Vec3 point = model.EdgePoint(edge, fraction);
    if (!(point.norm() < 1e40))
    {
      throw InputError("The edge ", Near(model.vertices[model.edges[edge].vertices[0]]),
        " is not finite. Export the part again.");
    }
    return point;
  }

  /// The chord keeps within 18 degrees of arc, and within 4% of an even pace.
  bool IsWellFollowed(const Vec3& start, const Vec3& middle, const Vec3& end) const
  {
    const double length = (end - start).norm();
    const Vec3 offset = middle - (start + end) / 2;
    const Vec3 along = (end - start).normalized();
    return offset.norm() <= 1e-12 * middle.norm() ||
      (Reject(offset, along).norm() <= std::min(maxSag, 0.04 * length) &&
        std::abs(offset.dot(along)) <= 0.01 * length);
  }

  void AdvanceTo(double fraction, const Vec3& end, Id depth)
  {
    // Kinks, and places where the parameter stands still, are never followed well.
    constexpr Id MaxDepth = 10;
    const Vec3 start = line.points.back();
    const double half = (line.fractions.back() + fraction) / 2;
    const Vec3 middle = PointAt(half);
    const double length = (end - start).norm();
    if (depth < MaxDepth && (length > maxLength || !IsWellFollowed(start, middle, end)))
    {
      AdvanceTo(half, middle, depth + 1);
      AdvanceTo(fraction, end, depth + 1);
      return;
    }
    line.fractions.push_back(fraction);
    line.points.push_back(end);
    line.lengths.push_back(line.Length() + length);
  }

  const Model& model;
  Id edge;
  double maxSag;
  double maxLength;
  Polyline line;
};

} // namespace

Polyline::Place Polyline::PlaceAmong(const std::vector<double>& values, double value)
{
  const auto above = std::upper_bound(values.begin() + 1, values.end() - 1, value);
  const double width = *above - *(above - 1);
  return { static_cast<Id>(above - values.begin()) - 1,
    width > 0 ? std::clamp((value - *(above - 1)) / width, 0.0, 1.0) : 0 };
}

Polyline SampleEdge(const Model& model, Id edge, double maxSag, double maxLength)
{
  return EdgeSampler(model, edge, maxSag, maxLength).Sample();
}

} // namespace surfadapt::cad
