#include "Core/Remesh/Control/Attempt.h"

#include "Core/Remesh/Context/FeatureSplitting.h"
#include "Core/Remesh/Control/FaceCopying.h"
#include "Core/Remesh/Control/LocalRepair.h"
#include "Core/Remesh/Control/Selection.h"
#include "Core/Remesh/Control/TiltControl.h"
#include "Core/Remesh/Tuning.h"

namespace surfadapt
{

Attempt::Attempt(Setting given, const Execution& execution)
  : setting(std::move(given))
  , mirrored(setting.periodic != nullptr && setting.options.metric
        ? setting.periodic->Mirrored(*setting.field, execution)
        : nullptr)
  , context(setting.surface, mirrored ? *mirrored : *setting.field,
      tuning::EnvelopeFraction * setting.maxDeviation, execution)
  , adapter(StartingMesh(execution), context,
      { setting.metric.Demand().own, setting.options.maxTriangles }, execution)
{
  const Execution late = execution.Stage(1, 1);
  const bool grades = setting.metric.IsIsotropic() || setting.options.minimumAngle > 0;
  if (setting.options.maximumNormalAngle > 0)
  {
    GradeToBends(adapter, context, setting.options, late);
  }
  if (grades)
  {
    Grade(late);
  }
  if (setting.periodic != nullptr)
  {
    // The curves can still get points now.
    Flatten(late);
    matched = setting.periodic->MatchCurves(adapter, context, late);
  }
  if (grades && matched)
  {
    Grade(late);
  }
  Flatten(late);
}

WorkMesh Attempt::StartingMesh(const Execution& execution)
{
  context.coarsening = setting.metric.Coarsening();
  WorkMesh start = SplitAlongFeatures(context, setting.options.preserveBoundary, execution);
  setting.pins.Apply(start, execution);
  if (setting.periodic != nullptr)
  {
    setting.periodic->HoldWhatStays(start, execution);
  }
  return start;
}

void Attempt::Grade(const Execution& execution)
{
  sliver =
    GradeToFeatures(adapter, context, setting.options, setting.metric.Demand().total, execution);
}

void Attempt::Flatten(const Execution& execution)
{
  const RemeshOptions& options = setting.options;
  if (options.maximumNormalAngle == 0)
  {
    return;
  }
  // Each of the two bounds may spoil the other, but only by making the mesh finer.
  for (Id step = 0; step < tuning::FlatteningAttempts; ++step)
  {
    if (!KeepNormalAngle(adapter, context, options, execution) || options.minimumAngle == 0)
    {
      break;
    }
    const double before = adapter.TriangleCount();
    Grade(execution);
    if (adapter.TriangleCount() == before)
    {
      break;
    }
  }
  tilted = FindWorstTilt(adapter, context, options, execution);
}

Adapted Attempt::Result(const Execution& execution) const
{
  Adapted result = adapter.Result(execution);
  result.sliver = sliver;
  result.tilted = tilted;
  if (setting.options.selection)
  {
    AppendRest(context.source, result.mesh, execution);
  }
  return result;
}

void Attempt::Repair(const Adapted& result, bool isExcessRepeated, const Execution& execution)
{
  if (result.excess.position)
  {
    // Or the same operations would make the same triangles again.
    context.envelope->Shrink(tuning::EnvelopeShrink);
  }
  RepairFaults(adapter, context, result, isExcessRepeated, execution);
  if (setting.options.minimumAngle > 0)
  {
    Grade(execution);
  }
  Flatten(execution);
}

void Attempt::CopyFaces(Adapted& result, const Execution& execution) const
{
  CopyPeriodicFaces(context.source, setting.periodic->Faces(), setting.periodic->AllMotions(),
    matched->Positions(), result.mesh, execution);
}

} // namespace surfadapt
