#pragma once

#include "Core/Cad/FaceOutline.h"

namespace surfadapt::cad
{

/// The triangles of a model, face after face. Those of a solid face out of it.
struct ModelMesh
{
  /// A half-edge that follows an edge of the model.
  struct Side
  {
    Id halfEdge;
    Arc arc;
    /// Whether the surface has a crease or a boundary there.
    bool isSharp;
  };

  /// A corner at a pole, where one of u and v means nothing.
  struct Pole
  {
    Id corner;
    int freeAxis;
  };

  std::vector<Vec3> points;
  std::vector<Id> corners;
  /// For each corner, on its own face.
  std::vector<Vec2> uvs;
  /// For each triangle.
  std::vector<Id> faces;
  /// Both in order.
  std::vector<Side> sides;
  std::vector<Pole> poles;
  /// For each of the model's vertices, its point or NoId.
  std::vector<Id> pointOfVertex;
  /// The faces that meet at a sharp side, in order and with the lower one first.
  std::vector<std::array<Id, 2>> sharpPairs;
  /// Those that the merging of nodes has left without triangles, and without a hole.
  std::vector<Id> mergedFaces;
  std::vector<std::string> warnings;
};

} // namespace surfadapt::cad
