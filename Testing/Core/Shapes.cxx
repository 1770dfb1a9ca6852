#include "Shapes.h"

#include "Core/Recognition/Recognition.h"

#include <array>
#include <atomic>
#include <numeric>
#include <random>
#include <thread>

namespace surfadapt
{
namespace
{

void NumberCells(TriangleSoup& soup)
{
  soup.cells.resize(soup.corners.size() / 3);
  std::iota(soup.cells.begin(), soup.cells.end(), 0);
}

} // namespace

TriangleSoup Sheet(Id columns, Id rows, const std::function<Vec3(double, double)>& position,
  double jitter, unsigned seed)
{
  std::mt19937 random(seed);
  std::uniform_real_distribution<double> shift(-jitter, jitter);
  TriangleSoup soup;
  for (Id j = 0; j <= rows; ++j)
  {
    for (Id i = 0; i <= columns; ++i)
    {
      const double freedom = i % columns != 0 && j % rows != 0 ? 1 : 0;
      const double u = (i + freedom * shift(random)) / columns;
      soup.points.push_back(position(u, (j + freedom * shift(random)) / rows));
      if (i < columns && j < rows)
      {
        const Id p = Count(soup.points) - 1;
        std::array<Id, 4> q = { p, p + 1, p + columns + 2, p + columns + 1 };
        std::rotate(q.begin(), q.begin() + (shift(random) > 0 ? 1 : 0), q.end());
        soup.corners.insert(soup.corners.end(), { q[0], q[1], q[2], q[0], q[2], q[3] });
      }
    }
  }
  NumberCells(soup);
  return soup;
}

TriangleSoup Square(Id cells, double jitter, unsigned seed)
{
  return Sheet(
    cells, cells, [](double u, double v) { return Vec3(u, v, 0); }, jitter, seed);
}

TriangleSoup Torus(Id around, Id along, double jitter, unsigned seed)
{
  const auto position = [](double u, double v)
  {
    u = 2 * Pi * std::fmod(u, 1);
    v = 2 * Pi * std::fmod(v, 1);
    const double radius = 1 + 0.4 * std::cos(v);
    return Vec3(radius * std::cos(u), radius * std::sin(u), 0.4 * std::sin(v));
  };
  return Sheet(around, along, position, jitter, seed);
}

TriangleSoup Hills(Id cells, double jitter, unsigned seed)
{
  const auto position = [](double u, double v)
  { return Vec3(u, v, 0.15 * std::sin(5 * u + 1) * std::cos(4 * v)); };
  return Sheet(cells, cells, position, jitter, seed);
}

TriangleSoup Cube(Id cells)
{
  TriangleSoup cube;
  for (Id face = 0; face < 6; ++face)
  {
    const TriangleSoup side = Sheet(cells, cells,
      [face](double u, double v)
      {
        const Vec3 p = face < 3 ? Vec3(u, v, 1) : Vec3(v, u, 0);
        return Vec3(p[face % 3], p[(face + 1) % 3], p[(face + 2) % 3]);
      });
    for (const Id p : side.corners)
    {
      cube.corners.push_back(Count(cube.points) + p);
    }
    cube.points.insert(cube.points.end(), side.points.begin(), side.points.end());
  }
  NumberCells(cube);
  return cube;
}

TriangleSoup Renumbered(const TriangleSoup& soup, unsigned seed)
{
  std::mt19937 random(seed);
  std::vector<Id> newIds(soup.points.size());
  std::iota(newIds.begin(), newIds.end(), 0);
  std::shuffle(newIds.begin(), newIds.end(), random);
  TriangleSoup result = soup;
  for (Id p = 0; p < Count(newIds); ++p)
  {
    result.points[newIds[p]] = soup.points[p];
  }
  std::shuffle(result.cells.begin(), result.cells.end(), random);
  for (Id t = 0; t < Count(result.cells); ++t)
  {
    const Id turn = static_cast<Id>(random() % 3);
    for (Id k = 0; k < 3; ++k)
    {
      result.corners[3 * t + k] = newIds[soup.corners[3 * result.cells[t] + (k + turn) % 3]];
    }
  }
  return result;
}

SurfaceMesh Cleaned(TriangleSoup soup)
{
  Repairs repairs;
  return Clean(std::move(soup), {}, repairs, {});
}

SurfaceMesh Prepared(TriangleSoup soup, double featureAngle, bool recognizesFaces)
{
  SurfaceMesh mesh = Cleaned(std::move(soup));
  FindFeatures(mesh, { Radians(featureAngle), recognizesFaces }, {});
  return mesh;
}

Id EulerNumber(const std::vector<Id>& corners, Id pointCount)
{
  std::vector<std::pair<Id, Id>> edges(corners.size());
  for (Id h = 0; h < Count(corners); ++h)
  {
    edges[h] = std::minmax(corners[h], corners[Next(h)]);
  }
  std::sort(edges.begin(), edges.end());
  edges.erase(std::unique(edges.begin(), edges.end()), edges.end());
  return pointCount - Count(edges) + Count(corners) / 3;
}

Execution Threaded()
{
  const auto scheduler = [](Id count, const Execution::Task& task)
  {
    std::atomic<Id> left{ count };
    const auto drain = [&]
    {
      for (Id i = --left; i >= 0; i = --left)
      {
        task(i);
      }
    };
    std::array<std::thread, 3> threads = { std::thread(drain), std::thread(drain),
      std::thread(drain) };
    for (std::thread& thread : threads)
    {
      thread.join();
    }
  };
  return { scheduler, nullptr };
}

} // namespace surfadapt
