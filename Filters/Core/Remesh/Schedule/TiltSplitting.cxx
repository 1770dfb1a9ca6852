#include "Core/Remesh/Schedule/TiltSplitting.h"

#include "Core/Remesh/Context/Kinks.h"
#include "Core/Remesh/Operators/Flattener.h"
#include "Core/Remesh/Operators/Insertion.h"

namespace surfadapt
{
namespace
{

class TiltSplitter
{
public:
  TiltSplitter(Workspace& workspace, double shortestAllowed)
    : work(workspace)
    , mesh(workspace.mesh)
    , bound(*workspace.tiltBound)
    , minimumLength(shortestAllowed)
    , firstNew(Count(mesh.vertices))
    , flattener(workspace)
    , inserter(workspace)
  {
  }

  Id Run()
  {
    const auto crossesKink = [&](HalfEdgeId h)
    { return CrossesKink(mesh, h, work.context, bound); };
    for (const TriangleId t : mesh.Triangles())
    {
      // What a split has made gets its chance to be laid flat first.
      if (!bound.IsBrokenBy(mesh, t) ||
        AnySide(t, [&](HalfEdgeId h) { return IsNew(mesh.FromId(h)); }) ||
        AnySide(t, crossesKink) || TiltsForFacets(mesh, t, work.context, bound))
      {
        continue;
      }
      // A cut from a blunt corner leaves another beyond the edge, and so on through a layer. Each
      // takes away an edge between old vertices, so that ends.
      TriangleId next = t;
      while (next.IsValid() && Split(next) && !work.context.measure.IsIsotropic())
      {
        next = BluntAt(VertexId(Count(mesh.vertices) - 1));
      }
    }
    return done;
  }

private:
  struct Cut
  {
    HalfEdgeId edge;
    double fraction;
  };

  bool IsNew(VertexId v) const { return !(v < firstNew); }

  /// An edge over which the surface turns too far is halved. Else the triangle tilts for its blunt
  /// corner, and is cut from there into two right-angled ones.
  Cut ChooseCut(TriangleId t) const
  {
    const auto greatestBy = [&](auto&& valueOf)
    {
      return std::max({ HalfEdgeOf(t, 0), HalfEdgeOf(t, 1), HalfEdgeOf(t, 2) },
        [&](HalfEdgeId a, HalfEdgeId b) { return valueOf(a) < valueOf(b); });
    };
    const auto turnOf = [&](HalfEdgeId h) { return TurnBetween(mesh.From(h), mesh.To(h)); };
    if (const HalfEdgeId h = greatestBy(turnOf); turnOf(h) > tuning::WidestTurn * bound.angle)
    {
      return { h, 1.0 / 2 };
    }
    const HalfEdgeId h = greatestBy([&](HalfEdgeId any) { return mesh.EdgeVector(any).norm(); });
    const double foot =
      NearestOnSegment(mesh.Apex(h).position, mesh.From(h).position, mesh.To(h).position);
    return { h, std::min(foot, 1 - foot) < tuning::SplitMargin ? 1.0 / 2 : foot };
  }

  static Demands AtAnyTilt()
  {
    Demands demands{ tuning::VisibleQuality };
    demands.tiltFraction = std::numeric_limits<double>::infinity();
    return demands;
  }

  bool Split(TriangleId t)
  {
    const auto [h, fraction] = ChooseCut(t);
    const double shortest =
      std::max(minimumLength, ShortestForTilt(mesh.From(h), work.context, bound));
    if (mesh.Has(h, halfedge::Locked) || mesh.EdgeVector(h).norm() < 2 * shortest)
    {
      return false;
    }
    Demands demands = AtAnyTilt();
    demands.mayStayOutsideEnvelope = true;
    const bool isSplit =
      inserter.Plan(h, fraction) && inserter.ProposeExpanding(demands).IsAccepted();
    if (isSplit || (!work.context.measure.IsIsotropic() && Withdraw(mesh.ApexId(h))))
    {
      ++done;
    }
    return isSplit;
  }

  /// An apex within the sag of its base leaves no room for a vertex there, unless it goes back to
  /// the one before it in its column.
  bool Withdraw(VertexId apex)
  {
    star.clear();
    if (mesh.vertices[apex].Is(vertex::Frozen) || !mesh.AppendStar(apex, star))
    {
      return false;
    }
    const HalfEdgeId nearest = *std::min_element(star.begin(), star.end(),
      [&](HalfEdgeId a, HalfEdgeId b)
      { return mesh.EdgeVector(a).norm() < mesh.EdgeVector(b).norm(); });
    return work.Length(nearest) < tuning::LooseLongest &&
      Collapser(work, tuning::Overlong).Remove(apex, nearest, AtAnyTilt());
  }

  /// A triangle on an old edge that tilts for its corner at a new vertex, and cannot be laid flat.
  TriangleId BluntAt(VertexId tip)
  {
    const auto isBlunt = [&](HalfEdgeId corner)
    {
      return !IsNew(mesh.ToId(corner)) && !IsNew(mesh.ApexId(corner)) &&
        bound.IsBrokenBy(mesh, TriangleOf(corner)) &&
        ChooseCut(TriangleOf(corner)).edge == Next(corner);
    };
    for (Id step = 0; !mesh.vertices[tip].Is(vertex::Removed); ++step)
    {
      star.clear();
      mesh.AppendStar(tip, star);
      const auto corner = std::find_if(star.begin(), star.end(), isBlunt);
      if (corner == star.end())
      {
        break;
      }
      if (step == tuning::FewSweeps || !flattener.Improve(TriangleOf(*corner)))
      {
        return TriangleOf(*corner);
      }
    }
    return {};
  }

  Workspace& work;
  Submesh& mesh;
  const TiltBound& bound;
  double minimumLength;
  VertexId firstNew;
  Flattener flattener;
  Inserter inserter;
  std::vector<HalfEdgeId> star;
  Id done = 0;
};

} // namespace

Id SplitTilted(Workspace& work, double minimumLength)
{
  return TiltSplitter(work, minimumLength).Run();
}

} // namespace surfadapt
