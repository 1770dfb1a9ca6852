#pragma once

#include "Core/Base/Communicator.h"

namespace surfadapt
{

/// How a mesh is one process's piece of a larger surface. Around its own triangles it has a halo of
/// copies of other processes'. By default the mesh is the whole surface.
struct Sharing
{
  bool IsWhole() const { return communicator->Size() == 1; }
  bool OwnsTriangle(Id t) const { return IsWhole() || triangleOwners[t] == communicator->Rank(); }
  bool OwnsPoint(Id p) const { return IsWhole() || pointOwners[p] == communicator->Rank(); }

  /// Sends the values of the given own points to their copies. Returns the copies here that got
  /// one.
  template <typename Value>
  std::vector<Id> Publish(const std::vector<Id>& points, std::vector<Value>& values) const
  {
    if (IsWhole())
    {
      return {};
    }
    std::vector<std::vector<std::pair<Id, Value>>> news(communicator->Size());
    for (const Id p : points)
    {
      for (auto copy = std::lower_bound(copies.begin(), copies.end(), Copy{ p, 0, 0 });
           copy != copies.end() && copy->point == p; ++copy)
      {
        news[copy->rank].emplace_back(copy->pointThere, values[p]);
      }
    }
    std::vector<Id> received;
    for (const auto& fromOne : communicator->AllToAll(news))
    {
      for (const auto& [p, value] : fromOne)
      {
        values[p] = value;
        received.push_back(p);
      }
    }
    return received;
  }

  /// Pairs of a triangle of the halo, and the valueOf(triangle) that its owner finds.
  template <typename ValueOf>
  auto AskOwners(ValueOf&& valueOf) const
  {
    using Answer = std::pair<Id, decltype(valueOf(0))>;
    std::vector<std::vector<std::pair<Id, Id>>> questions(communicator->Size());
    for (Id t = 0; t < Count(trianglesThere); ++t)
    {
      if (!OwnsTriangle(t) && trianglesThere[t] != NoId)
      {
        questions[triangleOwners[t]].emplace_back(t, trianglesThere[t]);
      }
    }
    std::vector<std::vector<Answer>> answers;
    for (const auto& fromOne : communicator->AllToAll(questions))
    {
      answers.emplace_back();
      for (const auto& [asked, own] : fromOne)
      {
        answers.back().emplace_back(asked, valueOf(own));
      }
    }
    std::vector<Answer> all;
    for (const std::vector<Answer>& fromOne : communicator->AllToAll(answers))
    {
      all.insert(all.end(), fromOne.begin(), fromOne.end());
    }
    return all;
  }

  struct Copy
  {
    bool operator<(const Copy& other) const { return point < other.point; }

    Id point;
    Id rank;
    Id pointThere;
  };

  const Communicator* communicator = &Communicator::Alone();
  std::vector<Id> triangleOwners;
  /// The id of each triangle on its owner; NoId if that has cleaned it differently.
  std::vector<Id> trianglesThere;
  /// Whether the surface over a triangle is the whole one's.
  std::vector<bool> isTrusted;
  /// The lowest owner of a point's triangles.
  std::vector<Id> pointOwners;
  /// Of the own points, sorted.
  std::vector<Copy> copies;
};

} // namespace surfadapt
