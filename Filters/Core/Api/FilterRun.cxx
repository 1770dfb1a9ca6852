#include "Core/Api/FilterRun.h"

#include "Core/Api/Output.h"
#include "Core/Api/Seams.h"
#include "Core/Pieces/Texts.h"

namespace surfadapt::api
{
namespace
{

/// Counted anew on each process's own cells, since halos would count twice.
Repairs RepairsOfAll(const Input::Piece& piece, const Repairs& withHalo, const Execution& execution)
{
  const Communicator& communicator = *piece.communicator;
  Repairs own;
  if (!communicator.Any(withHalo.ChangeTriangles()))
  {
    return own;
  }
  Clean(piece.readOwnCells(), {}, own, execution);
  Repairs all;
  for (const Repairs& some : communicator.AllGather(std::vector{ own }))
  {
    all.degenerateTriangles += some.degenerateTriangles;
    all.repeatedTriangles += some.repeatedTriangles;
    all.tJunctions += some.tJunctions;
    all.flippedTriangles += some.flippedTriangles;
  }
  // A junction between two pieces shows in neither alone.
  all.tJunctions = std::max(all.tJunctions, static_cast<Id>(communicator.Max(withHalo.tJunctions)));
  return all;
}

/// A CAD reader's closed mesh has coincident points only where the bodies of an assembly touch.
bool HasItsOwnConnectivity(const TriangleSoup& soup, const Execution& execution)
{
  if (soup.cadFaces.ofCell.empty())
  {
    return false;
  }
  const std::vector<Id> siblings = LinkSiblings(soup.corners, Count(soup.points), execution);
  return execution.All(Count(siblings), [&](Id h) { return siblings[h] != h; });
}

} // namespace

Result RunFilter(Input input, const SurfaceOptions& options, InputOrder order, const Recipe& recipe,
  const Execution& execution)
{
  Repairs repairs;
  return RunFilter(std::move(input), options, order, recipe, repairs, execution);
}

Result RunFilter(Input input, const SurfaceOptions& options, InputOrder order, const Recipe& recipe,
  Repairs& repairs, const Execution& execution)
{
  const Communicator& communicator = *input.piece.communicator;
  const bool isWhole = communicator.Size() == 1;
  const InputSurface surface(input);
  TriangleSoup soup = surface.Soup(options.marks, execution);
  // Pieces can only be joined by the positions of their points.
  const bool mergesPoints =
    !isWhole || (options.mergePoints && !HasItsOwnConnectivity(soup, execution));
  SurfaceMesh mesh = Clean(std::move(soup),
    { mergesPoints, order == InputOrder::Free, &communicator }, repairs, execution.Stage(0, 0.03));
  if (!isWhole)
  {
    // A process without triangles has left the cleaning early.
    communicator.Barrier();
    repairs = RepairsOfAll(input.piece, repairs, execution.Stage(0.03, 0.03));
  }
  Result result = MakeEmptyOutput(surface);
  if (!mesh.corners.empty())
  {
    if (!isWhole)
    {
      const std::vector<Ownership> owners = std::move(input.piece.owners);
      Assert(Count(owners) == surface.FirstCell(Count(surface.Blocks())),
        "every cell of a piece has an owner");
      Assert(!mesh.cellNumbering.numbers.empty(), "the cells of a piece have numbers");
      Share(mesh, owners, execution);
    }
    const std::optional<std::string> seamWarning =
      FindSeams(surface, options.marks.fixedPoints, mesh, execution);
    FilterResult made = recipe(surface, mesh, execution.Stage(0.03, 0.95));
    if (seamWarning)
    {
      made.warnings.push_back(*seamWarning);
    }
    result = MakeOutput(surface, mesh, std::move(made), options.marks.fixedPoints, execution);
  }
  communicator.Barrier();
  if (!isWhole)
  {
    // A process without triangles has none of its own.
    result.warnings = GatherTexts(result.warnings, communicator);
  }
  const bool hasCells = communicator.Any(surface.HasCells());
  if (!communicator.Any(!mesh.corners.empty()) && hasCells)
  {
    result.warnings.emplace_back("The input has no polygon with an area, so the output is empty.");
  }
  else if (const std::string report = Describe(repairs); !report.empty())
  {
    result.warnings.push_back(report);
  }
  if (communicator.Rank() > 0)
  {
    result.warnings.clear();
  }
  return result;
}

} // namespace surfadapt::api
