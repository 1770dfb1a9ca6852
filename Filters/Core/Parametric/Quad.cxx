#include "Core/Parametric/Quad.h"

namespace surfadapt::parametric
{

std::optional<Node> MiddleOf(const PatchJob& job, const Quad& quad)
{
  double fraction = 0.5;
  for (int halvings = 2; halvings < 12; ++halvings)
  {
    const Vec3 point = job.patch.PointAt(Between(quad.a.uv, quad.b.uv, fraction));
    const double fromA = (point - quad.a.position).norm();
    const double fromB = (point - quad.b.position).norm();
    if (std::abs(fromA - fromB) <= 0.1 * (fromA + fromB))
    {
      break;
    }
    fraction += std::ldexp(fromA < fromB ? 1 : -1, -halvings);
  }
  const Vec2 uv = Between(quad.a.uv, quad.b.uv, fraction);
  const std::optional<Sample> sample = job.patch.SampleAt(uv);
  if (!sample)
  {
    return std::nullopt;
  }
  const Node node = MakeNode(uv, *sample, job.field);
  const bool isValid = IsAnticlockwise(quad.a, node, quad.c) &&
    IsAnticlockwise(node, quad.b, quad.c) && IsAnticlockwise(quad.b, node, quad.d) &&
    IsAnticlockwise(node, quad.a, quad.d);
  return isValid ? std::optional(node) : std::nullopt;
}

} // namespace surfadapt::parametric
