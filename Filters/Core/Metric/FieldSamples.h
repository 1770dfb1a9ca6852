#pragma once

#include "Core/Mesh/Rings.h"
#include "Core/Metric/Hessian.h"

namespace surfadapt
{

/// Throws InputError, naming the first point or cell at which the field is not finite.
void Validate(const SurfaceMesh& mesh, const Field& field, const Execution& execution);

/// The centroid of each of the user's cells; empty for a field on points.
std::vector<Vec3> SamplePositions(const SurfaceMesh& mesh, const Field& field);

/// The positions around a sector at which a field is known. Use one on each thread.
class FieldSamples
{
public:
  struct Sample
  {
    /// From the sector's point.
    Vec3 offset;
    Id tuple;
  };

  /// `cellCentres` is from SamplePositions.
  FieldSamples(const SurfaceMesh& surface, const std::vector<Vec3>& cellCentres)
    : mesh(surface)
    , centres(cellCentres)
    , rings(surface, surface.sectors)
  {
  }

  /// The result is valid until the next call.
  const std::vector<Sample>& Around(Id sector);

private:
  void AddCells(Id sector, const Vec3& origin);

  const SurfaceMesh& mesh;
  const std::vector<Vec3>& centres;
  Rings rings;
  std::vector<Id> cells;
  std::vector<Sample> samples;
};

} // namespace surfadapt
