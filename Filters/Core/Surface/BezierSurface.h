#pragma once

#include "Core/Base/Once.h"
#include "Core/Surface/BezierPatch.h"
#include "Core/Surface/FaceSnapping.h"

namespace surfadapt
{

/// Farin's G1 surface through the points of a mesh (Castro-Diaz, "Mesh Refinement over
/// Triangulated Surfaces", INRIA RR-2462, 1994).
///
/// It is smooth across every edge that is not sharp, except at singular fans and around a triangle
/// so thin that only a flat patch does not fold.
///
/// On a recognised face it is that face.
///
/// A patch is built when it is first needed: a coarsening looks at few of them.
class BezierSurface : public SurfaceModel
{
public:
  BezierSurface(const SurfaceMesh& over, const NormalOptions& options, const Execution& execution);

  SurfacePoint Evaluate(const BarycentricPoint& location) const override;
  Vec3 CornerNormal(Id corner) const override { return normals.AtCorner(mesh, corner); }

  const FanNormals& Normals() const { return normals; }

  /// For many locations in one triangle: build its patch once, and pass it to the overload below.
  QuarticPatch Patch(Id triangle) const;
  SurfacePoint Evaluate(const BarycentricPoint& location, const QuarticPatch& patch) const;

private:
  enum class Shape : std::uint8_t
  {
    Curved,
    /// Curved, but unfit for Farin's join.
    Restrained,
    /// The flat triangle itself.
    Affine
  };

  void EnsureTangents(Id triangle) const;
  void EnsurePatch(Id triangle) const;
  Shape ShapeOf(Id triangle) const;
  void Join(Id triangle) const;
  InnerPair JoinSide(Id halfEdge, const CubicPatch& cubic) const;
  bool IsAffine(Id triangle) const;
  bool ClosesCrease(Id halfEdge) const;
  bool IsRough(Id triangle) const;
  bool Folds(Id triangle) const;
  void Unfold(const Execution& execution);
  void Restrain(Id triangle, bool flatten);

  FanNormals normals;
  FaceSnapping snapping;
  /// The least that Unfold demands of each triangle.
  std::vector<Shape> restraints;

  mutable Once fansLaid;
  mutable Buffer<EdgeTangents> tangents;
  mutable std::vector<std::uint8_t> isBalanced;

  mutable Once patchesJoined;
  mutable Buffer<InnerPair> innerPairs;
  mutable std::vector<Shape> shapes;
};

} // namespace surfadapt
