#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Mesh/SelfIntersections.h"
#include "Core/Mesh/SurfaceMesh.h"

#include <optional>
#include <string>

namespace surfadapt
{

/// Finds where a mesh that was made from another crosses or folds, though the other does not. All
/// ranks make the same calls.
class NewIntersections
{
public:
  /// The input outlives this. With `inSinglePrecision`, points are judged as they will be stored.
  NewIntersections(const SurfaceMesh& given, const Communicator& ranks, bool inSinglePrecision)
    : input(given)
    , communicator(ranks)
    , isSingle(inSinglePrecision)
  {
  }

  /// The points rounded to single precision; empty if they are not to be.
  std::vector<Vec3> AsStored(const std::vector<Vec3>& points, const Execution& execution) const;

  /// Of one rank's own triangles, in order.
  std::vector<Id> Find(const TriangleView& mesh, const Execution& execution);

  /// Whether the last mesh that was searched crosses anew on any rank, and does not just fold.
  bool HasNewCrossing() const { return newCrossing.has_value(); }

  /// Says where the input crosses itself, if that has shown in a result, and where the last mesh
  /// that was searched has a new fault.
  std::vector<std::string> Warnings() const;

private:
  /// Triangles of the input, of all ranks, that pass a fault on to the new ones near them.
  class Flaws
  {
  public:
    Flaws(const TriangleView& own, const std::vector<Id>& flawed, const Communicator& owners,
      const Execution& execution);

    const std::vector<TriangleCorners>& Triangles() const { return triangles; }
    bool IsNear(const TriangleCorners& triangle) const;

  private:
    std::vector<TriangleCorners> triangles;
    NearestSearch search;
  };

  std::vector<Id> NewCrossings(
    const TriangleView& mesh, const std::vector<Id>& found, const Execution& execution);
  std::vector<Id> NewFolds(
    const TriangleView& mesh, const std::vector<Id>& found, const Execution& execution);

  const SurfaceMesh& input;
  const Communicator& communicator;
  bool isSingle;
  /// Few results have a fault, so these are sought late.
  std::optional<Flaws> crossings;
  std::optional<Flaws> knifeEdges;
  std::int64_t inheritedPairs = 0;
  /// In the last mesh that was searched.
  bool isInheritanceShown = false;
  std::optional<Vec3> newCrossing;
  std::optional<Vec3> newFold;
};

} // namespace surfadapt
