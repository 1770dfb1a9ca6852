#include "Core/Metric/Noise.h"

#include "Core/Base/LeastSquares.h"

namespace surfadapt
{
namespace
{

/// Values that spread over the triangles, but not across a sharp edge. Each step averages them onto
/// the fans by their weights, and back.
template <int Size>
class Diffusion
{
public:
  using Value = Eigen::Matrix<double, Size, 1>;

  template <typename ValueOf, typename WeightOf>
  Diffusion(
    const SurfaceMesh& surface, ValueOf&& valueOf, WeightOf&& weightOf, const Execution& threads)
    : mesh(surface)
    , execution(threads)
    , weights(threads.Map(surface.TriangleCount(), weightOf))
    , ofTriangle(threads.Map(surface.TriangleCount(), [&](Id t) -> Value { return valueOf(t); }))
  {
    Gather();
  }

  const Value& AtFan(Id fan) const { return ofFan[fan]; }

  void Step()
  {
    const std::vector<Id>& fans = mesh.fans.ofCorner;
    execution.ForEach(mesh.TriangleCount(),
      [&](Id t) {
        ofTriangle[t] = (ofFan[fans[3 * t]] + ofFan[fans[3 * t + 1]] + ofFan[fans[3 * t + 2]]) / 3;
      });
    Gather();
  }

private:
  void Gather()
  {
    // The values reach further than any halo.
    for (const auto& [t, value] : mesh.sharing.AskOwners([&](Id own) { return ofTriangle[own]; }))
    {
      ofTriangle[t] = value;
    }
    execution.Fill(ofFan, Count(mesh.fans.firstCorner),
      [&](Id fan) -> Value
      {
        Value sum = Value::Zero();
        double total = 0;
        mesh.ForEachCorner(mesh.fans, fan,
          [&](Id corner)
          {
            sum += weights[TriangleOf(corner)] * ofTriangle[TriangleOf(corner)];
            total += weights[TriangleOf(corner)];
          });
        return sum / total;
      });
  }

  const SurfaceMesh& mesh;
  const Execution& execution;
  std::vector<double> weights;
  std::vector<Value> ofTriangle;
  std::vector<Value> ofFan;
};

/// Of a triangle: its position, its unit normal and its area, all blurred alike.
using Blur = Diffusion<7>;

/// A curvature, and the error that the noise may have left in it.
struct Estimate
{
  Curvature curvature;
  double error = 0;

  bool IsCertain() const { return error <= 0.2 * curvature.Magnitude(); }
};

/// How the blurred normal changes with the blurred position. The blur shrinks both alike, so this
/// is right on a sphere however uneven the triangles are.
Estimate BlurredEstimate(const SurfaceMesh& mesh, const Blur& blur, Id fan, double noise, Id steps)
{
  const Blur::Value& own = blur.AtFan(fan);
  const Vec3 normal = own.segment<3>(3).normalized();
  const TangentFrame frame(normal);
  NormalEquations<3> equations;
  Vec3 right = Vec3::Zero();
  double squares = 0;
  mesh.ForEachNeighbour(mesh.fans, fan,
    [&](Id corner)
    {
      const Blur::Value& other = blur.AtFan(mesh.fans.ofCorner[corner]);
      const Vec2 step = frame.Flatten((other - own).head<3>());
      const Vec2 turn = frame.Flatten((other - own).segment<3>(3));
      equations.AddRow(Vec3(step.x(), step.y(), 0), 1);
      equations.AddRow(Vec3(0, step.x(), step.y()), 1);
      right += Vec3(step.x(), step.y(), 0) * turn.x() + Vec3(0, step.x(), step.y()) * turn.y();
      squares += step.squaredNorm();
    });
  equations.Damp(Vec3::Constant(1e-6 * squares));
  const bool isDetermined = equations.Factor();
  const Vec3 shape = isDetermined ? equations.Solve(right) : Vec3::Zero();
  const Mat2 second = -(Mat2() << shape[0], shape[1], shape[1], shape[2]).finished();
  // Second derivatives over a radius r magnify the noise by 1 / r^2, and the mean over its points
  // takes a further 1 / r off that. The radius grows with the root of the steps.
  constexpr double Gain = 3;
  return { Curvature::OfHeight(normal, second),
    Gain * noise / (own[6] * std::pow(steps + 1, 1.5)) };
}

/// Noise would also set the fan apart from its neighbours, which the thin rows of a boundary layer
/// are not.
double NarrowError(
  const SurfaceMesh& mesh, const std::vector<Curvature>& curvatures, Id fan, double noise)
{
  double scatter = 0;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id h)
    {
      const Curvature& other = curvatures[mesh.fans.ofCorner[Next(h)]];
      scatter = std::max({ scatter, std::abs(other.minimum - curvatures[fan].minimum),
        std::abs(other.maximum - curvatures[fan].maximum) });
    });
  return std::min(CurvatureError(mesh, fan, noise), 5 * scatter);
}

} // namespace

double CurvatureError(const SurfaceMesh& mesh, Id fan, double noise)
{
  double lowest = mesh.diagonal;
  mesh.ForEachCorner(mesh.fans, fan,
    [&](Id h) {
      lowest = std::min({ lowest, mesh.HeightOver(Next(h)), mesh.EdgeVector(h).norm() });
    });
  // Three standard deviations of a second difference.
  constexpr double Gain = 7;
  return Gain * noise / Square(lowest);
}

double ScatterOfFaces(const SurfaceMesh& mesh, const Execution& execution)
{
  const auto miss = [&](Id corner)
  {
    const Primitive* face = mesh.faces.Under(TriangleOf(corner));
    return face != nullptr ? std::abs(face->Distance(mesh.Position(corner))) : 0;
  };
  const double maximum = mesh.sharing.communicator->Max(execution.Max(Count(mesh.corners), miss));
  return std::min(std::max(maximum, mesh.faces.rounding), mesh.faces.gap);
}

std::vector<double> EstimateNoise(const SurfaceMesh& mesh, const FanNormals& normals,
  double scatterOfFaces, const Execution& execution)
{
  const auto unlessExact = [&](Id fan, double noise)
  { return normals.kinds[fan] == FanKind::Exact ? 0 : noise; };
  // An exporter's free-form points are as exact as the others, however rough they look.
  if (mesh.faces.chordTolerance > 0)
  {
    return execution.Map(
      Count(normals.kinds), [&](Id fan) { return unlessExact(fan, scatterOfFaces); });
  }
  // The sum of the logarithms, and their number: not every fan had a fit that could tell.
  const auto logMisfits = [&](Id t)
  {
    Vec2 sum = Vec2::Zero();
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      const double misfit = normals.misfits[mesh.fans.ofCorner[corner]];
      sum += misfit > 0 ? Vec2(std::log(misfit), 1) : Vec2::Zero();
    }
    return sum;
  };
  Diffusion<2> ambient(
    mesh, logMisfits, [](Id) { return 1.0; }, execution);
  constexpr Id Steps = 6;
  for (Id step = 0; step < Steps; ++step)
  {
    ambient.Step();
  }
  return execution.Map(Count(normals.kinds),
    [&](Id fan)
    {
      const Vec2& sum = ambient.AtFan(fan);
      const double scatter =
        sum[1] > 0 ? mesh.diagonal * std::exp(sum[0] / sum[1]) : mesh.faces.gap;
      return unlessExact(fan, std::max(mesh.faces.minNoise, scatter));
    });
}

void SeeThroughNoise(const SurfaceMesh& mesh, const std::vector<FanKind>& kinds,
  const std::vector<double>& noise, std::vector<Curvature>& curvatures, const Execution& execution)
{
  // Any flatter, and no metric can tell it from a plane.
  const double negligible = 0.1 / mesh.diagonal;
  std::vector<double> errors(noise.size(), 0);
  const auto isOpen = [&](Id fan) {
    return errors[fan] > negligible && !Estimate{ curvatures[fan], errors[fan] }.IsCertain();
  };
  execution.ForEach(Count(errors),
    [&](Id fan)
    {
      if (noise[fan] > 0 && kinds[fan] == FanKind::Curved)
      {
        errors[fan] = NarrowError(mesh, curvatures, fan, noise[fan]);
      }
    });
  std::vector<Id> open = execution.Select(Count(errors), isOpen);
  const Communicator& communicator = *mesh.sharing.communicator;
  if (!communicator.Any(!open.empty()))
  {
    return;
  }
  const auto valueOf = [&](Id t)
  {
    const Vec3 area = mesh.AreaVector(t) / 2;
    return (Blur::Value() << mesh.Centroid(t) - mesh.box.center(), area.normalized(), area.norm())
      .finished();
  };
  Blur blur(
    mesh, valueOf, [&](Id t) { return mesh.AreaVector(t).norm(); }, execution);
  constexpr Id MaxSteps = 32;
  for (Id steps = 1, done = 0; steps <= MaxSteps && communicator.Any(!open.empty()); steps *= 2)
  {
    for (; done < steps; ++done)
    {
      blur.Step();
    }
    execution.ForEach(Count(open),
      [&](Id i)
      {
        const Id fan = open[i];
        const Estimate wide = BlurredEstimate(mesh, blur, fan, noise[fan], steps);
        const Tensor change = wide.curvature.ShapeOperator() + curvatures[fan].ShapeOperator() * -1;
        if (!(change.Matrix().norm() <= errors[fan] + wide.error))
        {
          errors[fan] = 0;
        }
        else if (wide.error < errors[fan])
        {
          curvatures[fan] = wide.curvature;
          errors[fan] = wide.error;
        }
      });
    open = execution.SelectFrom(open, isOpen);
    execution.Report(static_cast<double>(steps) / MaxSteps);
  }
}

} // namespace surfadapt
