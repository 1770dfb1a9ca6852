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
  };
  static constexpr Aim EvenSizes{ 8, 0.5 };
  static constexpr Aim GoodShapes{ 2, 0.8 };

  Mover(Patch& target, const Aim& goal)
    : patch(target)
    , aim(goal)
  {
  }

  /// Moves each vertex that is due towards its best position. Returns how many moved.
  Id Sweep();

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
  bool IsBetter();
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
