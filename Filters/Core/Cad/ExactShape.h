#pragma once

#include "Core/Cad/ModelMesh.h"
#include "Core/Surface/SurfaceModel.h"

#include <memory>

namespace surfadapt::cad
{

/// A model as the geometry of a remeshing: coarse triangles to walk on, with its edges as their
/// curves, and a surface over them all of whose points lie on its faces.
class ExactShape
{
public:
  /// The model outlives this. `maxSag` is aimed at unless it is 0. Throws InputError.
  ExactShape(const Model& itsModel, double maxSag, const Execution& execution);

  /// With their features.
  SurfaceMesh& Triangles() { return triangles; }
  const std::vector<std::string>& Warnings() const { return tessellation.warnings; }

  /// Over the triangles; this outlives it.
  std::unique_ptr<SurfaceModel> Surface() const;

  /// The furthest that the triangles are from the surface, at their centres and their sides'.
  double MeasureSag(const Execution& execution) const;

  /// Throws InputError if a mesh has a point that is too far off to be meant to lie on the model.
  void RefuseStranger(const SurfaceMesh& mesh, const Execution& execution) const;

private:
  void MarkFeatures(const Execution& execution);

  const Model& model;
  ModelMesh tessellation;
  SurfaceMesh triangles;
};

} // namespace surfadapt::cad
