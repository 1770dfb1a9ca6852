#pragma once

#include "Core/Remesh/Gate/Workspace.h"

#include <array>

namespace surfadapt
{

/// Slides the dirty inner vertices in their tangent planes, so as to even the lengths of their
/// edges: the springs of RR-2672, section 5.5. The mesh is not changed.
class Springs
{
public:
  /// A vertex that slides, with all that the sweeps need side by side.
  struct Slider
  {
    /// A vertex with more is left to the swaps and to Mover.
    static constexpr Id MaxNeighbours = 9;

    VertexId vertex;
    Id count;
    std::array<VertexId, MaxNeighbours> neighbours;
  };

  explicit Springs(const Workspace& work);

  void Slide(Id sweeps);

  const std::vector<Slider>& Sliders() const { return sliders; }
  const Vec3& PositionOf(VertexId v) const { return positions[v]; }

private:
  void FindSliders();
  void FindCompliances();
  template <bool IsIsotropic>
  Vec3 Step(Id s) const;

  const Submesh& mesh;
  bool isIsotropic;
  IndexedVector<VertexId, Vec3> positions;
  std::vector<Slider> sliders;
  /// In an anisotropic metric: the area of a unit square at each vertex, and for each slider the
  /// step in its plane that a force makes.
  IndexedVector<VertexId, double> cellAreas;
  std::vector<Tensor> compliances;
};

} // namespace surfadapt
