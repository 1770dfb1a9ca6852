#include "Core/Remesh/Schedule/Columns.h"

#include "Core/Remesh/Operators/Collapse.h"
#include "Core/Remesh/Operators/Insertion.h"
#include "Core/Remesh/Operators/Move.h"
#include "Core/Remesh/Operators/Swap.h"
#include "Core/Remesh/Schedule/LayerProbe.h"
#include "Core/Remesh/Tuning.h"

#include <queue>

namespace surfadapt
{
namespace
{

class ColumnTracer
{
public:
  ColumnTracer(Workspace& workspace, const TiltBound& bound, double minimumSpacing)
    : mesh(workspace.mesh)
    , probe(mesh, bound, minimumSpacing)
    , collapser(workspace, std::numeric_limits<double>::infinity())
    , inserter(workspace)
    , mover(workspace)
    , swapper(workspace)
    , columnOf(mesh.vertices.size(), NoId)
  {
  }

  void Run()
  {
    for (const VertexId v : mesh.Vertices())
    {
      if (const std::optional<Layer> layer = probe.LayerAt(v); layer && IsSeed())
      {
        // No column can end on an edge that must stay, so its ends come first. The others come
        // after the seeds beside a column, the thinnest place first.
        seeds.emplace(probe.HasPreservedEdge() ? -1 : 2 + 1 / layer->need, v);
      }
    }
    while (!seeds.empty())
    {
      const VertexId seed = seeds.top().second;
      seeds.pop();
      const std::optional<Layer> layer = IsInColumn(seed) ? std::nullopt : probe.LayerAt(seed);
      if (layer && IsSeed() && !JoinColumnBeside(seed, *layer))
      {
        TraceFrom(seed, layer->across);
      }
    }
  }

private:
  using Neighbour = LayerProbe::Neighbour;
  using Seed = std::pair<double, VertexId>;

  bool IsInColumn(VertexId v) const { return columnOf[v] != NoId; }

  /// Of the vertex whose star has been gathered.
  bool IsSeed() const { return probe.HasPreservedEdge() || probe.HasTiltedTriangle(); }

  void TraceFrom(VertexId seed, const Vec3& across)
  {
    members.clear();
    Enrol(seed);
    Extend(seed, across);
    Extend(seed, -across);
    ++column;
    for (const double side : { 1.0, -1.0 })
    {
      for (const VertexId member : members)
      {
        if (SowBeside(member, side))
        {
          break;
        }
      }
    }
    for (const VertexId member : members)
    {
      if (const std::optional<Layer> layer = probe.LayerAt(member))
      {
        for (const auto& [other, h] : probe.Neighbours())
        {
          if (!IsInColumn(other))
          {
            seeds.emplace(std::abs(std::abs(layer->Place(mesh.vertices[other]).x()) - 1), other);
          }
        }
      }
    }
  }

  /// Where a bend needs the columns closer than the vertices are, makes the seed of the next one on
  /// a side, which is 1 or -1. Returns whether that side has a vertex near enough now.
  bool SowBeside(VertexId v, double side)
  {
    const std::optional<Layer> layer = probe.LayerAt(v);
    if (!layer)
    {
      return false;
    }
    const auto distanceOf = [&](const Neighbour& neighbour)
    { return side * layer->Place(mesh.vertices[neighbour.first]).x(); };
    const Neighbour furthest =
      *std::max_element(probe.Neighbours().begin(), probe.Neighbours().end(),
        [&](const Neighbour& a, const Neighbour& b) { return distanceOf(a) < distanceOf(b); });
    const double distance = distanceOf(furthest);
    if (distance <= 1 + tuning::ColumnReach)
    {
      return distance > 0;
    }
    // A gap between two columns is divided evenly.
    const double fraction = 1 / (IsInColumn(furthest.first) ? std::round(distance) : distance);
    const HalfEdgeId h = furthest.second;
    const VertexId added = Insert(h, mesh.FromId(h) == v ? fraction : 1 - fraction);
    if (added.IsValid())
    {
      seeds.emplace(0, added);
    }
    return added.IsValid();
  }

  /// Returns the new vertex, if the edge can be split.
  VertexId Insert(HalfEdgeId h, double fraction)
  {
    if (mesh.Has(h, halfedge::Locked) || !inserter.Plan(h, fraction) ||
      !inserter.ProposeExpanding({ tuning::VisibleQuality }).IsAccepted())
    {
      return {};
    }
    columnOf.resize(mesh.vertices.size(), NoId);
    return VertexId(Count(mesh.vertices) - 1);
  }

  void Enrol(VertexId v)
  {
    mesh.ForEachCopy(v,
      [&](VertexId copy)
      {
        columnOf[copy] = column;
        members.push_back(copy);
      });
    mesh.ForEachCopy(v, [&](VertexId copy) { TakeInNeighbours(copy); });
  }

  /// Until the layer or the sheet ends, or a column is in the way. One that winds round a closed
  /// surface ends at the latest when it has as many vertices as there were triangles.
  void Extend(VertexId tip, Vec3 direction)
  {
    for (Id step = 0, most = mesh.TriangleCount(); step < most; ++step)
    {
      std::optional<Layer> layer = probe.LayerAt(tip);
      if (!layer)
      {
        return;
      }
      layer->Face(direction);
      direction = layer->across;
      VertexId next = NextInColumn(tip, *layer);
      if (!next.IsValid() && mesh.vertices[tip].IsOnCurve())
      {
        next = NextBeyondCurve(tip, *layer, direction);
      }
      if (!next.IsValid())
      {
        return;
      }
      Enrol(next);
      tip = next;
    }
  }

  /// On the other side of a curve the column goes on to the same side in the metric.
  VertexId NextBeyondCurve(VertexId tip, const Layer& before, Vec3& direction)
  {
    const VertexId copy = mesh.vertices[tip].nextCopy;
    std::optional<Layer> layer = copy == tip ? std::nullopt : probe.LayerAt(copy);
    if (!layer)
    {
      return {};
    }
    layer->Face(before.upwards);
    direction = layer->across;
    return NextInColumn(copy, *layer);
  }

  /// Finds, moves or makes the next vertex. The tip's star has been gathered.
  VertexId NextInColumn(VertexId tip, const Layer& layer)
  {
    for (const auto& [other, h] : probe.Neighbours())
    {
      const Vec2 place = layer.Place(mesh.vertices[other]);
      if (place.y() > 0 &&
        std::abs(place.x()) < place.y() * tuning::ColumnDrift / std::max(1.0, layer.need))
      {
        return IsInColumn(other) ? VertexId() : other;
      }
    }
    const auto corner = std::find_if(probe.Star().begin(), probe.Star().end(),
      [&](HalfEdgeId h)
      { return layer.Place(mesh.To(h)).x() > 0 && layer.Place(mesh.Apex(h)).x() <= 0; });
    if (corner == probe.Star().end())
    {
      return {};
    }
    const HalfEdgeId ahead = Next(*corner);
    const Vec2 right = layer.Place(mesh.From(ahead));
    const Vec2 left = layer.Place(mesh.To(ahead));
    const double fraction = right.x() / (right.x() - left.x());
    const VertexId nearer = right.x() < -left.x() ? mesh.FromId(ahead) : mesh.ToId(ahead);
    const double offset = std::min(right.x(), -left.x());
    const Vec3 target = mesh.vertices[tip].position + layer.height * layer.across;
    if (IsInColumn(nearer) && offset < tuning::ColumnGap)
    {
      return {};
    }
    if (offset < tuning::ColumnReach && MoveOnto(nearer, target, layer))
    {
      return nearer;
    }
    const VertexId added = Insert(ahead, fraction);
    if (!added.IsValid())
    {
      return {};
    }
    // Until its neighbours have made room, it cannot move up to the target.
    columnOf[added] = column;
    TakeInNeighbours(added);
    columnOf[added] = NoId;
    MoveOnto(added, target, layer);
    return mesh.vertices[added].IsOnCurve() ? CopyBeside(added, tip) : added;
  }

  VertexId CopyBeside(VertexId v, VertexId tip)
  {
    probe.GatherStar(tip);
    const auto found = std::find_if(probe.Neighbours().begin(), probe.Neighbours().end(),
      [&](const auto& neighbour) { return mesh.IsSamePoint(neighbour.first, v); });
    return found == probe.Neighbours().end() ? v : found->first;
  }

  /// To the target, or else only sideways into its column.
  bool MoveOnto(VertexId v, const Vec3& target, const Layer& layer)
  {
    const Vertex& vertex = mesh.vertices[v];
    const Demands demands{ tuning::TracingFloor };
    const Vec3 step = target - vertex.position;
    const auto moveSideways = [&]
    {
      return layer.Place(vertex).y() > tuning::ColumnGap &&
        mover.MoveBy(v, step.dot(layer.along) * layer.along, demands);
    };
    return !IsInColumn(v) && !vertex.IsOnCurve() &&
      (mover.MoveBy(v, step, demands) || moveSideways());
  }

  /// Collapses the free vertices near a column's vertex onto it.
  void TakeInNeighbours(VertexId v)
  {
    for (Id step = 0; step < tuning::MaxRounds; ++step)
    {
      SwapAround(v);
      const std::optional<Layer> layer = probe.LayerAt(v);
      const auto isTakenIn = [&](const Neighbour& neighbour)
      {
        const Vec2 place = layer->Place(mesh.vertices[neighbour.first]).cwiseAbs();
        return !IsInColumn(neighbour.first) && place.x() < tuning::ColumnReach &&
          place.y() < tuning::LooseShortest &&
          collapser.Remove(neighbour.first, neighbour.second, { tuning::TracingFloor });
      };
      if (!layer || std::none_of(probe.Neighbours().begin(), probe.Neighbours().end(), isTakenIn))
      {
        return;
      }
    }
  }

  /// For a vertex that a column has passed by. Its star has been gathered.
  bool JoinColumnBeside(VertexId v, const Layer& layer)
  {
    return std::any_of(probe.Neighbours().begin(), probe.Neighbours().end(),
      [&](const Neighbour& neighbour)
      {
        return IsInColumn(neighbour.first) &&
          std::abs(layer.Place(mesh.vertices[neighbour.first]).x()) < tuning::ColumnReach &&
          collapser.Remove(v, neighbour.second, { tuning::TracingFloor });
      });
  }

  /// For quality, but never the edges of a column.
  void SwapAround(VertexId v)
  {
    if (!probe.GatherStar(v))
    {
      return;
    }
    std::vector<HalfEdgeId> stack;
    for (const HalfEdgeId h : probe.Star())
    {
      stack.insert(stack.end(), { h, Next(h) });
    }
    while (!stack.empty())
    {
      const HalfEdgeId h = stack.back();
      stack.pop_back();
      const HalfEdgeId sibling = mesh.siblings[h];
      const bool isOfColumn =
        IsInColumn(mesh.FromId(h)) && columnOf[mesh.FromId(h)] == columnOf[mesh.ToId(h)];
      if (mesh.IsInner(h) && !isOfColumn &&
        swapper.Swap(h, Demands::Improve(swapper.WorseBeside(h), tuning::MinGain)).IsAccepted())
      {
        stack.insert(stack.end(), { h, Previous(h), sibling, Previous(sibling) });
      }
    }
  }

  Submesh& mesh;
  LayerProbe probe;
  Collapser collapser;
  Inserter inserter;
  Mover mover;
  Swapper swapper;
  IndexedVector<VertexId, Id> columnOf;
  /// The one that is being traced, and its vertices.
  Id column = 0;
  std::vector<VertexId> members;
  /// Those nearest to one spacing from a column come first.
  std::priority_queue<Seed, std::vector<Seed>, std::greater<>> seeds;
};

} // namespace

void TraceColumns(Workspace& work, const TiltBound& bound, double minimumSpacing)
{
  ColumnTracer(work, bound, minimumSpacing).Run();
}

} // namespace surfadapt
