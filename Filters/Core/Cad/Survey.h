#pragma once

#include "Core/Base/Execution.h"
#include "Core/Cad/FaceOutline.h"
#include "Core/Cad/Options.h"
#include "Core/Cad/Polyline.h"

namespace surfadapt::cad
{

/// Faces that are connected, or belong to one solid. No body's mesh depends on another's.
struct Body
{
  parametric::SizeRules rules;
  std::vector<Id> faces;
  std::vector<Id> edges;
};

/// What the mesher measures of a model before it places any node.
struct Survey
{
  struct OfEdge
  {
    Polyline line;
    /// Nodes that are closer together than this make no sound triangles, as the faces miss the
    /// curve.
    double tolerance = 0;
    /// The body's, or the tolerance if that is more.
    double mergeDistance = 0;
    /// Whether it is anything but the border of two tangent faces.
    bool isSharp = false;
  };

  struct OfVertex
  {
    /// Both as for its edges, and for the gaps between it and their ends.
    double tolerance = 0;
    double mergeDistance = 0;
  };

  /// At the points of its edge's polyline.
  struct OfCoedge
  {
    std::vector<Vec2> uvs;
    /// As the face faces; zero at a pole.
    std::vector<Vec3> normals;
  };

  struct OfFace
  {
    Id body = NoId;
    Chart chart;
    /// Whether it has coedges, and they and the surface along them are finite.
    bool isDefined = false;
  };

  /// The model outlives this. Throws InputError.
  Survey(const Model& surveyed, const MeshOptions& options, const Execution& execution);

  /// The unit direction from a place on a coedge into its face, or zero.
  Vec3 Inwards(Id coedge, const Polyline::Place& place) const;

  /// With a node at each vertex, and no cuts.
  Division Vertices() const;
  /// With a node at each point of the polylines.
  Division PolylineDivision() const;

  const Model& model;
  std::vector<Body> bodies;
  std::vector<OfVertex> vertices;
  std::vector<OfEdge> edges;
  std::vector<OfCoedge> coedges;
  std::vector<OfFace> faces;
};

/// Calls work(i) for each of some things that are few, or of very different cost, on all threads.
inline void ForEachEntity(Id count, const Execution& execution, const Execution::Task& work)
{
  execution.ForBlocks(
    count,
    [&](Id begin, Id end)
    {
      for (Id i = begin; i < end; ++i)
      {
        work(i);
      }
    },
    1 + count / 256);
}

} // namespace surfadapt::cad
