#include "Translator/Sewing.h"

#include "Translator/Healing.h"

#include <BRepBuilderAPI_Sewing.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_MapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Compound.hxx>

namespace surfadapt::occ
{
namespace
{

/// A strip that is narrower than the tolerance closes on itself, around nothing.
bool IsThickerThan(const TopoDS_Shape& closed, double thickness)
{
  GProp_GProps surface;
  BRepGProp::SurfaceProperties(closed, surface);
  double volume = 0;
  // Each shell faces its own way, and a lone face is in none.
  const TopAbs_ShapeEnum type =
    TopExp_Explorer(closed, TopAbs_SHELL).More() ? TopAbs_SHELL : TopAbs_FACE;
  for (TopExp_Explorer shell(closed, type); shell.More(); shell.Next())
  {
    GProp_GProps inside;
    BRepGProp::VolumeProperties(shell.Current(), inside);
    volume += std::abs(inside.Mass());
  }
  return 2 * volume > thickness * surface.Mass();
}

} // namespace

TopoDS_Shape CompoundOf(const std::vector<TopoDS_Shape>& shapes)
{
  const BRep_Builder builder;
  TopoDS_Compound compound;
  builder.MakeCompound(compound);
  for (const TopoDS_Shape& shape : shapes)
  {
    builder.Add(compound, shape);
  }
  return compound;
}

int CountFreeEdges(const TopoDS_Shape& shape)
{
  TopTools_MapOfShape odd;
  for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
  {
    for (TopExp_Explorer found(face.Current(), TopAbs_EDGE); found.More(); found.Next())
    {
      const TopoDS_Edge& edge = TopoDS::Edge(found.Current());
      const bool bounds =
        edge.Orientation() == TopAbs_FORWARD || edge.Orientation() == TopAbs_REVERSED;
      if (bounds && !BRep_Tool::Degenerated(edge) && !odd.Add(edge))
      {
        odd.Remove(edge);
      }
    }
  }
  return odd.Extent();
}

TopoDS_Shape Sew(const std::vector<TopoDS_Shape>& pieces, Appearances& appearances)
{
  const TopoDS_Shape given = CompoundOf(pieces);
  const double diagonal = DiagonalOf(given);
  // As fractions of the diagonal. The widest could swallow features, so it has to earn its place.
  constexpr std::array Tolerances = { 1e-6, 1e-5, 1e-4, 1e-3 };
  TopoDS_Shape best = given;
  int fewest = CountFreeEdges(given);
  for (const double tolerance : Tolerances)
  {
    if (fewest == 0)
    {
      break;
    }
    BRepBuilderAPI_Sewing sewing(tolerance * diagonal);
    for (TopExp_Explorer face(given, TopAbs_FACE); face.More(); face.Next())
    {
      sewing.Add(face.Current());
    }
    sewing.Perform();
    const TopoDS_Shape& sewn = sewing.SewedShape();
    const int free = sewn.IsNull() ? fewest : CountFreeEdges(sewn);
    if (free < (tolerance == Tolerances.back() ? 1 : fewest) &&
      (free > 0 || IsThickerThan(sewn, tolerance * diagonal)))
    {
      fewest = free;
      best = CompoundOf({ sewn });
      for (TopExp_Explorer old(given, TopAbs_FACE); old.More(); old.Next())
      {
        for (TopExp_Explorer heir(sewing.Modified(old.Current()), TopAbs_FACE); heir.More();
             heir.Next())
        {
          Inherit(old.Current(), heir.Current(), appearances);
        }
      }
    }
  }
  return best;
}

} // namespace surfadapt::occ
