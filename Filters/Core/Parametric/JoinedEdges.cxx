#include "Core/Parametric/JoinedEdges.h"

#include "Core/Base/Errors.h"
#include "Core/Parametric/Quad.h"

#include <set>

namespace surfadapt::parametric
{
namespace
{

/// The interior edges that joining would spoil.
std::vector<Id> JoinedEdges(const PatchJob& job, const Triangulation& mesh)
{
  const auto nameAt = [&](Id h)
  { return mesh.NodeAt(h).shared == NoId ? mesh.Start(h) : ~mesh.NodeAt(h).shared; };
  // The two long sides of a triangle on a pole's edge become one edge, and rightly so.
  const auto followsPole = [&](Id h)
  { return h != NoId && mesh.Twin(Previous(h)) == NoId && nameAt(Previous(h)) == nameAt(h); };
  std::set<std::pair<Id, Id>> seen;
  std::vector<Id> interior;
  for (Id h = 0; h < mesh.HalfEdgeCount(); ++h)
  {
    if (mesh.IsRemoved(h) || (nameAt(h) >= 0 && nameAt(Next(h)) >= 0) || followsPole(h) ||
      followsPole(mesh.Twin(h)))
    {
      continue;
    }
    if (mesh.Twin(h) == NoId)
    {
      seen.insert(std::minmax(nameAt(h), nameAt(Next(h))));
    }
    else if (h < mesh.Twin(h))
    {
      interior.push_back(h);
    }
  }
  std::vector<Id> spoilt;
  for (const Id h : interior)
  {
    const bool isLoop = nameAt(h) == nameAt(Next(h));
    const bool isNew = seen.insert(std::minmax(nameAt(h), nameAt(Next(h)))).second;
    if (isLoop || !isNew || job.mayBeElsewhere(mesh.NodeAt(h).shared, mesh.NodeAt(Next(h)).shared))
    {
      spoilt.push_back(h);
    }
  }
  return spoilt;
}

} // namespace

void SeparateJoinedEdges(const PatchJob& job, Triangulation& mesh)
{
  // Each split leaves fewer edges that reach from seam to seam, so few rounds are needed.
  constexpr int MaxRounds = 64;
  for (int round = 0;; ++round)
  {
    const std::vector<Id> spoilt = JoinedEdges(job, mesh);
    if (spoilt.empty())
    {
      return;
    }
    std::set<Id> touched;
    for (const Id h : spoilt)
    {
      if (touched.count(TriangleOf(h)) > 0 || touched.count(TriangleOf(mesh.Twin(h))) > 0)
      {
        continue;
      }
      touched.insert({ TriangleOf(h), TriangleOf(mesh.Twin(h)) });
      const std::optional<Node> middle = MiddleOf(job, Quad(mesh, h));
      if (round == MaxRounds || !middle)
      {
        throw InputError("The mesh is too coarse to join the sides at ",
          Describe(mesh.NodeAt(h).uv),
          ". Lower TargetEdgeLength, or give the Boundary more points.");
      }
      mesh.Split(h, *middle);
    }
  }
}

} // namespace surfadapt::parametric
