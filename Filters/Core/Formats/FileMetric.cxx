#include "Core/Formats/FileMetric.h"

#include "Core/Base/Errors.h"
#include "Core/Metric/TensorFunctions.h"

namespace surfadapt
{
namespace
{

bool IsLength(double value)
{
  return std::isfinite(value) && value > 0;
}

bool IsValid(Tensor tensor, Id dimension)
{
  if (dimension == 2)
  {
    tensor.c[2] = 1;
    tensor.c.tail<2>().setZero();
  }
  return tensor.c.allFinite() && IsPositiveDefinite(tensor);
}

Tensor TensorAt(const FileField& field, Id p)
{
  const double* tuple = field.Tuple(p);
  if (field.components == 3)
  {
    // A length of zero pads a 2D metric, and a negative one must not turn valid.
    return Tensor::Diagonal(
      Vec3(tuple).unaryExpr([](double h) { return h == 0 ? 0 : 1 / (h * std::abs(h)); }));
  }
  return field.components == 6 ? Tensor{ Tensor::Components(tuple) } : Tensor::Of(Mat3(tuple));
}

/// For each point, the area vector of its largest face, which unlike a sum does not depend on how
/// the faces are oriented. Zero for a point of no face with an area.
std::vector<Vec3> AreaVectors(const FileMesh& mesh)
{
  std::vector<Vec3> largest(mesh.points.size(), Vec3::Zero());
  for (const Element& face : mesh.faces)
  {
    const auto corner = [&](Id k) { return mesh.points[face.points[k % face.Size()]]; };
    const Vec3 area = (corner(2) - corner(0)).cross(corner(3) - corner(1));
    for (Id k = 0; k < face.Size(); ++k)
    {
      Vec3& best = largest[face.points[k]];
      best = area.squaredNorm() > best.squaredNorm() ? area : best;
    }
  }
  return largest;
}

/// Gives a tensor that has no size across the surface the largest that it has along it.
Tensor Completed(const Tensor& tensor, const Vec3& area)
{
  // Rounding can leave the missing eigenvalue just above zero.
  if (IsValid(tensor + Tensor::Isotropic(-1e-14 * tensor.Trace()), 3))
  {
    return tensor;
  }
  const TangentFrame frame(area.isZero(0) ? Vec3::UnitZ() : area.normalized());
  const Mat2 inPlane = tensor.InPlane(frame);
  return Embed(inPlane, frame, Eigenvalues(inPlane)[0]);
}

} // namespace

bool IsValidMetric(const FileField& field, Id dimension)
{
  bool isValid = field.components == 1 || field.components == 6;
  for (Id p = 0; isValid && p < field.TupleCount(); ++p)
  {
    isValid =
      field.components == 1 ? IsLength(field.values[p]) : IsValid(TensorAt(field, p), dimension);
  }
  return isValid;
}

FileField AsFileMetric(const FileField& metric, const FileMesh& mesh)
{
  const Id given = metric.components;
  if (given != 1 && given != 3 && given != 6 && given != 9)
  {
    throw InputError("The array \"", metric.name, "\" has ", given,
      " components, but a metric has 1, 3, 6 or 9. Rename it, or leave it out.");
  }
  const std::vector<Vec3> areas = AreaVectors(mesh);
  FileField result{ metric.name, given == 1 ? 1 : 6, {} };
  for (Id p = 0; p < metric.TupleCount(); ++p)
  {
    bool isValid = false;
    if (given == 1)
    {
      isValid = IsLength(metric.values[p]);
      result.values.push_back(metric.values[p]);
    }
    else
    {
      const Tensor stored = TensorAt(metric, p);
      const Tensor tensor = mesh.dimension == 2 ? stored : Completed(stored, areas[p]);
      isValid = IsValid(tensor, mesh.dimension);
      result.values.insert(result.values.end(), tensor.c.begin(), tensor.c.end());
    }
    if (!isValid && !areas[p].isZero(0))
    {
      throw InputError("The array \"", metric.name, "\" is no metric at point ", p,
        ": every edge length that it asks for must be finite and above zero. Correct it, rename "
        "it, or leave it out.");
    }
  }
  return result;
}

} // namespace surfadapt
