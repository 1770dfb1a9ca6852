#include "Translator/Formats.h"

#include "Translator/Assemblies.h"

#include <BRepTools.hxx>
#include <BRep_Builder.hxx>
#include <BinTools.hxx>
#include <IGESCAFControl_Reader.hxx>
#include <IGESData_IGESEntity.hxx>
#include <IGESData_IGESModel.hxx>
#include <Interface_Check.hxx>
#include <Interface_InterfaceModel.hxx>
#include <Interface_Static.hxx>
#include <STEPCAFControl_ExternFile.hxx>
#include <STEPCAFControl_Reader.hxx>
#include <StepShape_FaceSurface.hxx>
#include <StepShape_ManifoldSolidBrep.hxx>
#include <TColStd_SequenceOfAsciiString.hxx>
#include <TopExp_Explorer.hxx>
#include <TransferBRep.hxx>
#include <Transfer_Binder.hxx>
#include <Transfer_TransientProcess.hxx>
#include <XCAFDoc_ShapeTool.hxx>
#include <XSControl_TransferReader.hxx>
#include <XSControl_WorkSession.hxx>

#include <algorithm>
#include <regex>
#include <sstream>

namespace surfadapt::occ
{
namespace
{

[[noreturn]] void ThrowCutOff(const std::string& evidence)
{
  throw FileError("is cut off, or is not of the format that its extension names: " + evidence +
    ". Copy or export it again.");
}

[[noreturn]] void ThrowBroken(const std::string& evidence)
{
  throw FileError("is broken: " + evidence + ". Copy or export it again.");
}

Handle(TDocStd_Document) NewDocument()
{
  XCAFDoc_ShapeTool::SetAutoNaming(false);
  return new TDocStd_Document("BinXCAF");
}

/// Null if it was not transferred, or gave no shape.
TopoDS_Shape ShapeOf(const XSControl_Reader& reader, const Handle(Standard_Transient) & entity)
{
  const Handle(Transfer_TransientProcess)& process =
    reader.WS()->TransferReader()->TransientProcess();
  return process.IsNull() ? TopoDS_Shape() : TransferBRep::ShapeResult(process, entity);
}

/// Exporters make many mistakes in names and styles, which do no harm.
bool SpoilsShape(const Handle(Standard_Transient) & entity, const Interface_Check& check)
{
  const std::string type = entity->DynamicType()->Name();
  bool hasFault = false;
  for (int i = 1; i <= check.NbFails(); ++i)
  {
    hasFault = hasFault || std::string(check.CFail(i)).find("(name)") == std::string::npos;
  }
  static const std::regex ofShape("^(StepGeom|StepShape|IGESGeom|IGESSolid)_(?!.*Representation)");
  return hasFault && std::regex_search(type, ofShape);
}

std::string LabelOf(const Interface_InterfaceModel& model, int entity)
{
  return model.StringLabel(model.Value(entity))->ToCString();
}

void CheckEntities(const Interface_InterfaceModel& model)
{
  for (int i = 1; i <= model.NbEntities(); ++i)
  {
    if (model.IsErrorEntity(i) && SpoilsShape(model.Value(i), *model.Check(i, true)))
    {
      ThrowBroken("its entity " + LabelOf(model, i) + " cannot be read");
    }
  }
}

/// Open CASCADE goes on without what it cannot read or build.
template <typename IsFace>
void CheckLosses(const XSControl_Reader& reader, IsFace&& isFace, Document& document)
{
  const Handle(Interface_InterfaceModel) model = reader.Model();
  const Handle(Transfer_TransientProcess) process =
    reader.WS()->TransferReader()->TransientProcess();
  std::string lost;
  for (int i = 1; i <= model->NbEntities(); ++i)
  {
    const Handle(Standard_Transient)& entity = model->Value(i);
    if (isFace(entity) && !process.IsNull() && !process->Find(entity).IsNull() &&
      ShapeOf(reader, entity).IsNull())
    {
      lost += (lost.empty() ? "" : ", ") + LabelOf(*model, i);
    }
  }
  if (model->GlobalCheck()->HasFailed())
  {
    document.warnings.emplace_back("The file has faults in its syntax or its references. Check "
                                   "that no part is missing, or export it again.");
  }
  if (!lost.empty())
  {
    document.warnings.push_back("No face can be built from these entities of the file, so the "
                                "mesh has holes there: " +
      lost + ". Repair them in the CAD system.");
  }
}

/// Open CASCADE's own search for these crashes on some sound files.
ShapeNames NamesOfShapes(const XSControl_Reader& reader)
{
  ShapeNames names;
  for (int i = 1; i <= reader.Model()->NbEntities(); ++i)
  {
    const auto item = Handle(StepRepr_RepresentationItem)::DownCast(reader.Model()->Value(i));
    if (item.IsNull() || item->Name().IsNull() ||
      !(item->IsKind(STANDARD_TYPE(StepShape_FaceSurface)) ||
        item->IsKind(STANDARD_TYPE(StepShape_ManifoldSolidBrep))))
    {
      continue;
    }
    const std::string name = NameIn({ item->Name()->ToCString(), true });
    const TopoDS_Shape shape = ShapeOf(reader, item);
    const bool isFace = item->IsKind(STANDARD_TYPE(StepShape_FaceSurface));
    for (TopExp_Explorer part(shape, isFace ? TopAbs_FACE : TopAbs_SOLID); part.More(); part.Next())
    {
      names[part.Current().TShape().get()] = name;
    }
  }
  return names;
}

/// STEP has escapes for other letters, but exporters also write them raw, in either encoding.
bool IsUtf8(const std::string& content)
{
  int pending = 0;
  for (const unsigned char byte : content)
  {
    if ((pending > 0) != (byte >> 6 == 2))
    {
      return false;
    }
    pending = pending > 0 ? pending - 1
      : byte >= 0xF0      ? 3
      : byte >= 0xE0      ? 2
      : byte >= 0xC0      ? 1
                          : 0;
  }
  return true;
}

/// The last line counts the others.
void CheckIgesIsWhole(const std::string& content)
{
  constexpr std::size_t LineLength = 80;
  const std::size_t last = content.find_last_of("0123456789");
  const std::string tail = content.substr(last == std::string::npos || last < 200 ? 0 : last - 200);
  std::smatch counts;
  if (!std::regex_search(
        tail, counts, std::regex(R"(S *(\d{1,7})G *(\d{1,7})D *(\d{1,7})P *(\d{1,7}) +T)")))
  {
    ThrowCutOff("it lacks the last line of an IGES file");
  }
  std::size_t lines = 0;
  for (std::size_t section = 1; section < counts.size(); ++section)
  {
    lines += std::stoul(counts[section]);
  }
  if (content.size() < LineLength * lines)
  {
    ThrowBroken("it has fewer lines than its last one says");
  }
}

} // namespace

Document ReadStep(const std::string& name, const std::string& content)
{
  if (content.rfind("END-ISO-10303-21") == std::string::npos)
  {
    ThrowCutOff("it does not end with END-ISO-10303-21");
  }
  STEPCAFControl_Reader reader;
  if (!IsUtf8(content))
  {
    Interface_Static::SetCVal("read.step.codepage", "CP1252");
  }
  reader.SetLayerMode(false);
  reader.SetPropsMode(false);
  reader.SetGDTMode(false);
  reader.SetMatMode(false);
  reader.SetViewMode(false);
  const std::string byteOrderMark = "\xEF\xBB\xBF";
  std::istringstream in(content.substr(content.rfind(byteOrderMark, 0) == 0 ? 3 : 0));
  if (reader.ChangeReader().ReadStream(name.c_str(), in) != IFSelect_RetDone)
  {
    ThrowBroken("it is not in the syntax of STEP");
  }
  CheckEntities(*reader.Reader().Model());
  Handle(TDocStd_Document) transferred = NewDocument();
  reader.Transfer(transferred);
  Document document;
  CheckLosses(
    reader.Reader(),
    [](const Handle(Standard_Transient) & entity)
    { return entity->IsKind(STANDARD_TYPE(StepShape_FaceSurface)); },
    document);
  for (const Handle(STEPCAFControl_ExternFile) & file : reader.ExternFiles())
  {
    if (file->GetLoadStatus() != IFSelect_RetDone)
    {
      throw FileError("is an assembly whose part \"" + std::string(file->GetName()->ToCString()) +
        "\" cannot be read. Put that file beside it.");
    }
  }
  ReadAssemblies(transferred, NamesOfShapes(reader.Reader()), document);
  TColStd_SequenceOfAsciiString lengths;
  TColStd_SequenceOfAsciiString others;
  reader.ChangeReader().FileUnits(lengths, others, others);
  document.unitName = lengths.Length() == 1 ? lengths.First().ToCString() : "";
  return document;
}

Document ReadIges(const std::string& name, const std::string& content)
{
  CheckIgesIsWhole(content);
  IGESCAFControl_Reader reader;
  // Hidden entities are what the faces were constructed from.
  reader.SetReadVisible(true);
  reader.SetLayerMode(false);
  if (reader.ReadFile(name.c_str()) != IFSelect_RetDone)
  {
    ThrowBroken("it is not in the syntax of IGES");
  }
  CheckEntities(*reader.Model());
  Handle(TDocStd_Document) transferred = NewDocument();
  reader.Transfer(transferred);
  Document document;
  CheckLosses(
    reader,
    [](const Handle(Standard_Transient) & entity)
    {
      // Bounded and trimmed surfaces, and the faces of solids.
      const Handle(IGESData_IGESEntity) known = Handle(IGESData_IGESEntity)::DownCast(entity);
      const int type = known.IsNull() ? 0 : known->TypeNumber();
      return type == 143 || type == 144 || type == 510;
    },
    document);
  ReadAssemblies(transferred, {}, document);
  const IGESData_GlobalSection& header = reader.IGESModel()->GlobalSection();
  document.unitName = header.UnitName().IsNull() ? "" : header.UnitName()->ToCString();
  return document;
}

Document ReadBrep(const std::string& content)
{
  Document document;
  document.hasUnit = false;
  std::istringstream in(content);
  // Or the reader would go on at the end of the file, with whatever its variables hold.
  in.exceptions(std::ios::failbit | std::ios::badbit);
  try
  {
    if (content.substr(0, 100).find("Open CASCADE Topology") != std::string::npos)
    {
      BinTools::Read(document.root.shape, in);
    }
    else
    {
      BRepTools::Read(document.root.shape, in, BRep_Builder());
    }
  }
  catch (const std::ios::failure&)
  {
    ThrowCutOff("it does not hold a whole shape");
  }
  return document;
}

} // namespace surfadapt::occ
