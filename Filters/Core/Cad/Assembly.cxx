#include "Core/Cad/Assembly.h"

#include "Core/Mesh/HalfEdges.h"

#include <map>

namespace surfadapt::cad
{
namespace
{

/// For each face, whether its triangles are to be turned over. A file may have a solid inside out.
std::vector<bool> FacesToFlip(const Model& model, const FaceMeshers& faces)
{
  std::vector<double> volumes(model.solidNames.size(), 0);
  std::vector<std::optional<Vec3>> origins(volumes.size());
  // A hole leaves the volume unknown, and a shared face cannot be turned for one solid alone.
  std::vector<bool> isUnknown(volumes.size(), false);
  for (Id f = 0; f < Count(faces); ++f)
  {
    const auto [solid, other] = model.faces[f].solids;
    if (solid == NoId)
    {
      continue;
    }
    if (other != NoId || faces[f]->Failure() != nullptr)
    {
      isUnknown[solid] = isUnknown[other != NoId ? other : solid] = true;
    }
    const parametric::Triangles& part = faces[f]->Result();
    for (Id h = 0; h < Count(part.corners); h += 3)
    {
      origins[solid] = origins[solid].value_or(part.points[0]);
      const auto corner = [&, origin = *origins[solid]](Id k) -> Vec3
      { return part.points[part.corners[h + k]] - origin; };
      volumes[solid] +=
        corner(0).dot(corner(1).cross(corner(2))) * (model.faces[f].isReversed ? -1 : 1);
    }
  }
  std::vector<bool> flips;
  for (const Face& face : model.faces)
  {
    const Id solid = face.solids[0];
    flips.push_back(face.isReversed != (solid != NoId && !isUnknown[solid] && volumes[solid] < 0));
  }
  return flips;
}

class Assembler
{
public:
  Assembler(const Survey& surveyed, const Division& itsDivision)
    : survey(surveyed)
    , division(itsDivision)
    , pointOfNode(itsDivision.nodes.size(), NoId)
  {
  }

  Id TriangleCount() const { return Count(mesh.faces); }

  void Add(Id f, const FaceMesher& face, bool isFlipped)
  {
    const parametric::Triangles& part = face.Result();
    const FaceOutline& outline = face.Outline();
    if (part.corners.empty() && face.Failure() == nullptr)
    {
      mesh.mergedFaces.push_back(f);
    }
    std::vector<Id> pointOf;
    for (Id p = 0; p < Count(part.points); ++p)
    {
      Id fresh = NoId;
      Id& point = part.shared[p] == NoId ? fresh : pointOfNode[outline.nodes[part.shared[p]]];
      if (point == NoId)
      {
        point = Count(mesh.points);
        mesh.points.push_back(part.points[p]);
      }
      pointOf.push_back(point);
    }
    const Id first = Count(mesh.corners);
    std::vector<Id> shared;
    for (Id h = 0; h < Count(part.corners); ++h)
    {
      const Id p = part.corners[isFlipped && h % 3 > 0 ? h + 3 - 2 * (h % 3) : h];
      mesh.corners.push_back(pointOf[p]);
      mesh.uvs.push_back(part.uvs[p]);
      shared.push_back(part.shared[p]);
    }
    mesh.faces.resize(mesh.corners.size() / 3, f);
    AddSidesAndPoles(outline, shared, first, isFlipped);
  }

  Assembled Take(std::vector<Id> firstTriangles)
  {
    CompareSides();
    std::vector<Id> mergedPoints;
    for (Id node = 0; node < Count(division.nodes); ++node)
    {
      const Id point = pointOfNode[division.nodes[node].kept];
      if (node < Count(survey.model.vertices))
      {
        mesh.pointOfVertex.push_back(point);
      }
      if (division.nodes[node].kept != node && point != NoId)
      {
        mergedPoints.push_back(point);
      }
    }
    SortUnique(mergedPoints);
    return { std::move(mesh), std::move(firstTriangles), std::move(mergedPoints) };
  }

private:
  /// `shared` is for each corner of the face, from the first on.
  void AddSidesAndPoles(
    const FaceOutline& outline, const std::vector<Id>& shared, Id first, bool isFlipped)
  {
    std::vector<std::vector<std::pair<Id, Arc>>> leaving(outline.nodes.size());
    std::vector<int> freeAxes(outline.nodes.size(), NoId);
    for (Id e = 0; e < Count(outline.edges); ++e)
    {
      const auto& from = outline.points[outline.edges[e].first];
      const auto& to = outline.points[outline.edges[e].second];
      const Arc& arc = outline.arcs[e];
      if (arc.coedge == NoId)
      {
        freeAxes[from.shared] = from.uv.x() == to.uv.x() ? 1 : from.uv.y() == to.uv.y() ? 0 : NoId;
      }
      else if (isFlipped)
      {
        leaving[to.shared].emplace_back(from.shared, Arc{ arc.coedge, arc.to, arc.from });
      }
      else
      {
        leaving[from.shared].emplace_back(to.shared, arc);
      }
    }
    for (Id h = 0; h < Count(shared); ++h)
    {
      if (shared[h] == NoId)
      {
        continue;
      }
      if (freeAxes[shared[h]] != NoId)
      {
        mesh.poles.push_back({ first + h, freeAxes[shared[h]] });
      }
      for (const auto& [to, arc] : leaving[shared[h]])
      {
        if (to == shared[Next(h)])
        {
          mesh.sides.push_back({ first + h, arc, survey.edges[EdgeOf(arc)].isSharp });
          break;
        }
      }
    }
  }

  Id EdgeOf(const Arc& arc) const { return survey.model.coedges[arc.coedge].edge; }

  /// Faces that meet because one between them was merged away are not known to be tangent.
  void CompareSides()
  {
    std::vector<std::pair<std::pair<Id, Id>, Id>> byEnds;
    for (Id s = 0; s < Count(mesh.sides); ++s)
    {
      const Id h = mesh.sides[s].halfEdge;
      byEnds.emplace_back(std::minmax(mesh.corners[h], mesh.corners[Next(h)]), s);
    }
    std::sort(byEnds.begin(), byEnds.end());
    for (Id i = 1; i < Count(byEnds); ++i)
    {
      ModelMesh::Side& one = mesh.sides[byEnds[i - 1].second];
      ModelMesh::Side& other = mesh.sides[byEnds[i].second];
      if (byEnds[i - 1].first != byEnds[i].first ||
        (!one.isSharp && EdgeOf(one.arc) == EdgeOf(other.arc)))
      {
        continue;
      }
      one.isSharp = other.isSharp = true;
      const std::array pair{ mesh.faces[TriangleOf(one.halfEdge)],
        mesh.faces[TriangleOf(other.halfEdge)] };
      if (pair[0] != pair[1])
      {
        mesh.sharpPairs.push_back(pair);
      }
    }
    SortUnique(mesh.sharpPairs);
  }

  const Survey& survey;
  const Division& division;
  std::vector<Id> pointOfNode;
  ModelMesh mesh;
};

} // namespace

Assembled Assemble(const Survey& survey, const Division& division, const FaceMeshers& faces)
{
  const std::vector<bool> flips = FacesToFlip(survey.model, faces);
  Assembler assembler(survey, division);
  std::vector<Id> firstTriangles{ 0 };
  for (Id f = 0; f < Count(faces); ++f)
  {
    assembler.Add(f, *faces[f], flips[f]);
    firstTriangles.push_back(assembler.TriangleCount());
  }
  return assembler.Take(std::move(firstTriangles));
}

} // namespace surfadapt::cad
