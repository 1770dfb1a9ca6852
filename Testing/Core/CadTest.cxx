#include "Core/Api/CadFilter.h"
#include "Core/Api/Filters.h"
#include "Core/Cad/Mesher.h"
#include "Core/Mesh/SelfIntersections.h"

#include <gtest/gtest.h>

#include <random>
#include <set>

namespace surfadapt::cad
{
namespace
{

/// What a polyline of radii and heights sweeps around z. It starts and ends on the axis, so each
/// face has a seam, and two have a pole.
class TurnedPart : public Model
{
public:
  explicit TurnedPart(std::vector<Vec2> itsProfile)
    : profile(std::move(itsProfile))
  {
    solidNames = { "turned" };
    const Id count = Count(profile) - 1;
    for (Id i = 0; i <= count; ++i)
    {
      vertices.emplace_back(profile[i].x(), 0, profile[i].y());
    }
    // The seams, and then the circles.
    for (Id i = 0; i < 2 * count - 1; ++i)
    {
      edges.push_back(
        i < count ? Edge{ { i, i + 1 } } : Edge{ { i + 1 - count, i + 1 - count }, 4 });
    }
    for (Id f = 0; f < count; ++f)
    {
      faces.emplace_back().solids[0] = 0;
      AddCoedge(f, false, { 1, 0 }, { 1, 1 });
      AddCoedge(f, true, { 0, 0 }, { 0, 1 });
      if (f > 0)
      {
        AddCoedge(count + f - 1, false, { 0, 0 }, { 1, 0 });
      }
      if (f + 1 < count)
      {
        AddCoedge(count + f, true, { 0, 1 }, { 1, 1 });
      }
    }
  }

  Vec3 EdgePoint(Id edge, double fraction) const override
  {
    const Id c = edges[edge].coedges[0];
    return FacePoint(coedges[c].face, CoedgeUv(c, fraction));
  }
  Vec2 CoedgeUv(Id coedge, double fraction) const override
  {
    return lines[coedge][0] + fraction * (lines[coedge][1] - lines[coedge][0]);
  }
  Vec3 FacePoint(Id face, const Vec2& uv) const override { return FaceSample(face, uv).point; }
  parametric::Sample FaceSample(Id face, const Vec2& uv) const override
  {
    const Vec2 run = profile[face + 1] - profile[face];
    const Vec2 at = profile[face] + uv.y() * run;
    const Vec3 out(std::cos(2 * Pi * uv.x()), std::sin(2 * Pi * uv.x()), 0);
    return { at.x() * out + at.y() * Vec3::UnitZ(),
      { 2 * Pi * at.x() * Vec3::UnitZ().cross(out), run.x() * out + run.y() * Vec3::UnitZ() } };
  }

  double DistanceTo(const Vec3& p) const
  {
    double least = std::numeric_limits<double>::infinity();
    for (Id v = 0; v + 1 < Count(vertices); ++v)
    {
      const Vec3 turned(p.head<2>().norm(), 0, p.z());
      least =
        std::min(least, (FootOnSegment(turned, vertices[v], vertices[v + 1]) - turned).norm());
    }
    return least;
  }

private:
  void AddCoedge(Id edge, bool isReversed, const Vec2& from, const Vec2& to)
  {
    faces.back().coedges.push_back(Count(coedges));
    edges[edge].coedges.push_back(Count(coedges));
    coedges.push_back({ edge, Count(faces) - 1, isReversed });
    lines.push_back({ from, to });
  }

  std::vector<Vec2> profile;
  std::vector<std::array<Vec2, 2>> lines;
};

void ExpectSoundSphereOn(const TurnedPart& part, const ModelMesh& mesh)
{
  std::set<std::pair<Id, Id>> halfEdges;
  for (Id h = 0; h < Count(mesh.corners); ++h)
  {
    ASSERT_TRUE(halfEdges.emplace(mesh.corners[h], mesh.corners[Next(h)]).second);
  }
  for (const auto& [from, to] : halfEdges)
  {
    ASSERT_EQ(halfEdges.count({ to, from }), 1U);
    ASSERT_LT(part.DistanceTo(mesh.points[from]), 1e-12);
  }
  EXPECT_EQ(2 * Count(mesh.points) - Count(mesh.faces), 4);
  EXPECT_EQ(
    FindSelfIntersections({ mesh.points, mesh.corners }, Communicator::Alone(), {}).pairCount, 0);
  EXPECT_TRUE(mesh.warnings.empty());
}

TEST(Cad, StepsOfAnyWidthGiveAClosedMesh)
{
  std::mt19937 random(1);
  const auto uniform = [&] { return static_cast<double>(random() % 10000) / 10000; };
  for (Id seed = 0; seed < 12; ++seed)
  {
    SCOPED_TRACE(seed);
    std::vector<Vec2> profile{ { 0, 0 }, { 1, 0 }, { 1, 1 } };
    for (Id step = 0; step < 3; ++step)
    {
      const double angle = Radians(30 + 120 * uniform());
      const double length = 0.3 * std::pow(1e-3, uniform());
      profile.emplace_back(profile.back() + length * Vec2(std::cos(angle), std::sin(angle)));
    }
    profile.emplace_back(0, 2.5);
    const TurnedPart part(profile);
    MeshOptions options;
    options.edgeLength = 0.5;
    options.minimumEdgeLength = 0.05;
    ExpectSoundSphereOn(part, MeshModel(part, options, {}));
  }
}

TEST(Cad, RemeshingStaysOnTheFaces)
{
  const TurnedPart part({ { 0, 0 }, { 1, 0 }, { 1, 1 }, { 0.98, 2 }, { 0, 3 } });
  api::CadOptions coarse;
  coarse.edgeLength = 1;
  api::RemeshOptions options;
  options.cadModel = &part;
  options.metric.edgeLength = 0.15;
  const api::Result result = api::Remesh(api::MeshCadModel(part, coarse).blocks[0], options);
  const std::vector<double> coordinates = result.blocks[0].points.ToDoubles();
  EXPECT_GT(coordinates.size(), 3 * 800U);
  for (std::size_t i = 0; i < coordinates.size(); i += 3)
  {
    ASSERT_LT(part.DistanceTo(Vec3(&coordinates[i])), 1e-12);
  }
}

} // namespace
} // namespace surfadapt::cad
