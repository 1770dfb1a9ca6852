#include "Core/Api/Filters.h"
#include "Faults.h"
#include "Shapes.h"

#include <gtest/gtest.h>

namespace surfadapt::api
{
namespace
{

PolyMesh PolyMeshOf(const TriangleSoup& soup)
{
  return { Array::Generate<double>(
             "", Count(soup.points), 3, {}, [&](Id p, Id c) { return soup.points[p][c]; }),
    Array::Of("", soup.corners, 3) };
}

/// The corners of the unit square, anticlockwise from the origin.
Array SquareCorners()
{
  return Array::Of<double>("", { 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0 }, 3);
}

PolyMesh TwoTriangles()
{
  return { SquareCorners(), Array::Of<Id>("", { 0, 1, 2, 0, 2, 3 }, 3) };
}

Vec3 PointOf(const PolyMesh& mesh, Id p)
{
  return Vec3(mesh.points.Data<double>() + 3 * p);
}

Vec3 CentreOf(const PolyMesh& mesh, Id triangle)
{
  const Id* p = mesh.polygons.connectivity.Data<Id>() + 3 * triangle;
  return (PointOf(mesh, p[0]) + PointOf(mesh, p[1]) + PointOf(mesh, p[2])) / 3;
}

template <typename Value, typename ValueAt>
void AddPointArray(PolyMesh& mesh, const char* name, Id components, ValueAt&& valueAt)
{
  mesh.pointArrays.push_back(Array::Generate<Value>(name, static_cast<Id>(mesh.PointCount()),
    components, {}, [&](Id p, Id c) { return valueAt(PointOf(mesh, p), c); }));
}

const Array& Named(const std::vector<Array>& arrays, const char* name)
{
  const Array* found = FindArray(arrays, name);
  Assert(found != nullptr, name);
  return *found;
}

RemeshOptions WithEdgeLength(double length)
{
  RemeshOptions options;
  options.metric.edgeLength = length;
  return options;
}

TEST(Api, RemeshingCarriesLinearDataExactly)
{
  const auto linear = [](const Vec3& x, Id c) { return 1 + (2 + c) * x.x() - 3 * x.y(); };
  PolyMesh given = PolyMeshOf(Square(7, 0.3, 1));
  AddPointArray<double>(given, "f", 2, linear);
  const Result result = Remesh(given, WithEdgeLength(0.05));
  const PolyMesh& made = result.blocks.at(0);
  EXPECT_TRUE(result.warnings.empty());
  EXPECT_NEAR(made.CellCount(), 1 / (UnitTriangleArea * 0.05 * 0.05), 90);
  const Array& f = Named(made.pointArrays, "f");
  ASSERT_EQ(f.TupleCount(), made.PointCount());
  for (Id i = 0; i < f.ValueCount(); ++i)
  {
    ASSERT_NEAR(f.Data<double>()[i], linear(PointOf(made, i / 2), i % 2), 1e-12);
  }
}

TEST(Api, SubdomainsKeepTheirLabelsAndBorders)
{
  // Doubles would take these for one.
  constexpr std::int64_t Left = (std::int64_t{ 1 } << 60) + 1;
  constexpr std::int64_t Right = Left + 1;
  PolyMesh given = PolyMeshOf(Square(4, 0, 0));
  given.cellArrays.push_back(Array::Generate<std::int64_t>(
    "zone", 32, 1, {}, [&](Id t, Id) { return CentreOf(given, t).x() < 0.25 ? Left : Right; }));
  RemeshOptions options = WithEdgeLength(0.11);
  options.marks.subdomains = "zone";
  const PolyMesh made = Remesh(given, options).blocks.at(0);
  ASSERT_GT(made.CellCount(), 150);
  for (Id corner = 0; corner < 3 * made.CellCount(); ++corner)
  {
    const double x = PointOf(made, made.polygons.connectivity.Data<Id>()[corner]).x();
    const std::int64_t zone = Named(made.cellArrays, "zone").Data<std::int64_t>()[corner / 3];
    ASSERT_TRUE((zone == Left && x < 0.25 + 1e-12) || (zone == Right && x > 0.25 - 1e-12)) << x;
  }
}

TEST(Api, EachKindOfArrayFollowsItsRule)
{
  PolyMesh given = TwoTriangles();
  AddPointArray<std::uint8_t>(given, "RGB", 3, [](const Vec3& x, Id c) { return 255 * x[c]; });
  AddPointArray<float>(given, "Normals", 3, [](const Vec3&, Id c) { return c == 2 ? -7 : 1; });
  given.pointArrays.push_back(Array::Of<std::int16_t>("label", { 10, 20, 30, 40 }));
  given.pointArrays.push_back(Array::Of<double>("pin", { 0, 5, 0, 0 }));
  given.pointArrays.push_back(Array::Deferred("words", ValueType::Opaque, 4, 2, nullptr));
  given.pointArrays.push_back(Array::Of<Id>("ids", { 0, 1, 2, 3 }));
  given.pointArrays.back().attributes = attribute::GlobalIds;
  RefineOptions options;
  options.cuts = 5;
  options.marks.fixedPoints = "pin";
  const PolyMesh made = Refine(given, options).blocks.at(0);
  const std::vector<Array>& arrays = made.pointArrays;
  ASSERT_EQ(made.PointCount(), 36);
  EXPECT_EQ(FindArray(arrays, "ids"), nullptr);
  EXPECT_EQ(Named(arrays, "words").content, Content::OriginTuples);
  EXPECT_EQ(Named(arrays, "words").origin, 4);
  for (Id p = 0; p < 36; ++p)
  {
    const Vec3 x = PointOf(made, p);
    const Id nearest = Named(arrays, "words").Data<Id>()[p];
    EXPECT_LT((PointOf(given, nearest) - x).norm(), 0.75);
    EXPECT_EQ(Named(arrays, "label").Data<std::int16_t>()[p], 10 * (nearest + 1));
    EXPECT_EQ(Named(arrays, "RGB").Data<std::uint8_t>()[3 * p], std::round(255 * x.x()));
    EXPECT_EQ(
      Eigen::Vector3f(Named(arrays, "Normals").Data<float>() + 3 * p), Eigen::Vector3f(0, 0, -1));
    EXPECT_EQ(Named(arrays, "pin").Data<double>()[p], x == Vec3(1, 0, 0) ? 5 : 0);
  }
}

TEST(Api, BlocksStayApartAndKeepTheirOwnArrays)
{
  std::vector<PolyMesh> blocks = { { SquareCorners(), Array::Of<Id>("", { 0, 1, 2 }, 3) },
    { SquareCorners(), Array::Of<std::int64_t>("", { 0, 2, 3 }, 3) } };
  AddPointArray<double>(blocks[1], "y", 1, [](const Vec3& x, Id) { return x.y(); });
  const Result result = Refine(blocks);
  ASSERT_EQ(Count(result.blocks), 2);
  EXPECT_TRUE(result.blocks[0].pointArrays.empty());
  for (const PolyMesh& block : result.blocks)
  {
    ASSERT_EQ(block.PointCount(), 6);
    ASSERT_EQ(block.CellCount(), 4);
  }
  for (Id p = 0; p < 6; ++p)
  {
    const Vec3 x = PointOf(result.blocks[1], p);
    EXPECT_GE(x.y(), x.x() - 1e-15);
    EXPECT_NEAR(Named(result.blocks[1].pointArrays, "y").Data<double>()[p], x.y(), 1e-15);
  }
}

TEST(Api, AMetricIsAddedWithoutCopiesAndTheRemesherFindsIt)
{
  const PolyMesh given = PolyMeshOf(Hills(20, 0, 0));
  CurvatureMetricOptions options;
  options.limits.targetTriangles = 3000;
  const Result metric = CurvatureMetric(given, options);
  EXPECT_EQ(metric.change, MeshChange::Unchanged);
  EXPECT_EQ(metric.blocks.at(0).points.Data<double>(), given.points.Data<double>());
  EXPECT_EQ(
    Named(metric.blocks[0].fieldArrays, "Metric:triangles").ToDoubles(), std::vector{ 3000.0 });
  EXPECT_NEAR(Remesh(metric.blocks).blocks.at(0).CellCount(), 3000, 150);
  RemeshOptions withoutMetric;
  withoutMetric.metric.array = "";
  EXPECT_NEAR(Remesh(metric.blocks, withoutMetric).blocks.at(0).CellCount(), 800, 80);
}

TEST(Api, TheHessianOfAQuadraticIsExact)
{
  PolyMesh given = PolyMeshOf(Square(8, 0.3, 2));
  AddPointArray<double>(
    given, "f", 1, [](const Vec3& x, Id) { return 3 * x.x() * x.x() + x.x() * x.y(); });
  EXPECT_TRUE(FailsWith("no field to adapt to. Set FieldArray", [&] { HessianMetric(given); }));
  given.pointArrays[0].attributes = attribute::Scalars;
  const Array hessian = Named(HessianMetric(given).blocks.at(0).pointArrays, "Hessian");
  const std::array<double, 6> expected = { 6, 0, 0, 1, 0, 0 };
  ASSERT_EQ(hessian.ValueCount(), 6 * 81);
  for (Id i = 0; i < hessian.ValueCount(); ++i)
  {
    ASSERT_NEAR(hessian.Data<double>()[i], expected[i % 6], 1e-6);
  }
}

TEST(Api, QualityIsMeasuredInTheMetricAndLinesHaveNone)
{
  PolyMesh given = TwoTriangles();
  given.lines.connectivity = Array::Of<Id>("", { 0, 2 }, 2);
  QualityOptions options;
  options.metric.edgeLength = 0.5;
  const PolyMesh made = MetricQuality(given, options).blocks.at(0);
  const std::vector<double> longest = Named(made.cellArrays, "LongestEdge").ToDoubles();
  ASSERT_EQ(Count(longest), 3);
  EXPECT_TRUE(std::isnan(longest[0]));
  EXPECT_NEAR(longest[1], std::sqrt(8), 1e-12);
  EXPECT_NEAR(Named(made.fieldArrays, "WorstQuality").ToDoubles()[0], std::sqrt(3) / 2, 1e-12);
}

TEST(Api, ACubeHasItsCreasesAndCorners)
{
  const PolyMesh made = SurfaceFeatures(PolyMeshOf(Cube(3))).blocks.at(0);
  std::vector<double> expected(8, static_cast<int>(FeatureKind::Corner));
  expected.resize(8 + 12 * 3, static_cast<int>(FeatureKind::Crease));
  EXPECT_EQ(Named(made.cellArrays, "Feature").ToDoubles(), expected);
  EXPECT_EQ(made.polygons.CellCount(), 0);
}

TEST(Api, PolylinesAreCurvesOfTheirOwnAndSegmentsAreNot)
{
  PolyMesh given = PolyMeshOf(Square(4, 0, 0));
  const auto keptPoints = [&](Cells lines)
  {
    given.lines = std::move(lines);
    return SurfaceFeatures(given).blocks.at(0).vertices.CellCount();
  };
  // Across the middle: the square's corners and the line's ends, and then the polylines' joint.
  EXPECT_EQ(keptPoints({ Array::Of<Id>("", { 10, 11, 11, 12, 12, 13, 13, 14 }, 2) }), 6);
  EXPECT_EQ(keptPoints({ Array::Of<Id>("", { 10, 11, 12, 12, 13, 14 }, 3) }), 7);
}

TEST(Api, PointsKeepTheirPrecisionUnlessAnotherIsAskedFor)
{
  PolyMesh given = TwoTriangles();
  given.points = Array::Of<float>("", { 0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0 }, 3);
  EXPECT_EQ(Refine(given).blocks.at(0).points.Type(), ValueType::Float32);
  RefineOptions options;
  options.output.precision = Precision::Double;
  EXPECT_EQ(Refine(given, options).blocks.at(0).points.Type(), ValueType::Float64);
}

TEST(Api, RepairsAndAnEmptyOutputAreWarnings)
{
  const Result repaired =
    Refine(PolyMesh(SquareCorners(), Array::Of<Id>("", { 0, 1, 2, 0, 3, 2 }, 3)));
  EXPECT_EQ(repaired.warnings,
    std::vector<std::string>{
      "The input was repaired (triangles turned to face like their neighbours: 1)." });
  const Result empty = Remesh(PolyMesh(SquareCorners(), Array::Of<Id>("", { 0, 1, 1 }, 3)));
  EXPECT_EQ(empty.change, MeshChange::Emptied);
  EXPECT_EQ(empty.blocks.at(0).CellCount(), 0);
  EXPECT_EQ(Count(empty.warnings), 1);
  EXPECT_TRUE(Remesh(Input()).blocks.empty());
}

TEST(Api, BadCellsAreRefused)
{
  const auto refuses = [](const char* words, Cells polygons)
  {
    PolyMesh given = TwoTriangles();
    given.polygons = std::move(polygons);
    return FailsWith(words, [&] { Remesh(given); });
  };
  EXPECT_TRUE(refuses("Cell 1 uses point 4, but there are only 4 points. Correct the cell.",
    { Array::Of<Id>("", { 0, 1, 2, 0, 2, 4 }, 3) }));
  EXPECT_TRUE(refuses("Cell 0 uses point -1,", { Array::Of<Id>("", { 0, 1, -1 }, 3) }));
  EXPECT_TRUE(refuses(
    "uses point 4294967298,", { Array::Of<std::int64_t>("", { 0, 1, (1LL << 32) + 2 }, 3) }));
  EXPECT_TRUE(refuses("offset 3 to 6, but the connectivity has 3 values. Correct the offsets.",
    { Array::Of<Id>("", { 0, 1, 2 }), Array::Of<Id>("", { 0, 3, 6 }) }));
  EXPECT_TRUE(refuses("Give signed integers", { Array::Of<double>("", { 0, 1, 2 }, 3) }));
  EXPECT_TRUE(refuses(
    "has 5 corners. Divide it into triangles", { Array::Of<Id>("", { 0, 1, 2, 3, 0 }, 5) }));
}

TEST(Api, BadArraysAreRefused)
{
  EXPECT_TRUE(FailsWith("has 4 values for tuples of 3. Give it whole tuples.",
    [] { Array::Of("f", std::vector<double>(4), 3); }));
  PolyMesh given = TwoTriangles();
  given.pointArrays = { Array::Of("f", std::vector<double>(3)) };
  EXPECT_TRUE(FailsWith("\"f\" has 3 tuples for 4 points. Fill it", [&] { Refine(given); }));
  given = TwoTriangles();
  given.cellArrays = { Array::Of<double>("medit:ref", { 1, std::nan("") }) };
  EXPECT_TRUE(
    FailsWith("not a number at cell 1. Give every cell a label.", [&] { Refine(given); }));
  given.cellArrays = { Array::Deferred("medit:ref", ValueType::Opaque, 2, 1, nullptr) };
  EXPECT_TRUE(FailsWith("Give it a function that loads them", [&] { Refine(given); }));
  given = TwoTriangles();
  given.points = Array::Of("", std::vector<double>(8), 2);
  EXPECT_TRUE(FailsWith("Give x, y and z", [&] { Refine(given); }));
}

TEST(Api, BadOptionsAreRefused)
{
  const PolyMesh given = TwoTriangles();
  const auto refusesNaN = [&](const std::string& name, auto filter, auto& options, double& value)
  {
    const double good = std::exchange(value, std::nan(""));
    EXPECT_TRUE(
      FailsWith(name + " is not a number. Set it to one", [&] { filter(given, options, {}); }));
    value = -1;
    EXPECT_TRUE(FailsWith(name + " is -", [&] { filter(given, options, {}); }));
    value = good;
  };
  RemeshOptions remesh;
  refusesNaN("FeatureAngle", Remesh, remesh, remesh.featureAngle);
  refusesNaN("TargetEdgeLength", Remesh, remesh, remesh.metric.edgeLength);
  refusesNaN("MinimumEdgeLength", Remesh, remesh, remesh.limits.minimumEdgeLength);
  refusesNaN("MaximumEdgeLength", Remesh, remesh, remesh.limits.maximumEdgeLength);
  refusesNaN("MaximumAnisotropy", Remesh, remesh, remesh.limits.maximumAnisotropy);
  refusesNaN("TargetNumberOfTriangles", Remesh, remesh, remesh.limits.targetTriangles);
  refusesNaN("MaximumDeviation", Remesh, remesh, remesh.maximumDeviation);
  HessianMetricOptions hessian;
  refusesNaN("Gradation", HessianMetric, hessian, hessian.limits.gradation);
  refusesNaN("Norm", HessianMetric, hessian, hessian.goal.norm);
  refusesNaN("InterpolationError", HessianMetric, hessian, hessian.goal.error);
  QualityOptions quality;
  refusesNaN("TargetEdgeLength", MetricQuality, quality, quality.metric.edgeLength);
  RefineOptions refine;
  refine.cuts = 0;
  EXPECT_TRUE(
    FailsWith("NumberOfCuts is 0. Set it to at least 1.", [&] { Refine(given, refine); }));
  refine.cuts = 10000;
  EXPECT_TRUE(FailsWith("MaximumNumberOfTriangles is 50000000", [&] { Refine(given, refine); }));
}

TEST(Api, ReleasedValuesAreCopiedOnlyIfShared)
{
  Array array = Array::Generate<Id>("", 3, 1, {}, [](Id i, Id) { return 7 * i; });
  const Id* values = array.Data<Id>();
  Array sharer = array;
  void* copy = sharer.Release();
  EXPECT_NE(copy, values);
  EXPECT_EQ(static_cast<Id*>(copy)[2], 14);
  void* original = array.Release();
  EXPECT_EQ(original, values);
  std::free(copy);
  std::free(original);
}

} // namespace
} // namespace surfadapt::api
