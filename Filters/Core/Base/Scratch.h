#pragma once

#include <array>
#include <memory_resource>

namespace surfadapt
{

struct ScratchRoom // NOLINT(cppcoreguidelines-pro-type-member-init): never read before written
{
  std::array<std::byte, 2048> room;
};

/// Memory for short-lived containers: on the stack while they are small.
class Scratch
  : private ScratchRoom
  , public std::pmr::monotonic_buffer_resource
{
public:
  Scratch()
    : monotonic_buffer_resource(room.data(), room.size())
  {
  }
};

} // namespace surfadapt
