#include "Core/Remesh/Control/FaceCopying.h"

#include "Core/Surface/TriangleWalk.h"

namespace surfadapt
{
namespace
{

/// A triangle for a copy, facing as that does.
struct TriangleImage
{
  TriangleCorners corners;
  TriangleCorners normals;
  Id motion;
};

std::vector<TriangleImage> ImagesOfOriginals(const PeriodicFaces& faces, const Motions& motions,
  const MappedMesh& mapped, const Execution& execution)
{
  const std::vector<Id> originals = execution.Select(Count(mapped.sourceTriangles),
    [&](Id t) { return faces.IsOriginal(mapped.sourceTriangles[t]); });
  return execution.Map(Count(originals),
    [&](Id i)
    {
      const Id t = originals[i];
      TriangleImage image{ {}, {}, faces.MotionOf(mapped.sourceTriangles[t]) };
      for (Id k = 0; k < 3; ++k)
      {
        const Id p = mapped.corners[3 * t + (3 - k) % 3];
        image.corners[k] = motions[image.motion] * mapped.points[p];
        image.normals[k] = -(motions[image.motion].linear() * mapped.normals[p]);
      }
      return image;
    });
}

/// Returns the points that they had, but for those inside a face that nothing holds.
std::vector<Id> RemoveCopies(
  const SurfaceMesh& source, const PeriodicFaces& faces, MappedMesh& mapped)
{
  std::vector<Id> kept;
  std::vector<Id> points;
  for (Id t = 0; t < Count(mapped.sourceTriangles); ++t)
  {
    if (!faces.IsCopy(mapped.sourceTriangles[t]))
    {
      kept.push_back(t);
      continue;
    }
    std::copy_if(&mapped.corners[3 * t], &mapped.corners[3 * t] + 3, std::back_inserter(points),
      [&](Id p)
      {
        const Id given = PointAt(source, mapped.locations[p]);
        return mapped.curveEdges[p] != NoId ||
          (given != NoId && source.PointHas(given, point::Fixed));
      });
  }
  mapped.corners = CornersOf(mapped.corners, kept, {});
  mapped.cornerTriangles =
    source.seamSides.empty() ? std::vector<Id>() : CornersOf(mapped.cornerTriangles, kept, {});
  mapped.sourceTriangles =
    Execution().Map(Count(kept), [&](Id i) { return mapped.sourceTriangles[kept[i]]; });
  SortUnique(points);
  return points;
}

void CheckFixedPoints(const SurfaceMesh& source, const PeriodicFaces& faces, const Motions& motions,
  const MappedMesh& mapped, const std::vector<Id>& held, const std::vector<TriangleImage>& images)
{
  const std::vector<Id> inside =
    Execution().SelectFrom(held, [&](Id p) { return mapped.curveEdges[p] == NoId; });
  PositionSet all;
  for (Id i = 0; i < 3 * Count(images) && !inside.empty(); ++i)
  {
    all.Add(images[i / 3].corners[i % 3]);
  }
  for (const Id p : inside)
  {
    if (!all.Near(mapped.points[p], PeriodicRounding(source)))
    {
      motions.ReportMismatch(faces.MotionOf(mapped.locations[p].triangle), mapped.points[p]);
    }
  }
}

} // namespace

void CopyPeriodicFaces(const SurfaceMesh& source, const PeriodicFaces& faces,
  const Motions& motions, const PositionSet& matched, MappedMesh& mapped,
  const Execution& execution)
{
  const Communicator& communicator = *source.sharing.communicator;
  const std::vector<TriangleImage> images =
    communicator.AllGather(ImagesOfOriginals(faces, motions, mapped, execution));
  const std::vector<Id> held = RemoveCopies(source, faces, mapped);
  CheckFixedPoints(source, faces, motions, mapped, held, images);
  std::map<Vec3, Id, decltype(&ComesBefore)> pointAt(ComesBefore);
  PositionSet existing;
  for (const Id p : held)
  {
    pointAt.emplace(mapped.points[p], p);
    existing.Add(mapped.points[p]);
  }
  // Each image goes to the rank of the source triangle under its centre.
  const auto under = execution.Map(Count(images),
    [&](Id i)
    {
      const auto& [a, b, c] = images[i].corners;
      const PeriodicFaces::Candidate* found =
        faces.Opposite({ a, c, b }, std::numeric_limits<double>::infinity());
      if (found == nullptr)
      {
        motions.ReportMismatch(images[i].motion, CentreOf(images[i].corners));
      }
      return std::pair(found->rank, found->triangle);
    });
  const double rounding = PeriodicRounding(source);
  for (Id i = 0; i < Count(images); ++i)
  {
    const auto& [corners, normals, motion] = images[i];
    const auto [rank, t] = under[i];
    if (rank != communicator.Rank())
    {
      continue;
    }
    mapped.sourceTriangles.push_back(t);
    for (Id k = 0; k < 3; ++k)
    {
      const Vec3 position = existing.Near(corners[k], rounding)
                              .value_or(matched.Near(corners[k], rounding).value_or(corners[k]));
      const BarycentricPoint location = Walk(source, BarycentricPoint::AtCentre(t), position,
        AreaVectorOf(corners).normalized(), edge::Curve)
                                          .location;
      const auto [entry, isNew] = pointAt.emplace(position, Count(mapped.points));
      if (isNew)
      {
        mapped.AddPoint(position, normals[k], location);
      }
      mapped.corners.push_back(entry->second);
      if (!source.seamSides.empty())
      {
        mapped.cornerTriangles.push_back(location.triangle);
      }
    }
  }
  DropUnusedPoints(mapped);
}

} // namespace surfadapt
