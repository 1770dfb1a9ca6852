#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Cad/Survey.h"

namespace surfadapt::cad
{

/// Finds the places on the polylines of some edges that are near a point.
class EdgeSearch
{
public:
  /// The nearest point of one straight piece of a polyline.
  struct Foot
  {
    Id edge;
    Polyline::Place place;
    /// From the point that was asked about.
    Vec3 offset;
    /// The piece, from its start to its end.
    Vec3 along;
  };

  /// The survey outlives this.
  EdgeSearch(const Survey& surveyed, const std::vector<Id>& edges);

  /// To the nearest foot within reach that passes the test, or infinity.
  double Distance(
    const Vec3& point, double reach, const std::function<bool(const Foot&)>& counts) const;

  /// The nearest foot on each edge that has one within reach.
  std::vector<Foot> Within(const Vec3& point, double reach) const;

private:
  struct Piece
  {
    Id edge;
    Id index;
  };

  static std::vector<Piece> PiecesOf(const Survey& survey, const std::vector<Id>& edges);
  Foot FootOn(Id piece, const Vec3& point) const;

  const Survey& survey;
  std::vector<Piece> pieces;
  NearestSearch search;
};

} // namespace surfadapt::cad
