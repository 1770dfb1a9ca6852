#include "Core/Parametric/AdvancingFront.h"

#include "Core/Base/Errors.h"
#include "Core/Base/Geometry.h"
#include "Core/Parametric/Apex.h"
#include "Core/Parametric/Front.h"

#include <deque>
#include <map>

namespace surfadapt::parametric
{
namespace
{

/// What the phase by geometry asks of a triangle. Lengths are multiples of the apex's reach.
struct Demands
{
  /// A node this near to the ideal apex is taken instead of a new one.
  double captureRadius;
  /// A new node keeps this far from the rest of the front.
  double clearance;
  /// As a fraction of what the ideal apex gives.
  double minQuality;
};

constexpr Demands FirstTry{ 0.65, 0.4, 0.4 };
constexpr Demands SecondTry{ 0.85, 0.25, 0.15 };

class Contraction
{
public:
  Contraction(const PatchJob& jobToDo, const Edges& boundary, PatchMesh& meshToGrow,
    const std::function<void(Id)>& progressToCall)
    : job(jobToDo)
    , mesh(meshToGrow)
    , front(job.field.Tree(), mesh, boundary)
    , onProgress(progressToCall)
  {
  }

  void ByGeometry()
  {
    for (Id iterations = 1;; ++iterations)
    {
      QueueNewEdges();
      const bool isSecondTry = active.empty();
      if (isSecondTry && rejected.empty())
      {
        return;
      }
      if (isSecondTry)
      {
        if (const Id base = PopFront(rejected); front[base].isAlive)
        {
          TryShaped(base, SecondTry);
        }
      }
      else if (const Id base = PopActive(); front[base].isAlive)
      {
        const bool hasAdvanced = TryShaped(base, FirstTry);
        if (!hasAdvanced)
        {
          rejected.push_back(base);
        }
      }
      ReportNowAndThen(iterations);
    }
  }

  /// Each edge of a polygon has a free triangle, so one pass over the edges, old and new, is
  /// enough unless rounding leaves a test undecided.
  void ByTopology()
  {
    // Each has cost a search of the whole front. This many mean that the boundary crosses itself.
    constexpr Id MaxUnresolved = 64;
    Id unresolved = 0;
    for (Id base = 0; base < front.EdgeCount() && unresolved < MaxUnresolved; ++base)
    {
      if (front[base].isAlive)
      {
        unresolved += CloseFlatGap(base) || TryAny(base) ? 0 : 1;
      }
      ReportNowAndThen(base + 1);
    }
    for (Id base = 0; base < front.EdgeCount(); ++base)
    {
      if (front[base].isAlive)
      {
        throw InputError("The region is too thin to mesh at ", Describe(From(base).uv),
          ". Move the Boundary's loops apart there, or leave that place out.");
      }
    }
  }

private:
  const Node& From(Id edge) const { return mesh.nodes[front[edge].from]; }
  const Node& To(Id edge) const { return mesh.nodes[front[edge].to]; }

  void ReportNowAndThen(Id iterations) const
  {
    if (iterations % 4096 == 0)
    {
      onProgress(Count(mesh.corners) / 3);
    }
  }

  static Id PopFront(std::deque<Id>& queue)
  {
    const Id first = queue.front();
    queue.pop_front();
    return first;
  }

  Id PopActive()
  {
    const Id base = PopFront(active.begin()->second);
    if (active.begin()->second.empty())
    {
      active.erase(active.begin());
    }
    return base;
  }

  /// Small sizes go first, so that large triangles do not run into them, and equal sizes go row
  /// by row. Before all go the edges that are much too long, while they still have room.
  void QueueNewEdges()
  {
    for (; queued < front.EdgeCount(); ++queued)
    {
      const double size = (From(queued).size + To(queued).size) / 2;
      const bool isTooLong = Distance(From(queued), To(queued)) > 2 * size;
      const int rank = std::ilogb(Square(1.1 * size / job.field.Rules().largest));
      active[isTooLong ? std::numeric_limits<int>::min() : rank].push_back(queued);
    }
  }

  void AddCandidate(Id base, Id node)
  {
    if (node != front[base].from && node != front[base].to)
    {
      const Vec3 toA = From(base).position - mesh.nodes[node].position;
      const Vec3 toB = To(base).position - mesh.nodes[node].position;
      const double lengths = toA.norm() * toB.norm();
      candidates.emplace_back(lengths > 0 ? toA.dot(toB) / lengths : 1, lengths, node);
    }
  }

  /// Takes the free candidate that sees the base at the widest angle.
  bool TakeCandidate(Id base, const Box& lookedAt, double minQuality)
  {
    std::sort(candidates.begin(), candidates.end());
    for (const auto& [cosine, lengths, id] : candidates)
    {
      const Node& node = mesh.nodes[id];
      if (lookedAt.contains(node.uv) && Quality(From(base), To(base), node) >= minQuality &&
        front.IsFree(base, id, node.uv))
      {
        front.Advance(base, id);
        return true;
      }
    }
    return false;
  }

  /// Makes the ends of the edges that crowd a new node the candidates.
  void FindCrowding(Id base, const Node& node, double clearance)
  {
    candidates.clear();
    for (const Id edge : front.Near())
    {
      const Vec3& p = From(edge).position;
      const Vec3& q = To(edge).position;
      const Vec3 nearest = p + NearestOnSegment(node.position, p, q) * (q - p);
      if (edge != base && (nearest - node.position).squaredNorm() < Square(clearance))
      {
        AddCandidate(base, front[edge].from);
        AddCandidate(base, front[edge].to);
      }
    }
  }

  bool TryShaped(Id base, const Demands& demands)
  {
    if (Distance(From(base), To(base)) == 0)
    {
      return false;
    }
    const Apex apex = FindApex(job, From(base), To(base));
    const double minQuality = demands.minQuality * apex.quality;
    front.LookAt(apex.surroundings);
    candidates.clear();
    for (const Id edge : front.Near())
    {
      if ((From(edge).position - apex.target).squaredNorm() <
        Square(demands.captureRadius * apex.reach))
      {
        AddCandidate(base, front[edge].from);
      }
    }
    if (TakeCandidate(base, apex.surroundings, minQuality))
    {
      return true;
    }
    if (!apex.node || Count(mesh.nodes) >= job.maxNodes)
    {
      return false;
    }
    FindCrowding(base, *apex.node, demands.clearance * apex.reach);
    if (!candidates.empty())
    {
      return TakeCandidate(base, apex.surroundings, minQuality);
    }
    if (Quality(From(base), To(base), *apex.node) < minQuality ||
      !front.IsFree(base, NoId, apex.node->uv))
    {
      return false;
    }
    mesh.nodes.push_back(*apex.node);
    front.Advance(base, Count(mesh.nodes) - 1);
    return true;
  }

  /// Rows that meet head on can leave three nodes in a line between them. A swap then takes the
  /// triangle away again.
  bool CloseFlatGap(Id base)
  {
    front.LookAt(BoxOf(From(base).uv, To(base).uv));
    for (const Id next : front.Near())
    {
      const auto closes = [&](Id last)
      { return front[last].from == front[next].to && front[last].to == front[base].from; };
      if (front[next].from == front[base].to &&
        Orient2d(From(base).uv, To(base).uv, To(next).uv) == 0 &&
        std::any_of(front.Near().begin(), front.Near().end(), closes))
      {
        front.Advance(base, front[next].to);
        return true;
      }
    }
    return false;
  }

  bool TryAny(Id base)
  {
    const Box& bounds = job.patch.region.Bounds();
    const Box edge = BoxOf(From(base).uv, To(base).uv);
    const double length = std::max(Distance(From(base), To(base)), From(base).size);
    Vec2 margin = (length * job.field.TangentsAt(edge.center()).UnitReach())
                    .cwiseMax(edge.sizes())
                    .cwiseMax(1e-12 * bounds.sizes());
    for (;; margin *= 2)
    {
      const Box box(edge.min() - margin, edge.max() + margin);
      front.LookAt(box);
      candidates.clear();
      for (const Id near : front.Near())
      {
        AddCandidate(base, front[near].from);
      }
      if (TakeCandidate(base, box, std::numeric_limits<double>::lowest()))
      {
        return true;
      }
      if (box.contains(bounds))
      {
        return false;
      }
    }
  }

  const PatchJob& job;
  PatchMesh& mesh;
  Front front;
  const std::function<void(Id)>& onProgress;
  std::map<int, std::deque<Id>> active;
  std::deque<Id> rejected;
  Id queued = 0;
  /// The cosine of the angle, the product of the new edges' lengths, and the node.
  std::vector<std::tuple<double, double, Id>> candidates;
};

} // namespace

void AdvanceFront(const PatchJob& job, const Edges& boundary, PatchMesh& mesh,
  const std::function<void(Id)>& onProgress)
{
  Contraction contraction(job, boundary, mesh, onProgress);
  contraction.ByGeometry();
  contraction.ByTopology();
}

} // namespace surfadapt::parametric
