#pragma once

#include "Core/Remesh/Patch.h"

namespace surfadapt
{

/// Moving vertices (RR-2672, section 5.5), over the surface or along their curve.
class Mover
{
public:
  struct Aim
  {
    /// The weight of equal edge lengths against good shapes.
    double evenness;
    /// A move may lower the worst score around it to this (remark 4).
    double floor;
    /// Inner vertices whose triangles all score this are left to Smooth.
    double content;
  };
  static constexpr Aim EvenSizes{ 8, 0.5, 0.6 };
  static constexpr Aim GoodShapes{ 0.3, 0.65, 0.88 };
  static constexpr Aim BestShapes{ 0.3, 0.65, 0.95 };

  Mover(Patch& target, const Aim& goal)
    : patch(target)
    , aim(goal)
  {
  }

  /// Moves each vertex that is due towards its best position. Returns how many moved.
  Id Sweep();

  /// Tries places around a vertex, ever nearer, for the one at which its worst triangle is best
  /// (the Hermite diffuse paper, section 4.5). Unlike Sweep it sees the shape of the surface.
  /// Returns whether the vertex moved.
  bool Search(Id v);

private:
  /// A quadratic model of the cost of a step: gradient . step + step . hessian step / 2.
  struct Model
  {
    Vec3 gradient;
    Tensor hessian;
  };

  bool Move(Id v);
  bool GatherStars(Id v);
  Model Expand(const Vertex& v) const;
  const Vertex& BeforeOnCurve(Id copy) const;
  Vec3 CurveDirection() const;
  bool Step(Id v, const Vec3& step);
  bool PlaceAlongCurve(double distance);
  double WorstNow() const;
  /// With the vertex at `moved`; gives up at `needed`.
  double WorstIfMoved(double needed);
  void Apply(bool isLarge);

  Patch& patch;
  Aim aim;
  /// The corners at all copies of the vertex. Those of copy i end at starEnds[i].
  std::vector<Id> corners;
  std::vector<Id> starEnds;
  std::vector<Vertex> moved;
  std::vector<double> newScores;
};

} // namespace surfadapt
