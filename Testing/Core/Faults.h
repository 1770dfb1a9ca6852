#pragma once

#include "Core/Base/Errors.h"

#include <gtest/gtest.h>

namespace surfadapt
{

/// Whether the call throws an InputError that has these words.
template <typename Call>
testing::AssertionResult FailsWith(std::string_view words, Call&& call)
{
  try
  {
    call();
  }
  catch (const InputError& fault)
  {
    const bool hasWords = std::string_view(fault.what()).find(words) != std::string_view::npos;
    return testing::AssertionResult(hasWords) << "The error is: " << fault.what();
  }
  return testing::AssertionFailure() << "There is no error.";
}

} // namespace surfadapt
