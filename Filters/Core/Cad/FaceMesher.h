#pragma once

#include "Core/Cad/EdgeSizes.h"
#include "Core/Cad/Survey.h"
#include "Core/Parametric/PatchMesher.h"

namespace surfadapt::cad
{

/// One face's sizes and triangles, which are made again only if its outline or its sizes change.
class FaceMesher : private parametric::Surface
{
public:
  /// Sizes the face by its curvature. The survey outlives this. Throws TooManyTriangles.
  FaceMesher(const Survey& surveyed, Id itsFace, const Division& polylines,
    const parametric::ProgressCallback& reportProgress);
  FaceMesher(const FaceMesher&) = delete;
  FaceMesher& operator=(const FaceMesher&) = delete;
  ~FaceMesher() override = default;

  /// What it asks of its edges. Only the first call gives them.
  std::vector<SizeSource> TakeSources() { return std::move(sources); }
  /// About as many triangles as Update has to make.
  double Work() const;

  void SetOutline(const Division& division);
  void Refine(const Vec2& uv, double size);
  /// `mayBeElsewhere` takes the division's nodes. Throws TooManyTriangles.
  void Update(const parametric::EdgeElsewhere& mayBeElsewhere,
    const parametric::ProgressCallback& reportProgress);

  const FaceOutline& Outline() const { return outline; }
  /// Of the outline's edges.
  const std::vector<Id>& Crossings() const { return crossings; }
  /// Anticlockwise in (u, v), and with the outline's shared numbers.
  const parametric::Triangles& Result() const { return triangles; }
  /// Why there are no triangles, as the end of a sentence; null if all is well.
  const char* Failure() const { return failure; }

private:
  parametric::Box Domain() const override { return survey.faces[face].chart.bounds; }
  Vec3 PointAt(const Vec2& uv) const override { return survey.model.FacePoint(face, uv); }
  parametric::Sample SampleAt(const Vec2& uv) const override
  {
    return survey.model.FaceSample(face, uv);
  }

  const Survey& survey;
  Id face;
  /// All along, its sides are so close that no node belongs between them.
  bool isNarrow = false;
  std::optional<parametric::Patch> patch;
  std::optional<parametric::SizeField> field;
  std::vector<SizeSource> sources;
  FaceOutline outline;
  std::vector<Id> crossings;
  parametric::Triangles triangles;
  bool isOutdated = true;
  const char* failure = nullptr;
};

} // namespace surfadapt::cad
