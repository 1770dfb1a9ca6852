#pragma once

#include "Core/Base/Types.h"

#include <optional>

namespace surfadapt
{

/// Why an operation was not made. Each is a constant beside the code that gives it, and is known by
/// its address.
struct Reason
{
  /// Completes "to split them would ...".
  const char* consequence;
  /// A sentence for the user.
  const char* cure;
};

/// The answer to a proposal.
struct Verdict
{
  bool IsAccepted() const { return reason == nullptr; }

  const Reason* reason = nullptr;
  /// The new triangle to blame, if it is one.
  Id culprit = NoId;
};

/// An edge that should have been split.
struct UnsplitEdge
{
  /// In the metric.
  double length;
  Vec3 middle;
  const Reason* reason;
};

/// Counts refusals by their reason.
class Refusals
{
public:
  void Add(const Reason& reason, std::int64_t count = 1);
  void Add(const UnsplitEdge& edge);
  void Add(const Refusals& others);

  std::int64_t CountOf(const Reason& reason) const;
  const std::optional<UnsplitEdge>& LongestUnsplit() const { return longestUnsplit; }

private:
  std::vector<std::pair<const Reason*, std::int64_t>> counts;
  std::optional<UnsplitEdge> longestUnsplit;
};

} // namespace surfadapt
