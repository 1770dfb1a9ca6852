#pragma once

#include <functional>

class vtkObject;

namespace surfadapt
{

/// A writer's WriteData: calls `write`. If that throws, or no file is named, the writer gets the
/// error, and the result is false.
bool CallWriter(vtkObject* writer, const char* fileName, const std::function<void()>& write);

} // namespace surfadapt
