#pragma once

#include "Core/Base/Errors.h"
#include "Core/Formats/FileMesh.h"

#include <cstdlib>
#include <optional>

namespace surfadapt
{

inline void Require(bool condition)
{
  if (!condition)
  {
    std::abort();
  }
}

inline FileView AsFile(const std::uint8_t* data, std::size_t size)
{
  return { { reinterpret_cast<const char*>(data), size }, "fuzzed" };
}

/// For formats of two files: the parts before and after "====". The second may be empty.
inline std::array<FileView, 2> Halves(const FileView& file)
{
  const std::size_t size = file.content.size();
  const std::size_t cut = std::min(file.content.find("===="), size);
  return { { { file.content.substr(0, cut), file.name },
    { file.content.substr(std::min(cut + 4, size)), file.name } } };
}

inline void RequireSound(const FileMesh& mesh)
{
  Require(mesh.pointReferences.size() == mesh.points.size());
  Require(mesh.normals.empty() || mesh.normals.size() == mesh.points.size());
  for (const Vec3& point : mesh.points)
  {
    Require(point.allFinite() && (mesh.dimension == 3 || point.z() == 0));
  }
  for (const std::vector<Element>* elements : { &mesh.vertexCells, &mesh.edges, &mesh.faces })
  {
    for (const Element& element : *elements)
    {
      Require(elements == &mesh.faces ? element.Size() >= 3
                                      : element.Size() == (elements == &mesh.edges ? 2 : 1));
      for (Id k = 0; k < element.Size(); ++k)
      {
        Require(element.points[k] >= 0 && element.points[k] < Count(mesh.points));
      }
    }
  }
  for (const FileField& field : mesh.fields)
  {
    Require(!field.name.empty());
    Require(field.isOnFaces ? field.firstFace + field.TupleCount() <= Count(mesh.faces)
                            : field.TupleCount() == Count(mesh.points));
  }
}

/// What parse() gives, or nothing if it throws an error with the file and a place.
template <typename Parse>
auto UnlessRefused(Parse&& parse) -> std::optional<decltype(parse())>
{
  try
  {
    return parse();
  }
  catch (const InputError& fault)
  {
    const std::string_view start = std::string_view(fault.what()).substr(0, 15);
    Require(start == "\"fuzzed\", line " || start == "\"fuzzed\", byte ");
    return std::nullopt;
  }
}

/// The same for a mesh, which has to be sound.
template <typename Parse>
std::optional<FileMesh> Attempt(Parse&& parse)
{
  std::optional<FileMesh> mesh = UnlessRefused(parse);
  if (mesh)
  {
    RequireSound(*mesh);
  }
  return mesh;
}

} // namespace surfadapt
