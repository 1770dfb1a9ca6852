#pragma once

#include "Core/Mesh/PeriodicCurves.h"
#include "Core/Remesh/Context/SourceCurves.h"

namespace surfadapt
{

/// Finds positions that agree to within a distance.
class PositionSet
{
public:
  void Add(const Vec3& p) { positions.emplace(SkewCoordinate(p), p); }

  /// Any that is within the distance.
  std::optional<Vec3> Near(const Vec3& p, double distance) const;

private:
  std::multimap<double, Vec3> positions;
};

/// The points that the periodic curves are to have: with each, all its images. Every rank has them
/// all.
class MatchedPoints
{
public:
  /// A point of a periodic curve that a mesh has.
  struct Offer
  {
    /// In the order in which they are taken.
    enum class Kind : std::uint8_t
    {
      /// The user wants it exactly there.
      Fixed,
      /// It cannot be removed.
      Needed,
      /// Its side could not give it up. It is taken unless another side offers one nearby.
      Leftover,
      /// It is taken if it is on the original side, and has room.
      Free
    };

    Kind kind;
    PeriodicCurves::Place place;
    Vec3 position;
    /// The length of an edge at it.
    double spacing;
  };

  /// One on a loop of the source.
  struct Target
  {
    LoopPoint at;
    Vec3 position;
  };

  /// Starts with the ends of the fixed edges. All outlive this.
  MatchedPoints(const PeriodicCurves& periodic, const Motions& allMotions, const SurfaceMesh& mesh,
    const SourceCurves& itsCurves);

  /// Takes the offers of all ranks. Throws InputError if a point that is needed falls inside a
  /// fixed
  /// edge.
  void Add(std::vector<Offer> offers);

  /// Whether a vertex on a curve starts an edge along a periodic one.
  bool IsPeriodic(const Vertex& v) const
  {
    return v.IsOnCurve() && edgeOfLoopEdge[v.loopEdge] != NoId;
  }
  bool IsFixed(const Vertex& v) const { return curves.Edges()[edgeOfLoopEdge[v.loopEdge]].isFixed; }
  PeriodicCurves::Place PlaceOf(const Vertex& v) const;

  /// The point that a vertex stands for, if any. A pinned one may be off it by rounding.
  std::optional<Vec3> MatchOf(const Vertex& v) const;
  const PositionSet& Positions() const { return positions; }

  /// Those that an edge along a periodic curve lacks, in order.
  std::vector<Target> Between(const Vertex& from, const Vertex& to) const;

private:
  using Orbit = std::vector<std::pair<PeriodicCurves::Place, Vec3>>;

  Orbit OrbitOf(const Offer& offer) const;
  bool IsOriginal(const Orbit& orbit) const;
  bool IsInsideFixedEdge(const PeriodicCurves::Place& place) const;
  bool IsForward(Id loopEdge) const;

  const PeriodicCurves& curves;
  const Motions& motions;
  const SurfaceMesh& source;
  const SourceCurves& sourceCurves;
  double rounding;
  std::vector<Id> edgeOfLoopEdge;
  /// For each periodic edge, by the fraction along it.
  std::vector<std::multimap<double, Vec3>> ofEdge;
  PositionSet positions;
};

} // namespace surfadapt
