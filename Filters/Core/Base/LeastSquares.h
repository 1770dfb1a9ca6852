#pragma once

#include "Core/Base/Types.h"

namespace surfadapt
{

/// The normal equations of a small weighted least-squares problem. Unrolled for its size, which
/// makes it several times as fast as Eigen's general factorisations.
template <int Size>
class NormalEquations
{
public:
  using Vector = Eigen::Matrix<double, Size, 1>;

  void AddRow(const Vector& row, double weight)
  {
    const Vector weighted = weight * row;
#pragma GCC unroll 16
    for (int j = 0; j < Size; ++j)
    {
#pragma GCC unroll 16
      for (int i = j & ~1; i < Size; ++i)
      {
        matrix(i, j) += weighted[i] * row[j];
      }
    }
  }

  /// Pulls each unknown towards zero with the given weight.
  void Damp(const Vector& weights)
  {
    matrix.diagonal() += weights;
  }

  /// L D L^T, in place. Returns false if the rows do not determine the unknowns.
  bool Factor()
  {
    bool isDefinite = true;
#pragma GCC unroll 16
    for (int j = 0; j < Size; ++j)
    {
      isDefinite = isDefinite && matrix(j, j) > 0;
      matrix(j, j) = 1 / matrix(j, j);
#pragma GCC unroll 16
      for (int k = j + 1; k < Size; ++k)
      {
        const double factor = matrix(k, j) * matrix(j, j);
#pragma GCC unroll 16
        for (int i = k; i < Size; ++i)
        {
          matrix(i, k) -= factor * matrix(i, j);
        }
        matrix(k, j) = factor;
      }
    }
    return isDefinite;
  }

  /// `right` is the sum of weight * value * row.
  Vector Solve(Vector right) const
  {
#pragma GCC unroll 16
    for (int j = 0; j < Size; ++j)
    {
#pragma GCC unroll 16
      for (int i = j + 1; i < Size; ++i)
      {
        right[i] -= matrix(i, j) * right[j];
      }
    }
#pragma GCC unroll 16
    for (int j = Size - 1; j >= 0; --j)
    {
      right[j] *= matrix(j, j);
#pragma GCC unroll 16
      for (int i = j + 1; i < Size; ++i)
      {
        right[j] -= matrix(i, j) * right[i];
      }
    }
    return right;
  }

  /// Damping towards the last solution instead of zero gives back what the rows do determine.
  Vector SolveUndamped(const Vector& right, const Vector& damping, int steps) const
  {
    Vector solution = Solve(right);
    for (int step = 0; step < steps; ++step)
    {
      solution = Solve(right + damping.cwiseProduct(solution));
    }
    return solution;
  }

private:
  /// Only the lower triangle counts.
  Eigen::Matrix<double, Size, Size> matrix = Eigen::Matrix<double, Size, Size>::Zero();
};

} // namespace surfadapt
