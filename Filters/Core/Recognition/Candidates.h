#pragma once

#include "Core/Recognition/Evidence.h"
#include "Core/Recognition/Section.h"

namespace surfadapt
{

/// What may be a face: a curved region, or a facet of several triangles.
struct Candidate
{
  Primitive primitive;
  std::vector<Id> facets;
  bool isFace = true;
  /// Twice its area over its perimeter: for a strip, its width.
  double width = 0;
};

/// The mesh divided into candidates and lone triangles, and cuts through them.
class Candidates
{
public:
  /// A cut at right angles to an edge, on one side of it.
  struct Cut : Section
  {
    /// How the free-form surface bends just beyond the first leg: the most that it has turned, and
    /// the most that one of its joints would sag.
    double freeTurn = 0;
    double freeSag = 0;
  };

  /// The mesh and the facets outlive this.
  Candidates(const SurfaceMesh& surface, const Facets& division, std::vector<Region> curved,
    const Execution& execution);

  /// NoId for a lone triangle.
  Id Of(Id triangle) const { return ofFacet[facets.Of(triangle)]; }
  Id OfFacet(Id facet) const { return ofFacet[facet]; }
  bool IsOnFace(Id triangle) const { return Of(triangle) != NoId && list[Of(triangle)].isFace; }

  /// Whether the half-edge lies inside one candidate.
  bool IsInside(Id halfEdge) const;

  /// The turn from the other side of a half-edge to its own at a point, about the edge. It is
  /// positive where the surface is convex.
  double Turn(Id halfEdge, const Vec3& at, const Vec3& axis) const;
  double Turn(Id halfEdge) const;

  /// From the middle of a half-edge into its triangle. It ends at a sharp edge, or in a leg that is
  /// longer than `reach`.
  Cut CutFrom(Id halfEdge, double reach) const;

  std::vector<Candidate> list;

private:
  Vec3 NormalAt(Id triangle, const Vec3& p) const;

  const SurfaceMesh& mesh;
  const Facets& facets;
  std::vector<Id> ofFacet;
};

} // namespace surfadapt
