#pragma once

#include "Core/Mesh/SurfaceMesh.h"

namespace surfadapt
{

/// A fan with more triangles has a high valence. It says little about any one of its neighbours,
/// and to gather its ring for each of them would take quadratic time.
constexpr Id MaxRingSize = 24;

inline bool HasHighValence(const SurfaceMesh& mesh, const Fans& division, Id fan)
{
  Id corner = division.firstCorner[fan];
  for (Id count = 0; count < MaxRingSize; ++count)
  {
    if (mesh.Has(Previous(corner), division.cuts))
    {
      return false;
    }
    corner = mesh.siblings[Previous(corner)];
    if (corner == division.firstCorner[fan])
    {
      return false;
    }
  }
  return true;
}

/// The fans around one, ring after ring and never across a cut. Use one on each thread.
class Rings
{
public:
  Rings(const SurfaceMesh& surface, const Fans& fansToUse)
    : mesh(surface)
    , division(fansToUse)
  {
  }

  /// Starts anew with the first ring.
  void Start(Id fan)
  {
    centre = fan;
    fans.clear();
    mesh.ForEachNeighbour(
      division, fan, [&](Id corner) { fans.push_back(division.ofCorner[corner]); });
    firstRingSize = Count(fans);
    outermost = 0;
  }

  /// Adds a ring, beyond those fans of the last that pass the test and have no high valence.
  template <typename LeadsOn>
  void Grow(LeadsOn&& leadsOn)
  {
    const Id end = firstRingSize <= MaxRingSize ? Count(fans) : 0;
    for (; outermost < end; ++outermost)
    {
      if (leadsOn(fans[outermost]) && !HasHighValence(mesh, division, fans[outermost]))
      {
        mesh.ForEachNeighbour(
          division, fans[outermost], [&](Id corner) { Add(division.ofCorner[corner]); });
      }
    }
  }

  const std::vector<Id>& Members() const { return fans; }
  Id FirstRingSize() const { return firstRingSize; }

private:
  void Add(Id fan)
  {
    // Counted, not searched: without branches this is several times as fast on so few.
    Id matches = fan == centre ? 1 : 0;
    for (const Id member : fans)
    {
      matches += member == fan ? 1 : 0;
    }
    if (matches == 0)
    {
      fans.push_back(fan);
    }
  }

  const SurfaceMesh& mesh;
  const Fans& division;
  Id centre = NoId;
  std::vector<Id> fans;
  Id firstRingSize = 0;
  Id outermost = 0;
};

} // namespace surfadapt
