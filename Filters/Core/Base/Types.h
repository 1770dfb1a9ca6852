#pragma once

#include <Eigen/Core>
#include <Eigen/Geometry>

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <vector>

namespace surfadapt
{

/// Index of a point, triangle or half-edge.
using Id = std::int32_t;
constexpr Id NoId = -1;

/// The most triangles whose half-edges an Id can number.
constexpr Id TriangleCapacity = 700'000'000;

using Vec2 = Eigen::Vector2d;
using Vec3 = Eigen::Vector3d;
using Mat2 = Eigen::Matrix2d;
using Mat3 = Eigen::Matrix3d;

constexpr double Pi = 3.14159265358979323846;

template <typename Container>
Id Count(const Container& items)
{
  return static_cast<Id>(items.size());
}

template <typename Item>
void SortUnique(std::vector<Item>& items)
{
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
}

constexpr double Square(double x)
{
  return x * x;
}

constexpr double Radians(double degrees)
{
  return degrees * Pi / 180;
}

} // namespace surfadapt
