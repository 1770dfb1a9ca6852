#include "Core/Formats/ModulefPrinter.h"

#include "Core/Formats/FieldNames.h"
#include "Core/Formats/Printing.h"

#include <map>

namespace surfadapt
{
namespace
{

TextPrinter WithHeader(std::initializer_list<Id> counts)
{
  TextPrinter printer;
  for (const Id count : counts)
  {
    printer.Integer(count);
  }
  printer.EndLine();
  return printer;
}

} // namespace

std::string PrintAmFmt(const FileMesh& mesh)
{
  TextPrinter printer = WithHeader({ Count(mesh.points), Count(mesh.faces) });
  for (const Element& face : mesh.faces)
  {
    PrintElement(printer, face);
    printer.EndLine();
  }
  for (const Vec3& point : mesh.points)
  {
    PrintPoint(printer, point, mesh.dimension);
    printer.EndLine();
  }
  for (const Element& face : mesh.faces)
  {
    printer.Integer(face.reference);
    printer.EndLine();
  }
  for (const std::int32_t reference : mesh.pointReferences)
  {
    printer.Integer(reference);
    printer.EndLine();
  }
  return std::move(printer.content);
}

std::string PrintPoints(const FileMesh& mesh)
{
  TextPrinter printer = WithHeader({ Count(mesh.points) });
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    PrintPoint(printer, mesh.points[p], 3);
    printer.Integer(mesh.pointReferences[p]);
    printer.EndLine();
  }
  return std::move(printer.content);
}

std::string PrintFaces(const FileMesh& mesh, Id& edgesKept)
{
  std::map<std::pair<Id, Id>, Id> edgeBetween;
  for (Id i = 0; i < Count(mesh.edges); ++i)
  {
    if (const Element& edge = mesh.edges[i]; edge.reference != 0)
    {
      edgeBetween.emplace(std::minmax(edge.points[0], edge.points[1]), i);
    }
  }
  std::vector<bool> isKept(mesh.edges.size());
  const auto referenceOfEdge = [&](const Element& face, Id k)
  {
    const auto found =
      edgeBetween.find(std::minmax(face.points[k], face.points[(k + 1) % face.Size()]));
    if (found == edgeBetween.end())
    {
      return 0;
    }
    isKept[found->second] = true;
    return mesh.edges[found->second].reference;
  };

  TextPrinter printer = WithHeader({ Count(mesh.faces) });
  for (Element face : mesh.faces)
  {
    // A last number after three zeros could pass for FreeFEM's label, so that edge goes first.
    if (face.Size() == 3 && face.reference == 0 && referenceOfEdge(face, 2) != 0 &&
      referenceOfEdge(face, 0) == 0 && referenceOfEdge(face, 1) == 0)
    {
      std::rotate(face.points.begin(), face.points.begin() + 2, face.points.begin() + 3);
    }
    printer.Integer(face.Size());
    PrintElement(printer, face);
    printer.Integer(face.reference);
    for (Id k = 0; k < face.Size(); ++k)
    {
      printer.Integer(referenceOfEdge(face, k));
    }
    printer.EndLine();
  }
  edgesKept = static_cast<Id>(std::count(isKept.begin(), isKept.end(), true));
  return std::move(printer.content);
}

std::string PrintBb(const FileMesh& mesh, const std::vector<FileField>& fields)
{
  TextPrinter printer;
  printer.Integer(mesh.dimension);
  printer.Integer(Count(fields));
  if (std::any_of(
        fields.begin(), fields.end(), [](const FileField& f) { return f.components > 1; }))
  {
    for (const FileField& field : fields)
    {
      printer.Integer(Count(FileOrder(field, mesh.dimension)));
    }
  }
  const FileField& first = fields.front();
  printer.Integer(first.TupleCount());
  printer.Integer(first.isOnFaces ? 1 : 2);
  printer.EndLine();
  for (Id i = 0; i < first.TupleCount(); ++i)
  {
    PrintValues(printer, fields, first.isOnFaces, i, mesh.dimension);
  }
  return std::move(printer.content) + NamesComment(fields);
}

} // namespace surfadapt
