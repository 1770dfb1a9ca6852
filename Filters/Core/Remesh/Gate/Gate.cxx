#include "Core/Remesh/Gate/Gate.h"

#include "Core/Remesh/Gate/BendGuard.h"
#include "Core/Remesh/Gate/CurveGuard.h"
#include "Core/Remesh/Gate/EnvelopeGuard.h"
#include "Core/Remesh/Gate/LengthGuard.h"
#include "Core/Remesh/Gate/ShapeGuard.h"
#include "Core/Remesh/Gate/ThinnessGuard.h"
#include "Core/Remesh/Gate/TiltGuard.h"
#include "Core/Remesh/Gate/TopologyGuard.h"

namespace surfadapt
{
namespace
{

using Guard = Verdict (*)(Cavity&, const Demands&, const Workspace&);

/// Asks the guards in order, up to the first that refuses. Being constants, they are inlined.
template <Guard First, Guard... Rest>
Verdict Chain(Cavity& cavity, const Demands& demands, const Workspace& work)
{
  const Verdict verdict = First(cavity, demands, work);
  if constexpr (sizeof...(Rest) > 0)
  {
    return verdict.IsAccepted() ? Chain<Rest...>(cavity, demands, work) : verdict;
  }
  return verdict;
}

/// The cheap ones come first. Those after GuardShape find the new triangles scored.
constexpr Guard AllGuards = Chain< //
  GuardCurves,                     //
  GuardLengths,                    //
  GuardShape,                      //
  GuardThinness,                   //
  GuardTilt,                       //
  GuardBends,                      //
  GuardTopology,                   //
  GuardEnvelope>;

} // namespace

Verdict Judge(Cavity& cavity, const Demands& demands, Workspace& work)
{
  const Verdict verdict = AllGuards(cavity, demands, work);
  if (!verdict.IsAccepted())
  {
    work.refusals.Add(*verdict.reason);
  }
  return verdict;
}

} // namespace surfadapt
