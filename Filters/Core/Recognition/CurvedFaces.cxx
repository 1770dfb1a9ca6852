#include "Core/Recognition/CurvedFaces.h"

#include "Core/Mesh/PointMerging.h"
#include "Core/Recognition/CutFacets.h"
#include "Core/Recognition/Evidence.h"
#include "Core/Recognition/Seeds.h"

#include <array>
#include <deque>
#include <map>

namespace surfadapt
{
namespace
{

/// Fits primitives to seeds, and grows those that hold.
using State = Flags<struct FacetStateTag>;

class FaceSearch
{
public:
  /// Goes on from the regions that are known, with points that may be `distance` off a face.
  FaceSearch(const SurfaceMesh& surface, const Facets& division, std::vector<Region>& known,
    double distance, double featureAngle)
    : mesh(surface)
    , facets(division)
    , tolerance(distance)
    , regions(known)
    , claims(division.FacetCount(), NoId)
    , states(division.FacetCount())
    , seeds(surface, division, claims)
    , grower(surface, division, distance)
    , evidence(surface, division, distance, featureAngle)
  {
    for (Id index = 0; index < Count(regions); ++index)
    {
      for (const Id facet : regions[index].facets)
      {
        claims[facet] = index;
      }
    }
  }

  /// A face is large, or borders on a sharp edge, a plane or another face. So seeds are tried at
  /// those borders, and elsewhere only here and there: a scan costs next to nothing.
  std::vector<Id> LikelySeeds(const Execution& execution) const
  {
    std::vector<Id> starts = execution.Select(facets.FacetCount(),
      [&](Id facet) { return seeds.IsFree(facet) && (IsAtBorder(facet) || IsSample(facet)); });
    std::sort(starts.begin(), starts.end(), [&](Id a, Id b) { return facets.Precedes(a, b); });
    return starts;
  }

  /// Returns the seeds that would fit a primitive if their points could be off by the mesh's gap.
  std::vector<Id> Run(const std::vector<Id>& starts, const Execution& execution) &&
  {
    std::for_each(starts.begin(), starts.end(), [&](Id facet) { Enqueue(facet); });
    // Regions that are refused may overlap, and this keeps the work in proportion whatever they do.
    const std::int64_t maxWork = std::int64_t{ 50 } * facets.FacetCount() + 10000;
    for (Id step = 0; !queues[Strip].empty() && grower.Work() < maxWork; ++step)
    {
      if (step % 4096 == 0)
      {
        execution.Report(0);
      }
      // Discs first: each row of a torus or a sphere is a cone too.
      const Shape shape = queues[Disc].empty() ? Strip : Disc;
      const Id facet = queues[shape].front();
      queues[shape].pop_front();
      states[facet].Clear(Queued[shape]);
      if (claims[facet] == NoId && !states[facet].HasAny(Spent[shape] | FreeForm))
      {
        Try(facet, shape);
      }
    }
    regions.erase(std::remove_if(regions.begin(), regions.end(),
                    [](const Region& region) { return region.facets.empty(); }),
      regions.end());
    return std::move(nearMisses);
  }

private:
  enum Shape
  {
    Disc,
    Strip
  };
  static constexpr std::array<State, 2> Queued = { State::Bit(0), State::Bit(1) };
  /// The facet was in a seed of that shape that came to nothing, and no face has been found beside
  /// it since.
  static constexpr std::array<State, 2> Spent = { State::Bit(2), State::Bit(3) };
  /// It was in a region that faded out.
  static constexpr State FreeForm = State::Bit(4);

  bool IsAtBorder(Id facet) const
  {
    bool isAtBorder = false;
    facets.ForEachCorner(facet,
      [&](Id h)
      {
        const Id other = facets.Beyond(h);
        isAtBorder = isAtBorder || other == NoId ||
          (facets.Area(other) > 4 * facets.Area(facet) && Count(facets.Triangles(other)) > 1);
      });
    return isAtBorder;
  }

  /// Chosen by position, so that the numbering does not matter. A small mesh has all its facets,
  /// and a large one no more than a medium one: its false starts each grow further.
  bool IsSample(Id facet) const
  {
    const Id count = facets.FacetCount();
    const auto period =
      static_cast<std::uint64_t>(std::max(std::min(256, 1 + count / 64), count / 512));
    std::uint64_t hash = 0;
    for (const Id t : facets.Triangles(facet))
    {
      hash += HashOf(mesh.Centroid(t));
    }
    return (hash >> 16) % period == 0;
  }

  void Enqueue(Id facet)
  {
    for (const Shape shape : { Disc, Strip })
    {
      if (!states[facet].HasAny(Queued[shape]))
      {
        queues[shape].push_back(facet);
      }
      states[facet] = (states[facet] | Queued[shape]).Without(Spent[shape]);
    }
  }

  void Mark(const std::vector<Id>& some, State flags)
  {
    std::for_each(some.begin(), some.end(), [&](Id facet) { states[facet] |= flags; });
  }

  void Try(Id facet, Shape shape)
  {
    if (shape == Disc)
    {
      const Seed& disc = seeds.Disc(facet);
      if (!TryKinds(disc, Disc))
      {
        // The next disc would have nearly the same points.
        facets.ForEachJoint(facet, [&](Id, Id other) { states[other] |= Spent[Disc]; });
      }
      return;
    }
    const Seed& strip = seeds.Strip(facet, Seeds::Preference::Congruent);
    if (!TryKinds(strip, Strip))
    {
      const std::vector<Id> tried = strip.facets;
      const Seed& other = seeds.Strip(facet, Seeds::Preference::SmallestTurn);
      if (!std::is_permutation(
            tried.begin(), tried.end(), other.facets.begin(), other.facets.end()))
      {
        TryKinds(other, Strip);
      }
    }
  }

  /// The simplest kind is taken, unless a more general one reaches much further. Returns whether
  /// the seed led to a face.
  bool TryKinds(const Seed& seed, Shape shape)
  {
    Region best;
    for (const FaceKind kind :
      { FaceKind::Cylinder, FaceKind::Cone, FaceKind::Sphere, FaceKind::Torus })
    {
      const Id minPoints = kind == FaceKind::Sphere ? 7 : kind == FaceKind::Torus ? 10 : 8;
      if (Count(seed.facets) < 3 || Count(seed.points) < minPoints ||
        (shape == Strip && kind > FaceKind::Cone))
      {
        continue;
      }
      const std::optional<Primitive> fit = Fit(kind, seed);
      if (!fit)
      {
        continue;
      }
      Region region = grower.Grow(seed.facets, *fit);
      const Evidence::Verdict verdict = evidence.Judge(region);
      if (verdict == Evidence::Verdict::Face)
      {
        if (2 * Count(region.facets) > 3 * Count(best.facets))
        {
          best = std::move(region);
        }
        if (!grower.HadNearMisses())
        {
          break;
        }
      }
      else if (Count(region.facets) > Count(seed.facets))
      {
        // Any simpler kind fades out on a finely divided torus.
        const bool isFreeForm = verdict == Evidence::Verdict::FadesOut && kind == FaceKind::Torus;
        Mark(region.facets, isFreeForm ? FreeForm : Spent[shape]);
      }
    }
    if (best.facets.empty())
    {
      return false;
    }
    Claim(std::move(best));
    return true;
  }

  std::optional<Primitive> Fit(FaceKind kind, const Seed& seed)
  {
    const double widest = std::max(tolerance, mesh.faces.gap / 2);
    std::optional<Primitive> rough = FitPrimitive(kind, seed.points, seed.lines, widest);
    // A narrow fillet tells little of its axis, but shares that of a face beside it.
    if (const Primitive* beside = kind == FaceKind::Torus && !rough ? RuledBeside(seed) : nullptr)
    {
      rough = FitPrimitive(kind, seed.points, seed.lines, widest, beside);
    }
    if (!rough)
    {
      return std::nullopt;
    }
    // Within the gap, only a fit far nearer than the facets themselves says anything.
    constexpr double MinContrast = 5;
    const bool isTelling = SagOf(mesh, facets, seed.facets[0], *rough) > MinContrast * widest;
    if (tolerance > mesh.faces.rounding)
    {
      return isTelling && Holds(seed, *rough) ? rough : std::nullopt;
    }
    const std::optional<Primitive> fit = RefitPrimitive(*rough, seed.points, tolerance);
    if (!fit && isTelling)
    {
      nearMisses.push_back(seed.facets[0]);
    }
    return fit && Holds(seed, *fit) ? fit : std::nullopt;
  }

  const Primitive* RuledBeside(const Seed& seed) const
  {
    const Primitive* beside = nullptr;
    for (Id i = 0; i < Count(seed.facets) && beside == nullptr; ++i)
    {
      facets.ForEachJoint(seed.facets[i],
        [&](Id, Id other)
        {
          if (claims[other] != NoId && regions[claims[other]].primitive.IsRuled())
          {
            beside = &regions[claims[other]].primitive;
          }
        });
    }
    return beside;
  }

  /// The fit has seen only some points of a large facet.
  bool Holds(const Seed& seed, const Primitive& primitive) const
  {
    bool holds = true;
    for (const Id facet : seed.facets)
    {
      holds = holds && FacesAlong(mesh, facets, facet, primitive);
      facets.ForEachCorner(facet,
        [&](Id corner)
        { holds = holds && std::abs(primitive.Distance(mesh.Position(corner))) <= 2 * tolerance; });
    }
    return holds;
  }

  /// A region replaces the smaller ones that lie mostly inside it, and leaves the others their
  /// facets.
  void Claim(Region region)
  {
    std::map<Id, Id> overlaps;
    for (const Id facet : region.facets)
    {
      if (claims[facet] != NoId)
      {
        ++overlaps[claims[facet]];
      }
    }
    for (const auto& [other, shared] : overlaps)
    {
      std::vector<Id>& old = regions[other].facets;
      if (2 * shared > Count(old) && Count(region.facets) > Count(old))
      {
        std::for_each(old.begin(), old.end(), [&](Id facet) { claims[facet] = NoId; });
        old.clear();
      }
    }
    region.KeepIf([&](Id i) { return claims[region.facets[i]] == NoId; });
    for (const Id facet : region.facets)
    {
      claims[facet] = Count(regions);
    }
    for (const Id facet : region.facets)
    {
      facets.ForEachJoint(facet,
        [&](Id, Id other)
        {
          if (claims[other] == NoId && Count(facets.Triangles(other)) <= Seeds::MaxTriangles)
          {
            Enqueue(other);
          }
        });
    }
    regions.push_back(std::move(region));
  }

  const SurfaceMesh& mesh;
  const Facets& facets;
  double tolerance;
  std::vector<Region>& regions;
  /// For each facet, its region or NoId.
  std::vector<Id> claims;
  std::vector<State> states;
  Seeds seeds;
  RegionGrower grower;
  Evidence evidence;
  std::array<std::deque<Id>, 2> queues;
  std::vector<Id> nearMisses;
};

} // namespace

std::vector<Region> FindCurvedFaces(
  const SurfaceMesh& mesh, const Facets& facets, double featureAngle, const Execution& execution)
{
  const Faces& faces = mesh.faces;
  std::vector<Region> regions;
  FaceSearch exact(mesh, facets, regions, faces.rounding, featureAngle);
  const std::vector<Id> starts = exact.LikelySeeds(execution);
  const std::vector<Id> nearMisses = std::move(exact).Run(starts, execution);
  AddCutFacets(mesh, facets, regions, execution);
  // The points on the outline of a strip may all be off by the gap, and it has no others.
  if (!nearMisses.empty() && faces.gap > 4 * faces.rounding)
  {
    FaceSearch(mesh, facets, regions, faces.gap / 2, featureAngle).Run(nearMisses, execution);
    AddCutFacets(mesh, facets, regions, execution);
  }
  return regions;
}

} // namespace surfadapt
