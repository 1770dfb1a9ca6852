#include "Core/Surface/FaceSnapping.h"

namespace surfadapt
{

FaceSnapping::FaceSnapping(const SurfaceMesh& mesh, const Execution& execution)
{
  execution.Fill(fits, mesh.faces.list.empty() ? 0 : mesh.TriangleCount(),
    [&](Id t)
    {
      Fit fit{ Eigen::Vector3f::Zero(), false };
      if (const Primitive* face = mesh.faces.Under(t))
      {
        for (Id k = 0; k < 3; ++k)
        {
          fit.distances[k] =
            static_cast<float>(face->Distance(mesh.Position(3 * t + k)) / mesh.faces.gap);
        }
        fit.isOnFace = fit.distances.cwiseAbs().maxCoeff() <= 1;
      }
      return fit;
    });
}

bool FaceSnapping::IsBorder(const SurfaceMesh& mesh, Id halfEdge) const
{
  const Id other = TriangleOf(mesh.siblings[halfEdge]);
  return mesh.Has(halfEdge, edge::Curve) || !fits[other].isOnFace ||
    mesh.faces.NumberOf(other) != mesh.faces.NumberOf(TriangleOf(halfEdge));
}

void FaceSnapping::Snap(const SurfaceMesh& mesh, const Buffer<EdgeTangents>& tangents,
  const BarycentricPoint& location, SurfacePoint& point) const
{
  if (fits.empty() || !fits[location.triangle].isOnFace)
  {
    return;
  }
  const Primitive& face = *mesh.faces.Under(location.triangle);
  const Vec3 weights = location.Weights();
  const Vec3 distances = fits[location.triangle].distances.cast<double>() * mesh.faces.gap;
  double wanted = weights.dot(distances);
  for (Id k = 0; k < 3; ++k)
  {
    const Id h = 3 * location.triangle + k;
    if (weights[k] > 0 && weights[Next(k)] > 0 && IsBorder(mesh, h))
    {
      const double nearness = weights[k] + weights[Next(k)];
      const double t = weights[Next(k)] / nearness;
      const double miss =
        face.Distance(mesh.Position(h) + tangents[h].OffsetAt(mesh.EdgeVector(h), t)) -
        ((1 - t) * distances[k] + t * distances[Next(k)]);
      wanted += Square(nearness) * miss;
    }
  }
  if (face.kind == FaceKind::Plane)
  {
    point.position += (wanted - face.Distance(point.position)) * face.axis;
    point.normal = face.axis;
    return;
  }
  const Primitive::Sample at = face.At(point.position);
  const Vec3 normal = face.Normal(at);
  // On the axis of a cone, there is no way to go.
  if (normal.squaredNorm() < 0.999 || weights.maxCoeff() >= 1)
  {
    return;
  }
  // Parallel surfaces stretch with their distance.
  const Mat3 shapeOperator = face.ShapeOperator(at).Matrix();
  const Mat3 stretch = (Mat3::Identity() + wanted * shapeOperator) *
    (Mat3::Identity() + at.distance * shapeOperator).inverse();
  point = { point.position + (wanted - at.distance) * normal, stretch * Reject(point.du, normal),
    stretch * Reject(point.dv, normal), normal };
}

} // namespace surfadapt
