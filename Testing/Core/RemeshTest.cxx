#include "Shapes.h"

#include "Core/Base/Errors.h"
#include "Core/Refine/Refinement.h"
#include "Core/Remesh/Remesh.h"

#include <gtest/gtest.h>

namespace surfadapt
{
namespace
{

MappedMesh RemeshTo(const TriangleSoup& soup, double size, const Execution& execution = {})
{
  SurfaceMesh mesh = Cleaned(soup);
  RemeshOptions options;
  options.edgeLength = size;
  const auto bezier =
    [](const SurfaceMesh& over, const NormalOptions& normals, const Execution& threads)
  { return std::make_unique<BezierSurface>(over, normals, threads); };
  return Remesh(mesh, nullptr, bezier, options, execution).mesh;
}

double Volume(const MappedMesh& mesh)
{
  return Execution().Sum(Count(mesh.corners) / 3,
    [&](Id t)
    {
      const Id* p = &mesh.corners[3 * t];
      return mesh.points[p[0]].cross(mesh.points[p[1]]).dot(mesh.points[p[2]]) / 6;
    });
}

TEST(Remesh, KeepsACubeAtEverySize)
{
  for (const double size : { 0.07, 0.3, 1.0, 50.0 })
  {
    const MappedMesh cube = RemeshTo(Cube(5), size);
    EXPECT_EQ(EulerNumber(cube.corners, Count(cube.points)), 2);
    EXPECT_NEAR(Volume(cube), 1, 1e-12);
  }
}

TEST(Remesh, GivesTheSameMeshOnAnyThreads)
{
  const MappedMesh serial = RemeshTo(Torus(30, 14, 0.25, 1), 0.045);
  const MappedMesh threaded = RemeshTo(Torus(30, 14, 0.25, 1), 0.045, Threaded());
  EXPECT_EQ(serial.corners, threaded.corners);
  EXPECT_TRUE(serial.points == threaded.points);
  EXPECT_EQ(EulerNumber(serial.corners, Count(serial.points)), 0);
  EXPECT_NEAR(Volume(serial), 2 * Pi * Pi * 0.16, 0.01);
}

TEST(Remesh, StopsWhenAsked)
{
  const Execution impatient(nullptr, [](double fraction) { return fraction < 0.5; });
  EXPECT_THROW(RemeshTo(Cube(2), 0.1, impatient), Aborted);
}

TEST(Refine, MakesEachSharedPointOnce)
{
  const SurfaceMesh mesh = Prepared(Cube(2));
  const BezierSurface surface(mesh, {}, {});
  for (const Id cuts : { 1, 2, 3, 7 })
  {
    const MappedMesh refined = Refine(surface, cuts, Threaded());
    EXPECT_EQ(Count(refined.corners), Count(mesh.corners) * cuts * cuts);
    EXPECT_EQ(EulerNumber(refined.corners, Count(refined.points)), 2);
    EXPECT_NEAR(Volume(refined), 1, 1e-12);
  }
}

} // namespace
} // namespace surfadapt
