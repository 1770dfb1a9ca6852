#include "Core/Pieces/Share.h"

#include "Core/Base/DisjointSets.h"
#include "Core/Mesh/Repair.h"
#include "Core/Pieces/SpreadSets.h"

#include <unordered_map>

namespace surfadapt
{
namespace
{

struct Question
{
  Id triangle;
  std::int64_t cell;
  std::array<Id, 3> points;
  Mat3 positions;
};

Mat3 PositionsOf(const SurfaceMesh& mesh, Id t)
{
  return (Mat3() << mesh.Position(3 * t), mesh.Position(3 * t + 1), mesh.Position(3 * t + 2))
    .finished();
}

std::int64_t NumberOf(const SurfaceMesh& mesh, Id t)
{
  return mesh.cellNumbering.numbers[mesh.sourceCells[t]];
}

std::vector<std::vector<Question>> Ask(const SurfaceMesh& mesh)
{
  const Sharing& sharing = mesh.sharing;
  std::vector<std::vector<Question>> questions(sharing.communicator->Size());
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    if (const Id owner = sharing.triangleOwners[t]; !sharing.OwnsTriangle(t))
    {
      Question question{ t, NumberOf(mesh, t), {}, PositionsOf(mesh, t) };
      for (Id k = 0; k < 3; ++k)
      {
        const Id p = mesh.corners[3 * t + k];
        question.points[k] = sharing.pointOwners[p] == owner ? p : NoId;
      }
      questions[owner].push_back(question);
    }
  }
  return questions;
}

/// The own triangles of the cells that are asked about.
std::unordered_map<std::int64_t, std::vector<Id>> Candidates(
  const SurfaceMesh& mesh, const std::vector<std::vector<Question>>& questions)
{
  std::unordered_map<std::int64_t, std::vector<Id>> ofCell;
  for (const std::vector<Question>& fromOne : questions)
  {
    std::for_each(fromOne.begin(), fromOne.end(), [&](const Question& q) { ofCell[q.cell]; });
  }
  for (Id t = 0; t < mesh.TriangleCount(); ++t)
  {
    if (const auto found = ofCell.find(NumberOf(mesh, t));
        found != ofCell.end() && mesh.sharing.OwnsTriangle(t))
    {
      found->second.push_back(t);
    }
  }
  return ofCell;
}

/// Finds the owners' ids of the halo's triangles, and the copies of the own points. Returns for
/// each triangle whether its owner has it the other way round.
std::vector<bool> Identify(SurfaceMesh& mesh)
{
  struct Answer
  {
    Id triangle;
    Id triangleThere;
    bool isReversed;
  };
  Sharing& sharing = mesh.sharing;
  const Communicator& communicator = *sharing.communicator;
  const std::vector<std::vector<Question>> questions = communicator.AllToAll(Ask(mesh));
  auto candidates = Candidates(mesh, questions);
  std::vector<std::vector<Answer>> answers(communicator.Size());
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    for (const Question& asked : questions[rank])
    {
      const Mat3& given = asked.positions;
      for (const Id t : candidates[asked.cell])
      {
        const Mat3 own = PositionsOf(mesh, t);
        const auto fits = [&](Id k, Id there)
        { return (own.col(k) - given.col(there)).norm() <= 4 * mesh.resolution; };
        const bool isReversed = !fits(1, 1);
        if (!fits(0, 0) || !fits(1, isReversed ? 2 : 1) || !fits(2, isReversed ? 1 : 2))
        {
          continue;
        }
        answers[rank].push_back({ asked.triangle, t, isReversed });
        for (Id k = 0; k < 3; ++k)
        {
          if (const Id there = asked.points[isReversed ? (3 - k) % 3 : k]; there != NoId)
          {
            sharing.copies.push_back({ mesh.corners[3 * t + k], rank, there });
          }
        }
        break;
      }
    }
  }
  const auto key = [](const Sharing::Copy& c) { return std::tuple(c.point, c.rank, c.pointThere); };
  std::vector<Sharing::Copy>& copies = sharing.copies;
  std::sort(
    copies.begin(), copies.end(), [&](const auto& a, const auto& b) { return key(a) < key(b); });
  copies.erase(std::unique(copies.begin(), copies.end(),
                 [&](const auto& a, const auto& b) { return key(a) == key(b); }),
    copies.end());
  std::vector<bool> isReversed(mesh.TriangleCount(), false);
  for (const std::vector<Answer>& fromOne : communicator.AllToAll(answers))
  {
    for (const Answer& answer : fromOne)
    {
      sharing.trianglesThere[answer.triangle] = answer.triangleThere;
      isReversed[answer.triangle] = answer.isReversed;
    }
  }
  return isReversed;
}

/// Each process has oriented its sheets by their own majority.
void OrientAcross(
  SurfaceMesh& mesh, const std::vector<bool>& isReversed, const Execution& execution)
{
  DisjointSets sets(mesh.TriangleCount());
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    if (mesh.siblings[mesh.siblings[h]] == h)
    {
      sets.Join(TriangleOf(h), TriangleOf(mesh.siblings[h]));
    }
  }
  const std::vector<Id> sheets = sets.Roots();
  std::vector<bool> wasFlipped(mesh.TriangleCount(), false);
  std::for_each(mesh.flippedTriangles.begin(), mesh.flippedTriangles.end(),
    [&](Id t) { wasFlipped[t] = true; });
  std::vector<double> agreements(mesh.TriangleCount(), 0.0);
  SpreadSets(
    mesh.sharing, sheets, [](Id) { return true; }, isReversed)
    .Sum([&](Id t) { return mesh.AreaVector(t).norm() * (wasFlipped[t] ? -1 : 1); }, agreements);
  FlipTriangles(mesh,
    execution.Select(mesh.TriangleCount(), [&](Id t) { return agreements[sheets[t]] < 0; }),
    execution);
}

} // namespace

void Share(SurfaceMesh& mesh, const std::vector<Ownership>& ofCell, const Execution& execution)
{
  Sharing& sharing = mesh.sharing;
  const Communicator& communicator = *sharing.communicator;
  const Id count = mesh.TriangleCount();
  sharing.triangleOwners =
    execution.Map(count, [&](Id t) { return ofCell[mesh.sourceCells[t]].rank; });
  sharing.trianglesThere =
    execution.Map(count, [&](Id t) { return sharing.OwnsTriangle(t) ? t : NoId; });
  sharing.pointOwners.assign(mesh.points.size(), communicator.Size());
  sharing.isTrusted.resize(count);
  for (Id corner = 0; corner < 3 * count; ++corner)
  {
    Id& owner = sharing.pointOwners[mesh.corners[corner]];
    owner = std::min(owner, sharing.triangleOwners[TriangleOf(corner)]);
    sharing.isTrusted[TriangleOf(corner)] = ofCell[mesh.sourceCells[TriangleOf(corner)]].isTrusted;
  }
  const std::vector<bool> isReversed = Identify(mesh);
  if (communicator.Any(!mesh.flippedTriangles.empty()))
  {
    OrientAcross(mesh, isReversed, execution);
    // Each process has put a one-sided sheet's orientation flip elsewhere. The owners' flips hold.
    const std::vector<bool> differs = Identify(mesh);
    FlipTriangles(mesh, execution.Select(count, [&](Id t) { return differs[t]; }), execution);
  }
}

} // namespace surfadapt
