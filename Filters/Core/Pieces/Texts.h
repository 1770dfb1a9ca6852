#pragma once

#include "Core/Base/Communicator.h"

#include <string>

namespace surfadapt
{

/// Those of all ranks, sorted and each once.
inline std::vector<std::string> GatherTexts(
  const std::vector<std::string>& own, const Communicator& communicator)
{
  Bytes text;
  for (const std::string& each : own)
  {
    text.insert(text.end(), each.c_str(), each.c_str() + each.size() + 1);
  }
  text = communicator.AllGather(text);
  std::vector<std::string> all;
  for (std::size_t at = 0; at < text.size(); at += all.back().size() + 1)
  {
    all.emplace_back(&text[at]);
  }
  SortUnique(all);
  return all;
}

} // namespace surfadapt
