#pragma once

#include "Core/Mesh/TriangleSoup.h"

#include <array>
#include <string>
#include <string_view>

namespace surfadapt
{

/// A file's bytes, and its name for messages.
struct FileView
{
  std::string_view content;
  std::string_view name;
};

/// A marked vertex, an edge, a triangle or a quadrilateral.
struct Element
{
  Id Size() const
  {
    return static_cast<Id>(std::find(points.begin(), points.end(), NoId) - points.begin());
  }

  /// Unused places hold NoId.
  std::array<Id, 4> points{ NoId, NoId, NoId, NoId };
  std::int32_t reference = 0;
  /// Its roles.
  CellRoles flags = {};
};

/// Values on all the points, or on a run of faces.
struct FileField
{
  Id TupleCount() const { return static_cast<Id>(values.size() / components); }
  const double* Tuple(Id i) const { return &values[static_cast<std::size_t>(i) * components]; }

  std::string name;
  /// 1, 3, 6 or 9, in VTK's order and in three dimensions whatever the file has.
  Id components = 1;
  std::vector<double> values;
  bool isOnFaces = false;
  Id firstFace = 0;
};

/// What the Medit and MODULEF files hold. Indices start at 0, and are in range.
struct FileMesh
{
  /// With 2, every z is 0.
  Id dimension = 3;
  bool isSinglePrecision = false;
  std::vector<Vec3> points;
  std::vector<std::int32_t> pointReferences;
  /// Empty, or one for each point: zero where it has none.
  std::vector<Vec3> normals;
  std::vector<Element> vertexCells;
  std::vector<Element> edges;
  std::vector<Element> faces;
  /// Whether the file has solid elements.
  bool hasSolids = false;
  /// What KeepSurface adds: the pieces of high-order faces, and the outer faces of solids that the
  /// file does not list.
  std::vector<Element> unlistedFaces;
  /// What it removes: for each face, whether it lies within a solid region. Empty if none does.
  std::vector<bool> isInnerFace;
  std::vector<FileField> fields;
};

/// Keeps the given points in that order, with their values. Elements refer to newIds[old id].
void RenumberPoints(FileMesh& mesh, const std::vector<Id>& kept, const std::vector<Id>& newIds);

} // namespace surfadapt
