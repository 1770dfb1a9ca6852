// Writes the parts of the tests into the current folder. support/cad.py has their exact answers.

#include <BOPAlgo_Builder.hxx>
#include <BRepAlgoAPI_Cut.hxx>
#include <BRepAlgoAPI_Fuse.hxx>
#include <BRepBuilderAPI_MakeFace.hxx>
#include <BRepBuilderAPI_MakePolygon.hxx>
#include <BRepBuilderAPI_NurbsConvert.hxx>
#include <BRepBuilderAPI_Transform.hxx>
#include <BRepFilletAPI_MakeFillet.hxx>
#include <BRepPrimAPI_MakeBox.hxx>
#include <BRepPrimAPI_MakeCone.hxx>
#include <BRepPrimAPI_MakeCylinder.hxx>
#include <BRepPrimAPI_MakePrism.hxx>
#include <BRepPrimAPI_MakeSphere.hxx>
#include <BRepPrimAPI_MakeTorus.hxx>
#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <IGESControl_Writer.hxx>
#include <Interface_Static.hxx>
#include <Quantity_Color.hxx>
#include <STEPCAFControl_Writer.hxx>
#include <STEPControl_Writer.hxx>
#include <TDataStd_Name.hxx>
#include <TDocStd_Document.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopoDS.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <gp_Pln.hxx>

#include <vector>

namespace
{

TopoDS_Shape Box(const gp_Pnt& low, const gp_Pnt& high)
{
  return BRepPrimAPI_MakeBox(low, high).Shape();
}

TopoDS_Shape Rod(const gp_Pnt& base, double radius, double height)
{
  return BRepPrimAPI_MakeCylinder({ base, gp::DZ() }, radius, height).Shape();
}

TopoDS_Shape Cut(const TopoDS_Shape& shape, const TopoDS_Shape& tool)
{
  return BRepAlgoAPI_Cut(shape, tool).Shape();
}

TopoDS_Shape Polygon(const std::vector<gp_Pnt2d>& corners)
{
  BRepBuilderAPI_MakePolygon outline;
  for (const gp_Pnt2d& corner : corners)
  {
    outline.Add(gp_Pnt(corner.X(), corner.Y(), 0));
  }
  outline.Close();
  return BRepBuilderAPI_MakeFace(gp_Pln(), outline.Wire()).Shape();
}

TopoDS_Shape Prism(const std::vector<gp_Pnt2d>& corners, double height)
{
  return BRepPrimAPI_MakePrism(Polygon(corners), gp_Vec(0, 0, height)).Shape();
}

TopoDS_Shape Compound(const std::vector<TopoDS_Shape>& shapes)
{
  TopoDS_Compound compound;
  BRep_Builder().MakeCompound(compound);
  for (const TopoDS_Shape& shape : shapes)
  {
    BRep_Builder().Add(compound, shape);
  }
  return compound;
}

/// 40 by 30 by 20 around the origin, with fillets on its edges along z.
TopoDS_Shape RoundedBox(double radius)
{
  const TopoDS_Shape box = Box({ -20, -15, -10 }, { 20, 15, 10 });
  BRepFilletAPI_MakeFillet fillets(box);
  for (TopExp_Explorer found(box, TopAbs_EDGE); found.More(); found.Next())
  {
    const TopoDS_Edge& edge = TopoDS::Edge(found.Current());
    if (BRep_Tool::Pnt(TopExp::FirstVertex(edge)).Z() !=
      BRep_Tool::Pnt(TopExp::LastVertex(edge)).Z())
    {
      fillets.Add(radius, edge);
    }
  }
  return fillets.Shape();
}

TopoDS_Shape Block()
{
  return Cut(RoundedBox(4), Rod({ 5, 0, -11 }, 5, 22));
}

/// Its wall is thinner than a coarse mesh sags.
TopoDS_Shape Pipe()
{
  return Cut(Rod({ 0, 0, 0 }, 10, 20), Rod({ 0.01, 0, -1 }, 9.95, 22));
}

/// Four sound walls, of which two pass through each other.
TopoDS_Shape CrossedWalls()
{
  const TopoDS_Shape outline = Polygon({ { 20, 0 }, { 30, 11 }, { 30, 0 }, { 20, 10 } });
  return BRepPrimAPI_MakePrism(TopExp_Explorer(outline, TopAbs_WIRE).Current(), gp_Vec(0, 0, 10))
    .Shape();
}

/// Each face is moved by up to `gap`, a different way.
TopoDS_Shape LooseFaces(const TopoDS_Shape& shape, double gap)
{
  std::vector<TopoDS_Shape> faces;
  for (TopExp_Explorer face(shape, TopAbs_FACE); face.More(); face.Next())
  {
    const auto turn = static_cast<double>(faces.size());
    gp_Trsf shift;
    shift.SetTranslation(gap * gp_Vec(gp_Dir(std::cos(turn), std::sin(turn), std::cos(2 * turn))));
    faces.push_back(BRepBuilderAPI_Transform(face.Current(), shift, true).Shape());
  }
  return Compound(faces);
}

/// The curves in (u, v) of a rod's rims are wrong: one is moved along it, and one is gone.
TopoDS_Shape WithWrongUvCurves()
{
  const TopoDS_Shape rod = Rod({ 0, 0, 0 }, 5, 20);
  const TopoDS_Face wall = TopoDS::Face(TopExp_Explorer(rod, TopAbs_FACE).Current());
  bool isFirst = true;
  for (TopExp_Explorer found(wall, TopAbs_EDGE); found.More(); found.Next())
  {
    const TopoDS_Edge& edge = TopoDS::Edge(found.Current());
    double first = 0;
    double last = 0;
    const Handle(Geom2d_Curve) curve = BRep_Tool::CurveOnSurface(edge, wall, first, last);
    if (!BRep_Tool::IsClosed(edge, wall))
    {
      const Handle(Geom2d_Curve) moved =
        Handle(Geom2d_Curve)::DownCast(curve->Translated(gp_Vec2d(0, 3)));
      BRep_Builder().UpdateEdge(edge, isFirst ? moved : nullptr, wall, 1e-7);
      isFirst = false;
    }
  }
  return rod;
}

TopoDS_Shape Mirrored(const TopoDS_Shape& shape)
{
  gp_Trsf mirror;
  mirror.SetMirror(gp_Ax2(gp::Origin(), gp::DX()));
  return shape.Moved(mirror, false);
}

TopoDS_Shape TwoCells()
{
  BOPAlgo_Builder cells;
  cells.AddArgument(Box({ 0, 0, 0 }, { 10, 10, 10 }));
  cells.AddArgument(Box({ 10, 0, 0 }, { 30, 10, 10 }));
  cells.Perform();
  return cells.Shape();
}

void WriteStep(const char* name, const TopoDS_Shape& shape, const char* unit = "MM")
{
  STEPControl_Writer writer;
  Interface_Static::SetCVal("write.step.unit", unit);
  writer.Model(true);
  writer.Transfer(shape, STEPControl_AsIs);
  writer.Write(name);
  Interface_Static::SetCVal("write.step.unit", "MM");
}

/// As trimmed surfaces, which know nothing of each other.
void WriteIges(const char* name, const TopoDS_Shape& shape, const char* unit = "MM")
{
  IGESControl_Writer writer(unit, 0);
  writer.AddShape(shape);
  writer.Write(name);
}

/// A red plate with one green face, and two blue pins that stand on it.
void WriteAssembly(const char* name, const char* prefixOfPartFiles)
{
  const Handle(TDocStd_Document) document = new TDocStd_Document("BinXCAF");
  const Handle(XCAFDoc_ShapeTool) shapes = XCAFDoc_DocumentTool::ShapeTool(document->Main());
  const Handle(XCAFDoc_ColorTool) colors = XCAFDoc_DocumentTool::ColorTool(document->Main());
  const auto named = [](const TDF_Label& label, const char* text)
  {
    TDataStd_Name::Set(label, { text, true });
    return label;
  };
  const TopoDS_Shape box = Box({ 0, 0, 0 }, { 40, 20, 5 });
  const TDF_Label plate = named(shapes->AddShape(box, false), "plate \"A\"");
  const TDF_Label inlet =
    named(shapes->AddSubShape(plate, TopExp_Explorer(box, TopAbs_FACE).Current()), "inlet");
  const TDF_Label pin = named(shapes->AddShape(Rod({ 0, 0, 0 }, 2, 10), false), "Stiftß");
  colors->SetColor(plate, Quantity_Color(1, 0, 0, Quantity_TOC_sRGB), XCAFDoc_ColorSurf);
  colors->SetColor(inlet, Quantity_Color(0, 0.6, 0, Quantity_TOC_sRGB), XCAFDoc_ColorSurf);
  colors->SetColor(pin, Quantity_Color(0, 0, 1, Quantity_TOC_sRGB), XCAFDoc_ColorGen);
  const auto at = [](double x, double y, double z)
  {
    gp_Trsf shift;
    shift.SetTranslation(gp_Vec(x, y, z));
    return TopLoc_Location(shift);
  };
  const TDF_Label pins = named(shapes->NewShape(), "pins");
  shapes->AddComponent(pins, pin, at(10, 0, 0));
  shapes->AddComponent(pins, pin, at(30, 0, 0));
  const TDF_Label jig = named(shapes->NewShape(), "jig");
  shapes->AddComponent(jig, plate, at(0, 0, 0));
  shapes->AddComponent(jig, pins, at(0, 10, 5));
  shapes->UpdateAssemblies();
  STEPCAFControl_Writer writer;
  Interface_Static::SetIVal("write.stepcaf.subshapes.name", 1);
  writer.Transfer(document, STEPControl_AsIs, prefixOfPartFiles);
  writer.Write(name);
}

void WriteSoundParts()
{
  WriteStep("block.step", Block());
  WriteStep("splines.step", BRepBuilderAPI_NurbsConvert(Block()).Shape());
  WriteStep("inches.step", Block(), "INCH");
  WriteStep("meters.step", Block(), "M");
  WriteIges("block.iges", Block());
  WriteIges("inches.igs", Block(), "IN");
  BRepTools::Write(Block(), "block.brep");
  BRepTools::Write(Mirrored(Block()), "mirrored.brep");
  BRepTools::Write(Block().Reversed(), "inside-out.brep");
  BRepTools::Write(TwoCells(), "cells.brep");
  WriteStep("stack.step",
    Compound({ Box({ 0, 0, 0 }, { 10, 10, 10 }), Box({ 0, 0, 10 }, { 10, 10, 20 }) }));
  WriteStep("ball.step", BRepPrimAPI_MakeSphere(10).Shape());
  WriteStep("cone.step", BRepPrimAPI_MakeCone(10, 0, 20).Shape());
  WriteStep("ring.step", BRepPrimAPI_MakeTorus(10, 3).Shape());
  WriteIges("hollow.iges", Cut(RoundedBox(4), BRepPrimAPI_MakeSphere(5).Shape()));
  WriteStep("pipe.step", Pipe());
  // Its ridge turns by 3 degrees.
  WriteStep("roof.step", Prism({ { 0, 0 }, { 40, 0 }, { 40, 10 }, { 20, 10.5 }, { 0, 10 } }, 20));
  WriteAssembly("assembly.step", nullptr);
  WriteAssembly("linked.step", "linked-");
}

void WriteDirtyParts()
{
  WriteStep("tiny-chamfer.step",
    Prism({ { 0, 0 }, { 40, 0 }, { 40, 29.999 }, { 39.999, 30 }, { 0, 30 } }, 20));
  WriteStep("small-chamfer.step",
    Prism({ { 0, 0 }, { 40, 0 }, { 40, 29.9 }, { 39.9, 30 }, { 0, 30 } }, 20));
  WriteStep("tiny-step.step",
    Prism({ { 0, 0 }, { 40, 0 }, { 40, 30 }, { 17, 30 }, { 17, 29.998 }, { 0, 29.998 } }, 20));
  WriteStep("tiny-fillets.step", RoundedBox(0.003));
  WriteStep("tiny-ledge.step",
    BRepAlgoAPI_Fuse(Rod({ 0, 0, 0 }, 10, 10), Rod({ 0, 0, 10 }, 9.998, 10)).Shape());
  WriteStep("tangent-boss.step",
    BRepAlgoAPI_Fuse(Box({ 0, 0, 0 }, { 40, 30, 5 }), Rod({ 20, 10, 5 }, 10, 10)).Shape());
  WriteStep("pinhole.step", Cut(Box({ 0, 0, 0 }, { 40, 30, 1 }), Rod({ 20, 10, -1 }, 0.004, 3)));
  WriteStep("foil.step", Box({ 0, 0, 0 }, { 40, 30, 0.005 }));
  BRepTools::Write(Compound({ Pipe(), CrossedWalls() }), "crossed.brep");
  WriteIges("gaps.iges", LooseFaces(Block(), 0.01));
  BRepTools::Write(Polygon({ { 0, 0 }, { 40, 0 }, { 40, 7 } }), "wedge.brep");
  BRepTools::Write(WithWrongUvCurves(), "wrong-uv.brep");
  BRepTools::Write(Polygon({ { 0, 0 }, { 40, 0 }, { 40, 0.002 }, { 0, 0.002 } }), "strip.brep");
  BRepTools::Write(Compound({ Box({ 0, 0, 5 }, { 10, 10, 15 }),
                     Polygon({ { 0, 0 }, { 10, 10 }, { 10, 0 }, { 0, 10 } }) }),
    "bow-tie.brep");
}

} // namespace

int main()
{
  try
  {
    WriteSoundParts();
    WriteDirtyParts();
    return 0;
  }
  catch (...)
  {
    return 1;
  }
}
