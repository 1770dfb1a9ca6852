#include "Core/Api/OutputMesh.h"

#include "Core/Base/Errors.h"

namespace surfadapt::api
{
namespace
{

bool NeedsDoublePrecision(const MappedMesh& mapped, const Execution& execution)
{
  const auto isSpoilt = [&](Id triangle)
  {
    const Vec3& a = mapped.points[mapped.corners[3 * triangle]];
    const Vec3& b = mapped.points[mapped.corners[3 * triangle + 1]];
    const Vec3& c = mapped.points[mapped.corners[3 * triangle + 2]];
    const Eigen::Vector3f origin = a.cast<float>();
    const Vec3 second = (b.cast<float>() - origin).cast<double>();
    const Vec3 third = (c.cast<float>() - origin).cast<double>();
    const Vec3 exact = (b - a).cross(c - a);
    return !((second.cross(third) - exact).squaredNorm() <= 0.25 * exact.squaredNorm());
  };
  return !execution.Select(Count(mapped.corners) / 3, isSpoilt).empty();
}

} // namespace

bool IsSingle(Precision precision, bool isInputSingle, const Communicator& communicator)
{
  return precision == Precision::Single ||
    (precision == Precision::AsInput && communicator.Any(isInputSingle));
}

ValueType ChoosePointType(const MappedMesh& mapped, Precision precision, bool isInputSingle,
  std::vector<std::string>& warnings, const Communicator& communicator, const Execution& execution)
{
  if (!IsSingle(precision, isInputSingle, communicator))
  {
    return ValueType::Float64;
  }
  if (!communicator.Any(NeedsDoublePrecision(mapped, execution)))
  {
    return ValueType::Float32;
  }
  if (precision == Precision::Single)
  {
    throw InputError(
      "Some triangles are too thin for single precision. Set OutputPointsPrecision to double, "
      "and save in a format that holds it, such as .vtp.");
  }
  warnings.emplace_back(
    "Some triangles are too thin for single precision, so the output's points are double.");
  return ValueType::Float64;
}

void MoveMesh(MappedMesh& mapped, ValueType pointType, PolyMesh& output, const Execution& execution)
{
  const auto coordinate = [&](Id p, Id c) { return mapped.points[p][c]; };
  output.points = pointType == ValueType::Float32
    ? Array::Generate<float>("", Count(mapped.points), 3, execution, coordinate)
    : Array::Generate<double>("", Count(mapped.points), 3, execution, coordinate);
  output.vertices.connectivity = Array::Generate<Id>("", Count(mapped.vertexCells), 1, execution,
    [&](Id i, Id) { return mapped.vertexCells[i].point; });
  output.lines.connectivity = Array::Generate<Id>("", Count(mapped.segments), 2, execution,
    [&](Id i, Id k) { return k == 0 ? mapped.segments[i].from : mapped.segments[i].to; });
  output.polygons.connectivity = Array::Of("", std::move(mapped.corners), 3);
}

} // namespace surfadapt::api
