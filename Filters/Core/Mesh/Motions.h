#pragma once

#include "Core/Base/Errors.h"
#include "Core/Mesh/SurfaceMesh.h"
#include "Core/Mesh/TriangleView.h"

#include <Eigen/Geometry>
#include <string>

namespace surfadapt
{

/// A translation or a rotation that maps one periodic boundary onto another.
struct Periodicity
{
  Eigen::Isometry3d motion;
  /// For messages, such as "PeriodicAngle 30".
  std::string name;
};

/// The periodicities and their inverses: motion 2i is that of periodicity i, and 2i + 1 goes back.
class Motions
{
public:
  /// A bit for each motion.
  using Set = std::uint32_t;
  static constexpr Id MaxPeriodicities = 16;

  explicit Motions(std::vector<Periodicity> list)
    : periodicities(std::move(list))
  {
    for (const Periodicity& periodicity : periodicities)
    {
      motions.insert(motions.end(), { periodicity.motion, periodicity.motion.inverse() });
    }
  }

  static Id InverseOf(Id m) { return m ^ 1; }
  static bool IsForward(Id m) { return m % 2 == 0; }
  static bool Has(Set set, Id m) { return (set >> m & 1U) != 0; }

  Id Size() const { return Count(motions); }
  const Eigen::Isometry3d& operator[](Id m) const { return motions[m]; }

  TriangleCorners Move(Id m, const TriangleCorners& triangle) const
  {
    return { motions[m] * triangle[0], motions[m] * triangle[1], motions[m] * triangle[2] };
  }

  [[noreturn]] void ReportMismatch(Id m, const Vec3& position) const
  {
    throw InputError("The periodic boundaries do not match ", Near(position), ": ",
      periodicities[m / 2].name,
      " maps that place onto no other. Correct the setting, or give both sides the same shape and "
      "features.");
  }

private:
  std::vector<Periodicity> periodicities;
  std::vector<Eigen::Isometry3d> motions;
};

/// Positions on the two sides agree to this, though the file may have few digits.
inline double PeriodicRounding(const SurfaceMesh& mesh)
{
  return std::max(4 * mesh.resolution, 1e-5 * mesh.diagonal);
}

/// No axis or diagonal of a model lies at right angles to it, so it orders the points of any.
inline double SkewCoordinate(const Vec3& p)
{
  return p.dot(Vec3(0.5361, 0.6173, 0.5758));
}

} // namespace surfadapt
