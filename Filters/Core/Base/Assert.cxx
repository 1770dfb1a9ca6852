#include "Core/Base/Assert.h"

namespace surfadapt
{

void FailAssertion(const char* invariant)
{
  throw BrokenInvariant(invariant);
}

} // namespace surfadapt
