#include "Core/Formats/PartsPrinter.h"

#include "Core/Formats/Printing.h"

#include <tuple>

namespace surfadapt
{
namespace
{

/// A line break in a name would make a statement of the rest.
void PrintNamed(TextPrinter& printer, const char* keyword, std::string name)
{
  std::replace_if(
    name.begin(), name.end(), [](char c) { return c == '\n' || c == '\r' || c == 0; }, ' ');
  printer.content += keyword + (name.empty() ? name : " " + name) + "\n";
}

template <typename Vector>
void PrintVector(TextPrinter& printer, const char* keyword, const Vector& vector)
{
  printer.content += keyword;
  for (const double component : vector)
  {
    printer.Real(component);
  }
}

template <typename Vector>
void PrintVectors(TextPrinter& printer, const char* keyword, const std::vector<Vector>& vectors)
{
  for (const Vector& vector : vectors)
  {
    PrintVector(printer, keyword, vector);
    printer.EndLine();
  }
}

/// Returns the vertex of each point, numbered from 1.
std::vector<Id> PrintObjVertices(
  TextPrinter& printer, const PartsMesh& mesh, const std::vector<Id>& firsts)
{
  std::vector<Id> vertices(mesh.points.size());
  Id count = 0;
  for (Id p = 0; p < Count(mesh.points); ++p)
  {
    vertices[p] = firsts[p] == p ? ++count : vertices[firsts[p]];
    if (firsts[p] == p)
    {
      PrintVector(printer, "v", mesh.points[p]);
      if (!mesh.colours.empty())
      {
        PrintVector(printer, "", mesh.colours[p]);
      }
      printer.EndLine();
    }
  }
  return vertices;
}

/// Whether a cell has a material, its group, its material, its kind and its number. No statement
/// ends a material, so the cells without one have to be first.
using PlaceInFile = std::tuple<bool, Id, Id, std::size_t, Id>;

std::vector<PlaceInFile> InOrderOfParts(const PartsMesh& mesh)
{
  std::vector<PlaceInFile> order;
  for (std::size_t kind = 0; kind < mesh.AllCells().size(); ++kind)
  {
    const PartCells& cells = *mesh.AllCells()[kind];
    for (Id i = 0; i < cells.Size(); ++i)
    {
      const Id material = cells.materials[i];
      order.emplace_back(!mesh.materials[material].empty(), cells.groups[i], material, kind, i);
    }
  }
  std::sort(order.begin(), order.end());
  return order;
}

} // namespace

std::string PrintObj(const PartsMesh& mesh, const std::vector<Id>& firsts)
{
  TextPrinter printer;
  for (const std::string& library : mesh.libraries)
  {
    PrintNamed(printer, "mtllib", library);
  }
  const std::vector<Id> vertices = PrintObjVertices(printer, mesh, firsts);
  PrintVectors(printer, "vt", mesh.textureCoordinates);
  PrintVectors(printer, "vn", mesh.normals);

  PartsMesh::Group current;
  std::string currentMaterial;
  for (const auto& [hasMaterial, groupId, materialId, kind, i] : InOrderOfParts(mesh))
  {
    // Some programs forget the group with each object, and the material with each group.
    const PartsMesh::Group& group = mesh.groups[groupId];
    const bool isNewObject = group.object != current.object;
    const bool isNewGroup = group.name != current.name || (isNewObject && !group.name.empty());
    if (isNewObject)
    {
      PrintNamed(printer, "o", current.object = group.object);
    }
    if (isNewGroup)
    {
      PrintNamed(printer, "g", current.name = group.name);
    }
    if (hasMaterial && (isNewObject || isNewGroup || mesh.materials[materialId] != currentMaterial))
    {
      PrintNamed(printer, "usemtl", currentMaterial = mesh.materials[materialId]);
    }

    const PartCells& cells = *mesh.AllCells()[kind];
    const bool withTexture = &cells == &mesh.faces && !mesh.textureCoordinates.empty();
    const bool withNormal = &cells == &mesh.faces && !mesh.normals.empty();
    printer.content += "plf"[kind];
    for (std::size_t k = cells.offsets[i]; k < cells.offsets[i + 1]; ++k)
    {
      printer.Integer(vertices[cells.corners[k]]);
      const std::string point = std::to_string(cells.corners[k] + 1);
      printer.content += withTexture ? "/" + point : withNormal ? "/" : "";
      printer.content += withNormal ? "/" + point : "";
    }
    printer.EndLine();
  }
  return std::move(printer.content);
}

std::string PrintStl(const PartsMesh& mesh)
{
  std::vector<std::vector<Id>> facesOf(mesh.groups.size());
  for (Id i = 0; i < mesh.faces.Size(); ++i)
  {
    facesOf[mesh.faces.groups[i]].push_back(i);
  }
  TextPrinter printer;
  for (Id solid = 0; solid < Count(facesOf); ++solid)
  {
    if (facesOf[solid].empty())
    {
      continue;
    }
    PrintNamed(printer, "solid", mesh.groups[solid].name);
    for (const Id i : facesOf[solid])
    {
      const auto corner = [&](Id k) -> const Vec3&
      { return mesh.points[mesh.faces.corners[mesh.faces.offsets[i] + k]]; };
      const Vec3 area = (corner(1) - corner(0)).cross(corner(2) - corner(0));
      PrintVector(printer, " facet normal", area.stableNormalized());
      printer.content += "\n  outer loop";
      for (Id k = 0; k < 3; ++k)
      {
        PrintVector(printer, "\n   vertex", corner(k));
      }
      printer.content += "\n  endloop\n endfacet\n";
    }
    PrintNamed(printer, "endsolid", mesh.groups[solid].name);
  }
  return std::move(printer.content);
}

} // namespace surfadapt
