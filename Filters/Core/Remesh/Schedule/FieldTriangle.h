#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

namespace surfadapt
{

/// The shape of a triangle in the metric field, whatever the refinement of its vertices.
struct FieldTriangle
{
  FieldTriangle(const WorkMesh& mesh, TriangleId t)
  {
    Tensor metric = Tensor::Isotropic(0);
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      metric = metric + mesh.From(h).metric * (Square(mesh.From(h).SizeFactor()) / 3);
    }
    double twiceArea = 0;
    for (const HalfEdgeId h : HalfEdgesOf(t))
    {
      const Mat2 gram = metric.Gram(mesh.EdgeVector(h), -mesh.EdgeVector(Previous(h)));
      twiceArea = std::sqrt(std::max(0.0, gram.determinant()));
      longestSide = std::max(longestSide, std::sqrt(gram(0, 0)));
      angles[SideOf(h)] = std::atan2(twiceArea, gram(0, 1));
    }
    height = twiceArea / longestSide;
    Id side = 0;
    smallestAngle = angles.minCoeff(&side);
    sharpest = HalfEdgeOf(t, side);
    angles.maxCoeff(&side);
    bluntest = HalfEdgeOf(t, side);
  }

  /// At the start of each side.
  Vec3 angles = Vec3::Zero();
  double smallestAngle = 0;
  double longestSide = 0;
  /// Over the longest side.
  double height = 0;
  HalfEdgeId sharpest;
  HalfEdgeId bluntest;
};

} // namespace surfadapt
