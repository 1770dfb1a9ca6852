#pragma once

#include "Core/Base/Flags.h"
#include "Core/Mesh/Numbering.h"

#include <limits>

namespace surfadapt
{

using CellRoles = Flags<struct CellRolesTag>;

/// What a user may say of a cell.
namespace role
{
/// A line that is a crease whatever its angle.
constexpr CellRoles Ridge = CellRoles::Bit(0);
/// A vertex at which curves kink whatever their angle.
constexpr CellRoles Corner = CellRoles::Bit(1);
/// A line or a polygon whose points and edges a remeshing keeps.
constexpr CellRoles Required = CellRoles::Bit(2);
/// A cell that a remeshing leaves as it is.
constexpr CellRoles Unselected = CellRoles::Bit(3);
} // namespace role

/// One piece of a line cell.
struct Segment
{
  Id from;
  Id to;
  Id cell;
  /// Where two segments with different labels meet, their curve has a corner.
  Id label = 0;
};

/// One point of a vertex cell.
struct VertexCell
{
  Id point;
  Id cell;
  Id label = 0;
};

/// The faces of the CAD model that a mesh was made from.
struct CadFaces
{
  bool MeetAtCrease(Id cell, Id otherCell) const
  {
    return !sharpPairs.empty() &&
      std::binary_search(sharpPairs.begin(), sharpPairs.end(),
        std::pair<Id, Id>(std::minmax(ofCell[cell], ofCell[otherCell])));
  }

  /// For each of the user's cells, or NoId. Empty if none has one.
  std::vector<Id> ofCell;
  /// Sorted, each with the lower face first.
  std::vector<std::pair<Id, Id>> sharpPairs;
};

/// A surface as the user gave it: any defect is allowed but an index out of range.
struct TriangleSoup
{
  std::vector<Vec3> points;
  Numbering pointNumbering;
  Numbering cellNumbering;
  /// Three points for each triangle.
  std::vector<Id> corners;
  /// For each triangle, the user's cell that it is a part of.
  std::vector<Id> cells;
  /// For each triangle, its subdomain. Empty if there is one.
  std::vector<Id> labels;
  std::vector<Segment> segments;
  std::vector<VertexCell> vertexCells;
  std::vector<Id> fixedPoints;
  /// For each of the user's cells. Empty if none has a role.
  std::vector<CellRoles> roles;
  CadFaces cadFaces;
  /// The relative rounding of the type in which the user keeps the coordinates.
  double epsilon = std::numeric_limits<double>::epsilon();
};

} // namespace surfadapt
