#pragma once

#include "Core/Base/Execution.h"

#include "vtkAOSDataArrayTemplate.h"

namespace surfadapt
{

/// Sets every value of a plain array of floats, doubles, ints or unsigned chars to
/// valueOf(tuple, component), on all threads.
template <typename ValueOf>
void Fill(vtkAbstractArray* array, const Execution& execution, ValueOf&& valueOf)
{
  const auto fillAs = [&](auto zero)
  {
    using Value = decltype(zero);
    auto* typed = vtkArrayDownCast<vtkAOSDataArrayTemplate<Value>>(array);
    if (typed == nullptr)
    {
      return;
    }
    const int components = typed->GetNumberOfComponents();
    execution.ForEach(static_cast<Id>(typed->GetNumberOfTuples()),
      [&](Id tuple)
      {
        for (int c = 0; c < components; ++c)
        {
          typed->SetTypedComponent(tuple, c, static_cast<Value>(valueOf(tuple, c)));
        }
      });
  };
  fillAs(0.0);
  fillAs(0.0F);
  fillAs(0);
  fillAs(static_cast<unsigned char>(0));
}

} // namespace surfadapt
