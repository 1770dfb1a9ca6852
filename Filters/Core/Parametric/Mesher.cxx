#include "Core/Parametric/Mesher.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/Division.h"
#include "Core/Parametric/PatchLoop.h"
#include "Core/Parametric/PatchMesher.h"
#include "Core/Parametric/Survey.h"

#include <numeric>

namespace surfadapt::parametric
{
namespace
{

/// About how many triangles the default size gives before curvature refines them.
constexpr double DefaultTriangles = 5000;

void CheckOptions(const MeshOptions& options)
{
  for (const auto& [name, value] : { std::pair("TargetEdgeLength", options.edgeLength),
         std::pair("MinimumEdgeLength", options.minimumEdgeLength),
         std::pair("MaximumNormalAngle", options.normalAngle),
         std::pair("JoinTolerance", options.joinTolerance) })
  {
    if (!(value >= 0 && std::isfinite(value)))
    {
      throw InputError("", name, " is negative or not finite. Make it a positive number, or 0.");
    }
  }
  if (!(options.gradation > 1 && std::isfinite(options.gradation)))
  {
    throw InputError("Gradation is ", options.gradation, ". Make it a number above 1.");
  }
}

Patch MakePatch(const TrimmedSurface& given, const TrimOptions& options)
{
  const Box domain = given.surface->Domain();
  for (int axis = 0; axis < 2; ++axis)
  {
    const double low = domain.min()[axis];
    const double high = domain.max()[axis];
    if (!(high - low > 1e-8 * std::abs(low) && std::isfinite(high - low)))
    {
      throw InputError("The range of ", "uv"[axis], " is [", low, ", ", high,
        "]. Give it finite ends that are well apart, the lower one first.");
    }
  }
  return { given.surface.get(), domain, Trim(domain, given.boundary, options) };
}

SizeRules ChooseRules(const std::vector<Survey>& surveys, const MeshOptions& options)
{
  double area = 0;
  double longestKept = 0;
  bool isAllKept = true;
  Eigen::AlignedBox3d bounds;
  for (const Survey& survey : surveys)
  {
    area += survey.area;
    longestKept = std::max(longestKept, survey.longestKeptEdge);
    isAllKept = isAllKept && survey.isAllKept;
    bounds.extend(survey.bounds);
  }
  const double diagonal = bounds.diagonal().norm();
  SizeRules rules;
  rules.largest = options.edgeLength > 0 ? options.edgeLength
    : isAllKept && longestKept > 0
    ? longestKept
    : std::min(std::sqrt(area / (UnitTriangleArea * DefaultTriangles)), diagonal / 20);
  rules.largest = std::min(rules.largest, 10 * diagonal);
  rules.smallest = options.minimumEdgeLength > 0 ? options.minimumEdgeLength
                                                 : std::min(rules.largest, diagonal / 40) / 32;
  rules.normalAngle = options.normalAngle;
  rules.growth = options.gradation - 1;
  rules.longestCell = diagonal / 32;
  rules.mostTriangles = options.mostTriangles > 0
    ? std::min<std::int64_t>(options.mostTriangles, TriangleCapacity)
    : TriangleCapacity;
  RefuseTooManyTriangles(area / (UnitTriangleArea * Square(rules.largest)), options, 1.5);
  return rules;
}

/// The patches of one piece, as a range. The pieces get about equal weights.
std::pair<Id, Id> PatchesOfPiece(const std::vector<double>& weights, const MeshOptions& options)
{
  const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
  std::vector<int> pieces;
  double before = 0;
  for (const double weight : weights)
  {
    const int even = static_cast<int>((before + weight / 2) / total * options.pieceCount);
    pieces.push_back(
      std::min({ even, options.pieceCount - 1, pieces.empty() ? 0 : pieces.back() + 1 }));
    before += weight;
  }
  const auto [first, last] = std::equal_range(pieces.begin(), pieces.end(), options.piece);
  return { static_cast<Id>(first - pieces.begin()), static_cast<Id>(last - pieces.begin()) };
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
    SurveyPatches(execution.Stage(0, 0.02));
    const SizeRules rules = ChooseRules(surveys, options);
    seams = FindSeams(patches, tolerances);
    BuildFields(rules, execution.Stage(0.02, 0.15));
    DivideBoundaries(execution.Stage(0.15, 0.2));
    const auto [first, last] = PatchesOfPiece(weights, options);
    std::vector<Triangles> parts(last - first);
    ForPatches(first, last, execution.Stage(0.2, 0.98),
      [&, offset = first](Id p, const Pulse& pulse)
      { parts[p - offset] = MeshPatch(patches[p], fields[p], outlines, p, pulse); });
    std::vector<std::string> warnings = UnmetJoins();
    const auto isTorn = [](const SizeField& field) { return field.Tear().has_value(); };
    if (const auto torn = std::find_if(fields.begin(), fields.end(), isTorn); torn != fields.end())
    {
      warnings.push_back("The surface jumps near " + Describe(torn->Tear().value_or(Vec2::Zero())) +
        ". Triangles bridge the gap.");
    }
    fields.clear();
    Mesh mesh = Assemble(first, parts);
    mesh.warnings = std::move(warnings);
    return mesh;
  }

private:
  /// Adds the patch's label to its errors.
  void ForPatches(Id first, Id last, const Execution& execution,
    const std::function<void(Id, const Pulse&)>& task) const
  {
    RunWeightedTasks({ weights.begin() + first, weights.begin() + last }, execution,
      [&](Id i, const Pulse& pulse)
      {
        try
        {
          task(first + i, pulse);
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
    ForPatches(
      0, Count(surfaces), execution, [&](Id p, const Pulse& pulse) { made[p] = make(p, pulse); });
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

  void SurveyPatches(const Execution& execution)
  {
    patches = MakeForEachPatch<Patch>(execution.Stage(0, 0.5),
      [&](Id p, const Pulse&) { return MakePatch(surfaces[p], options.trim); });
    surveys = MakeForEachPatch<Survey>(execution.Stage(0.5, 1),
      [&](Id p, const Pulse&)
      {
        const Survey survey(patches[p]);
        if (!(survey.area > 0 && std::isfinite(survey.area)))
        {
          throw InputError("The surface's area is ", survey.area,
            ". Make its points depend on both u and v, and keep them of a moderate size.");
        }
        return survey;
      });
    for (const Survey& survey : surveys)
    {
      // The long sides of a narrow strip do not meet.
      const double diagonal = survey.bounds.diagonal().norm();
      tolerances.push_back(std::min(
        std::max(options.joinTolerance, 1e-13) * diagonal, 0.1 * survey.widths.minCoeff()));
    }
  }

  void BuildFields(const SizeRules& rules, const Execution& execution)
  {
    fields = MakeForEachPatch<SizeField>(execution,
      [&](Id p, const Pulse& pulse)
      {
        SizeRules own = rules;
        for (int axis = 0; axis < 2; ++axis)
        {
          if (seams.closedAxes[p][axis] && !surveys[p].isAllKept)
          {
            own.largest = std::min(own.largest, surveys[p].widths[axis] / EdgesRoundTube);
          }
        }
        SizeField field(patches[p], own, pulse);
        ImposeBoundaryShape(patches[p], tolerances[p], seams.closedAxes[p], field);
        field.Grade(pulse);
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
    constexpr int MostRounds = 3;
    std::vector<char> hasChanged(patches.size(), 1);
    for (int round = 0;
         round < MostRounds && std::count(hasChanged.begin(), hasChanged.end(), 1) > 0; ++round)
    {
      outlines = DrawOutlines(patches, seams, fields);
      ForPatches(0, Count(patches), execution,
        [&](Id p, const Pulse& pulse)
        {
          hasChanged[p] =
            static_cast<char>(ImposeOutline(patches[p], outlines.ofPatch[p], fields[p]));
          fields[p].Grade(pulse);
        });
      Weigh();
    }
  }

  Mesh Assemble(Id firstPatch, std::vector<Triangles>& parts) const
  {
    const auto add = [](double sum, const Triangles& part)
    { return sum + Count(part.corners) / 3.0; };
    RefuseTooManyTriangles(std::accumulate(parts.begin(), parts.end(), 0.0, add), options);
    const std::vector<bool> flips = PatchesToFlip(seams);
    Mesh mesh;
    std::vector<Id> pointOfShared(outlines.shared.size(), NoId);
    for (Id p = firstPatch; p < firstPatch + Count(parts); ++p)
    {
      const Triangles part = std::move(parts[p - firstPatch]);
      std::vector<Id> pointOf(part.points.size(), NoId);
      for (Id i = 0; i < Count(part.points); ++i)
      {
        const Id shared = part.shared[i];
        Id& point = shared == NoId ? pointOf[i] : pointOfShared[shared];
        if (point == NoId)
        {
          point = Count(mesh.points);
          mesh.points.push_back(part.points[i]);
          mesh.uvs.push_back(shared == NoId ? part.uvs[i] : outlines.shared[shared].uv);
        }
        pointOf[i] = point;
      }
      const Id second = flips[p] ? 2 : 1;
      for (Id h = 0; h < Count(part.corners); h += 3)
      {
        for (const Id k : { 0, second, 3 - second })
        {
          mesh.corners.push_back(pointOf[part.corners[h + k]]);
        }
        mesh.labels.push_back(surfaces[p].label);
      }
    }
    return mesh;
  }

  std::vector<std::string> UnmetJoins() const
  {
    std::vector<std::string> warnings;
    for (const Seam& seam : seams.seams)
    {
      const Span& span = seam.spans.front();
      const Join join = span.trace.surface->JoinAcross(span.side / 2);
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
    return warnings;
  }

  const std::vector<TrimmedSurface>& surfaces;
  const MeshOptions& options;
  /// Each patch's share of the work.
  std::vector<double> weights;
  std::vector<Patch> patches;
  std::vector<Survey> surveys;
  std::vector<double> tolerances;
  Seams seams;
  std::vector<SizeField> fields;
  Outlines outlines;
};

} // namespace

void RefuseTooManyTriangles(double count, const MeshOptions& options, double slack)
{
  RefuseTooMany(
    count, options.mostTriangles, "Raise TargetEdgeLength or MaximumNormalAngle", slack);
}

Mesh MeshSurfaces(const std::vector<TrimmedSurface>& surfaces, const MeshOptions& options,
  const Execution& execution)
{
  CheckOptions(options);
  return surfaces.empty() ? Mesh() : Mesher(surfaces, options).Run(execution);
}

} // namespace surfadapt::parametric
