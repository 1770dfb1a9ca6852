#pragma once

#include "Core/Base/Types.h"

#include <array>
#include <string>

namespace surfadapt
{

/// Cells of one kind. Each is in a group and has a material.
struct PartCells
{
  Id Size() const { return Count(groups); }

  /// Makes a cell of the corners that were added since the last one.
  void EndCell(Id group, Id material)
  {
    offsets.push_back(corners.size());
    groups.push_back(group);
    materials.push_back(material);
  }

  std::vector<Id> corners;
  std::vector<std::size_t> offsets = { 0 };
  std::vector<Id> groups;
  std::vector<Id> materials;
};

/// What OBJ and ASCII STL files hold. Indices start at 0, and are in range. An empty name is that
/// of the cells for which a file gives none.
struct PartsMesh
{
  /// A solid of an STL file, or a group in an object of an OBJ file.
  struct Group
  {
    std::string name;
    std::string object;
  };

  std::array<const PartCells*, 3> AllCells() const { return { &vertices, &lines, &faces }; }

  std::vector<Vec3> points;
  /// Each is empty, or has a value for each point. Colours go from 0 to 1.
  std::vector<Vec2> textureCoordinates;
  std::vector<Vec3> normals;
  std::vector<Vec3> colours;

  PartCells vertices;
  PartCells lines;
  PartCells faces;

  std::vector<Group> groups;
  std::vector<std::string> materials;
  /// What follows each mtllib.
  std::vector<std::string> libraries;
};

} // namespace surfadapt
