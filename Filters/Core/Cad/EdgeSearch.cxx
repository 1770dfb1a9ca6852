#include "Core/Cad/EdgeSearch.h"

namespace surfadapt::cad
{

EdgeSearch::EdgeSearch(const Survey& surveyed, const std::vector<Id>& edges)
  : survey(surveyed)
  , pieces(PiecesOf(surveyed, edges))
  , search(Execution().Map(Count(pieces),
      [&](Id i)
      {
        const Vec3* ends = &survey.edges[pieces[i].edge].line.points[pieces[i].index];
        return Eigen::AlignedBox3d(ends[0]).extend(ends[1]);
      }))
{
}

std::vector<EdgeSearch::Piece> EdgeSearch::PiecesOf(
  const Survey& survey, const std::vector<Id>& edges)
{
  std::vector<Piece> all;
  for (const Id e : edges)
  {
    for (Id i = 0; i + 1 < Count(survey.edges[e].line.points); ++i)
    {
      all.push_back({ e, i });
    }
  }
  return all;
}

EdgeSearch::Foot EdgeSearch::FootOn(Id piece, const Vec3& point) const
{
  const auto [edge, index] = pieces[piece];
  const Vec3* ends = &survey.edges[edge].line.points[index];
  const Vec3 along = ends[1] - ends[0];
  const double share = NearestOnSegment(point, ends[0], ends[1]);
  return { edge, { index, share }, ends[0] + share * along - point, along };
}

double EdgeSearch::Distance(
  const Vec3& point, double reach, const std::function<bool(const Foot&)>& counts) const
{
  const auto distanceTo = [&](Id piece)
  {
    const Foot foot = FootOn(piece, point);
    return counts(foot) ? foot.offset.norm() : std::numeric_limits<double>::infinity();
  };
  return search.Find(point, reach, std::cref(distanceTo)).distance;
}

std::vector<EdgeSearch::Foot> EdgeSearch::Within(const Vec3& point, double reach) const
{
  std::vector<Foot> feet;
  const auto note = [&](const Foot& foot)
  {
    if (foot.offset.norm() <= reach)
    {
      const auto known = std::find_if(
        feet.begin(), feet.end(), [&](const Foot& other) { return other.edge == foot.edge; });
      if (known == feet.end())
      {
        feet.push_back(foot);
      }
      else if (foot.offset.norm() < known->offset.norm())
      {
        *known = foot;
      }
    }
    return false;
  };
  Distance(point, reach, std::cref(note));
  return feet;
}

} // namespace surfadapt::cad
