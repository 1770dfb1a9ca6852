#pragma once

#include "Core/Base/Types.h"

#include <iomanip>
#include <locale>
#include <sstream>
#include <stdexcept>

namespace surfadapt
{

/// The parts in a row, with numbers written alike in any locale.
template <typename... Parts>
std::string Format(const Parts&... parts)
{
  std::ostringstream text;
  text.imbue(std::locale::classic());
  (text << ... << parts);
  return text.str();
}

/// An estimated count, for a message: "250000" or "1.33e+14".
inline std::string Readable(double count)
{
  return count < 1e6 ? Format(std::llround(count)) : Format(std::setprecision(3), count);
}

/// A position, for a message.
inline std::string Near(const Vec3& p)
{
  return Format("near (", p.x(), ", ", p.y(), ", ", p.z(), ")");
}

/// Bad input. The message names the cause and the cure.
class InputError : public std::runtime_error
{
public:
  template <typename... Parts>
  explicit InputError(const char* first, const Parts&... rest)
    : std::runtime_error(Format(first, rest...))
  {
  }
};

/// A job is over its limit. That is no fault of the part of the input that is being worked on.
class TooManyTriangles : public InputError
{
public:
  using InputError::InputError;
};

/// Returns the value of a setting, or throws if it is not a number.
inline double CheckNotNaN(const char* name, double value)
{
  if (std::isnan(value))
  {
    throw InputError("", name, " is not a number. Set it to one, or back to its default.");
  }
  return value;
}

/// Throws if a job would make more triangles than allowed; 0 allows as many as an Id can number.
/// `cure` is how to make fewer. The estimate may be `slack` times too high.
inline void CheckTriangleLimit(
  double estimate, std::int64_t allowed, const char* cure, double slack = 1)
{
  const bool isUsersLimit = allowed > 0 && allowed <= TriangleCapacity;
  const std::int64_t limit = isUsersLimit ? allowed : TriangleCapacity;
  if (!(estimate <= std::min<double>(slack * static_cast<double>(limit), TriangleCapacity)))
  {
    throw InputError("This would make about ", Readable(estimate),
      " triangles, but MaximumNumberOfTriangles is ", isUsersLimit ? "" : "at most ", limit, ". ",
      cure, isUsersLimit ? ", or raise that limit." : ".");
  }
}

/// The progress callback asked to stop.
class Aborted : public std::exception
{
};

} // namespace surfadapt
