#pragma once

#include "Core/Remesh/Context/LayerFrame.h"
#include "Core/Remesh/Context/Tilt.h"
#include "Core/Remesh/WorkMesh/Submesh.h"

#include <optional>

namespace surfadapt
{

/// The layer around a vertex.
struct Layer : LayerFrame
{
  explicit Layer(const Vertex& v)
    : LayerFrame(v)
    , origin(v.position)
    , upwards(v.metric * across * height)
  {
  }

  void Face(const Vec3& direction)
  {
    TurnTowards(direction);
    upwards *= upwards.dot(across) < 0 ? -1 : 1;
  }

  /// In spacings along the layer, and in heights across it.
  Vec2 Place(const Vertex& v) const
  {
    return { along.dot(v.position - origin) / spacing, upwards.dot(v.position - origin) };
  }

  Vec3 origin;
  /// Measures in the metric, to which the sag of an edge may be no height.
  Vec3 upwards;
  /// Of the columns.
  double spacing = 0;
  /// The tilt of a triangle whose apex is over the middle of its base, over what the bound allows.
  double need = 0;
};

/// Looks at the surroundings of one vertex at a time.
class LayerProbe
{
public:
  /// A vertex, and a half-edge between it and the one that is looked at.
  using Neighbour = std::pair<VertexId, HalfEdgeId>;

  /// The mesh outlives this. No columns are to be closer than `minimumSpacing`.
  LayerProbe(const Submesh& target, const TiltBound& given, double minimumSpacing)
    : mesh(target)
    , bound(given)
    , closest(minimumSpacing)
  {
  }

  /// False if the vertex has no whole star.
  bool GatherStar(VertexId v);

  /// None where the vertex needs no column. Gathers its star.
  std::optional<Layer> LayerAt(VertexId v);

  ///@{
  /// Of the star that was last gathered.
  const std::vector<HalfEdgeId>& Star() const { return star; }
  const std::vector<Neighbour>& Neighbours() const { return neighbours; }
  bool HasPreservedEdge() const;
  bool HasTiltedTriangle() const;
  ///@}

private:
  const Submesh& mesh;
  TiltBound bound;
  double closest;
  std::vector<HalfEdgeId> star;
  std::vector<Neighbour> neighbours;
};

} // namespace surfadapt
