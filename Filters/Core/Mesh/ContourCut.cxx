#include "Core/Mesh/ContourCut.h"

#include "Core/Base/Errors.h"
#include "Core/Mesh/AngleFeatures.h"
#include "Core/Mesh/Features.h"

namespace surfadapt
{
namespace
{

/// As a fraction of an edge: the contour passes through a point that is nearer than this.
constexpr double ContourSnap = 1e-4;

/// For each point, how far the array is above the level.
std::vector<double> HeightsOver(
  const SurfaceMesh& mesh, const NamedValues& array, double level, const Execution& execution)
{
  if (array.components != 1)
  {
    throw InputError(
      "The LevelSetArray \"", array.name, "\" has ", array.components, " components. Give it one.");
  }
  const std::vector<Id> bad = execution.SelectFrom(
    mesh.sourcePoints, [&](Id p) { return !std::isfinite(array.values[p] - level); });
  if (!bad.empty())
  {
    throw InputError("The LevelSetArray \"", array.name, "\" is not finite at point ",
      mesh.pointNumbering.NameOfFirst(bad), ". Correct it there.");
  }
  std::vector<double> heights(mesh.points.size(), std::numeric_limits<double>::lowest());
  for (Id corner = 0; corner < Count(mesh.corners); ++corner)
  {
    heights[mesh.corners[corner]] =
      std::max(heights[mesh.corners[corner]], array.values[mesh.sourcePoints[corner]] - level);
  }
  const auto nearEnd = [&](Id h)
  {
    const Id a = mesh.corners[h];
    const Id b = mesh.corners[Next(h)];
    const Id nearer = std::abs(heights[a]) < std::abs(heights[b]) ? a : b;
    return (heights[a] < 0) != (heights[b] < 0) &&
        std::abs(heights[nearer]) < ContourSnap * std::abs(heights[a] - heights[b])
      ? nearer
      : NoId;
  };
  for (const Id p : execution.Marked(Count(heights), Count(mesh.corners), nearEnd))
  {
    heights[p] = 0;
  }
  return heights;
}

class ContourCutter
{
public:
  ContourCutter(const SurfaceMesh& whole, std::vector<double> over, ContourCut& target)
    : uncut(whole)
    , heights(std::move(over))
    , cut(target)
    , mesh(target.mesh)
    , middles(whole.corners.size(), NoId)
  {
  }

  void AddPoints(EdgeFlags kept, const Execution& execution)
  {
    const auto isCrossed = [&](Id h)
    {
      const auto [low, high] =
        std::minmax(heights[uncut.corners[h]], heights[uncut.corners[Next(h)]]);
      return low < 0 && high > 0 && IsCanonical(uncut.siblings, h) && !uncut.Has(h, kept) &&
        uncut.IsSelected(TriangleOf(h));
    };
    for (const Id h : execution.Select(Count(uncut.corners), isCrossed))
    {
      ForEachSibling(uncut.siblings, h, [&](Id side) { middles[side] = Count(mesh.points); });
      // From the lower end, so that every rank finds the same bits.
      const auto [low, high] =
        heights[uncut.corners[h]] < 0 ? std::pair(h, Next(h)) : std::pair(Next(h), h);
      mesh.points.emplace_back(
        uncut.Position(low) + Fraction(low, high) * (uncut.Position(high) - uncut.Position(low)));
    }
    mesh.pointFlags.resize(mesh.points.size());
  }

  /// Returns the first triangle that was added for each uncut one.
  std::vector<Id> CutTriangles()
  {
    std::vector<Id> firstAdded(uncut.TriangleCount());
    for (Id t = 0; t < uncut.TriangleCount(); ++t)
    {
      firstAdded[t] = mesh.TriangleCount();
      CutTriangle(t);
    }
    return firstAdded;
  }

  /// Each is divided where its edge is, and stays in order.
  void CutSegments()
  {
    std::vector<Id> middleOf(uncut.segments.size(), NoId);
    for (Id h = 0; h < Count(uncut.segmentOfEdge); ++h)
    {
      if (uncut.segmentOfEdge[h] != NoId)
      {
        middleOf[uncut.segmentOfEdge[h]] = middles[h];
      }
    }
    std::vector<Id> firstPart;
    mesh.segments.clear();
    for (Id s = 0; s < Count(middleOf); ++s)
    {
      firstPart.push_back(Count(mesh.segments));
      mesh.segments.insert(mesh.segments.end(), middleOf[s] == NoId ? 1 : 2, uncut.segments[s]);
      if (middleOf[s] != NoId)
      {
        mesh.segments[firstPart[s]].to = mesh.segments.back().from = middleOf[s];
      }
    }
    mesh.segmentOfEdge.assign(middleOf.empty() ? 0 : mesh.corners.size(), NoId);
    for (Id h = 0; h < Count(mesh.segmentOfEdge); ++h)
    {
      if (const Id s = cut.parentEdges[h] == NoId ? NoId : uncut.segmentOfEdge[cut.parentEdges[h]];
          s != NoId)
      {
        const bool hasStart = mesh.corners[h] == uncut.segments[s].from ||
          mesh.corners[Next(h)] == uncut.segments[s].from;
        mesh.segmentOfEdge[h] = firstPart[s] + (hasStart ? 0 : 1);
      }
    }
  }

private:
  /// A corner of the uncut triangle, or the point on the side that starts there.
  struct Node
  {
    Id corner;
    bool isOnSide;
  };

  double Fraction(Id from, Id to) const
  {
    return heights[uncut.corners[from]] /
      (heights[uncut.corners[from]] - heights[uncut.corners[to]]);
  }

  Id PointOf(const Node& node) const
  {
    return node.isOnSide ? middles[node.corner] : uncut.corners[node.corner];
  }

  void CutTriangle(Id t)
  {
    // Start so that the first side is cut and the last is not, if any is cut.
    Id a = 3 * t;
    while (a < 3 * t + 3 && !(middles[a] != NoId && middles[Previous(a)] == NoId))
    {
      ++a;
    }
    if (a == 3 * t + 3)
    {
      Put(t, t, { { { 3 * t, false }, { 3 * t + 1, false }, { 3 * t + 2, false } } });
      return;
    }
    const Node start{ a, false };
    const Node first{ a, true };
    const Node tip{ Next(a), false };
    const Node end{ Previous(a), false };
    if (middles[Next(a)] == NoId)
    {
      Put(t, t, { start, first, end });
      Put(Added(t), t, { first, tip, end });
      return;
    }
    const Node second{ Next(a), true };
    const auto distance = [&](const Node& p, const Node& q)
    { return (mesh.points[PointOf(p)] - mesh.points[PointOf(q)]).norm(); };
    const bool isFromStart = distance(start, second) < distance(first, end);
    Put(t, t, { first, tip, second });
    Put(Added(t), t, { start, first, isFromStart ? second : end });
    Put(Added(t), t, { isFromStart ? start : first, second, end });
  }

  Id Added(Id parent)
  {
    const Id t = mesh.TriangleCount();
    mesh.corners.resize(3 * t + 3);
    mesh.sourceCells.push_back(uncut.sourceCells[parent]);
    return t;
  }

  void Put(Id t, Id parent, const std::array<Node, 3>& nodes)
  {
    cut.parents.resize(mesh.TriangleCount());
    cut.sides.resize(mesh.TriangleCount());
    cut.weights.resize(mesh.corners.size());
    cut.parentEdges.resize(mesh.corners.size());
    cut.parents[t] = parent;
    double height = 0;
    for (Id k = 0; k < 3; ++k)
    {
      const auto [corner, isOnSide] = nodes[k];
      const Node& next = nodes[Next(k)];
      const double fraction = isOnSide ? Fraction(corner, Next(corner)) : 0;
      mesh.corners[3 * t + k] = PointOf(nodes[k]);
      cut.weights[3 * t + k] =
        (1 - fraction) * Vec3::Unit(corner % 3) + fraction * Vec3::Unit(Next(corner) % 3);
      cut.parentEdges[3 * t + k] =
        next.corner == (next.isOnSide ? corner : Next(corner)) ? corner : NoId;
      height += isOnSide ? 0 : heights[uncut.corners[corner]];
    }
    cut.sides[t] = height < 0 ? -1 : 1;
  }

  const SurfaceMesh& uncut;
  std::vector<double> heights;
  ContourCut& cut;
  SurfaceMesh& mesh;
  /// For each uncut half-edge, the point on it or NoId.
  std::vector<Id> middles;
};

void ShareAsParents(ContourCut& cut, const SurfaceMesh& uncut, const std::vector<Id>& firstAdded)
{
  Sharing& sharing = cut.mesh.sharing;
  std::vector<Id> firstThere = firstAdded;
  const auto addedTo = [&](Id t)
  {
    return (t + 1 < Count(firstAdded) ? firstAdded[t + 1] : cut.mesh.TriangleCount()) -
      firstAdded[t];
  };
  for (const auto& [t, added] : uncut.sharing.AskOwners(
         [&](Id own) {
           return std::array{ firstAdded[own], addedTo(own) };
         }))
  {
    firstThere[t] = added[0];
    // At the rim of the halo, the contour may have been snapped otherwise.
    sharing.trianglesThere[t] = added[1] == addedTo(t) ? sharing.trianglesThere[t] : NoId;
  }
  for (Id t = uncut.TriangleCount(); t < cut.mesh.TriangleCount(); ++t)
  {
    const Id parent = cut.parents[t];
    sharing.triangleOwners.push_back(uncut.sharing.triangleOwners[parent]);
    sharing.isTrusted.push_back(uncut.sharing.isTrusted[parent]);
    sharing.trianglesThere.push_back(
      sharing.trianglesThere[parent] == NoId ? NoId : firstThere[parent] + t - firstAdded[parent]);
  }
}

/// The direction of a piece that only clips the corner of a triangle says little.
void MarkContourKinks(
  ContourCut& cut, const SurfaceMesh& uncut, double featureAngle, const Execution& execution)
{
  const CurveEnds ends(cut.mesh, execution);
  const auto isTelling = [&](Id end)
  {
    const Id h = ends.HalfEdge(end);
    return cut.mesh.edgeFlags[h] == edge::Subdomain &&
      ends.EdgeVector(end).squaredNorm() >
      Square(0.05) * uncut.AreaVector(cut.parents[TriangleOf(h)]).norm();
  };
  execution.ForEach(Count(cut.mesh.points),
    [&](Id p)
    {
      const IdRange here = ends.AtPoint(p);
      if (Count(here) == 2 && isTelling(here[0]) && isTelling(here[1]) &&
        ExceedsAngle(ends.Turn(here[0], here[1]), featureAngle))
      {
        cut.mesh.pointFlags[p] |= point::Kink;
      }
    });
}

} // namespace

ContourCut::ContourCut(const SurfaceMesh& uncut, const NamedValues& array, double level,
  double featureAngle, bool preserveBoundary, const Execution& execution)
  : mesh(uncut)
{
  ContourCutter cutter(uncut, HeightsOver(uncut, array, level, execution), *this);
  cutter.AddPoints(edge::Required | edge::Boundary.If(preserveBoundary), execution);
  const std::vector<Id> firstAdded = cutter.CutTriangles();
  cutter.CutSegments();
  if (!mesh.sharing.IsWhole())
  {
    ShareAsParents(*this, uncut, firstAdded);
  }
  // What concerns the user's points and the faces is looked up on the uncut mesh.
  mesh.faces = {};
  mesh.labels.clear();
  mesh.sourcePoints.clear();
  mesh.seamSides.assign(uncut.seamSides.empty() ? 0 : mesh.corners.size(), NoId);
  mesh.siblings = LinkSiblings(mesh.corners, Count(mesh.points), execution);
  mesh.edgeFlags = execution.Map(Count(mesh.corners),
    [&](Id h)
    {
      const Id sibling = mesh.siblings[h];
      const bool isContour = mesh.siblings[sibling] == h &&
        sides[TriangleOf(h)] != sides[TriangleOf(sibling)] &&
        !(mesh.IsOfRest(TriangleOf(h)) && mesh.IsOfRest(TriangleOf(sibling)));
      return (parentEdges[h] == NoId ? EdgeFlags() : uncut.edgeFlags[parentEdges[h]]) |
        edge::Subdomain.If(isContour);
    });
  FindCorners(mesh, 0, execution);
  MarkContourKinks(*this, uncut, featureAngle, execution);
}

} // namespace surfadapt
