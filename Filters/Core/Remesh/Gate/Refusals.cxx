#include "Core/Remesh/Gate/Refusals.h"

namespace surfadapt
{

void Refusals::Add(const Reason& reason, std::int64_t count)
{
  for (auto& [known, sum] : counts)
  {
    if (known == &reason)
    {
      sum += count;
      return;
    }
  }
  counts.emplace_back(&reason, count);
}

void Refusals::Add(const UnsplitEdge& edge)
{
  if (!longestUnsplit || edge.length > longestUnsplit->length)
  {
    longestUnsplit = edge;
  }
}

void Refusals::Add(const Refusals& others)
{
  for (const auto& [reason, count] : others.counts)
  {
    Add(*reason, count);
  }
  if (others.longestUnsplit)
  {
    Add(*others.longestUnsplit);
  }
}

std::int64_t Refusals::CountOf(const Reason& reason) const
{
  const auto found = std::find_if(
    counts.begin(), counts.end(), [&](const auto& entry) { return entry.first == &reason; });
  return found == counts.end() ? 0 : found->second;
}

} // namespace surfadapt
