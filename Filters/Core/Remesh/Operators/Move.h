#pragma once

#include "Core/Remesh/Gate/Gate.h"

namespace surfadapt
{

/// Moves one vertex at a time (RR-2672, section 5.5), over the surface or along its curve.
class Mover
{
public:
  struct Goal
  {
    /// The weight of equal edge lengths against good shapes.
    double springWeight;
    /// A move may lower the worst quality around it to this (remark 4).
    double floor;
    /// Inner vertices whose triangles all have this quality are left to Smooth.
    double enough;
  };

  explicit Mover(Workspace& workspace)
    : work(workspace)
    , mesh(workspace.mesh)
  {
  }

  /// Takes each dirty vertex one Newton step towards its best position. Returns how many moved.
  Id Sweep(const Goal& goal);

  /// Tries positions around a vertex, ever nearer, for the one at which its worst triangle is best
  /// (the Hermite diffuse paper, section 4.5). Unlike Sweep it sees the shape of the surface.
  /// Returns whether the vertex moved.
  bool Search(VertexId v);

  /// Moves a vertex that is not frozen to a given one on its side of its curve, between its
  /// neighbours there, if the gate accepts that.
  bool SlideTo(VertexId v, const Vertex& destination, Demands demands);

  /// Takes one given step, or its part along the vertex's curve, if the gate accepts that.
  bool MoveBy(VertexId v, const Vec3& step, Demands demands);

private:
  /// A copy of the vertex. Its corners are those from `begin` to before `end`.
  struct Sector
  {
    VertexId copy;
    Id begin;
    Id end;
  };

  bool GatherStars(VertexId v);
  Score WorstNow() const;
  const Vertex& BeforeOnCurve(const Sector& sector) const;
  Vec3 CurveDirection() const;
  Vec3 NewtonStep(const Vertex& v, double springWeight) const;
  bool Improve(VertexId v, const Goal& goal);
  bool PlanStep(const Vertex& v, const Vec3& step, double tolerance);
  Vertex StepAlongCurve(const Vertex& v, double distance) const;
  void PlanTriangles(const Vertex& v, const Vertex& destination);
  bool Propose(Demands demands, bool isFar);
  bool TryStep(const Vertex& v, const Vec3& step, Demands demands, bool isFar);

  Workspace& work;
  Submesh& mesh;
  std::vector<HalfEdgeId> corners;
  std::vector<Sector> sectors;
  /// For each sector.
  std::vector<Vertex> moved;
  Cavity cavity;
};

} // namespace surfadapt
