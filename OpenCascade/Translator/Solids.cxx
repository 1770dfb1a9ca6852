#include "Translator/Solids.h"

#include "Translator/Healing.h"
#include "Translator/Sewing.h"

#include <BRepClass3d_SolidClassifier.hxx>
#include <BRepGProp.hxx>
#include <BRep_Builder.hxx>
#include <BRep_Tool.hxx>
#include <GProp_GProps.hxx>
#include <Precision.hxx>
#include <TopExp.hxx>
#include <TopExp_Explorer.hxx>
#include <TopTools_IndexedMapOfShape.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Solid.hxx>

#include <algorithm>

namespace surfadapt::occ
{
namespace
{

struct NamedShape
{
  std::string name;
  TopoDS_Shape shape;
};

/// The shells, and the faces that are in none, as shells.
std::vector<TopoDS_Shape> ShellsOf(const TopoDS_Shape& shape)
{
  std::vector<TopoDS_Shape> shells;
  for (TopExp_Explorer shell(shape, TopAbs_SHELL); shell.More(); shell.Next())
  {
    shells.push_back(shell.Current());
  }
  for (TopExp_Explorer face(shape, TopAbs_FACE, TopAbs_SHELL); face.More(); face.Next())
  {
    TopoDS_Shell shell;
    BRep_Builder().MakeShell(shell);
    BRep_Builder().Add(shell,
      face.Current().Oriented(
        face.Current().Orientation() == TopAbs_REVERSED ? TopAbs_REVERSED : TopAbs_FORWARD));
    shells.push_back(shell);
  }
  return shells;
}

/// A file may list the shells and the faces of its solids once more.
std::vector<TopoDS_Shape> ShellsBesideSolids(const TopoDS_Shape& shape)
{
  TopTools_IndexedMapOfShape known;
  for (TopExp_Explorer solid(shape, TopAbs_SOLID); solid.More(); solid.Next())
  {
    TopExp::MapShapes(solid.Current(), TopAbs_FACE, known);
  }
  std::vector<TopoDS_Shape> shells;
  for (const TopoDS_Shape& shell : ShellsOf(shape))
  {
    const int before = known.Extent();
    TopExp::MapShapes(shell, TopAbs_FACE, known);
    if (known.Extent() > before)
    {
      shells.push_back(shell);
    }
  }
  return shells;
}

TopoDS_Shape SolidOf(const TopoDS_Shape& shell)
{
  TopoDS_Solid solid;
  BRep_Builder().MakeSolid(solid);
  BRep_Builder().Add(solid, shell);
  return solid;
}

/// By its vertices, none of which may touch the solid's boundary.
bool LiesWithin(const TopoDS_Shape& shell, BRepClass3d_SolidClassifier& solid)
{
  for (TopExp_Explorer found(shell, TopAbs_VERTEX); found.More(); found.Next())
  {
    const TopoDS_Vertex& vertex = TopoDS::Vertex(found.Current());
    solid.Perform(BRep_Tool::Pnt(vertex), BRep_Tool::Tolerance(vertex) + Precision::Confusion());
    if (solid.State() != TopAbs_IN)
    {
      return false;
    }
  }
  return true;
}

/// Closed shells face any way. One that lies within a solid is a cavity of it.
std::vector<NamedShape> SolidsOfShells(const std::vector<NamedShape>& shells)
{
  std::vector<std::pair<double, NamedShape>> byVolume;
  for (const auto& [name, shell] : shells)
  {
    GProp_GProps measured;
    BRepGProp::VolumeProperties(shell, measured);
    byVolume.emplace_back(std::abs(measured.Mass()),
      NamedShape{ name, measured.Mass() < 0 ? shell.Reversed() : shell });
  }
  std::stable_sort(byVolume.begin(), byVolume.end(),
    [](const auto& a, const auto& b) { return a.first > b.first; });
  std::vector<NamedShape> solids;
  std::vector<std::unique_ptr<BRepClass3d_SolidClassifier>> insides;
  for (const auto& [volume, shell] : byVolume)
  {
    std::size_t s = 0;
    while (s < solids.size() && !LiesWithin(shell.shape, *insides[s]))
    {
      ++s;
    }
    if (s == solids.size())
    {
      solids.push_back({ shell.name, SolidOf(shell.shape) });
      insides.emplace_back();
    }
    else
    {
      solids[s].shape.Free(true);
      BRep_Builder().Add(solids[s].shape, shell.shape.Reversed());
    }
    insides[s] = std::make_unique<BRepClass3d_SolidClassifier>(solids[s].shape);
  }
  return solids;
}

class SolidCollector
{
public:
  explicit SolidCollector(Appearances& appearancesToKeep)
    : appearances(appearancesToKeep)
  {
  }

  /// Returns the part's open shells. Those of a group are sewn before they meet any others, so that
  /// bodies which touch are not mixed up.
  std::vector<TopoDS_Shape> Collect(Part& part, bool isRoot)
  {
    std::vector<TopoDS_Shape> open;
    std::size_t mostTried = 1;
    for (Part& child : part.children)
    {
      const std::vector<TopoDS_Shape> more = Collect(child, false);
      open.insert(open.end(), more.begin(), more.end());
      mostTried = std::max(mostTried, more.size());
    }
    if (!part.shape.IsNull())
    {
      Heal(part.shape, appearances);
      for (TopExp_Explorer found(part.shape, TopAbs_SOLID); found.More(); found.Next())
      {
        AddSolid(found.Current(), part.path, open);
      }
      AddShells(ShellsBesideSolids(part.shape), part.path, open);
    }
    if (open.size() > (isRoot ? 0 : mostTried))
    {
      if (TopoDS_Shape sewn = Sew(open, appearances); isRoot || CountFreeEdges(sewn) == 0)
      {
        Heal(sewn, appearances);
        open.clear();
        AddShells(
          ShellsOf(sewn), part.children.size() == 1 ? part.children[0].path : part.path, open);
      }
    }
    return open;
  }

  std::vector<NamedShape> solids;
  std::vector<NamedShape> closedShells;
  /// The names of those that the file calls solids.
  std::vector<std::string> openSolids;

private:
  void AddSolid(const TopoDS_Shape& solid, const std::string& path, std::vector<TopoDS_Shape>& open)
  {
    const Appearance* own = appearances.Seek(solid);
    const std::string name = JoinPath(path, own != nullptr ? own->name : "");
    if (CountFreeEdges(solid) == 0)
    {
      solids.push_back({ name, solid });
      return;
    }
    TopoDS_Shape sewn = Sew(ShellsOf(solid), appearances);
    Heal(sewn, appearances);
    if (CountFreeEdges(sewn) > 0)
    {
      openSolids.push_back(name);
    }
    AddShells(ShellsOf(sewn), name, open);
  }

  void AddShells(const std::vector<TopoDS_Shape>& shells, const std::string& name,
    std::vector<TopoDS_Shape>& open)
  {
    for (const TopoDS_Shape& shell : shells)
    {
      if (TopExp_Explorer(shell, TopAbs_EDGE).More() && CountFreeEdges(shell) == 0)
      {
        closedShells.push_back({ name, shell });
      }
      else
      {
        open.push_back(shell);
      }
    }
  }

  Appearances& appearances;
};

} // namespace

void CollectSolids(Document& document, Translation& translation)
{
  SolidCollector collector(document.appearances);
  const std::vector<TopoDS_Shape> open = collector.Collect(document.root, true);
  std::vector<TopoDS_Shape> shapes;
  for (const std::vector<NamedShape>& solids :
    { collector.solids, SolidsOfShells(collector.closedShells) })
  {
    for (const auto& [name, solid] : solids)
    {
      translation.solidNames.push_back(name);
      shapes.push_back(solid);
    }
  }
  shapes.insert(shapes.end(), open.begin(), open.end());
  translation.shape = CompoundOf(shapes);
  TopTools_IndexedMapOfShape faces;
  TopExp::MapShapes(translation.shape, TopAbs_FACE, faces);
  if (faces.IsEmpty())
  {
    throw FileError(
      "has no faces. Export the part as a solid or as surfaces, not as curves or a mesh.");
  }
  for (int f = 1; f <= faces.Extent(); ++f)
  {
    const Appearance* known = document.appearances.Seek(faces(f));
    translation.faces.push_back(known != nullptr ? *known : Appearance());
  }
  for (const std::string& name : open.empty() ? std::vector<std::string>() : collector.openSolids)
  {
    translation.warnings.push_back((name.empty() ? "A solid" : "The solid \"" + name + "\"") +
      " is not closed in the file, so its faces have the SolidId -1. Repair it in the CAD system.");
  }
}

} // namespace surfadapt::occ
