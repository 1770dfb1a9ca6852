#pragma once

#include "Core/Base/NearestSearch.h"
#include "Core/Mesh/SelfIntersections.h"
#include "Core/Mesh/SurfaceMesh.h"

#include <memory>
#include <string>

namespace surfadapt
{

/// Finds where a mesh that was made from another crosses itself, though the other does not. All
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

  /// Says where the input crosses itself, if that has shown in a result, and where the given
  /// triangles do.
  std::vector<std::string> Warnings(const TriangleView& mesh, const std::vector<Id>& left) const;

private:
  void ExamineInput(const Execution& execution);
  bool IsInherited(const TriangleCorners& triangle) const;

  const SurfaceMesh& input;
  const Communicator& communicator;
  bool isSingle;
  /// The input's triangles that cross, on all ranks. Few results cross, so they are sought late.
  std::vector<TriangleCorners> inherited;
  std::unique_ptr<NearestSearch> search;
  std::int64_t inheritedPairs = 0;
  /// In the last mesh that was searched.
  bool isInheritanceShown = false;
};

} // namespace surfadapt
