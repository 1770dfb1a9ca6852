#include "Module/ShapeModel.h"

#include <BRep_Tool.hxx>
#include <Geom2d_Curve.hxx>
#include <GeomAdaptor_Curve.hxx>
#include <Geom_Curve.hxx>
#include <Geom_Surface.hxx>
#include <Precision.hxx>
#include <Standard_Failure.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Iterator.hxx>
#include <TopoDS_Vertex.hxx>

namespace surfadapt::occ
{
namespace
{

constexpr double NotANumber = std::numeric_limits<double>::quiet_NaN();

template <typename Coordinates>
Vec3 VectorOf(const Coordinates& given)
{
  return { given.X(), given.Y(), given.Z() };
}

struct Range
{
  double At(double fraction) const { return (1 - fraction) * first + fraction * last; }

  double first = 0;
  double last = 0;
};

/// An offset has no point where its basis has no normal, and says so by throwing.
template <typename Value, typename Evaluate>
Value OrElse(const Value& undefined, Evaluate&& evaluate)
{
  try
  {
    return evaluate();
  }
  catch (const Standard_Failure&)
  {
    return undefined;
  }
}

/// It calls the geometry directly: the adaptors keep a cache that threads cannot share.
class ShapeModel : public cad::Model
{
public:
  explicit ShapeModel(const Translation& translation)
    : scale(1 / translation.millimetersPerUnit)
  {
    solidNames = translation.solidNames;
    warnings = translation.warnings;
    if (!translation.unitSymbol.empty())
    {
      unit = { translation.unitSymbol, translation.millimetersPerUnit / 1000 };
    }
    TopTools_IndexedMapOfShape known;
    Id solid = 0;
    for (TopoDS_Iterator body(translation.shape); body.More(); body.Next(), ++solid)
    {
      for (TopExp_Explorer found(body.Value(), TopAbs_FACE); found.More(); found.Next())
      {
        const Id f = known.Add(found.Current()) - 1;
        const bool isNew = f == Count(faces);
        if (isNew)
        {
          AddFace(TopoDS::Face(found.Current()), translation.faces.at(f));
          // A face is oriented for its place in its body, so only a mirror of that turns it
          // inwards.
          faces[f].isReversed =
            faces[f].isReversed != body.Value().Location().Transformation().IsNegative();
        }
        if (solid < Count(solidNames))
        {
          const bool isWithin = found.Current().Orientation() == TopAbs_INTERNAL;
          faces[f].solids = { isNew ? solid : faces[f].solids[0],
            isNew && !isWithin ? NoId : solid };
        }
      }
    }
  }

  Vec3 EdgePoint(Id edge, double fraction) const override
  {
    const SpaceCurve& given = spaceCurves[edge];
    return OrElse(Vec3::Constant(NotANumber).eval(),
      [&] { return given.placement * VectorOf(given.curve->Value(given.range.At(fraction))); });
  }

  Vec2 CoedgeUv(Id coedge, double fraction) const override
  {
    const UvCurve& given = uvCurves[coedge];
    return OrElse(Vec2::Constant(NotANumber).eval(),
      [&]
      {
        const gp_Pnt2d uv = given.curve->Value(given.range.At(fraction));
        return Vec2(uv.X(), uv.Y());
      });
  }

  Vec3 FacePoint(Id face, const Vec2& uv) const override
  {
    const PlacedSurface& given = surfaces[face];
    return OrElse(Vec3::Constant(NotANumber).eval(),
      [&] { return given.placement * VectorOf(given.surface->Value(uv.x(), uv.y())); });
  }

  parametric::Sample FaceSample(Id face, const Vec2& uv) const override
  {
    const PlacedSurface& given = surfaces[face];
    return OrElse(parametric::Sample{ Vec3::Constant(NotANumber), {} },
      [&]
      {
        gp_Pnt point;
        gp_Vec du;
        gp_Vec dv;
        given.surface->D1(uv.x(), uv.y(), point, du, dv);
        return parametric::Sample{ given.placement * VectorOf(point),
          { given.placement.linear() * VectorOf(du), given.placement.linear() * VectorOf(dv) } };
      });
  }

private:
  struct SpaceCurve
  {
    Handle(Geom_Curve) curve;
    Range range;
    Eigen::AffineCompact3d placement;
  };

  struct UvCurve
  {
    Handle(Geom2d_Curve) curve;
    Range range;
  };

  struct PlacedSurface
  {
    Handle(Geom_Surface) surface;
    Eigen::AffineCompact3d placement;
  };

  Eigen::AffineCompact3d PlacementOf(const TopLoc_Location& location) const
  {
    Eigen::AffineCompact3d placement;
    for (int i = 0; i < 12; ++i)
    {
      placement(i / 4, i % 4) = scale * location.Transformation().Value(i / 4 + 1, i % 4 + 1);
    }
    return placement;
  }

  Id VertexOf(const TopoDS_Vertex& vertex)
  {
    const Id v = knownVertices.Add(vertex) - 1;
    if (v == Count(vertices))
    {
      vertices.emplace_back(scale * VectorOf(BRep_Tool::Pnt(vertex)));
    }
    return v;
  }

  Id EdgeOf(const TopoDS_Edge& edge)
  {
    const Id e = knownEdges.Add(edge) - 1;
    if (e == Count(edges))
    {
      SpaceCurve& added = spaceCurves.emplace_back();
      TopLoc_Location location;
      added.curve = BRep_Tool::Curve(edge, location, added.range.first, added.range.last);
      added.placement = PlacementOf(location);
      const GeomAdaptor_Curve curve(added.curve, added.range.first, added.range.last);
      const Id first = VertexOf(TopExp::FirstVertex(edge));
      edges.push_back({ { first, VertexOf(TopExp::LastVertex(edge)) },
        curve.GetType() == GeomAbs_Line ? 1 : std::max(4, curve.NbIntervals(GeomAbs_CN)) });
    }
    return e;
  }

  static bool IsBounded(const TopoDS_Edge& edge)
  {
    Range range;
    TopLoc_Location location;
    return !BRep_Tool::Curve(edge, location, range.first, range.last).IsNull() &&
      range.first <= range.last && !Precision::IsInfinite(range.last - range.first) &&
      !TopExp::FirstVertex(edge).IsNull() && !TopExp::LastVertex(edge).IsNull();
  }

  /// A face that lacks any of its geometry gets no coedges.
  void AddFace(const TopoDS_Face& given, const Appearance& appearance)
  {
    cad::Face& face = faces.emplace_back();
    face.name = appearance.name;
    face.color = appearance.color;
    face.isReversed = given.Orientation() == TopAbs_REVERSED;
    TopLoc_Location location;
    const Handle(Geom_Surface)& surface = BRep_Tool::Surface(given, location);
    surfaces.push_back({ surface, PlacementOf(location) });
    if (surface.IsNull())
    {
      return;
    }
    const TopoDS_Face forward = TopoDS::Face(given.Oriented(TopAbs_FORWARD));
    std::vector<std::pair<TopoDS_Edge, UvCurve>> boundary;
    for (TopExp_Explorer found(forward, TopAbs_EDGE); found.More(); found.Next())
    {
      const TopoDS_Edge& edge = TopoDS::Edge(found.Current());
      if (BRep_Tool::Degenerated(edge) ||
        (edge.Orientation() != TopAbs_FORWARD && edge.Orientation() != TopAbs_REVERSED))
      {
        continue;
      }
      // The edge's orientation chooses between the two curves of a seam.
      UvCurve uvs;
      uvs.curve = BRep_Tool::CurveOnSurface(edge, forward, uvs.range.first, uvs.range.last);
      if (uvs.curve.IsNull() || !IsBounded(edge))
      {
        return;
      }
      boundary.emplace_back(edge, uvs);
    }
    for (const auto& [edge, uvs] : boundary)
    {
      const Id e = EdgeOf(edge);
      face.coedges.push_back(Count(coedges));
      edges[e].coedges.push_back(Count(coedges));
      coedges.push_back({ e, Count(faces) - 1, edge.Orientation() == TopAbs_REVERSED });
      uvCurves.push_back(uvs);
    }
  }

  double scale;
  TopTools_IndexedMapOfShape knownVertices;
  TopTools_IndexedMapOfShape knownEdges;
  std::vector<SpaceCurve> spaceCurves;
  std::vector<UvCurve> uvCurves;
  std::vector<PlacedSurface> surfaces;
};

} // namespace

std::shared_ptr<const cad::Model> ModelOf(const Translation& translation)
{
  return std::make_shared<ShapeModel>(translation);
}

} // namespace surfadapt::occ
