#pragma once

#include "Core/Remesh/WorkMesh/Indices.h"
#include "Core/Surface/PointProjection.h"

namespace surfadapt
{

using VertexFlags = Flags<struct VertexFlagsTag>;

namespace vertex
{
/// A corner or a fixed point: never moved or removed.
constexpr VertexFlags Pinned = VertexFlags::Bit(0);
/// Another submesh has some of its triangles, so it is frozen and its star cannot be walked.
constexpr VertexFlags Shared = VertexFlags::Bit(1);
constexpr VertexFlags Removed = VertexFlags::Bit(2);
/// On an interface with another rank: shared in every round.
constexpr VertexFlags Remote = VertexFlags::Bit(3);
/// It was on the first such interface.
constexpr VertexFlags OnFirstInterface = VertexFlags::Bit(4);

constexpr VertexFlags Frozen = Pinned | Shared;
} // namespace vertex

/// For each kind of work: the surroundings of a vertex have changed since it last looked at them.
using DirtyFlags = Flags<struct DirtyFlagsTag>;

namespace dirty
{
constexpr DirtyFlags Swap = DirtyFlags::Bit(0);
constexpr DirtyFlags Smooth = DirtyFlags::Bit(1);
constexpr DirtyFlags Move = DirtyFlags::Bit(2);
constexpr DirtyFlags Size = DirtyFlags::Bit(3);
constexpr DirtyFlags Quality = DirtyFlags::Bit(4);

constexpr DirtyFlags All = Swap | Smooth | Move | Size | Quality;
} // namespace dirty

/// Names a point alike on all ranks.
using GlobalId = Index<struct GlobalTag>;

struct Vertex : SurfaceSample
{
  bool Is(VertexFlags any) const { return flags.HasAny(any); }
  bool IsDirty(DirtyFlags any) const { return dirt.HasAny(any); }
  bool IsOnCurve() const { return loopEdge != NoId; }
  /// Not at the tip of a cone, for one.
  bool HasNormal() const { return !normal.isZero(0); }

  void MoveTo(const Vertex& other)
  {
    static_cast<SurfaceSample&>(*this) = other;
    metric = other.metric;
    loopEdge = other.loopEdge;
    refinement = other.refinement;
  }

  /// How much smaller its sizes are than the metric field's.
  double SizeFactor() const { return std::exp2(-refinement / LevelsPerHalving); }

  static std::uint8_t LevelOf(double sizeFactor)
  {
    const double most = std::numeric_limits<std::uint8_t>::max();
    return static_cast<std::uint8_t>(
      std::min(most, std::round(-LevelsPerHalving * std::log2(sizeFactor))));
  }

  void SetRefinement(std::uint8_t level)
  {
    if (level != refinement)
    {
      metric = metric * std::exp2(2 * (level - refinement) / LevelsPerHalving);
      refinement = level;
    }
  }

  static constexpr double LevelsPerHalving = 8;

  Tensor metric;
  /// On a curve: the edge of the source's FeatureLoops that it lies on.
  Id loopEdge = NoId;
  /// The copies of a point form a cycle.
  VertexId nextCopy = {};
  /// Given only to points that several ranks, or several parts of one, must recognise.
  GlobalId globalId = {};
  VertexFlags flags = {};
  DirtyFlags dirt = dirty::All;
  /// Above 0 where the mesh has to be finer than the metric field asks; see SizeFactor.
  std::uint8_t refinement = 0;
};

} // namespace surfadapt
