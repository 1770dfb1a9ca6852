#pragma once

#include "Core/Remesh/WorkMesh/WorkMesh.h"

#include <array>

namespace surfadapt
{

/// What an operator proposes: some triangles go, and others take their place. The mesh is not yet
/// changed. The vertices belong to the mesh or to the operator, and hold still until it is.
struct Cavity
{
  struct NewTriangle
  {
    std::array<const Vertex*, 3> corners;
    /// The gate fills this in, once. It is whole if the cavity is accepted.
    Score score = {};
    bool isScored = false;
  };

  /// An edge that is new, or whose start moves.
  struct NewEdge
  {
    const Vertex* from;
    const Vertex* to;
    /// Where it starts now, if it only stretches. Else null.
    const Vertex* formerFrom;
  };

  /// Two points that get an edge between them.
  struct Connection
  {
    VertexId from;
    VertexId to;
  };

  /// A new triangle whose three edges all exist already.
  struct Closure
  {
    HalfEdgeId base;
    VertexId apex;
  };

  /// A vertex between two others on a curve moves, or goes.
  struct CurveChange
  {
    const Vertex* before;
    const Vertex* former;
    const Vertex* after;
    /// Null if it goes.
    const Vertex* moved;
  };

  /// Keeps the memory.
  void Clear()
  {
    oldTriangles.clear();
    worstBefore = {};
    newTriangles.clear();
    newEdges.clear();
    connections.clear();
    closures.clear();
    curveChanges.clear();
  }

  void AddOld(const WorkMesh& mesh, TriangleId t)
  {
    oldTriangles.push_back(t);
    worstBefore.TakeWorst(mesh.scores[t]);
  }

  void AddNew(const Vertex& a, const Vertex& b, const Vertex& c)
  {
    newTriangles.push_back({ { &a, &b, &c } });
  }

  /// Adds the triangle that a corner's would be, if the corner were at `v`.
  void AddNewWith(const WorkMesh& mesh, HalfEdgeId corner, const Vertex& v)
  {
    AddNew(v, mesh.To(corner), mesh.Apex(corner));
  }

  /// Of an accepted cavity.
  Score WorstAfter() const
  {
    Score worst;
    for (const NewTriangle& triangle : newTriangles)
    {
      worst.TakeWorst(triangle.score);
    }
    return worst;
  }

  std::vector<TriangleId> oldTriangles;
  Score worstBefore;
  std::vector<NewTriangle> newTriangles;

  // These follow from the triangles, but the operator knows them without a search.
  std::vector<NewEdge> newEdges;
  std::vector<Connection> connections;
  std::vector<Closure> closures;
  std::vector<CurveChange> curveChanges;
};

} // namespace surfadapt
