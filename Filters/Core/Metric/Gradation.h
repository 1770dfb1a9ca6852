#pragma once

#include "Core/Base/Groups.h"
#include "Core/Base/Tensor.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// Reduces sizes until none grows by more than a ratio from one unit edge to the next, in any
/// direction along the surface (Alauzet, "Size gradation control of anisotropic meshes", 2010:
/// growth that is homogeneous in the metric).
///
/// Sizes spread in rounds. A point passes its size on once no finer neighbour is about to change
/// it, so each does so about once, as in Dijkstra's algorithm. No step depends on the numbering,
/// the threads or the processes.
class Grader
{
public:
  /// `planes` has the normal of each point, or zero where it has several. All outlive this.
  Grader(const SurfaceMesh& surface, const std::vector<Vec3>& planes, double ratio,
    const Execution& threads);

  void Grade(std::vector<Tensor>& metrics);

private:
  enum class State : std::uint8_t
  {
    Settled,
    /// Its neighbours have yet to hear of its size.
    Pending,
    Spreading
  };

  /// A size that has been reduced is reduced again only by up to this much. On a fine mesh, ever
  /// slightly better ways would else reach each point hundreds of times.
  static constexpr double MinGain = 0.05;

  template <typename Visit>
  void ForEachNeighbour(Id p, Visit&& visit) const;
  bool IsTooCoarse(Id to, const Tensor& metric, Id from, const Tensor& source) const;
  Tensor Bounded(Id to, const Tensor& metric, Id from, const Tensor& source) const;
  std::vector<Id> StartSpreading(
    const std::vector<Id>& pending, const std::vector<Tensor>& metrics);
  std::vector<Id> OwnNeighbours(const std::vector<Id>& points);
  Tensor Receive(Id p, const std::vector<Tensor>& metrics, std::vector<Id>& sources) const;

  const SurfaceMesh& mesh;
  const std::vector<Vec3>& normals;
  double slope;
  /// No eigenvalue of the given metrics is above this.
  double finest = 0;
  const Execution& execution;
  /// The neighbours of point p are the points from starts[p] to starts[p + 1].
  std::vector<Id> starts;
  std::vector<Id> neighbours;
  std::vector<State> states;
  std::vector<bool> isListed;
  std::vector<bool> isBounded;
};

} // namespace surfadapt
