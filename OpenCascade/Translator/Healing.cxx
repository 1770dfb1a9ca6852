#include "Translator/Healing.h"

#include <BRepAdaptor_Curve.hxx>
#include <BRepLib.hxx>
#include <BRep_Tool.hxx>
#include <Bnd_Box.hxx>
#include <Bnd_Box2d.hxx>
#include <Geom2d_Curve.hxx>
#include <Geom_Surface.hxx>
#include <Precision.hxx>
#include <ShapeBuild_Edge.hxx>
#include <ShapeBuild_ReShape.hxx>
#include <ShapeFix_Shape.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>

namespace surfadapt::occ
{
namespace
{

constexpr int Cuts = 6;

double Between(double first, double last, int cut)
{
  return first + (last - first) * cut / Cuts;
}

bool HasCurve(const TopoDS_Edge& edge)
{
  double first = 0;
  double last = 0;
  TopLoc_Location location;
  return !BRep_Tool::Curve(edge, location, first, last).IsNull() && !Precision::IsInfinite(first) &&
    !Precision::IsInfinite(last);
}

/// Whether an edge's curve in (u, v) leaves the one in space by more than the edge admits to, or by
/// more than any tolerance can explain.
bool IsAstray(const TopoDS_Edge& edge, const TopoDS_Face& face, double diagonal)
{
  double first = 0;
  double last = 0;
  const Handle(Geom2d_Curve) uvs = BRep_Tool::CurveOnSurface(edge, face, first, last);
  TopLoc_Location location;
  const Handle(Geom_Surface)& surface = BRep_Tool::Surface(face, location);
  const BRepAdaptor_Curve curve(edge);
  const double allowed =
    std::clamp(2 * BRep_Tool::Tolerance(edge), 1e-5 * diagonal, 1e-2 * diagonal);
  for (int cut = 0; cut <= Cuts; ++cut)
  {
    const gp_Pnt2d uv = uvs->Value(Between(first, last, cut));
    const gp_Pnt onCurve = curve.Value(Between(curve.FirstParameter(), curve.LastParameter(), cut));
    if (!(surface->Value(uv.X(), uv.Y()).Transformed(location).Distance(onCurve) <= allowed))
    {
      return true;
    }
  }
  return false;
}

/// Removes the curves in (u, v) that are wrong, so that they are projected anew.
bool NeedsHealing(const TopoDS_Face& face, double diagonal)
{
  bool isSound = true;
  std::vector<gp_Pnt2d> starts;
  std::vector<gp_Pnt2d> ends;
  Bnd_Box2d bounds;
  for (TopExp_Explorer found(face, TopAbs_EDGE); found.More(); found.Next())
  {
    const TopoDS_Edge& edge = TopoDS::Edge(found.Current());
    double first = 0;
    double last = 0;
    const Handle(Geom2d_Curve) uvs = BRep_Tool::CurveOnSurface(edge, face, first, last);
    if (uvs.IsNull() || (HasCurve(edge) && IsAstray(edge, face, diagonal)))
    {
      ShapeBuild_Edge().RemovePCurve(edge, face);
      isSound = false;
    }
    else if (edge.Orientation() == TopAbs_FORWARD || edge.Orientation() == TopAbs_REVERSED)
    {
      const bool isForward = edge.Orientation() == TopAbs_FORWARD;
      starts.push_back(uvs->Value(isForward ? first : last));
      ends.push_back(uvs->Value(isForward ? last : first));
      bounds.Add(starts.back());
      bounds.Add(uvs->Value((first + last) / 2));
    }
  }
  // A missing seam leaves a gap as wide as the face.
  const auto goesOn = [&](const gp_Pnt2d& end)
  {
    return std::any_of(starts.begin(), starts.end(),
      [&](const gp_Pnt2d& start)
      { return end.SquareDistance(start) <= 0.01 * bounds.SquareExtent(); });
  };
  return !isSound || ends.empty() || !std::all_of(ends.begin(), ends.end(), goesOn);
}

} // namespace

double DiagonalOf(const TopoDS_Shape& shape)
{
  Bnd_Box box;
  for (TopExp_Explorer found(shape, TopAbs_EDGE); found.More(); found.Next())
  {
    if (HasCurve(TopoDS::Edge(found.Current())))
    {
      const BRepAdaptor_Curve curve(TopoDS::Edge(found.Current()));
      for (int cut = 0; cut <= Cuts; ++cut)
      {
        box.Add(curve.Value(Between(curve.FirstParameter(), curve.LastParameter(), cut)));
      }
    }
  }
  return std::sqrt(box.SquareExtent());
}

void Heal(TopoDS_Shape& shape, Appearances& appearances)
{
  BRepLib::BuildCurves3d(shape);
  const double diagonal = DiagonalOf(shape);
  bool needsHealing = false;
  for (TopExp_Explorer found(shape, TopAbs_FACE); found.More(); found.Next())
  {
    const TopoDS_Face face = TopoDS::Face(found.Current().Oriented(TopAbs_FORWARD));
    if (!BRep_Tool::Surface(face).IsNull() && NeedsHealing(face, diagonal))
    {
      needsHealing = true;
    }
  }
  if (!needsHealing)
  {
    return;
  }
  ShapeFix_Shape fixer(shape);
  fixer.SetPrecision(1e-8 * diagonal + Precision::Confusion());
  fixer.SetMaxTolerance(1e-3 * diagonal + Precision::Confusion());
  // Solids are made and turned later, and faces that this split off would lose their neighbours.
  fixer.FixSolidTool()->FixShellOrientationMode() = 0;
  fixer.FixShellTool()->FixOrientationMode() = 0;
  fixer.Perform();
  for (const TopAbs_ShapeEnum type : { TopAbs_SOLID, TopAbs_FACE })
  {
    for (TopExp_Explorer old(shape, type); old.More(); old.Next())
    {
      for (TopExp_Explorer heir(fixer.Context()->Apply(old.Current()), type); heir.More();
           heir.Next())
      {
        Inherit(old.Current(), heir.Current(), appearances);
      }
    }
  }
  shape = fixer.Shape();
}

} // namespace surfadapt::occ
