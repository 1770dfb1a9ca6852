#pragma once

#include "Core/Base/Groups.h"
#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// The mesh divided into *facets*: the largest regions that are flat to the rounding and have no
/// sharp edge inside. Most are one triangle or two. A facet is a plane face, or one of many that
/// stand for a curved one; how it is cut into triangles means nothing.
class Facets
{
public:
  Facets(const SurfaceMesh& surface, double rounding, const Execution& execution);

  Id FacetCount() const { return Count(areas); }
  Id Of(Id triangle) const { return ofTriangle[triangle]; }
  IdRange Triangles(Id facet) const { return triangles[facet]; }
  double Area(Id facet) const { return areas[facet]; }
  const Vec3& Normal(Id facet) const { return normals[facet]; }
  Primitive Plane(Id facet) const;

  /// Whether it has neither a hole nor a point inside.
  bool IsSimplePolygon(Id facet) const { return isSimple[facet] != 0; }

  /// NoId across a sharp edge.
  Id Beyond(Id halfEdge) const
  {
    return mesh.Has(halfEdge, edge::Sharp) ? NoId : Of(TriangleOf(mesh.siblings[halfEdge]));
  }

  /// Calls visit(corner) for the corners of all its triangles.
  template <typename Visit>
  void ForEachCorner(Id facet, Visit&& visit) const
  {
    for (const Id t : Triangles(facet))
    {
      visit(3 * t);
      visit(3 * t + 1);
      visit(3 * t + 2);
    }
  }

  /// Calls visit(halfEdge, otherFacet) for each edge of the facet's outline that is not sharp.
  template <typename Visit>
  void ForEachJoint(Id facet, Visit&& visit) const
  {
    ForEachCorner(facet,
      [&](Id h)
      {
        if (const Id other = Beyond(h); other != NoId && other != facet)
        {
          visit(h, other);
        }
      });
  }

  /// An order that does not depend on the numbering: the larger first.
  bool Precedes(Id facet, Id other) const;

private:
  const SurfaceMesh& mesh;
  std::vector<Id> ofTriangle;
  Groups triangles;
  std::vector<double> areas;
  std::vector<Vec3> normals;
  std::vector<std::uint8_t> isSimple;
};

} // namespace surfadapt
