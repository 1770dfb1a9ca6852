#include "IO/WriterCall.h"

#include "vtkObject.h"

namespace surfadapt
{

bool CallWriter(vtkObject* writer, const char* fileName, const std::function<void()>& write)
{
  if (fileName == nullptr || *fileName == 0)
  {
    vtkErrorWithObjectMacro(writer, "There is no file to write. Set FileName.");
    return false;
  }
  try
  {
    write();
    return true;
  }
  catch (const std::bad_alloc&)
  {
    vtkErrorWithObjectMacro(
      writer, "There is not enough memory for \"" << fileName << "\". Free some.");
  }
  catch (const std::exception& fault)
  {
    vtkErrorWithObjectMacro(writer, << fault.what());
  }
  return false;
}

} // namespace surfadapt
