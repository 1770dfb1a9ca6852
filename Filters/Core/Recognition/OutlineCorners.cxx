#include "Core/Recognition/OutlineCorners.h"

#include "Core/Mesh/AngleFeatures.h"
#include "Core/Mesh/Features.h"
#include "Core/Recognition/MildCreases.h"

namespace surfadapt
{
namespace
{

class Outlines
{
public:
  Outlines(const SurfaceMesh& surface, double angle, const Execution& execution)
    : mesh(surface)
    , featureAngle(angle)
    , ends(surface, execution)
  {
  }

  bool IsCorner(Id p) const
  {
    if (Count(ends.AtPoint(p)) < 2)
    {
      return false;
    }
    const std::vector<Id> path = ends.DominantEnds(p);
    if (path.size() != 2 || !IsOnOneFace(path[0]) || !IsOnOneFace(path[1]) ||
      IsInLine(path[0], path[1]))
    {
      return false;
    }
    const double turn = ends.Turn(path[0], path[1]);
    const Vec3 binormal = ends.EdgeVector(path[1]).cross(ends.EdgeVector(path[0]));
    const Section one = Follow(path[0], -binormal);
    const Section other = Follow(path[1], binormal);
    // A line leaves an arc along its tangent, by half the arc's own turn.
    const auto startsArc = [&](const Section& side)
    {
      return side.legs > 2 && side.lengths[0] < MaxChordRatio * side.lengths[1] &&
        side.turns[0] > 1.1 * turn && side.turns[1] > side.turns[0] / 4;
    };
    const bool isInArc = AreEvenChords(turn, one.lengths[0], other.lengths[0]) &&
      CountArcJoints(one, turn) + CountArcJoints(other, turn) >= 2;
    return turn > 4 * TangentAngle && !isInArc && !startsArc(one) && !startsArc(other) &&
      turn * std::max(one.lengths[0], other.lengths[0]) / 8 > NoticeableSag(mesh);
  }

private:
  /// A clip's points lie on chords, and say nothing of the curve.
  bool IsOnOneFace(Id end) const
  {
    Id face = NoId;
    bool isAlone = true;
    ends.ForEachSide(end,
      [&](Id h, Id)
      {
        const Id t = TriangleOf(h);
        if (mesh.faces.Under(t) != nullptr)
        {
          isAlone = isAlone && (face == NoId || face == mesh.faces.NumberOf(t)) &&
            std::abs(mesh.faces.Under(t)->Distance(mesh.points[ends.Point(end)])) <= mesh.faces.gap;
          face = mesh.faces.NumberOf(t);
        }
      });
    return face != NoId && isAlone;
  }

  bool IsInLine(Id end, Id otherEnd) const
  {
    return ends.Turn(end, otherEnd) <= 2 * mesh.faces.rounding *
      (1 / ends.EdgeVector(end).norm() + 1 / ends.EdgeVector(otherEnd).norm());
  }

  /// Up to the next corner. Turns about the binormal are positive.
  Section Follow(Id end, const Vec3& binormal) const
  {
    Section section;
    section.legs = 1;
    constexpr Id MaxEdges = 1000;
    for (Id step = 0; step < MaxEdges; ++step)
    {
      section.lengths[section.legs - 1] += ends.EdgeVector(end).norm();
      const Id arrival = CurveEnds::Opposite(end);
      const std::vector<Id> path = ends.DominantEnds(ends.Point(arrival));
      if (path.size() != 2 || (path[0] != arrival && path[1] != arrival))
      {
        break;
      }
      const Id following = path[0] == arrival ? path[1] : path[0];
      if (!IsInLine(arrival, following))
      {
        const double turn = ends.Turn(arrival, following);
        if (ExceedsAngle(turn, featureAngle) || section.legs == Section::MaxLegs)
        {
          break;
        }
        section.turns[section.legs - 1] =
          std::copysign(turn, ends.EdgeVector(end).cross(ends.EdgeVector(following)).dot(binormal));
        ++section.legs;
      }
      end = following;
    }
    return section;
  }

  const SurfaceMesh& mesh;
  double featureAngle;
  CurveEnds ends;
};

} // namespace

void MarkOutlineCorners(SurfaceMesh& mesh, double featureAngle, const Execution& execution)
{
  const Outlines outlines(mesh, featureAngle, execution);
  for (const Id p :
    execution.Select(Count(mesh.points), [&](Id p) { return outlines.IsCorner(p); }))
  {
    mesh.pointFlags[p] |= point::Kink;
  }
}

} // namespace surfadapt
