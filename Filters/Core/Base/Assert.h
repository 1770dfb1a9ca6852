#pragma once

#include <stdexcept>
#include <string>

namespace surfadapt
{

/// Whether the build also makes the checks that cost as much as the work, as those for the tests
/// under sanitizers do.
#ifdef SURFADAPT_CHECKED
constexpr bool IsCheckedBuild = true;
#else
constexpr bool IsCheckedBuild = false;
#endif

/// A fault of the program, not of its input.
class BrokenInvariant : public std::logic_error
{
public:
  explicit BrokenInvariant(const std::string& invariant)
    : std::logic_error("SurfAdapt has met a fault of its own (" + invariant +
        "). Please report it with the input.")
  {
  }
};

[[noreturn]] void FailAssertion(const char* invariant);

/// On in every build: a broken invariant becomes an error, not a crash or a wrong mesh.
inline void Assert(bool holds, const char* invariant)
{
  if (!holds)
  {
    FailAssertion(invariant);
  }
}

} // namespace surfadapt
