#pragma once

#include "Core/Base/Types.h"

#include <array>

/// Every number that steers the remesher. Lengths are in the metric, and qualities are mean ratios.
/// To change one, compare `./run bench remeshing` and the random cases before and after.
namespace surfadapt::tuning
{

// Edge lengths

/// The report's bounds on a unit edge: half of the longest is the shortest.
constexpr double UnitLongest = 1.4142135623730951;
constexpr double UnitShortest = 1 / UnitLongest;
/// The bounds on the way to the metric. Half of the longest is over the shortest, and no collapse
/// or move makes a longer edge. That is the guard against cycles (RR-2672, remark 5).
constexpr double LooseLongest = 1.6;
constexpr double LooseShortest = 0.6;
/// Clear of LooseLongest, so the optimisation has missed such an edge, and another round pays.
constexpr double LeftoverLength = 1.75;
/// Both halves are a unit long, so such an edge is split even at a cost in quality.
constexpr double Overlong = 2;
/// Edges within this ratio count as equally long, so that a small difference decides nothing.
constexpr double LikeLength = 1.05;

// Qualities

/// Above this the other diagonal is always worse, and moves gain little in an isotropic metric.
constexpr double GoodQuality = 0.88;
/// The springs leave more to gain in an anisotropic one.
constexpr double BestQuality = 0.95;
/// Below this the costly operators pay. Above it, nearness to the surface counts for more.
constexpr double FairQuality = 0.67;
/// The last smoothing may spoil triangles only down to this: few steps follow it.
constexpr double FinalFloor = 0.8;
/// An operation that evens the mesh may go down to this; the optimisation makes up for it.
constexpr double EveningFloor = 0.5;
/// A swap for valence may go lower, as the moves after it gain much. It is also all that is asked
/// within an envelope, where each attempt is costly.
constexpr double PoorQuality = 0.4;
/// A split or a collapse that sets the size may go lowest: the size comes first.
constexpr double SizingFloor = 0.3;
/// A new vertex sees an edge of its cavity if their triangle is not as good as flat.
constexpr double VisibleQuality = 0.003;
/// A collapse keeps this fraction of a quality that is under its floor already. Without some loss,
/// a fan of slivers could never be coarsened.
constexpr double CollapseLoss = 0.8;
/// The least of its mean ratio that a thin triangle keeps when its longest edge is split.
constexpr double BisectionLoss = 0.25;
/// The least gain of a swap or a search. It is far above rounding, so that they end.
constexpr double MinGain = 1e-3;
/// The least gain for which a repair adds or removes a vertex, which disturbs the sizes.
constexpr double RepairGain = 0.05;

// Facing and sag

/// 60 degrees between two normals: a closed tube keeps six sides before it loses quality.
constexpr double PenaltyCosine = 0.5;
/// 80 degrees: two triangles within that of one normal turn by 160 at most, and cannot overlap.
constexpr double FoldCosine = 0.18;
/// In the metric, a triangle within 37 degrees of the surface lies level on it.
constexpr double LevelCosine = 0.8;
/// The factor for a triangle that stands upright, or closes a crease. It is not zero, since the
/// smooth surface itself may close a crease further than the facets do.
constexpr double HeaviestPenalty = 0.01;
/// Over the edge's length: the sag of an arc of 25 degrees, which no swap is spent on.
constexpr double HarmlessSag = 0.055;
/// The sag of a unit edge over an arc of 60 degrees, which is worth a further vertex.
constexpr double DeepSag = 0.134;
/// The sine of the angle to the surface from which an overlong edge may cut off a feature.
constexpr double SteepRise = 0.2;

/// The most that the way along a curve may exceed its chord: a circle keeps six edges.
constexpr double MaxArcChordRatio = 1.05;
/// Two vertices on a curve with a longer way between them are joined across a face, not along it.
constexpr double AlongCurveRatio = 1.155;

// Splits and collapses

/// A new vertex stays this fraction of the edge from its ends, or it would make a needle.
constexpr double SplitMargin = 0.1;
/// Where the middle will not do, a split tries half way from there to each end.
constexpr double OffCentre = 0.25;
/// A new vertex that lands further along the edge from its target, as a fraction, is on a bump.
constexpr double MaxSplitDrift = 0.3;
/// In triangles. A cavity that has to grow further is tangled, not just curved.
constexpr Id MaxCavityGrowth = 24;
/// How near to its target a new vertex is projected, in heights of its triangles.
constexpr double MiddleTolerance = 0.05;
/// Short edges are sorted into this many classes: near enough, and memory is read in order.
constexpr Id LengthClasses = 32;
/// Coarsening stops when a sweep removes less than one edge for this many triangles.
constexpr Id TrianglesPerCollapse = 20;
/// The error in the mean area around an edge that is put up with: about the gain of one vertex.
constexpr double AreaSlack = 0.17;
/// The most that is added to that where the metric varies, and areas scatter more.
constexpr double GradedAreaSlack = 0.12;
/// A curve is judged in runs of this many edges: as far as one round's smoothing spreads a change.
constexpr Id CurveRun = 7;
/// By how many edges a run may be off. Over a half, so that a change is not undone.
constexpr double CurveSlack = 0.75;
/// A run from corner to corner has no neighbour to pass its error on to.
constexpr double WholeCurveSlack = 0.55;
/// A swap for valence gains from 2 on. The rest keeps corners from swapping for a fraction.
constexpr double ValenceImbalance = 2.5;
/// The search for a polygon's best triangles takes the cube of its sides.
constexpr Id MaxPolygonSides = 12;
/// A star with more triangles is left to the swaps, or the time would be quadratic.
constexpr Id MaxValence = 64;

// Moves. Steps are fractions of an edge.

/// The weight of the springs against the shapes: while sizes are evened, and in the optimisation.
constexpr double EveningSprings = 8;
constexpr double ShapingSprings = 0.3;
/// How hard the springs push, against their pull. It evens lengths; from 1 on they are unstable.
constexpr double SpringPush = 0.5;
/// The neighbours will follow, so a step goes this much further than is best for one vertex.
constexpr double OverRelaxation = 1.3;
/// A step that gains nothing visible.
constexpr double NegligibleStep = 0.02;
/// A step after which the neighbours are worth another look.
constexpr double FarStep = 0.03;
/// A step along a curve stops this far on the way to the next vertex, which it must not pass.
constexpr double CurveStep = 0.7;
/// The first step of a search: a longer one would mostly fold a triangle.
constexpr double SearchReach = 0.3;
/// How near to its target a moved vertex is projected, as a fraction of the step.
constexpr double StepTolerance = 0.2;
/// The same where it is to land in a column, which is a few hundredths of an edge wide.
constexpr double ExactStepTolerance = 0.01;
/// The springs keep a vertex's neighbours in an array of this size; more are rare.
constexpr Id MaxSpringNeighbours = 9;

// The schedule

/// Sweeps of a smoothing that others follow, and of one that has to spread a change.
constexpr Id FewSweeps = 3;
constexpr Id ManySweeps = 6;
/// Ends any loop that does not converge. Each step about halves an error, so it is seldom reached.
constexpr Id MaxRounds = 24;
/// A mesh is made coarser first and then halved if it grows by this factor, and to this many
/// triangles. Else the coarse mesh would be coarser than the input, or lose the shape.
constexpr double HalvingGrowth = 6;
constexpr double HalvingTriangles = 2000;
/// A triangle whose edges are all near one bound does not conform: their mean is within this
/// fraction of it.
constexpr double MeanLengthBound = 0.87;
/// With one misfit in this many triangles, the rest only just passes, and all is remeshed.
constexpr Id ManyMisfits = 8;
/// A remeshing itself leaves one misfit in about this many.
constexpr Id FewMisfits = 100;
/// Rounds pass through counts this far above the final one, so only more breaks the user's limit.
constexpr double CountOvershoot = 1.5;

/// The last splits stop at this multiple of the triangles, plus SmallMesh.
constexpr double MaxEnforcedGrowth = 3;

// Threads and ranks

/// In triangles: a submesh then fits a second-level cache.
constexpr Id SubmeshSize = 4096;
/// The band at an interface between ranks is this many unit triangles wide on each side: as far as
/// the frozen edges spoil their neighbours.
constexpr Id BandWidth = 8;
/// It goes on through triangles of the wrong size up to this many.
constexpr Id MaxBandWidth = 50;
/// Each pass leaves only the points where its interfaces cross the earlier ones.
constexpr Id MaxBandPasses = 4;

// The number of triangles, as logarithms of ratios

/// How near a target is met where attempts are cheap.
constexpr double CountTolerance = 0.012;
/// The scatter of one remeshing. A costly attempt, or one that spoils a metric, needs a larger
/// miss.
constexpr double SameCount = 0.06;
/// Beyond this a count is plainly another, and the user is told.
constexpr double NearCount = 0.1;
/// In triangles: up to here an attempt takes a fraction of a second, and there may be this many.
constexpr double SmallMesh = 30000;
constexpr Id CountRetries = 5;

// Grading down to features

/// The angle of a needle of FairQuality: under it, the optimisation has given up.
constexpr double SliverAngle = Radians(25);
/// The size that a sliver asks for. Edges as short as its height are then not collapsed.
constexpr double SizeOverHeight = 1.6;
/// A size is reduced to this fraction or not at all; less would change no triangle.
constexpr double SmallerSize = 0.85;
/// Of the metric's size. What is closer than this is a flaw of the input, and never graded down to.
constexpr double FinestFactor = 1e-4;
/// Unless an angle is demanded, a strip gets this fraction of the size at the least, or this many
/// edges along it if that is finer.
constexpr double FinestStrip = 0.25;
constexpr double EdgesOfShortStrip = 24;
/// Nor does grading then add more than this fraction of the triangles that the metric asks for.
constexpr double GradingShare = 0.9;
/// Each step finds closer features between the last ones. Few are left after the first figure; an
/// angle that is demanded gets the second.
constexpr Id GradingSteps = 3;
constexpr Id StepsToAngle = 12;

// The tilt of triangles. Turns are the angles between the normals at the ends of an edge, as
// multiples of the bound.

/// Of MaximumNormalAngle: the rest is for the error of the surface's own normals.
constexpr double TiltFraction = 0.98;
/// The least share of an excess that a change has to remove, so that the changes end.
constexpr double TiltGain = 0.02;
/// From one that keeps a vertex in its column to one that takes it off a ripple.
constexpr std::array FlatteningSteps = { 0.02, 0.06, 0.15, 0.35 };
/// An equilateral triangle on a sphere is at the bound with this turn.
constexpr double WidestTurn = 1.7;
/// What a size is reduced to at a bend: lengths scatter, and few are to pass WidestTurn.
constexpr double BendTurn = 1.4;
/// A size at a bend is reduced to this fraction at least, which is one level of a vertex.
constexpr double BendReduction = 0.92;
/// Each step finds tighter bends within the last ones. What is left after these is split.
constexpr Id BendSteps = 4;
/// A turn that stays over this on ever shorter edges is at a kink. Smaller ones can be bridged.
constexpr double KinkTurn = 1.2;
/// A bend is a kink if its radius is under these fractions of the height of the input's triangle,
/// or of the size. Tighter ones are ripples of the smooth surface over slivers.
constexpr double KinkOverHeight = 0.05;
constexpr double KinkOverSize = 0.004;
/// Of the bound: where the facets themselves tilt further, splits would have to be endless.
constexpr double FacetTilt = 0.8;
/// Twice the triangles leave at most 0.71 of the excess on a smooth surface. If they leave more
/// than this, the splits have stalled.
constexpr double StalledExcess = 0.8;
/// A cut through a layer gets as far as the next interface in each round.
constexpr Id MaxFlatteningRounds = 48;
/// Over the square of the bound: the triangles of sixty spheres, which splits may add to any mesh.
constexpr double TrianglesForBends = 1000;
/// Each attempt leaves only what the interfaces between ranks, or the grading, have spoiled.
constexpr Id FlatteningAttempts = 4;

// Columns across a layer

/// In sizes along the layer: about the height of a unit triangle, so the count stays the same.
constexpr double ColumnSpacing = 0.9;
/// On a tighter bend the spacing has this turn. Half of it is the tilt of a needle between columns.
constexpr double ColumnTurn = 1.2;
/// A column goes on while a staggered unit triangle would tilt by this fraction of the bound. One
/// that is longer and lower, as unit edges allow, tilts 2.5 times as far.
constexpr double ColumnNeed = 0.4;
/// Triangles that are less stretched than this gain nothing from columns.
constexpr double ColumnAspect = 2;
/// In spacings for each height: a vertex that is no further aside is in line already.
constexpr double ColumnDrift = 0.05;
/// In spacings: a column takes in the vertices up to here, so that the next is no short edge away.
constexpr double ColumnReach = 0.65;
/// In spacings and heights: a column ends this near to another, and its vertices keep this far
/// apart.
constexpr double ColumnGap = 0.3;
/// A column breaks off where the old triangles all but stand upright. Later rounds find those
/// flatter.
constexpr Id TracingRounds = 3;
/// The triangles beside a new column may be this poor: the next column replaces them.
constexpr double TracingFloor = 0.05;

// Walls that cross

/// Each step halves the sag where triangles cross. If the crossings do not get fewer after this
/// many, the smooth surface is to blame.
constexpr Id MaxRefinements = 8;
/// Repairs have stalled if this many in a row leave no fewer faults, or the first double them.
constexpr Id StalledRepairs = 3;
/// To fall back on the facets costs a whole remeshing, which may meet new faults elsewhere.
constexpr Id MaxRestarts = 6;
/// Around a refined spot the size grows by this fraction of the distance, as with a gradation
/// of 1.65.
constexpr double RefinementSlope = 0.5;
/// Refining stops at this multiple of the triangles, plus SmallMesh: the gap is too narrow for it.
constexpr double MaxRefinementGrowth = 30;

// Periodic boundaries

/// A side follows its partner's sizes only where those are smaller by more than this.
constexpr double MirroredSlack = 1.1;

/// After the first round only single points are left, each of which may take one.
constexpr Id MaxMatchingRounds = 8;

// The surface and its features

/// The envelope is drawn at this fraction of MaximumDeviation, so that the final check can tell a
/// triangle at its edge from one beyond.
constexpr double EnvelopeFraction = 0.998;
/// Its walls are not exact, so it shrinks by this for each repair of what the check has found.
constexpr double EnvelopeShrink = 0.97;
/// Over the diagonal: a Geometry further from the input is of another surface.
constexpr double MaxGeometryGap = 0.1;
/// An input edge this short bulges far less than the new edges sag, so its normals need no fit.
constexpr double NegligibleEdge = 0.3;
/// The most edges of a spurious crease: no more than the halo of a piece shows whole.
constexpr Id SpuriousEdges = 6;
/// A scan's accidental crease is kept only where the size cuts its edge in three or more, and a
/// flaw only if it is as wide.
constexpr double AccidentLength = 2.5;
/// Over the diagonal: at any size, wider creases are no flaw.
constexpr double WidestFlaw = 0.1;
/// On a cone the second ring falls away as steeply as the first. At a spike it is less steep by
/// this.
constexpr double SpikeSteepness = 0.8;

} // namespace surfadapt::tuning
