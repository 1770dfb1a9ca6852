#include "Job.h"

#include "ThreadPool.h"

#include "Core/Base/Errors.h"

using namespace surfadapt;

void SurfAdaptJob::AddBlock(int which, std::string name)
{
  if (which != SURFADAPT_INPUT && which != SURFADAPT_GEOMETRY)
  {
    throw InputError("There is no input ", which, ". Give SURFADAPT_INPUT or SURFADAPT_GEOMETRY.");
  }
  isLastInGeometry = which == SURFADAPT_GEOMETRY;
  if (isLastInGeometry && !geometry)
  {
    geometry.emplace();
  }
  (isLastInGeometry ? *geometry : input).blocks.emplace_back().name = std::move(name);
}

api::PolyMesh& SurfAdaptJob::LastBlock()
{
  if (!geometry && input.blocks.empty())
  {
    AddBlock(SURFADAPT_INPUT, "");
  }
  return (isLastInGeometry ? *geometry : input).blocks.back();
}

bool SurfAdaptJob::Report(double fraction)
{
  fractionDone = std::max(fractionDone, fraction);
  if (progress != nullptr && progress(fractionDone, progressContext) != 0)
  {
    isAborted = true;
  }
  return !isAborted;
}

api::Triangulator SurfAdaptJob::MakeTriangulator() const
{
  if (triangulator == nullptr)
  {
    return nullptr;
  }
  return [this](const std::vector<Vec3>& outline, std::vector<Id>& corners)
  {
    const Id size = Count(outline);
    std::vector<Id> found(3 * (outline.size() - 2));
    const Id count = triangulator(outline[0].data(), size, found.data(), triangulatorContext);
    if (count < 0 || isAborted)
    {
      throw Aborted();
    }
    const auto isCorner = [size](Id k) { return k >= 0 && k < size; };
    if (count > size - 2 || !std::all_of(found.begin(), found.begin() + 3 * count, isCorner))
    {
      throw InputError("The triangulator gave too many triangles, or a corner that the polygon of ",
        size, " points does not have. Correct it.");
    }
    corners.insert(corners.end(), found.begin(), found.begin() + 3 * count);
    return count > 0;
  };
}

void SurfAdaptJob::Run()
{
  hasRun = true;
  input.triangulate = MakeTriangulator();
  if (geometry)
  {
    geometry->triangulate = input.triangulate;
  }
  const library::Work work = library::Prepare(operation, settings, geometry);
  Id threads = 0;
  settings.Read("NumberOfThreads", threads);
  settings.RefuseUnread(operation);
  if (threads < 0)
  {
    throw InputError("NumberOfThreads is ", threads, ". Set it to a positive number, or to 0.");
  }
  if (geometry)
  {
    throw InputError("", operation, " takes no Geometry. Leave it out.");
  }
  library::ThreadPool pool(threads, isAborted);
  const Execution execution([&](Id count, const Execution::Task& task) { pool.Run(count, task); },
    [this](double fraction) { return Report(fraction); });
  execution.Report(0);
  result = work(std::move(input), execution);
  std::transform(
    result.blocks.begin(), result.blocks.end(), std::back_inserter(views), library::ViewsOf);
  // Too late to abort.
  Report(1);
}
