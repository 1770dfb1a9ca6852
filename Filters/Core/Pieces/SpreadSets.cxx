#include "Core/Pieces/SpreadSets.h"

#include "Core/Base/DisjointSets.h"

#include <array>
#include <set>

namespace surfadapt
{

SpreadSets::SpreadSets(const Sharing& shared, const std::vector<Id>& setOfTriangle,
  const std::function<bool(Id)>& maySpread, const std::vector<bool>& isReversed)
  : sharing(shared)
  , setOf(setOfTriangle)
{
  const Communicator& communicator = *sharing.communicator;
  // A rank and its set, another rank and its set, and 1 if they are reversed.
  using Match = std::array<Id, 5>;
  std::vector<std::vector<Match>> questions(communicator.Size());
  for (Id t = 0; t < Count(setOf); ++t)
  {
    if (!sharing.OwnsTriangle(t) && sharing.trianglesThere[t] != NoId && maySpread(setOf[t]))
    {
      const Id owner = sharing.triangleOwners[t];
      questions[owner].push_back({ communicator.Rank(), setOf[t], owner, sharing.trianglesThere[t],
        !isReversed.empty() && isReversed[t] ? 1 : 0 });
    }
  }
  std::set<Match> own;
  for (const std::vector<Match>& fromOne : communicator.AllToAll(questions))
  {
    for (Match match : fromOne)
    {
      match[3] = setOf[match[3]];
      own.insert(match);
    }
  }
  const std::vector<Match> matches = communicator.AllGather(std::vector(own.begin(), own.end()));

  // Each part is there twice, once with each sign.
  std::map<std::pair<Id, Id>, Id> numbers;
  DisjointSets signedParts(4 * Count(matches));
  for (const Match& match : matches)
  {
    const Id a = numbers.emplace(std::pair(match[0], match[1]), Count(numbers)).first->second;
    const Id b = numbers.emplace(std::pair(match[2], match[3]), Count(numbers)).first->second;
    // A one-sided sheet contradicts itself; its first matches decide.
    if (signedParts.Find(2 * a) / 2 != signedParts.Find(2 * b) / 2)
    {
      signedParts.Join(2 * a, 2 * b + match[4]);
      signedParts.Join(2 * a + 1, 2 * b + 1 - match[4]);
    }
  }
  wholeCount = Count(numbers);
  for (const auto& [part, number] : numbers)
  {
    if (const Id root = signedParts.Find(2 * number); part.first == communicator.Rank())
    {
      wholeOfSet[part.second] = { root / 2, root % 2 == 0 ? 1.0 : -1.0 };
    }
  }
}

void SpreadSets::Sum(const std::function<double(Id)>& term, std::vector<double>& totals) const
{
  std::map<Id, double> own;
  if (!wholeOfSet.empty())
  {
    for (Id t = 0; t < Count(setOf); ++t)
    {
      if (const auto found = wholeOfSet.find(setOf[t]);
          found != wholeOfSet.end() && sharing.OwnsTriangle(t))
      {
        own[found->second.number] += found->second.sign * term(t);
      }
    }
  }
  std::vector<double> sums(wholeCount, 0.0);
  for (const auto& [number, sum] :
    sharing.communicator->AllGather(std::vector<std::pair<Id, double>>(own.begin(), own.end())))
  {
    sums[number] += sum;
  }
  for (const auto& [set, whole] : wholeOfSet)
  {
    totals[set] = whole.sign * sums[whole.number];
  }
}

} // namespace surfadapt
