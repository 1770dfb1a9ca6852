#include "Core/Formats/FileMesh.h"

namespace surfadapt
{
namespace
{

template <typename Value>
void Pick(std::vector<Value>& values, const std::vector<Id>& kept, std::size_t width = 1)
{
  if (values.empty())
  {
    return;
  }
  std::vector<Value> picked;
  picked.reserve(kept.size() * width);
  for (const Id p : kept)
  {
    picked.insert(picked.end(), values.begin() + p * width, values.begin() + (p + 1) * width);
  }
  values = std::move(picked);
}

} // namespace

void RenumberPoints(FileMesh& mesh, const std::vector<Id>& kept, const std::vector<Id>& newIds)
{
  Pick(mesh.points, kept);
  Pick(mesh.pointReferences, kept);
  Pick(mesh.normals, kept);
  for (FileField& field : mesh.fields)
  {
    if (!field.isOnFaces)
    {
      Pick(field.values, kept, field.components);
    }
  }
  for (std::vector<Element>* elements : { &mesh.vertexCells, &mesh.edges, &mesh.faces })
  {
    for (Element& element : *elements)
    {
      for (Id& p : element.points)
      {
        p = p == NoId ? NoId : newIds[p];
      }
    }
  }
}

} // namespace surfadapt
