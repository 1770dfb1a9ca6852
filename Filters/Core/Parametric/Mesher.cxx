#include "Core/Parametric/Mesher.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/CurveDivision.h"
#include "Core/Parametric/KeptEdges.h"
#include "Core/Parametric/Orientation.h"
#include "Core/Parametric/PatchMesher.h"
#include "Core/Parametric/WeightedTasks.h"

#include <numeric>
#include <utility>

namespace surfadapt::parametric
{
namespace
{

Patch MakePatch(const TrimmedSurface& given, const TrimOptions& options)
{
  const Box domain = given.surface->Domain();
  for (int axis = 0; axis < 2; ++axis)
  {
    const double low = domain.min()[axis];
    const double high = domain.max()[axis];
    if (!(high - low > 1e-8 * std::abs(low) && std::isfinite(high - low)))
    {
      throw InputError("The range of ", "uv"[axis], " is [", std::setprecision(MessageDigits), low,
        ", ", high, "]. Give it finite ends that are well apart, the lower one first.");
    }
  }
  return { given.surface.get(), domain, Trim(domain, given.boundary, options) };
}

/// Between sides of a patch that meet others.
double WidestGap(const PatchStatistics& measured, double rounding, const MeshOptions& options)
{
  const Eigen::AlignedBox3d& bounds = measured.bounds;
  const double farthest = bounds.min().cwiseAbs().cwiseMax(bounds.max().cwiseAbs()).norm();
  const double gap = std::max(
    std::max(options.joinTolerance, 1e-13) * bounds.diagonal().norm(), rounding * farthest);
  // The long sides of a narrow strip do not meet.
  return std::min(gap, 0.1 * measured.widths.minCoeff());
}

/// They come from a part of the domain that the surface maps to a curve or a point.
void WarnOfTrianglesWithoutArea(Mesh& mesh)
{
  for (Id h = 0; h < Count(mesh.corners); h += 3)
  {
    const auto corner = [&](Id k) { return mesh.points[mesh.corners[h + k]]; };
    if ((corner(1) - corner(0)).cross(corner(2) - corner(0)).isZero(0))
    {
      mesh.warnings.push_back("Patch " + std::to_string(mesh.labels[h / 3]) +
        " has triangles without area near " + Describe(mesh.uvs[mesh.corners[h]]) +
        ". Make its points depend on both u and v there, or leave that place out.");
      return;
    }
  }
}

class Mesher
{
public:
  Mesher(const std::vector<TrimmedSurface>& surfacesToMesh, const MeshOptions& optionsToUse)
    : surfaces(surfacesToMesh)
    , options(optionsToUse)
    , weights(surfaces.size(), 1.0)
  {
  }

  /// All before the fronts is done for every patch, so that all pieces agree on it.
  Mesh Run(const Execution& execution)
  {
    MeasurePatches(execution.Stage(0, 0.02));
    RefuseShutOpenings(patches, tolerances);
    const SizeRules rules = ChooseRules(statistics, options);
    seams = FindSeams(patches, tolerances);
    BuildFields(rules, execution.Stage(0.02, 0.15));
    DivideBoundaries(execution.Stage(0.15, 0.2));
    const auto [first, last] = PatchesOfPiece(weights, options);
    std::vector<Triangles> parts(last - first);
    ForPatches(first, last, execution.Stage(0.2, 0.98),
      [&, offset = first](Id p, const ProgressCallback& reportProgress)
      {
        parts[p - offset] = MeshPatch(
          patches[p], fields[p], outlines.ofPatch[p],
          [&](Id a, Id b) { return outlines.AreTogetherElsewhere(a, b, p); }, reportProgress);
      });
    std::vector<std::string> warnings = Warnings();
    fields.clear();
    const auto add = [](double sum, const Triangles& part)
    { return sum + Count(part.corners) / 3.0; };
    RefuseTooManyTriangles(std::accumulate(parts.begin(), parts.end(), 0.0, add), options);
    const std::vector<bool> flips = PatchesToFlip(seams);
    Assembly assembly(outlines.shared);
    for (Id p = first; p < last; ++p)
    {
      assembly.Add(std::exchange(parts[p - first], {}), surfaces[p].label, flips[p]);
    }
    Mesh mesh = assembly.Take();
    mesh.warnings = std::move(warnings);
    WarnOfTrianglesWithoutArea(mesh);
    return mesh;
  }

private:
  /// Adds the patch's label to its errors.
  void ForPatches(Id first, Id last, const Execution& execution,
    const std::function<void(Id, const ProgressCallback&)>& task) const
  {
    RunWeightedTasks({ weights.begin() + first, weights.begin() + last }, execution,
      [&](Id i, const ProgressCallback& reportProgress)
      {
        try
        {
          task(first + i, reportProgress);
        }
        catch (const InputError& fault)
        {
          if (surfaces.size() == 1)
          {
            throw;
          }
          throw InputError("Patch ", surfaces[first + i].label, ": ", fault.what());
        }
      });
  }

  template <typename Item, typename Make>
  std::vector<Item> MakeForEachPatch(const Execution& execution, Make&& make) const
  {
    std::vector<std::optional<Item>> made(surfaces.size());
    ForPatches(0, Count(surfaces), execution,
      [&](Id p, const ProgressCallback& reportProgress) { made[p] = make(p, reportProgress); });
    std::vector<Item> items;
    for (std::optional<Item>& item : made)
    {
      if (item)
      {
        items.push_back(std::move(*item));
      }
    }
    return items;
  }

  void MeasurePatches(const Execution& execution)
  {
    patches = MakeForEachPatch<Patch>(execution.Stage(0, 0.5),
      [&](Id p, const ProgressCallback&) { return MakePatch(surfaces[p], options.trim); });
    statistics = MakeForEachPatch<PatchStatistics>(execution.Stage(0.5, 1),
      [&](Id p, const ProgressCallback&)
      {
        PatchStatistics measured(patches[p]);
        if (!(measured.area > 0 && std::isfinite(measured.area)))
        {
          throw InputError("The surface's area is ", measured.area,
            ". Make its points depend on both u and v, and keep them of a moderate size.");
        }
        return measured;
      });
    for (Id p = 0; p < Count(statistics); ++p)
    {
      tolerances.push_back(WidestGap(statistics[p], surfaces[p].rounding, options));
    }
  }

  void BuildFields(const SizeRules& rules, const Execution& execution)
  {
    fields = MakeForEachPatch<SizeField>(execution,
      [&](Id p, const ProgressCallback& reportProgress)
      {
        SizeRules own = rules;
        for (int axis = 0; axis < 2; ++axis)
        {
          if (seams.closedAxes[p][axis] && !statistics[p].isAllKept)
          {
            own.largest = std::min(own.largest, statistics[p].widths[axis] / EdgesRoundTube);
          }
        }
        SizeField field(patches[p], own, reportProgress);
        ImposeBoundaryShape(patches[p], tolerances[p], seams.closedAxes[p], field);
        field.Grade(reportProgress);
        return field;
      });
    Weigh();
  }

  void Weigh()
  {
    for (Id p = 0; p < Count(fields); ++p)
    {
      weights[p] = std::max(1.0, fields[p].EstimateTriangles());
    }
    RefuseTooManyTriangles(std::accumulate(weights.begin(), weights.end(), 0.0), options, 1.2);
  }

  /// Short edges refine the fields, which shortens the edges of other sides, and so on. A few
  /// rounds carry a small size round the corners of the patches.
  void DivideBoundaries(const Execution& execution)
  {
    constexpr int MaxRounds = 3;
    std::vector<char> hasChanged(patches.size(), 1);
    for (int round = 0;
         round < MaxRounds && std::count(hasChanged.begin(), hasChanged.end(), 1) > 0; ++round)
    {
      outlines = DrawOutlines(patches, seams, fields);
      ForPatches(0, Count(patches), execution,
        [&](Id p, const ProgressCallback& reportProgress)
        {
          hasChanged[p] =
            static_cast<char>(ImposeOutline(patches[p], outlines.ofPatch[p], fields[p]));
          fields[p].Grade(reportProgress);
        });
      Weigh();
    }
  }

  std::vector<std::string> Warnings() const
  {
    std::vector<std::string> warnings;
    for (const Seam& seam : seams.seams)
    {
      const Span& span = seam.spans.front();
      const Join join = span.curve.surface->JoinAcross(span.side / 2);
      if (seam.spans.size() == 1 && !seam.isCollapsed &&
        (join == Join::Straight || join == Join::Twisted))
      {
        const std::string warning = std::string("Join") + "UV"[span.side / 2] +
          " is on, but those sides do not meet, so they stay open. Check the range, or raise "
          "JoinTolerance.";
        if (std::find(warnings.begin(), warnings.end(), warning) == warnings.end())
        {
          warnings.push_back(warning);
        }
      }
    }
    for (const SizeField& field : fields)
    {
      if (const std::optional<Vec2>& discontinuity = field.Discontinuity())
      {
        warnings.push_back(
          "The surface jumps near " + Describe(*discontinuity) + ". Triangles bridge the gap.");
        break;
      }
    }
    return warnings;
  }

  const std::vector<TrimmedSurface>& surfaces;
  const MeshOptions& options;
  /// Each patch's fraction of the work.
  std::vector<double> weights;
  std::vector<Patch> patches;
  std::vector<PatchStatistics> statistics;
  std::vector<double> tolerances;
  Seams seams;
  std::vector<SizeField> fields;
  Outlines outlines;
};

} // namespace

Mesh MeshSurfaces(const std::vector<TrimmedSurface>& surfaces, const MeshOptions& options,
  const Execution& execution)
{
  CheckOptions(options);
  return surfaces.empty() ? Mesh() : Mesher(surfaces, options).Run(execution);
}

} // namespace surfadapt::parametric
