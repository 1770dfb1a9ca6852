#include "Core/Cad/Mesher.h"

#include "Core/Base/Errors.h"
#include "Core/Cad/EdgeDivision.h"
#include "Core/Cad/Faults.h"
#include "Core/Cad/NodeMerging.h"
#include "Core/Cad/SizeSources.h"
#include "Core/Cad/Tuning.h"
#include "Core/Mesh/TriangleView.h"

#include <map>

namespace surfadapt::cad
{
namespace
{

/// "Face 3", or "Faces 3, 7 and 9".
std::string NameFaces(const std::vector<Id>& faces)
{
  std::string text = faces.size() == 1 ? "Face" : "Faces";
  for (Id i = 0; i < Count(faces); ++i)
  {
    text += Format(i == 0 ? " " : i + 1 == Count(faces) ? " and " : ", ", faces[i]);
  }
  return text;
}

std::vector<Id> FacesOf(const ModelMesh& mesh, const std::vector<Id>& triangles)
{
  std::vector<Id> faces =
    Execution().Map(Count(triangles), [&](Id i) { return mesh.faces[triangles[i]]; });
  SortUnique(faces);
  return faces;
}

class ModelMesher
{
public:
  ModelMesher(const Model& model, const MeshOptions& optionsToUse, const Execution& execution)
    : options(optionsToUse)
    , survey(model, options, execution.Stage(0, 0.3))
    , faces(model.faces.size())
    , sources(survey.bodies.size())
  {
    const Division polylines = survey.PolylineDivision();
    std::vector<double> weights;
    for (const Survey::OfFace& face : survey.faces)
    {
      weights.push_back(
        face.isDefined ? face.chart.bounds.volume() * face.chart.stretch.prod() : 0);
    }
    std::atomic<std::int64_t> expected = 0;
    parametric::RunWeightedTasks(weights, execution.Stage(0.3, 1),
      [&](Id f, const parametric::ProgressCallback& reportProgress)
      {
        faces[f] = std::make_unique<FaceMesher>(survey, f, polylines, reportProgress);
        // The fields of a job that is far too large would not fit into the memory.
        const std::int64_t limit = survey.bodies[survey.faces[f].body].rules.maxTriangles;
        if ((expected += std::llround(faces[f]->Work())) > limit + limit / 5)
        {
          parametric::ThrowTooManyTriangles(limit);
        }
      });
    for (Id b = 0; b < Count(survey.bodies); ++b)
    {
      for (const Id e : survey.bodies[b].edges)
      {
        AddEdgeSources(survey, e, survey.bodies[b].rules, sources[b]);
      }
      for (const Id f : survey.bodies[b].faces)
      {
        const std::vector<SizeSource> ofFace = faces[f]->TakeSources();
        sources[b].insert(sources[b].end(), ofFace.begin(), ofFace.end());
      }
    }
  }

  /// Of all the attempts, the one with the fewest faults: a model may well cross itself.
  ModelMesh Run(const Execution& execution)
  {
    ModelMesh best;
    std::array<Id, 4> fewest{ std::numeric_limits<Id>::max() };
    Id lastGain = 0;
    for (Id repairs = 0;; ++repairs)
    {
      const Execution stage = repairs == 0 ? execution : execution.Stage(1, 1);
      Assembled assembled = Attempt(stage.Stage(0, 0.9));
      const ModelMesh& mesh = assembled.mesh;
      const std::vector<Id> pinched = FindPinchedPoints(assembled);
      const std::vector<Id> crossing =
        FindCrossingTriangles(survey, assembled, stage.Stage(0.9, 1));
      const auto hasFailed = [&](Id f) { return faces[f]->Failure() != nullptr; };
      const std::vector<Id> failed = Execution().Select(Count(faces), hasFailed);
      // Faces count before triangles, of which a true crossing gets more with every repair.
      const std::array faults{ Count(failed), Count(pinched), Count(FacesOf(mesh, crossing)),
        Count(crossing) };
      lastGain = faults < fewest ? repairs : lastGain;
      const bool mayGoOn = repairs < MaxRepairs &&
        (repairs - lastGain < StalledRepairs || Count(mesh.faces) < SmallMesh);
      const bool sparesMore = mayGoOn && Spare(mesh, pinched, failed);
      const bool isFiner = mayGoOn && Refine(mesh, crossing);
      if (faults < fewest)
      {
        fewest = faults;
        best = std::move(assembled.mesh);
        best.warnings = Warnings(best, failed, crossing);
      }
      if (!sparesMore && !isFiner)
      {
        return best;
      }
    }
  }

private:
  Assembled Attempt(const Execution& execution)
  {
    for (;; ++outlineRepairs)
    {
      division = DivideEdges(survey, sources, execution.Stage(0, 0.1));
      MergeNodes(survey, placesToSpare, division, execution);
      ForEachEntity(Count(faces), execution, [&](Id f) { faces[f]->SetOutline(division); });
      if (outlineRepairs == 2 * MaxRepairs || !UncrossOutlines())
      {
        break;
      }
    }
    MeshFaces(execution.Stage(0.1, 1));
    double count = 0;
    for (const auto& face : faces)
    {
      count += Count(face->Result().corners) / 3.0;
    }
    RefuseTooManyTriangles(count, options);
    return Assemble(survey, division, faces);
  }

  void MeshFaces(const Execution& execution)
  {
    std::vector<std::vector<Id>> facesAt(division.nodes.size());
    for (Id f = 0; f < Count(faces); ++f)
    {
      for (const Id node : faces[f]->Outline().nodes)
      {
        facesAt[node].push_back(f);
      }
    }
    parametric::RunWeightedTasks(
      execution.Map(Count(faces), [&](Id f) { return 1 + faces[f]->Work(); }), execution,
      [&](Id f, const parametric::ProgressCallback& reportProgress)
      {
        const auto shareAnotherFace = [&](Id a, Id b)
        {
          return std::any_of(facesAt[a].begin(), facesAt[a].end(),
            [&](Id other) {
              return other != f && std::binary_search(facesAt[b].begin(), facesAt[b].end(), other);
            });
        };
        faces[f]->Update(shareAnotherFace, reportProgress);
      });
  }

  /// Half of a length, unless no finer mesh is to be had of that face.
  std::optional<double> FinerThan(double length, Id face) const
  {
    const double finest = FinestRepair * survey.bodies[survey.faces[face].body].rules.smallest;
    return length > 2 * finest ? std::optional(length / 2) : std::nullopt;
  }

  /// Chords cross where their curves do not. Returns whether any is to be shorter.
  bool UncrossOutlines()
  {
    bool hasChanged = false;
    for (Id f = 0; f < Count(faces); ++f)
    {
      const FaceOutline& outline = faces[f]->Outline();
      for (const Id e : faces[f]->Crossings())
      {
        const Vec3& from = outline.points[outline.edges[e].first].position;
        const Vec3& to = outline.points[outline.edges[e].second].position;
        const Arc& arc = outline.arcs[e];
        const std::optional<double> size = FinerThan((to - from).norm(), f);
        if (size && arc.coedge != NoId &&
          *size > survey.edges[survey.model.coedges[arc.coedge].edge].tolerance)
        {
          sources[survey.faces[f].body].push_back({ { from, to }, { *size, *size } });
          hasChanged = true;
        }
      }
    }
    return hasChanged;
  }

  /// Keeps the merged nodes apart from now on, at the pinched points and round the failed faces.
  /// Returns whether any place is new.
  bool Spare(const ModelMesh& mesh, const std::vector<Id>& pinched, const std::vector<Id>& failed)
  {
    const Id before = Count(placesToSpare);
    std::transform(pinched.begin(), pinched.end(), std::back_inserter(placesToSpare),
      [&](Id p) { return mesh.points[p]; });
    for (const Coedge& coedge : survey.model.coedges)
    {
      for (const Division::Cut& cut : division.cuts[coedge.edge])
      {
        const Id kept = division.nodes[cut.node].kept;
        if (kept != cut.node && std::binary_search(failed.begin(), failed.end(), coedge.face))
        {
          placesToSpare.push_back(division.nodes[kept].position);
        }
      }
    }
    std::sort(placesToSpare.begin(), placesToSpare.end(), ComesBefore);
    placesToSpare.erase(
      std::unique(placesToSpare.begin(), placesToSpare.end()), placesToSpare.end());
    return Count(placesToSpare) > before;
  }

  /// Returns whether any of the triangles can be made smaller.
  bool Refine(const ModelMesh& mesh, const std::vector<Id>& crossing)
  {
    bool hasChanged = false;
    for (const Id t : crossing)
    {
      const TriangleCorners triangle = TriangleView{ mesh.points, mesh.corners }[t];
      const Id f = mesh.faces[t];
      if (const std::optional<double> size = FinerThan(DiameterOf(triangle), f))
      {
        faces[f]->Refine((mesh.uvs[3 * t] + mesh.uvs[3 * t + 1] + mesh.uvs[3 * t + 2]) / 3, *size);
        sources[survey.faces[f].body].push_back(SizeSource::At(CentreOf(triangle), *size));
        hasChanged = true;
      }
    }
    return hasChanged;
  }

  std::vector<std::string> Warnings(
    const ModelMesh& mesh, const std::vector<Id>& failed, const std::vector<Id>& crossing) const
  {
    std::map<std::string, std::vector<Id>> byCause;
    for (const Id f : failed)
    {
      byCause[faces[f]->Failure()].push_back(f);
    }
    std::vector<std::string> warnings;
    warnings.reserve(byCause.size() + 1);
    for (const auto& [cause, ids] : byCause)
    {
      warnings.push_back(Format(NameFaces(ids), " cannot be meshed, so the mesh has a hole there: ",
        cause, ". Repair the face in the CAD system, or try another TargetEdgeLength."));
    }
    if (!crossing.empty())
    {
      const std::vector<Id> ids = FacesOf(mesh, crossing);
      warnings.push_back(
        Format(NameFaces(ids), ids.size() == 1 ? " has" : " have", " triangles that cross, first ",
          Near(CentreOf(TriangleView{ mesh.points, mesh.corners }[crossing[0]])),
          ". The model touches or crosses itself there. Repair it, or lower MinimumEdgeLength."));
    }
    return warnings;
  }

  const MeshOptions& options;
  Survey survey;
  FaceMeshers faces;
  /// For each body.
  std::vector<std::vector<SizeSource>> sources;
  /// Where merging has pinched the surface, or may have spoilt a face's outline.
  std::vector<Vec3> placesToSpare;
  Division division;
  /// In all the attempts together.
  Id outlineRepairs = 0;
};

} // namespace

ModelMesh MeshModel(const Model& model, const MeshOptions& options, const Execution& execution)
{
  CheckOptions(options);
  return ModelMesher(model, options, execution.Stage(0, 0.3)).Run(execution.Stage(0.3, 1));
}

} // namespace surfadapt::cad
