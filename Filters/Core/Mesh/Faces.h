#pragma once

#include "Core/Mesh/Primitive.h"

namespace surfadapt
{

/// In radians. Two surfaces that meet at a smaller angle are tangent, as far as CAD models go.
constexpr double TangentAngle = Radians(0.5);

/// A region of triangles whose points lie on one primitive.
struct Face
{
  Primitive primitive;
  /// Its name on all processes. Each has a fit of its own to a face that they share, so several
  /// entries may have one number.
  Id number = NoId;
};

/// What recognition found. Triangles on no face are *free-form*.
struct Faces
{
  bool IsEmpty() const { return ofTriangle.empty(); }

  /// Null for a free-form triangle.
  const Primitive* Under(Id triangle) const
  {
    return IsEmpty() || ofTriangle[triangle] == NoId ? nullptr
                                                     : &list[ofTriangle[triangle]].primitive;
  }

  Id NumberOf(Id triangle) const
  {
    return Under(triangle) != nullptr ? list[ofTriangle[triangle]].number : NoId;
  }

  FaceKind KindOf(Id triangle) const
  {
    return Under(triangle) != nullptr ? Under(triangle)->kind : FaceKind::FreeForm;
  }

  bool IsApex(Id triangle, const Vec3& p) const
  {
    return Under(triangle) != nullptr && Under(triangle)->IsApex(p, gap);
  }

  std::vector<Face> list;
  /// An index into the list, or NoId. Empty if no face was sought.
  std::vector<Id> ofTriangle;
  /// How far the file's rounding may have moved a point off its face.
  double rounding = 0;
  /// How far a point may be off its face all the same: CAD kernels only approximate the curve in
  /// which two faces meet. A point that is further off was cut from a chord.
  double gap = 0;
  /// What is left of voxel steps after they have been smoothed; 0 if there were none.
  double minNoise = 0;
  /// Whether faces make up enough of the surface to take it for a CAD export.
  bool isExport = false;
  /// The most that a chord of a curved face sags, which is what the exporter allowed. 0 if there
  /// is none, or the surface is no export.
  double chordTolerance = 0;
};

} // namespace surfadapt
