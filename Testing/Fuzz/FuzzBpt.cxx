#include "Harness.h"

#include "Core/Formats/BptParser.h"

using namespace surfadapt;

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size)
{
  // A .bpt file holds no mesh, but its errors have to look like those of the others.
  Attempt(
    [&]
    {
      for (const ControlNet& net : ParseBpt(AsFile(data, size)))
      {
        Require(net.degrees[0] >= 1 && net.degrees[1] >= 1);
        Require(Count(net.points) == (net.degrees[0] + 1) * (net.degrees[1] + 1));
        for (const Vec3& point : net.points)
        {
          Require(point.allFinite());
        }
      }
      return FileMesh();
    });
  return 0;
}
