#include "Core/Metric/MetricArray.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/IntersectFans.h"

namespace surfadapt
{
namespace
{

using Tuple = Eigen::Map<const Eigen::VectorXd>;

/// Sizes are kept within this factor of the mesh's, so that products of them fit a double.
constexpr double MaxScale = 1e30;

/// A size of zero pads a 2D metric, and stands for no constraint.
Tensor Decode(const Tuple& tuple, double diagonal)
{
  const auto eigenvalueOf = [diagonal](double size) {
    return size == 0 ? 0 : 1 / Square(std::clamp(size, diagonal / MaxScale, diagonal * MaxScale));
  };
  switch (tuple.size())
  {
    case 1:
      return Tensor::Isotropic(eigenvalueOf(tuple[0]));
    case 3:
      return Tensor::Diagonal(Vec3(tuple).unaryExpr(eigenvalueOf));
    default:
    {
      const Tensor tensor = tuple.size() == 6 ? Tensor{ tuple } : Tensor::Of(Mat3(tuple.data()));
      const double largest = tensor.c.cwiseAbs().maxCoeff();
      const double bounded =
        std::clamp(largest, 1 / Square(diagonal * MaxScale), Square(MaxScale / diagonal));
      return largest == bounded || largest == 0 ? tensor : Tensor{ tensor.c / largest * bounded };
    }
  }
}

void Encode(const Tensor& tensor, Id components, double* tuple)
{
  if (components <= 3)
  {
    std::transform(tensor.c.data(), tensor.c.data() + components, tuple,
      [](double eigenvalue) { return eigenvalue > 0 ? 1 / std::sqrt(eigenvalue) : 0; });
  }
  else if (components == 6)
  {
    std::copy_n(tensor.c.data(), 6, tuple);
  }
  else
  {
    std::copy_n(tensor.Matrix().data(), 9, tuple);
  }
}

/// What is wrong with a tuple, or null.
template <typename NormalOf>
const char* FaultOf(const Tuple& tuple, const SurfaceMesh& mesh, NormalOf&& normalOf)
{
  if (!tuple.allFinite())
  {
    return "is not finite";
  }
  if (tuple.size() <= 3)
  {
    const auto padsNormal = [&](Id axis)
    { return tuple.size() == 3 && std::abs(normalOf()[axis]) > 0.999; };
    for (Id axis = 0; axis < tuple.size(); ++axis)
    {
      if (tuple[axis] < 0 || (tuple[axis] == 0 && !padsNormal(axis)))
      {
        return "has an edge length that is not positive";
      }
    }
    return nullptr;
  }
  const Vec2 eigenvalues =
    Eigenvalues(Decode(tuple, mesh.diagonal).InPlane(TangentFrame(normalOf())));
  return eigenvalues[0] > 1e-15 * eigenvalues[1] ? nullptr
                                                 : "is not positive definite in the tangent plane";
}

/// An eigenvalue near the normal that is zero, negative or next to it has to be replaced: its
/// logarithm would leak into the tangent plane as that turns. `least` is the least along the
/// surface.
bool IsComplete(const Tensor& tensor, double minimum)
{
  return IsPositiveDefinite(tensor + Tensor::Isotropic(-0.01 * minimum));
}

/// Whether the neighbours' tensors are weak in the same direction, so that nothing can leak.
bool IsSteady(const SurfaceMesh& mesh, const NamedValues& array, Id fan)
{
  const auto shapeAt = [&](Id corner)
  {
    const Tensor given = Decode(array[mesh.sourcePoints[corner]], mesh.diagonal);
    return given * (1 / given.Trace());
  };
  const Tensor own = shapeAt(mesh.fans.firstCorner[fan]);
  bool isSteady = IsPositiveDefinite(own + Tensor::Isotropic(-1e-12));
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner) { isSteady = isSteady && IsPositiveDefinite(own + shapeAt(corner) * -0.1); });
  return isSteady;
}

void CheckComponents(const NamedValues& array)
{
  if (array.components != 1 && array.components != 3 && array.components != 6 &&
    array.components != 9)
  {
    throw InputError("The metric array \"", array.name, "\" has ", array.components,
      " components. It needs 1 (an edge length), 3 (edge lengths along x, y and z), or 6 or 9 (a "
      "tensor).");
  }
}

[[noreturn]] void Refuse(const NamedValues& array, const char* fault, const std::string& where)
{
  throw InputError("The metric array \"", array.name, "\" ", fault, " at ", where,
    ". Every edge length that it asks for must be finite and above zero.");
}

void Validate(const SurfaceMesh& mesh, const NamedValues& array, const Execution& execution)
{
  CheckComponents(array);
  const auto faultAt = [&](Id corner)
  {
    return FaultOf(array[mesh.sourcePoints[corner]], mesh,
      [&] { return AreaWeightedNormal(mesh, mesh.fans.ofCorner[corner]); });
  };
  const std::vector<Id> bad = execution.Select(Count(mesh.corners),
    [&](Id corner)
    {
      const Id first = mesh.fans.firstCorner[mesh.fans.ofCorner[corner]];
      return (corner == first || mesh.sourcePoints[corner] != mesh.sourcePoints[first]) &&
        faultAt(corner) != nullptr;
    });
  if (!bad.empty())
  {
    const auto numberAt = [&](Id corner)
    { return mesh.pointNumbering.Order(mesh.sourcePoints[corner]); };
    const Id corner = *std::min_element(
      bad.begin(), bad.end(), [&](Id a, Id b) { return numberAt(a) < numberAt(b); });
    Refuse(array, faultAt(corner), "point " + mesh.pointNumbering.Name(mesh.sourcePoints[corner]));
  }
}

/// Whether the array leaves the size along a triangle's normal out at all its corners.
bool IsPadded(const SurfaceMesh& mesh, const NamedValues& array, Id triangle, const Vec3& normal)
{
  for (Id corner = 3 * triangle; corner < 3 * triangle + 3; ++corner)
  {
    const Tensor given = Decode(array[mesh.sourcePoints[corner]], mesh.diagonal);
    if (!(given * normal).isZero(1e-14 * given.Trace()))
    {
      return false;
    }
  }
  return true;
}

} // namespace

Tensor DecodeMetric(const Tuple& tuple, double diagonal)
{
  const bool isKnown =
    tuple.size() == 1 || tuple.size() == 3 || tuple.size() == 6 || tuple.size() == 9;
  return isKnown ? Decode(tuple, diagonal) : Tensor::Isotropic(0);
}

std::vector<Tensor> EvenMetric(const SurfaceMesh& mesh, double size, const Execution& execution)
{
  if (size == 0)
  {
    const double count =
      SumOverTriangles(mesh, execution, [&](Id t) { return mesh.IsSelected(t) ? 1 : 0; });
    const double area = SumOverTriangles(mesh, execution,
      [&](Id t) { return mesh.IsSelected(t) ? mesh.AreaVector(t).norm() / 2 : 0; });
    size = count > 0 ? std::sqrt(area / (count * UnitTriangleArea)) : mesh.diagonal;
  }
  size = std::clamp(size, mesh.diagonal / MaxScale, mesh.diagonal * MaxScale);
  return execution.Map(Count(mesh.points), [&](Id) { return Tensor::Isotropic(1 / Square(size)); });
}

std::vector<Tensor> ReadCellMetric(
  const SurfaceMesh& mesh, const NamedValues& array, const Execution& execution)
{
  CheckComponents(array);
  const auto faultOf = [&](Id t)
  {
    return FaultOf(
      array[mesh.sourceCells[t]], mesh, [&] { return mesh.AreaVector(t).normalized(); });
  };
  const std::vector<Id> bad =
    execution.Select(mesh.TriangleCount(), [&](Id t) { return faultOf(t) != nullptr; });
  if (!bad.empty())
  {
    const Id t = *std::min_element(bad.begin(), bad.end(),
      [&](Id a, Id b)
      {
        return mesh.cellNumbering.Order(mesh.sourceCells[a]) <
          mesh.cellNumbering.Order(mesh.sourceCells[b]);
      });
    Refuse(array, faultOf(t), "cell " + mesh.cellNumbering.Name(mesh.sourceCells[t]));
  }
  return execution.Map(mesh.TriangleCount(),
    [&](Id t)
    {
      const Tensor given = Decode(array[mesh.sourceCells[t]], mesh.diagonal);
      const TangentFrame frame(mesh.AreaVector(t).normalized());
      const double minimum = Eigenvalues(given.InPlane(frame))[0];
      return IsComplete(given, minimum) ? given : Embed(given.InPlane(frame), frame, minimum);
    });
}

std::vector<Tensor> ReadMetric(
  const SurfaceMesh& mesh, const NamedValues& array, const Execution& execution)
{
  if (array.isOnCells)
  {
    const std::vector<Tensor> ofTriangles = ReadCellMetric(mesh, array, execution);
    return execution.Map(Count(mesh.points),
      [&](Id p)
      {
        std::vector<Tensor> around;
        mesh.fans.ForEachAtPoint(p,
          [&](Id fan)
          {
            mesh.ForEachCorner(mesh.fans, fan,
              [&](Id corner) { around.push_back(ofTriangles[TriangleOf(corner)]); });
          });
        return IntersectAll(around);
      });
  }
  Validate(mesh, array, execution);
  const auto givenAt = [&](Id fan)
  { return Decode(array[mesh.sourcePoints[mesh.fans.firstCorner[fan]]], mesh.diagonal); };
  const auto frameOf = [&](Id fan) { return TangentFrame(AreaWeightedNormal(mesh, fan)); };
  return execution.Map(Count(mesh.points),
    [&](Id p)
    {
      if (array.components == 1)
      {
        return IntersectFans(mesh.fans, p, givenAt);
      }
      // At a crease, what is along one side's normal is along the surface on the other.
      double minimum = std::numeric_limits<double>::infinity();
      mesh.fans.ForEachAtPoint(p,
        [&](Id fan)
        { minimum = std::min(minimum, Eigenvalues(givenAt(fan).InPlane(frameOf(fan)))[0]); });
      return IntersectFans(mesh.fans, p,
        [&](Id fan)
        {
          const Tensor given = givenAt(fan);
          return IsComplete(given, minimum) || IsSteady(mesh, array, fan)
            ? given
            : Embed(given.InPlane(frameOf(fan)), frameOf(fan), minimum);
        });
    });
}

NamedValues SampleMetric(const NamedValues& array, const MetricField& field,
  const std::vector<BarycentricPoint>& locations, const Execution& execution)
{
  const SurfaceMesh& mesh = field.Mesh();
  NamedValues sampled{ array.name, array.components,
    std::vector<double>(locations.size() * array.components) };
  execution.ForEach(Count(locations),
    [&](Id i)
    {
      const Id triangle = locations[i].triangle;
      double* tuple = &sampled.values[static_cast<std::size_t>(i) * array.components];
      const auto given = [&](Id k) { return array[mesh.sourcePoints[3 * triangle + k]]; };
      if (Id heaviest = 0; locations[i].Weights().maxCoeff(&heaviest) == 1 ||
          (given(0) == given(1) && given(0) == given(2)))
      {
        std::copy_n(given(heaviest).data(), array.components, tuple);
        return;
      }
      Tensor metric = field.At(locations[i]);
      const Vec3 normal = mesh.AreaVector(triangle).normalized();
      if (array.components > 1 && IsPadded(mesh, array, triangle, normal))
      {
        const Mat3 flatten = Mat3::Identity() - normal * normal.transpose();
        metric = Tensor::Of(flatten * metric.Matrix() * flatten);
      }
      Encode(metric, array.components, tuple);
    });
  return sampled;
}

} // namespace surfadapt
