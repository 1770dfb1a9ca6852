#include "Core/Parametric/Options.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"

#include <numeric>

namespace surfadapt::parametric
{

/// About how many triangles the default size gives before curvature refines them.
constexpr double DefaultTriangles = 5000;

namespace
{

void CheckNotNegative(const char* name, double value)
{
  if (!(value >= 0 && std::isfinite(value)))
  {
    throw InputError("", name, " is negative or not finite. Make it a positive number, or 0.");
  }
}

} // namespace

void CheckOptions(const MeshOptions& options)
{
  CheckOptions(static_cast<const SizeOptions&>(options));
  CheckNotNegative("JoinTolerance", options.joinTolerance);
}

void CheckOptions(const SizeOptions& options)
{
  CheckNotNegative("TargetEdgeLength", options.edgeLength);
  CheckNotNegative("MinimumEdgeLength", options.minimumEdgeLength);
  CheckNotNegative("MaximumNormalAngle", options.normalAngle);
  if (!(options.gradation > 1 && std::isfinite(options.gradation)))
  {
    throw InputError("Gradation is ", options.gradation, ". Make it a number above 1.");
  }
}

void RefuseTooManyTriangles(double count, const SizeOptions& options, double slack)
{
  CheckTriangleLimit(
    count, options.maxTriangles, "Raise TargetEdgeLength or MaximumNormalAngle", slack);
}

SizeRules ChooseRules(const std::vector<PatchStatistics>& statistics, const MeshOptions& options)
{
  double area = 0;
  double longestKept = 0;
  bool isAllKept = true;
  Eigen::AlignedBox3d bounds;
  for (const PatchStatistics& measured : statistics)
  {
    area += measured.area;
    longestKept = std::max(longestKept, measured.longestKeptEdge);
    isAllKept = isAllKept && measured.isAllKept;
    bounds.extend(measured.bounds);
  }
  return ChooseRules(area, bounds, isAllKept ? longestKept : 0, options);
}

SizeRules ChooseRules(
  double area, const Eigen::AlignedBox3d& bounds, double keptEdge, const SizeOptions& options)
{
  const double diagonal = bounds.diagonal().norm();
  SizeRules rules;
  rules.largest = options.edgeLength > 0 ? options.edgeLength
    : keptEdge > 0
    ? keptEdge
    : std::min(std::sqrt(area / (UnitTriangleArea * DefaultTriangles)), diagonal / 20);
  rules.largest = std::min(rules.largest, 10 * diagonal);
  rules.smallest = options.minimumEdgeLength > 0 ? options.minimumEdgeLength
                                                 : std::min(rules.largest, diagonal / 40) / 32;
  rules.normalAngle = options.normalAngle;
  rules.growth = options.gradation - 1;
  rules.longestCell = diagonal / 32;
  rules.maxTriangles = options.maxTriangles > 0
    ? std::min<std::int64_t>(options.maxTriangles, TriangleCapacity)
    : TriangleCapacity;
  RefuseTooManyTriangles(area / (UnitTriangleArea * Square(rules.largest)), options, 1.5);
  return rules;
}

std::pair<Id, Id> PatchesOfPiece(const std::vector<double>& weights, const MeshOptions& options)
{
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  std::vector<int> pieces;
  double before = 0;
  for (const double weight : weights)
  {
    const int even = static_cast<int>((before + weight / 2) / total * options.pieceCount);
    // No piece is left out before one that has a patch.
    pieces.push_back(
      std::min({ even, options.pieceCount - 1, pieces.empty() ? 0 : pieces.back() + 1 }));
    before += weight;
  }
  const auto [first, last] = std::equal_range(pieces.begin(), pieces.end(), options.piece);
  return { static_cast<Id>(first - pieces.begin()), static_cast<Id>(last - pieces.begin()) };
}

} // namespace surfadapt::parametric
