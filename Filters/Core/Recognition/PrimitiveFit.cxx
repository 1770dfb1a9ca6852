#include "Core/Recognition/PrimitiveFit.h"

#include "Core/Base/LeastSquares.h"

#include <Eigen/Eigenvalues>

namespace surfadapt
{
namespace
{

Vec3 Centroid(const std::vector<Vec3>& points)
{
  Vec3 sum = Vec3::Zero();
  for (const Vec3& p : points)
  {
    sum += p - points[0];
  }
  return points[0] + sum / Count(points);
}

double Spread(const std::vector<Vec3>& points, const Vec3& centre)
{
  double sum = 0;
  for (const Vec3& p : points)
  {
    sum += (p - centre).squaredNorm();
  }
  return std::sqrt(sum / Count(points));
}

Vec3 SmallestEigenvector(const Mat3& symmetric)
{
  Eigen::SelfAdjointEigenSolver<Mat3> solver;
  solver.computeDirect(symmetric);
  return solver.eigenvectors().col(0);
}

/// The least-squares solution of row . x = value, where equation(p, row) fills the row and returns
/// the value. Unknowns that the rows leave open are 0.
template <int Size, typename Equation>
Eigen::Matrix<double, Size, 1> SolveLinear(const std::vector<Vec3>& points, Equation&& equation)
{
  using Vector = typename NormalEquations<Size>::Vector;
  NormalEquations<Size> equations;
  Vector right = Vector::Zero();
  Vector squares = Vector::Zero();
  for (const Vec3& p : points)
  {
    Vector row;
    const double value = equation(p, row);
    equations.AddRow(row, 1);
    right += value * row;
    squares += row.cwiseAbs2();
  }
  const Vector damping = 1e-14 * squares.array() + 1e-26;
  equations.Damp(damping);
  equations.Factor();
  return equations.SolveUndamped(right, damping, 1);
}

/// Guesses and fits for points that have been centred and scaled to unit spread.
class Guesses
{
public:
  Guesses(const std::vector<Vec3>& given, const std::vector<NormalLine>& normalLines)
    : points(given)
    , lines(normalLines)
    , centre(Centroid(given))
    , scale(Spread(given, centre))
  {
  }

  Primitive Sphere() const
  {
    const Eigen::Vector4d c = SolveLinear<4>(points,
      [&](const Vec3& p, Eigen::Vector4d& row)
      {
        row << 2 * Scaled(p), 1;
        return Scaled(p).squaredNorm();
      });
    const double radius = scale * std::sqrt(c[3] + c.head<3>().squaredNorm());
    return { FaceKind::Sphere, centre + scale * c.head<3>(), Vec3::UnitZ(), radius, Vec2::UnitX(),
      1 / radius };
  }

  /// The normals of a cylinder lie on a great circle, and those of a cone on a small one.
  Primitive Ruled(FaceKind kind) const
  {
    Vec3 mean = Vec3::Zero();
    double total = 0;
    for (const NormalLine& line : lines)
    {
      mean += line.weight * line.direction;
      total += line.weight;
    }
    mean *= kind == FaceKind::Cone ? 1 / total : 0;
    Mat3 scatter = Mat3::Zero();
    for (const NormalLine& line : lines)
    {
      scatter +=
        line.weight / total * (line.direction - mean) * (line.direction - mean).transpose();
    }
    const Vec3 axis = SmallestEigenvector(scatter);
    const TangentFrame frame(axis);
    const double taper = kind == FaceKind::Cone ? 1 : 0;
    using Row = Eigen::Matrix<double, 5, 1>;
    const Row c = SolveLinear<5>(points,
      [&](const Vec3& p, Row& row)
      {
        const double z = taper * axis.dot(Scaled(p));
        row << 2 * frame.Flatten(Scaled(p)), 1, z, z * z;
        return frame.Flatten(Scaled(p)).squaredNorm();
      });
    return AboutAxis(kind, frame.Lift(c.head<2>()), axis);
  }

  /// The normal lines of a surface of revolution all meet its axis (Pottmann and Randrup,
  /// "Rotational and helical surface approximation for reverse engineering", 1998).
  Primitive Torus(const Primitive* coaxial) const
  {
    if (coaxial != nullptr)
    {
      return AboutAxis(FaceKind::Torus, Scaled(coaxial->origin), coaxial->axis);
    }
    Mat3 moments = Mat3::Zero();
    Mat3 mixed = Mat3::Zero();
    Mat3 directions = Mat3::Zero();
    for (const NormalLine& line : lines)
    {
      const Vec3 moment = Scaled(line.point).cross(line.direction);
      const double weight = line.weight / Square(scale);
      moments += weight * moment * moment.transpose();
      mixed += weight * line.direction * moment.transpose();
      directions += weight * line.direction * line.direction.transpose();
    }
    const Mat3 momentOfAxis = -directions.inverse() * mixed;
    const Vec3 axis = SmallestEigenvector(moments + mixed.transpose() * momentOfAxis);
    return AboutAxis(FaceKind::Torus, axis.cross(momentOfAxis * axis), axis);
  }

private:
  Vec3 Scaled(const Vec3& p) const { return (p - centre) / scale; }

  /// With the best profile for an axis through a scaled point.
  Primitive AboutAxis(FaceKind kind, const Vec3& through, const Vec3& axis) const
  {
    const Vec3 foot = Reject(through, axis);
    const auto profileOf = [&](const Vec3& p)
    { return Vec2(Reject(Scaled(p) - foot, axis).norm(), axis.dot(Scaled(p))); };
    Vec2 mean = Vec2::Zero();
    Mat2 scatter = Mat2::Zero();
    for (const Vec3& p : points)
    {
      const Vec2 q = profileOf(p);
      mean += q / Count(points);
      scatter += q * q.transpose() / Count(points);
    }
    scatter -= mean * mean.transpose();
    Vec2 normal = Vec2::UnitX();
    double curvature = 0;
    if (kind == FaceKind::Cone)
    {
      const double angle = std::atan2(2 * scatter(0, 1), scatter(0, 0) - scatter(1, 1)) / 2;
      normal = Vec2(-std::sin(angle), std::cos(angle));
    }
    else if (kind == FaceKind::Torus)
    {
      const Vec3 c = SolveLinear<3>(points,
        [&](const Vec3& p, Vec3& row)
        {
          const Vec2 q = profileOf(p) - mean;
          row << 2 * q, 1;
          return q.squaredNorm();
        });
      const double tube = std::sqrt(c[2] + c.head<2>().squaredNorm());
      normal = (profileOf(points[0]) - mean - c.head<2>()).normalized();
      mean += c.head<2>() + tube * normal;
      curvature = 1 / (scale * tube);
    }
    return { kind, centre + scale * (foot + mean.y() * axis), axis, scale * mean.x(), normal,
      curvature };
  }

  const std::vector<Vec3>& points;
  const std::vector<NormalLine>& lines;
  Vec3 centre;
  double scale;
};

double LargestMiss(const Primitive& primitive, const std::vector<Vec3>& points)
{
  double largest = 0;
  for (const Vec3& p : points)
  {
    const double miss = std::abs(primitive.Distance(p));
    largest = miss <= largest ? largest : miss;
    if (std::isnan(miss))
    {
      return miss;
    }
  }
  return largest;
}

/// Sums of squared distances, before a step and as its linear model expects them after it.
struct Misfit
{
  double before;
  double after;
};

/// One Gauss-Newton step. The unknowns are the axis's shift (2) and tilt (2), then the profile's
/// shift, turn and curvature: a cylinder has the first five, and a cone six.
template <int Size>
Misfit Step(Primitive& primitive, const std::vector<Vec3>& points, double scale)
{
  using Vector = Eigen::Matrix<double, Size, 1>;
  const TangentFrame frame(primitive.axis);
  double before = 0;
  Vector gradient = Vector::Zero();
  const Vector step = SolveLinear<Size>(points,
    [&](const Vec3& p, Vector& row)
    {
      const Primitive::Sample at = primitive.At(p);
      const Vec3 normal = primitive.Normal(at);
      Eigen::Matrix<double, 7, 1> all;
      all << frame.Flatten(normal), frame.Flatten((p - primitive.origin).cross(normal)) / scale,
        at.normal.dot(primitive.profileNormal), Cross(at.offset, at.normal) / scale,
        -at.offset.squaredNorm() / (2 * Square(scale));
      row = all.head<Size>();
      before += Square(at.distance);
      gradient += at.distance * row;
      return at.distance;
    });
  Eigen::Matrix<double, 7, 1> change = decltype(change)::Zero();
  change.head<Size>() = step;
  const Vec2 shift = change[4] * primitive.profileNormal;
  primitive.axis =
    (primitive.axis + frame.Lift(change.segment<2>(2) / scale).cross(primitive.axis)).normalized();
  primitive.origin += frame.Lift(change.head<2>()) + shift.y() * primitive.axis;
  primitive.radius += shift.x();
  const Vec2 turned(-primitive.profileNormal.y(), primitive.profileNormal.x());
  primitive.profileNormal = (primitive.profileNormal + change[5] / scale * turned).normalized();
  primitive.curvature += change[6] / Square(scale);
  return { before, before - gradient.dot(step) };
}

Misfit StepByKind(Primitive& primitive, const std::vector<Vec3>& points, double scale)
{
  switch (primitive.kind)
  {
    case FaceKind::Cylinder:
      return Step<5>(primitive, points, scale);
    case FaceKind::Cone:
      return Step<6>(primitive, points, scale);
    default:
      return Step<7>(primitive, points, scale);
  }
}

void Reverse(Primitive& primitive)
{
  primitive.profileNormal *= -1;
  primitive.curvature *= -1;
}

} // namespace

std::optional<Primitive> RefitPrimitive(
  Primitive primitive, const std::vector<Vec3>& points, double tolerance)
{
  if (primitive.kind == FaceKind::Sphere)
  {
    const bool isHollow = primitive.curvature < 0;
    primitive = Guesses(points, {}).Sphere();
    if (isHollow)
    {
      Reverse(primitive);
    }
  }
  const double scale = Spread(points, points[0]);
  const double allowed = Square(tolerance) * Count(points);
  double expected = std::numeric_limits<double>::infinity();
  constexpr Id MaxSteps = 12;
  if (primitive.kind != FaceKind::Sphere)
  {
    for (Id step = 0; step < MaxSteps; ++step)
    {
      const Misfit misfit = StepByKind(primitive, points, scale);
      // Where an exact fit is near, what is left of the misfit falls quadratically.
      if (!(misfit.after < allowed || misfit.after < std::min(expected, misfit.before) / 4))
      {
        return std::nullopt;
      }
      if (misfit.before < allowed && misfit.before - misfit.after < 1e-4 * allowed)
      {
        break;
      }
      expected = misfit.after;
    }
  }
  return LargestMiss(primitive, points) <= tolerance ? std::optional(primitive) : std::nullopt;
}

Primitive Simplest(Primitive primitive, const std::vector<Vec3>& points, double tolerance)
{
  while (primitive.kind == FaceKind::Torus || primitive.kind == FaceKind::Cone)
  {
    Primitive simpler = primitive;
    simpler.curvature = 0;
    simpler.kind = primitive.kind == FaceKind::Torus ? FaceKind::Cone : FaceKind::Cylinder;
    if (simpler.kind == FaceKind::Cylinder)
    {
      simpler.profileNormal = Vec2(primitive.profileNormal.x() < 0 ? -1 : 1, 0);
    }
    const std::optional<Primitive> fit = RefitPrimitive(simpler, points, tolerance);
    if (!fit)
    {
      break;
    }
    primitive = *fit;
  }
  return primitive;
}

std::optional<Primitive> FitPrimitive(FaceKind kind, const std::vector<Vec3>& points,
  const std::vector<NormalLine>& lines, double tolerance, const Primitive* coaxial)
{
  const Guesses guesses(points, lines);
  std::optional<Primitive> fit = RefitPrimitive(kind == FaceKind::Sphere ? Primitive{ kind }
      : kind == FaceKind::Torus                                          ? guesses.Torus(coaxial)
                                                                         : guesses.Ruled(kind),
    points, tolerance);
  if (fit)
  {
    double agreement = 0;
    for (const NormalLine& line : lines)
    {
      agreement += line.weight * fit->Normal(line.point).dot(line.direction);
    }
    if (agreement < 0)
    {
      Reverse(*fit);
    }
  }
  return fit;
}

} // namespace surfadapt
