#include "Workbench.h"

#include "Core/Metric/MetricArray.h"
#include "Core/Remesh/Context/FeatureSplitting.h"
#include "Core/Remesh/Threads/SubmeshExtraction.h"
#include "Core/Remesh/WorkMesh/Validation.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

bool IsAt(const Vertex& v, const Vec3& position)
{
  return !v.Is(vertex::Removed) && (v.position - position).norm() < 1e-9;
}

HalfEdgeId FindHalfEdge(const Submesh& mesh, const Vec3& from, const Vec3& to)
{
  for (const HalfEdgeId h : mesh.HalfEdges())
  {
    if (!mesh.IsRemoved(h) && IsAt(mesh.From(h), from) && IsAt(mesh.To(h), to))
    {
      return h;
    }
  }
  return {};
}

template <typename Visit>
void ForEachLiveTriangle(const Submesh& mesh, Visit&& visit)
{
  for (const TriangleId t : mesh.Triangles())
  {
    if (!mesh.IsRemoved(t))
    {
      visit(t);
    }
  }
}

} // namespace

TriangleSoup SoupOf(std::vector<Vec3> points, std::vector<Id> corners)
{
  TriangleSoup soup;
  soup.points = std::move(points);
  soup.corners = std::move(corners);
  soup.cells.resize(soup.corners.size() / 3);
  std::iota(soup.cells.begin(), soup.cells.end(), 0);
  return soup;
}

Workbench::Workbench(TriangleSoup soup, double size, double featureAngle, double deviation)
  : source(Prepared(std::move(soup), featureAngle))
  , surface(source, {})
  , metric(source, EvenMetric(source, size, {}), MetricInterpolation::LogEuclidean, {})
  , context(surface, metric, deviation, {})
  , whole(SplitAlongFeatures(context, false, {}))
  , work{ context }
{
  for (const TriangleId t : whole.Triangles())
  {
    whole.scores[t] = context.ScoreOf(whole, t);
  }
  const Partition partition = GrowSubmeshes(whole, {}, {});
  SubmeshExtractor(whole, partition, {}).Extract(0, mesh);
}

VertexId Workbench::VertexAt(const Vec3& position) const
{
  for (const VertexId v : mesh.Vertices())
  {
    if (IsAt(mesh.vertices[v], position))
    {
      return v;
    }
  }
  throw std::out_of_range("no such vertex");
}

HalfEdgeId Workbench::EdgeBetween(const Vec3& from, const Vec3& to) const
{
  for (const HalfEdgeId h : { FindHalfEdge(mesh, from, to), FindHalfEdge(mesh, to, from) })
  {
    if (h.IsValid())
    {
      return h;
    }
  }
  throw std::out_of_range("no such edge");
}

bool Workbench::HasEdge(const Vec3& a, const Vec3& b) const
{
  return FindHalfEdge(mesh, a, b).IsValid() || FindHalfEdge(mesh, b, a).IsValid();
}

Id Workbench::TriangleCount() const
{
  Id count = 0;
  ForEachLiveTriangle(mesh, [&](TriangleId) { ++count; });
  return count;
}

Id Workbench::CopiesAt(const Vec3& position) const
{
  return static_cast<Id>(std::count_if(mesh.vertices.begin(), mesh.vertices.end(),
    [&](const Vertex& v) { return IsAt(v, position); }));
}

double Workbench::Area() const
{
  double area = 0;
  ForEachLiveTriangle(mesh,
    [&](TriangleId t) {
      area += mesh.EdgeVector(HalfEdgeOf(t, 0)).cross(mesh.EdgeVector(HalfEdgeOf(t, 1))).norm() / 2;
    });
  return area;
}

double Workbench::WorstQuality() const
{
  Score worst;
  ForEachLiveTriangle(mesh, [&](TriangleId t) { worst.TakeWorst(mesh.scores[t]); });
  return worst.quality;
}

void Workbench::ExpectSound() const
{
  EXPECT_NO_THROW(Validate(mesh));
  ForEachLiveTriangle(mesh,
    [&](TriangleId t)
    {
      const Score fresh = context.ScoreOf(mesh, t);
      EXPECT_NEAR(mesh.scores[t].quality, fresh.quality, 1e-6);
      EXPECT_NEAR(mesh.scores[t].fold, fresh.fold, 1e-6);
      EXPECT_EQ(mesh.scores[t].isOutsideEnvelope, fresh.isOutsideEnvelope);
    });
}

TriangleSoup Wheel(Id spokes, const Vec3& centre)
{
  std::vector<Vec3> points;
  std::vector<Id> corners;
  for (Id k = 0; k < spokes; ++k)
  {
    points.emplace_back(std::cos(2 * Pi * k / spokes), std::sin(2 * Pi * k / spokes), 0);
    corners.insert(corners.end(), { spokes, k, (k + 1) % spokes });
  }
  points.push_back(centre);
  return SoupOf(std::move(points), std::move(corners));
}

TriangleSoup Fins(Id pages, Id cells)
{
  std::vector<Vec3> points;
  std::vector<Id> corners;
  for (Id page = 0; page < pages; ++page)
  {
    const double angle = 2 * Pi * page / pages;
    const TriangleSoup sheet = Sheet(cells, cells,
      [angle](double u, double v) { return Vec3(u * std::cos(angle), u * std::sin(angle), v); });
    for (const Id p : sheet.corners)
    {
      corners.push_back(Count(points) + p);
    }
    points.insert(points.end(), sheet.points.begin(), sheet.points.end());
  }
  return SoupOf(std::move(points), std::move(corners));
}

} // namespace surfadapt
