#include "Translator/Assemblies.h"

#include <Quantity_Color.hxx>
#include <TDF_LabelSequence.hxx>
#include <TDataStd_Name.hxx>
#include <TopExp_Explorer.hxx>
#include <XCAFDoc_ColorTool.hxx>
#include <XCAFDoc_DocumentTool.hxx>
#include <XCAFDoc_ShapeTool.hxx>

#include <algorithm>
#include <cmath>

namespace surfadapt::occ
{
namespace
{

using OptionalColor = decltype(Appearance::color);

std::string NameOf(const TDF_Label& label)
{
  Handle(TDataStd_Name) attribute;
  if (!label.FindAttribute(TDataStd_Name::GetID(), attribute))
  {
    return {};
  }
  return NameIn(attribute->Get());
}

class AssemblyReader
{
public:
  AssemblyReader(const Handle(TDocStd_Document) & transferred, const ShapeNames& ownNames,
    Appearances& appearancesToFill)
    : colors(XCAFDoc_DocumentTool::ColorTool(transferred->Main()))
    , names(ownNames)
    , appearances(appearancesToFill)
  {
  }

  Part Read(const TDF_Label& label, const std::string& above, TopLoc_Location location,
    const OptionalColor& inherited)
  {
    TDF_Label product = label;
    if (XCAFDoc_ShapeTool::GetReferredShape(label, product))
    {
      location = location * XCAFDoc_ShapeTool::GetLocation(label);
    }
    const OptionalColor color = ColorOf(label, ColorOf(product, inherited));
    Part part{ JoinPath(above, NameOf(product)), {}, {} };
    TDF_LabelSequence labels;
    if (XCAFDoc_ShapeTool::GetComponents(product, labels))
    {
      for (const TDF_Label& component : labels)
      {
        part.children.push_back(Read(component, part.path, location, color));
      }
      return part;
    }
    part.shape = Placed(product, location);
    if (part.shape.IsNull())
    {
      return part;
    }
    Describe(part.shape, { part.shape.ShapeType() == TopAbs_FACE ? NameOf(product) : "", color });
    XCAFDoc_ShapeTool::GetSubShapes(product, labels);
    // The smaller a shape, the later it has its say.
    for (const TopAbs_ShapeEnum type : { TopAbs_COMPOUND, TopAbs_SOLID, TopAbs_SHELL, TopAbs_FACE })
    {
      for (const TDF_Label& sub : labels)
      {
        if (const TopoDS_Shape shape = Placed(sub, location);
            !shape.IsNull() && shape.ShapeType() == type)
        {
          Describe(shape, { NameOf(sub), ColorOf(sub, std::nullopt) });
        }
      }
      for (TopExp_Explorer found(part.shape, type); found.More(); found.Next())
      {
        if (const auto name = names.find(found.Current().TShape().get()); name != names.end())
        {
          AppearanceOf(found.Current()).name = name->second;
        }
      }
    }
    return part;
  }

private:
  static TopoDS_Shape Placed(const TDF_Label& label, const TopLoc_Location& location)
  {
    // Without the check that refuses a mirror or a scale.
    return XCAFDoc_ShapeTool::GetShape(label).Moved(location, false);
  }

  OptionalColor ColorOf(const TDF_Label& label, const OptionalColor& fallback) const
  {
    Quantity_Color color;
    if (!colors->GetColor(label, XCAFDoc_ColorSurf, color) &&
      !colors->GetColor(label, XCAFDoc_ColorGen, color))
    {
      return fallback;
    }
    std::array<double, 3> shares{};
    color.Values(shares[0], shares[1], shares[2], Quantity_TOC_sRGB);
    std::array<std::uint8_t, 3> bytes{};
    std::transform(shares.begin(), shares.end(), bytes.begin(),
      [](double share) { return static_cast<std::uint8_t>(std::lround(255 * share)); });
    return bytes;
  }

  Appearance& AppearanceOf(const TopoDS_Shape& shape)
  {
    return appearances.IsBound(shape) ? appearances(shape) : *appearances.Bound(shape, {});
  }

  /// The name is the shape's own, and the colour that of all its faces.
  void Describe(const TopoDS_Shape& shape, const Appearance& given)
  {
    AppearanceOf(shape).name = given.name;
    for (TopExp_Explorer face(shape, TopAbs_FACE); face.More() && given.color; face.Next())
    {
      AppearanceOf(face.Current()).color = given.color;
    }
  }

  Handle(XCAFDoc_ColorTool) colors;
  const ShapeNames& names;
  Appearances& appearances;
};

} // namespace

std::string NameIn(const TCollection_ExtendedString& text)
{
  TCollection_AsciiString name(text);
  name.LeftAdjust();
  name.RightAdjust();
  // What some exporters write for no name.
  return name == "NONE" ? "" : name.ToCString();
}

void ReadAssemblies(
  const Handle(TDocStd_Document) & transferred, const ShapeNames& names, Document& document)
{
  TDF_LabelSequence tops;
  XCAFDoc_DocumentTool::ShapeTool(transferred->Main())->GetFreeShapes(tops);
  AssemblyReader reader(transferred, names, document.appearances);
  for (const TDF_Label& top : tops)
  {
    document.root.children.push_back(reader.Read(top, "", {}, std::nullopt));
  }
}

} // namespace surfadapt::occ
