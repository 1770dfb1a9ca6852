#pragma once

#include "Core/Cad/Model.h"

namespace surfadapt::cad
{

/// Points along an edge, close enough to interpolate between. There are at least three.
struct Polyline
{
  /// A place between a point and the next.
  struct Place
  {
    template <typename Value>
    Value Of(const std::vector<Value>& values) const
    {
      return values[index] + share * (values[index + 1] - values[index]);
    }

    Id index;
    double share;
  };

  double Length() const { return lengths.back(); }
  Place AtLength(double length) const { return PlaceAmong(lengths, length); }
  Place AtFraction(double fraction) const { return PlaceAmong(fractions, fraction); }

  /// Of a value among at least two that ascend.
  static Place PlaceAmong(const std::vector<double>& values, double value);

  std::vector<double> fractions;
  std::vector<Vec3> points;
  /// From the start up to each point.
  std::vector<double> lengths;
};

/// Either limit may be infinite. Throws InputError if the curve is not finite.
Polyline SampleEdge(const Model& model, Id edge, double maxSag, double maxLength);

} // namespace surfadapt::cad
