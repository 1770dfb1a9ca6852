#pragma once

#include "Core/Base/Types.h"

// The tuned numbers of the CAD mesher, each with its reason.

namespace surfadapt::cad
{

/// The merge distance, as a fraction of the smallest size. A strip that is any narrower would get
/// angles under 22 degrees at that size.
constexpr double MergeFraction = 0.4;
/// The merge distance where details are kept, as a fraction of the body's diagonal: about the
/// tolerance to which CAD systems make them.
constexpr double DetailFraction = 1e-5;
/// A gap over this fraction of the merge distance is refined to, even though it may then be merged.
/// Polylines measure it only roughly, and none may be left with neither.
constexpr double RefinedFraction = 0.7;
/// No edge is divided more finely than this many tolerances, or its nodes would be merged.
constexpr double FinestDivision = 1.25;
/// The size in a narrow place, as a multiple of its width. Right triangles get 34 degrees.
constexpr double SizeOverWidth = 1.5;
/// Whatever the options, a body is this many smallest sizes across, so it cannot be merged away.
constexpr double SizesAcrossBody = 32;
/// Whatever the options, a tube has five edges round it, or its triangles would cut through it.
constexpr double WidestNormalAngle = Radians(72);
/// Faces whose normals differ by more meet at a crease. Blends are often off by half of this.
constexpr double CreaseAngle = Radians(1);
/// Normals that are further apart belong to the two sides of a wall or of a slit.
constexpr double OppositeCosine = -0.87;
/// Each repair halves the sizes, and so quarters the sag. This many part walls that are a ten
/// thousandth of the size apart.
constexpr Id MaxRepairs = 6;
/// The smallest size that a repair asks for, as a fraction of the smallest that curvature does.
constexpr double FinestRepair = 1.0 / 32;
/// Close walls get more crossings before they get none, and coincident ones only ever get more. A
/// larger mesh than this cannot afford to wait for the difference.
constexpr Id SmallMesh = 200'000;
constexpr Id StalledRepairs = 2;

/// The triangles that a remeshing walks on need to be no better than to keep a walk on its course.
constexpr double WalkingNormalAngle = Radians(30);
constexpr double WalkingGradation = 1.6;
/// They take some 6 GB.
constexpr Id MaxWalkingTriangles = 20'000'000;
/// How far a mesh of a model may have drifted from it, as a fraction of the diagonal: twice the
/// chord tolerance of a usual export.
constexpr double WidestMiss = 2e-3;

} // namespace surfadapt::cad
