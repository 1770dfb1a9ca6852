// The exported functions. No exception leaves them.
#include "Job.h"

#include "Core/Base/Errors.h"

using namespace surfadapt;

static_assert(SURFADAPT_EMPTIED == static_cast<int>(api::MeshChange::Emptied) &&
  SURFADAPT_UNCHANGED == static_cast<int>(api::MeshChange::Unchanged) &&
  SURFADAPT_REBUILT == static_cast<int>(api::MeshChange::Rebuilt));

namespace
{

void Fail(SurfAdaptJob& job, int status, const char* message) noexcept
{
  job.status = status;
  try
  {
    job.error = message;
  }
  catch (const std::bad_alloc&)
  {
    job.status = SURFADAPT_NO_MEMORY;
  }
}

/// Takes a step of a job that has neither failed nor run, and returns the job's status.
template <typename Step>
int Attempt(SurfAdaptJob* job, Step&& step) noexcept
{
  if (job == nullptr || job->status != SURFADAPT_OK)
  {
    return job == nullptr ? SURFADAPT_NO_MEMORY : job->status;
  }
  try
  {
    if (job->hasRun)
    {
      throw InputError("The job has run. Create another.");
    }
    step();
  }
  catch (const InputError& fault)
  {
    Fail(*job, SURFADAPT_BAD_INPUT, fault.what());
  }
  catch (const Aborted&)
  {
    Fail(*job, SURFADAPT_ABORTED, "The job was aborted.");
  }
  catch (const std::bad_alloc&)
  {
    job->status = SURFADAPT_NO_MEMORY;
  }
  catch (const std::exception& fault)
  {
    Fail(*job, SURFADAPT_INTERNAL_ERROR, fault.what());
  }
  return job->status;
}

std::string TextOf(const char* text)
{
  return text != nullptr ? text : "";
}

void CheckList(const char* option, const void* items, std::int32_t count)
{
  if (count < 0 || (count > 0 && items == nullptr))
  {
    throw InputError("The option \"", TextOf(option), "\" has a count of ", count,
      items == nullptr ? " and no values" : "", ". Give its values and their number.");
  }
}

/// Null beyond either end.
template <typename Items>
const typename Items::value_type* ItemAt(const Items* items, std::int32_t index)
{
  return items != nullptr && index >= 0 && index < Count(*items) ? &(*items)[index] : nullptr;
}

} // namespace

int SurfAdaptInterfaceVersion()
{
  return SURFADAPT_INTERFACE_VERSION;
}

const char* SurfAdaptVersion()
{
  return SURFADAPT_VERSION;
}

SurfAdaptJob* SurfAdaptCreateJob(const char* operation)
{
  auto* job = new (std::nothrow) SurfAdaptJob;
  Attempt(job, [&] { job->operation = TextOf(operation); });
  return job;
}

void SurfAdaptDestroyJob(SurfAdaptJob* job)
{
  delete job;
}

int SurfAdaptSetNumbers(
  SurfAdaptJob* job, const char* option, const double* numbers, std::int32_t count)
{
  return Attempt(job,
    [&]
    {
      CheckList(option, numbers, count);
      job->settings.Set(TextOf(option), { { numbers, numbers + count }, {} });
    });
}

int SurfAdaptSetTexts(
  SurfAdaptJob* job, const char* option, const char* const* texts, std::int32_t count)
{
  return Attempt(job,
    [&]
    {
      CheckList(option, texts, count);
      library::Settings::Value value;
      std::transform(texts, texts + count, std::back_inserter(value.texts), TextOf);
      job->settings.Set(TextOf(option), std::move(value));
    });
}

int SurfAdaptAddBlock(SurfAdaptJob* job, int input, const char* name)
{
  return Attempt(job, [&] { job->AddBlock(input, TextOf(name)); });
}

int SurfAdaptAddArray(SurfAdaptJob* job, const SurfAdaptArray* array)
{
  return Attempt(job,
    [&]
    {
      if (array == nullptr)
      {
        throw InputError("An array is NULL. Give the address of a SurfAdaptArray.");
      }
      library::AddArray(*array, job->LastBlock());
    });
}

int SurfAdaptSetProgress(SurfAdaptJob* job, SurfAdaptProgress call, void* context)
{
  return Attempt(job,
    [&]
    {
      job->progress = call;
      job->progressContext = context;
    });
}

int SurfAdaptSetTriangulator(SurfAdaptJob* job, SurfAdaptTriangulator call, void* context)
{
  return Attempt(job,
    [&]
    {
      job->triangulator = call;
      job->triangulatorContext = context;
    });
}

int SurfAdaptRun(SurfAdaptJob* job)
{
  return Attempt(job, [&] { job->Run(); });
}

void SurfAdaptAbort(SurfAdaptJob* job)
{
  if (job != nullptr)
  {
    job->isAborted = true;
  }
}

const char* SurfAdaptError(const SurfAdaptJob* job)
{
  return job == nullptr || job->status == SURFADAPT_NO_MEMORY ? api::NoMemoryMessage
                                                              : job->error.c_str();
}

const char* SurfAdaptWarning(const SurfAdaptJob* job, std::int32_t index)
{
  const std::string* warning = ItemAt(job != nullptr ? &job->result.warnings : nullptr, index);
  return warning != nullptr ? warning->c_str() : nullptr;
}

int SurfAdaptResultChange(const SurfAdaptJob* job)
{
  return job != nullptr ? static_cast<int>(job->result.change) : SURFADAPT_EMPTIED;
}

const SurfAdaptArray* SurfAdaptResultArray(
  const SurfAdaptJob* job, std::int32_t block, std::int32_t role, std::int32_t index)
{
  return ItemAt(ItemAt(ItemAt(job != nullptr ? &job->views : nullptr, block), role), index);
}
