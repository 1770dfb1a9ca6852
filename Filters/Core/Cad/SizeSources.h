#pragma once

#include "Core/Cad/EdgeSearch.h"
#include "Core/Cad/EdgeSizes.h"

namespace surfadapt::cad
{

/// What an edge's own length and curvature ask for.
void AddEdgeSources(const Survey& survey, Id edge, const parametric::SizeRules& rules,
  std::vector<SizeSource>& sources);

/// Finds the sizes that a face asks of its edges. It asks for none where it is so narrow that its
/// sides will be merged.
class FaceSources
{
public:
  /// The face is defined, and the survey outlives this.
  FaceSources(const Survey& surveyed, Id itsFace);

  /// Whether it is that narrow all along.
  bool IsNarrow() const;

  /// By the face's width, and by its field: that has the curvature.
  std::vector<SizeSource> Find(const parametric::SizeField& field) const;

private:
  struct Probe
  {
    double length;
    Vec3 point;
    double size;
  };

  /// To the edge that lies across the face, or infinity if that is too far to matter.
  double WidthAt(Id coedge, const Polyline::Place& place) const;
  /// From a vertex to the nearest edge that does not pass through it.
  double ClearanceOf(Id vertex) const;
  Probe ProbeAt(Id coedge, double length, const parametric::SizeField& field) const;
  void AddBetween(Id coedge, const Probe& first, const Probe& last,
    const parametric::SizeField& field, std::vector<SizeSource>& sources) const;

  const Survey& survey;
  const Face& face;
  const parametric::SizeRules& rules;
  EdgeSearch search;
};

} // namespace surfadapt::cad
