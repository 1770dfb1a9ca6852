#include "Core/Formats/MeditPrinter.h"

#include "Core/Formats/FieldNames.h"
#include "Core/Formats/MeditKeywords.h"
#include "Core/Formats/Printing.h"

#include <cstring>
#include <limits>

namespace surfadapt
{
namespace
{

class MeditTextPrinter : public TextPrinter
{
public:
  MeditTextPrinter() { content = "MeshVersionFormatted 2\n"; }

  void Begin(Keyword keyword)
  {
    content += '\n';
    content += NameOf(keyword);
    // Some readers want the dimension on the keyword's line, and counts on the next.
    if (keyword != Keyword::Dimension)
    {
      EndLine();
    }
  }
};

/// Little-endian. In versions 2 and 3 every integer but an offset has 32 bits.
class MeditBinaryPrinter
{
public:
  explicit MeditBinaryPrinter(Id version)
    : widths(version)
  {
    Integer(1);
    Integer(version);
  }

  void Begin(Keyword keyword)
  {
    if (openOffset != 0)
    {
      Store(openOffset, content.size(), widths.offset);
    }
    Integer(static_cast<std::int64_t>(keyword));
    openOffset = content.size();
    Append(0, widths.offset);
  }

  void Integer(std::int64_t value) { Append(value, widths.integer); }

  void Real(double value)
  {
    std::uint64_t bits = 0;
    std::memcpy(&bits, &value, sizeof bits);
    Append(bits, sizeof bits);
  }

  void EndLine() {}

  std::string content;

private:
  void Append(std::uint64_t bits, std::size_t bytes)
  {
    content.resize(content.size() + bytes);
    Store(content.size() - bytes, bits, bytes);
  }

  void Store(std::size_t at, std::uint64_t bits, std::size_t bytes)
  {
    for (std::size_t i = 0; i < bytes; ++i)
    {
      content[at + i] = static_cast<char>(bits >> 8 * i);
    }
  }

  BinaryWidths widths;
  /// Where the last keyword has its offset, which the next one fills in.
  std::size_t openOffset = 0;
};

template <typename PrintBody>
std::string PrintFile(Id dimension, MeditEncoding encoding, PrintBody&& printBody)
{
  const auto print = [&](auto printer)
  {
    printer.Begin(Keyword::Dimension);
    printer.Integer(dimension);
    printer.EndLine();
    printBody(printer);
    printer.Begin(Keyword::End);
    return std::move(printer.content);
  };
  if (encoding == MeditEncoding::Text)
  {
    return print(MeditTextPrinter());
  }
  if (std::string content = print(MeditBinaryPrinter(2));
      content.size() <= std::numeric_limits<std::int32_t>::max())
  {
    return content;
  }
  return print(MeditBinaryPrinter(3));
}

template <typename Test>
std::vector<Id> IndicesWhere(Id count, Test&& test)
{
  std::vector<Id> indices;
  for (Id i = 0; i < count; ++i)
  {
    if (test(i))
    {
      indices.push_back(i);
    }
  }
  return indices;
}

std::vector<Id> OfSize(const std::vector<Element>& elements, Id size)
{
  return IndicesWhere(Count(elements), [&](Id i) { return elements[i].Size() == size; });
}

/// Prints nothing for no lines, unless they are the vertices.
template <typename Printer, typename PrintLine>
void PrintSection(Printer& printer, Keyword keyword, Id count, PrintLine&& printLine)
{
  if (count == 0 && keyword != Keyword::Vertices)
  {
    return;
  }
  printer.Begin(keyword);
  printer.Integer(count);
  printer.EndLine();
  for (Id i = 0; i < count; ++i)
  {
    printLine(i);
    printer.EndLine();
  }
}

template <typename Printer>
void PrintIndices(Printer& printer, Keyword keyword, const std::vector<Id>& indices)
{
  PrintSection(printer, keyword, Count(indices), [&](Id i) { printer.Integer(indices[i] + 1); });
}

template <typename Printer>
void PrintElements(
  Printer& printer, const std::vector<Element>& all, Id size, Keyword keyword, Keyword required)
{
  const std::vector<Id> chosen = OfSize(all, size);
  PrintSection(printer, keyword, Count(chosen),
    [&](Id i)
    {
      PrintElement(printer, all[chosen[i]]);
      printer.Integer(all[chosen[i]].reference);
    });
  PrintIndices(printer, required,
    IndicesWhere(Count(chosen), [&](Id i) { return all[chosen[i]].flags.HasAny(role::Required); }));
}

std::vector<Id> MarkedPoints(const FileMesh& mesh, CellRoles flag)
{
  std::vector<Id> points;
  for (const Element& vertexCell : mesh.vertexCells)
  {
    if (vertexCell.flags.HasAny(flag))
    {
      points.push_back(vertexCell.points[0]);
    }
  }
  SortUnique(points);
  return points;
}

template <typename Printer>
void PrintNormals(Printer& printer, const FileMesh& mesh)
{
  const std::vector<Id> points = IndicesWhere(Count(mesh.normals),
    [&](Id p)
    { return mesh.normals[p].allFinite() && !mesh.normals[p].head(mesh.dimension).isZero(0); });
  PrintSection(printer, Keyword::Normals, Count(points),
    [&](Id i) { PrintPoint(printer, mesh.normals[points[i]], mesh.dimension); });
  PrintSection(printer, Keyword::NormalAtVertices, Count(points),
    [&](Id i)
    {
      printer.Integer(points[i] + 1);
      printer.Integer(i + 1);
    });
}

template <typename Printer>
void PrintFields(Printer& printer, Keyword keyword, const std::vector<Id>& entities,
  const std::vector<FileField>& fields, Id dimension)
{
  const bool isOnFaces = keyword != Keyword::SolAtVertices;
  const std::vector<Id> chosen =
    IndicesWhere(Count(fields), [&](Id f) { return fields[f].isOnFaces == isOnFaces; });
  if (entities.empty() || chosen.empty())
  {
    return;
  }
  printer.Begin(keyword);
  printer.Integer(Count(entities));
  printer.EndLine();
  printer.Integer(Count(chosen));
  for (const Id f : chosen)
  {
    printer.Integer(TypeOf(fields[f]));
  }
  printer.EndLine();
  for (const Id entity : entities)
  {
    PrintValues(printer, fields, isOnFaces, entity, dimension);
  }
}

} // namespace

std::string PrintMeditMesh(const FileMesh& mesh, MeditEncoding encoding)
{
  return PrintFile(mesh.dimension, encoding,
    [&](auto& printer)
    {
      PrintSection(printer, Keyword::Vertices, Count(mesh.points),
        [&](Id p)
        {
          PrintPoint(printer, mesh.points[p], mesh.dimension);
          printer.Integer(mesh.pointReferences[p]);
        });
      PrintIndices(printer, Keyword::Corners, MarkedPoints(mesh, role::Corner));
      PrintIndices(printer, Keyword::RequiredVertices, MarkedPoints(mesh, role::Required));
      PrintElements(printer, mesh.edges, 2, Keyword::Edges, Keyword::RequiredEdges);
      PrintIndices(printer, Keyword::Ridges,
        IndicesWhere(
          Count(mesh.edges), [&](Id i) { return mesh.edges[i].flags.HasAny(role::Ridge); }));
      PrintElements(printer, mesh.faces, 3, Keyword::Triangles, Keyword::RequiredTriangles);
      PrintElements(
        printer, mesh.faces, 4, Keyword::Quadrilaterals, Keyword::RequiredQuadrilaterals);
      PrintNormals(printer, mesh);
    });
}

std::string PrintMeditSolution(
  const FileMesh& mesh, const std::vector<FileField>& fields, MeditEncoding encoding)
{
  const auto printBody = [&](auto& printer)
  {
    const std::vector<Id> points = IndicesWhere(Count(mesh.points), [](Id) { return true; });
    PrintFields(printer, Keyword::SolAtVertices, points, fields, mesh.dimension);
    PrintFields(printer, Keyword::SolAtTriangles, OfSize(mesh.faces, 3), fields, mesh.dimension);
    PrintFields(
      printer, Keyword::SolAtQuadrilaterals, OfSize(mesh.faces, 4), fields, mesh.dimension);
  };
  return PrintFile(mesh.dimension, encoding, printBody) + NamesComment(fields);
}

} // namespace surfadapt
