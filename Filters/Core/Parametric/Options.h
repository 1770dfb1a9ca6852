#pragma once

#include "Core/Parametric/PatchStatistics.h"
#include "Core/Parametric/SizeRules.h"
#include "Core/Parametric/Trimming.h"

namespace surfadapt::parametric
{

struct SizeOptions
{
  /// 0 is the longest edge of a boundary that is given all round, or else a size that suits the
  /// area.
  double edgeLength = 0;
  /// Curvature asks for no shorter edges. 0 is a small fraction of the edge length or of the model.
  double minimumEdgeLength = 0;
  /// In radians; 0 ignores curvature.
  double normalAngle = Radians(20);
  /// The greatest ratio between the sizes of neighbours; above 1.
  double gradation = 1.25;
  /// 0 allows as many as an Id can number.
  std::int64_t maxTriangles = 0;
};

struct MeshOptions : SizeOptions
{
  /// The widest gap between sides that meet, as a fraction of the patch's diagonal.
  double joinTolerance = 1e-5;
  TrimOptions trim;
  /// Only this piece of the patches is meshed. The pieces, in order, are the whole mesh.
  int piece = 0;
  int pieceCount = 1;
};

/// Throws InputError for a value that makes no sense.
void CheckOptions(const SizeOptions& options);
void CheckOptions(const MeshOptions& options);

/// Throws InputError if a number of triangles is over the limit.
void RefuseTooManyTriangles(double count, const SizeOptions& options, double slack = 1);

/// The options' sizes, with those that are not set chosen to suit a surface. `keptEdge` is the
/// longest of a boundary that is kept all round, or 0.
SizeRules ChooseRules(
  double area, const Eigen::AlignedBox3d& bounds, double keptEdge, const SizeOptions& options);

/// The same for measured patches.
SizeRules ChooseRules(const std::vector<PatchStatistics>& statistics, const MeshOptions& options);

/// The range of patches in the options' piece. The pieces get about equal weights.
std::pair<Id, Id> PatchesOfPiece(const std::vector<double>& weights, const MeshOptions& options);

} // namespace surfadapt::parametric
