#include "Core/Cad/ModuleEntry.h"
#include "Module/ChildProcess.h"
#include "Module/ShapeModel.h"

#include <system_error>

extern "C" __attribute__((visibility("default"))) void SurfAdaptReadCadFile(
  surfadapt::cad::ReadingJob& job)
{
  using namespace surfadapt::occ;
  const std::string translator = job.moduleFolder + "/" + SURFADAPT_TRANSLATOR;
  const char* const broken = "is broken: Open CASCADE crashes on it, or runs out of time or "
                             "memory. Copy or export it again.";
  try
  {
    const std::optional<std::string> bytes = OutputOf(translator, job.fileName, job.goesOn);
    if (!bytes)
    {
      return;
    }
    const std::optional<Translation> translation = Deserialize(*bytes);
    job.error = translation ? translation->error : broken;
    if (job.error.empty())
    {
      job.model = ModelOf(*translation);
    }
  }
  catch (const std::system_error& fault)
  {
    job.error = "cannot be read, since " + translator +
      " does not start: " + fault.code().message() + ". Install SurfAdapt again.";
  }
  catch (...)
  {
    job.error = broken;
  }
}
