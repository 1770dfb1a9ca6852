#include "Core/Metric/GapRecord.h"

#include "Core/Metric/CurvatureSizes.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

/// The corners of a source and its size. The first tuple is a header.
constexpr Id TupleSize = 10;

using GapTuple = Eigen::Matrix<double, TupleSize, 1>;

GapTuple HeaderOf(
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution)
{
  GapTuple header;
  header << 0, 0, 0, Fingerprint(mesh, metrics, execution), mesh.box.min() / mesh.diagonal,
    Vec3::Zero();
  // Tells a surface that was turned or mirrored within its box.
  const double count = SumOverTriangles(mesh, execution, [](Id) { return 1; });
  for (Id axis = 0; axis < 3; ++axis)
  {
    header[7 + axis] = SumOverTriangles(mesh, execution,
                         [&](Id t) { return mesh.Centroid(t)[axis] / mesh.diagonal; }) /
      count;
  }
  return header;
}

} // namespace

bool GapRecord::IsLong(
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, Id t, double edges)
{
  double longest = 0;
  for (Id h = 3 * t; h < 3 * t + 3; ++h)
  {
    longest = std::max({ longest, metrics[mesh.corners[h]].SquaredLength(mesh.EdgeVector(h)),
      metrics[mesh.corners[Next(h)]].SquaredLength(mesh.EdgeVector(h)) });
  }
  return longest > Square(edges);
}

std::optional<GapRecord> GapRecord::FromArray(const std::vector<double>& values,
  const SurfaceMesh& mesh, const std::vector<Tensor>& metrics, const Execution& execution)
{
  const Communicator& communicator = *mesh.sharing.communicator;
  if (communicator.Any(values.empty() || values.size() % TupleSize != 0))
  {
    return std::nullopt;
  }
  const Eigen::Map<const Eigen::Matrix<double, TupleSize, Eigen::Dynamic>> tuples(
    values.data(), TupleSize, Count(values) / TupleSize);
  const GapTuple header = HeaderOf(mesh, metrics, execution);
  // The array may hold floats.
  const bool fits = tuples.allFinite() && (tuples.col(0).head<2>().array() > 0).all() &&
    (tuples.row(TupleSize - 1).tail(tuples.cols() - 1).array() > 0).all() &&
    ((tuples.col(0) - header).tail<TupleSize - 3>().array().abs() < 1e-6 * (1 + header.norm()))
      .all();
  if (communicator.Any(!fits))
  {
    return std::nullopt;
  }
  const auto sourceOf = [&](Id i)
  {
    const GapTuple tuple = tuples.col(i + 1);
    return SizeSource{ { tuple.head<3>(), tuple.segment<3>(3), tuple.segment<3>(6) },
      MetricOfSize(tuple[TupleSize - 1]) };
  };
  return GapRecord{ execution.Map(Count(values) / TupleSize - 1, sourceOf), values[0], values[1],
    values[2] != 0 };
}

NamedValues GapRecord::ToArray(const std::string& metricName, const SurfaceMesh& mesh,
  const std::vector<Tensor>& metrics, const Execution& execution) const
{
  NamedValues array = NamedValues::Zeros(GapsNameOf(metricName), TupleSize, 1 + Count(sources));
  array[0] = HeaderOf(mesh, metrics, execution);
  array[0].head<3>() << slope, largestSize, isIntersected ? 1 : 0;
  execution.ForEach(Count(sources),
    [&](Id i)
    {
      const auto& [corners, metric] = sources[i];
      array[i + 1] << corners[0], corners[1], corners[2], SmallestSize(metric);
    });
  return array;
}

} // namespace surfadapt
