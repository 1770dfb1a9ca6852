#pragma once

#include <cstdint>

namespace surfadapt
{

/// A set of flags of one kind. Sets with different `Tag`s do not mix, so an edge cannot be tested
/// for a flag of points.
template <typename Tag, typename Bits = std::uint8_t>
class Flags
{
public:
  constexpr Flags() = default;
  static constexpr Flags Bit(int position) { return Flags(1U << position); }

  constexpr bool IsEmpty() const { return bits == 0; }
  constexpr bool HasAny(Flags other) const { return (bits & other.bits) != 0; }
  constexpr Flags Without(Flags other) const { return Flags(bits & ~other.bits); }
  /// These flags if the condition holds, else none.
  constexpr Flags If(bool condition) const { return condition ? *this : Flags(); }

  constexpr Flags operator|(Flags other) const { return Flags(bits | other.bits); }
  constexpr Flags operator&(Flags other) const { return Flags(bits & other.bits); }
  constexpr bool operator==(Flags other) const { return bits == other.bits; }
  constexpr bool operator!=(Flags other) const { return bits != other.bits; }

  constexpr Flags& operator|=(Flags other) { return *this = *this | other; }
  constexpr Flags& operator&=(Flags other) { return *this = *this & other; }
  constexpr void Clear(Flags other) { *this = Without(other); }

private:
  constexpr explicit Flags(unsigned value)
    : bits(static_cast<Bits>(value))
  {
  }

  Bits bits = 0;
};

} // namespace surfadapt
