#pragma once

#include "Core/Api/Input.h"
#include "Core/Mesh/Cleaning.h"
#include "Core/Metric/HessianMetric.h"
#include "Core/Recognition/Recognition.h"
#include "Core/Surface/SurfaceKind.h"

#include <optional>

// The options of the surface filters, with their defaults. docs/reference.md describes each under
// the name of its property, which messages use too. Angles are in radians, and an empty name means
// no array.

namespace surfadapt::cad
{
class Model;
}

namespace surfadapt::api
{

constexpr double Degrees(double radians)
{
  return radians * 180 / Pi;
}

/// Of the output's points.
enum class Precision
{
  Single,
  Double,
  /// The input's, or double with a warning if single would spoil a triangle.
  AsInput
};

/// For the filters that make new triangles.
struct OutputOptions
{
  /// A larger job is refused before it starts; 0 sets no limit.
  std::int64_t maxTriangles = 50'000'000;
  Precision precision = Precision::AsInput;
};

/// The arrays by which a user marks features.
struct FeatureArrays
{
  /// On cells.
  std::string subdomains;
  /// On points.
  std::string fixedPoints;
};

/// How every filter reads a surface.
struct SurfaceOptions
{
  double featureAngle = FeatureOptions().angle;
  bool recognizeFaces = FeatureOptions().recognizesFaces;
  FeatureArrays marks;
  bool mergePoints = CleaningOptions().mergePoints;
};

/// The sizes that are wanted.
struct MetricSource
{
  /// An array on points or on cells. Unset, it is the point array "Metric" if there is one.
  std::optional<std::string> array;
  /// Holds if there is no array. 0 keeps about the number of triangles.
  double edgeLength = 0;
  /// Decides if points and cells both have an array of that name.
  Association preferredAssociation = Association::Points;
};

/// Boundaries and faces that one of these motions maps onto each other get matching points.
struct PeriodicOptions
{
  std::vector<Vec3> translations;
  /// 0 is no rotation.
  double angle = 0;
  Vec3 axis = Vec3::Zero();
  Vec3 center = Vec3::Zero();
};

/// From x, y and z of each. Throws InputError if the last is not whole.
std::vector<Vec3> TranslationsOf(const std::vector<double>& components);

/// Beyond this, refinement need not end.
constexpr double MaxMinimumAngle = Radians(30);
/// Beyond this, a triangle faces away from the surface.
constexpr double MaxNormalAngle = Radians(90);

struct RemeshOptions : SurfaceOptions
{
  MetricSource metric;
  MetricLimits limits;
  MetricInterpolation interpolation = MetricInterpolation::LogEuclidean;
  SurfaceKind surfaceModel = SurfaceKind::Bezier;
  /// Defines the surface in the input's stead. Every process has the whole of it.
  std::optional<Input> geometry;
  /// Does so exactly, and excludes a geometry. It outlives the call.
  const cad::Model* cadModel = nullptr;
  /// 0 is not set.
  double maximumDeviation = 0;
  /// For an isotropic size, and at most MaxMinimumAngle; 0 is not set.
  double minimumAngle = 0;
  /// Between a triangle's normal and the surface's at its corners; 0 is not set.
  double maximumNormalAngle = 0;
  /// On cells: those with 0 stay exactly as they are.
  std::string selectionArray;
  /// On points: its contour at the value becomes a kept curve.
  std::string levelSetArray;
  double levelSetValue = 0;
  /// On cells: their integrals over the area are kept.
  std::vector<std::string> conservedArrays;
  PeriodicOptions periodic;
  bool preserveBoundary = false;
  bool preventSelfIntersections = true;
  OutputOptions output;
};

struct RefineOptions : SurfaceOptions
{
  /// The number of pieces of each edge.
  Id cuts = 2;
  NormalMode normalMode = NormalOptions().mode;
  bool preventSelfIntersections = true;
  OutputOptions output;
};

/// For the filters that make a metric.
struct MetricOptions : SurfaceOptions
{
  MetricOptions()
  {
    limits.maximumAnisotropy = 100;
    limits.gradation = 1.5;
  }

  std::string resultArray = DerivedMetricOptions().name;
  bool isAnisotropic = DerivedMetricOptions().isAnisotropic;
  MetricLimits limits;
  /// A metric that the result is nowhere coarser than.
  std::string intersectArray;
  /// Decides if points and cells both have an array of that name.
  Association intersectAssociation = Association::Points;
};

struct CurvatureMetricOptions : MetricOptions
{
  double tolerance = 0.01;
};

struct ProximityMetricOptions : MetricOptions
{
  double cellsAcrossGap = 3;
};

struct HessianMetricOptions : MetricOptions
{
  /// With none, the field is the array with attribute::Scalars.
  std::string fieldArray;
  /// Decides if points and cells both have an array of that name.
  Association preferredAssociation = Association::Points;
  ErrorGoal goal;
};

struct QualityOptions : SurfaceOptions
{
  MetricSource metric;
  /// The surface to measure the distance to. Every process has the whole of it.
  std::optional<Input> geometry;
};

struct SurfaceFeaturesOptions : SurfaceOptions
{
  /// Whether to give the triangles with their recognised faces, and not the curves and points.
  bool outputFaces = false;
};

} // namespace surfadapt::api
