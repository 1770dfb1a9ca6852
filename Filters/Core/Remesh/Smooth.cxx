#include "Core/Remesh/Smooth.h"

#include "Core/Metric/TensorFunctions.h"

#include <array>
#include <utility>

namespace surfadapt
{
namespace
{

/// A vertex that slides, with all that the sweeps need in one place.
struct Slider
{
  static constexpr Id MaxNeighbours = 9;

  Id vertex;
  Id count;
  std::array<Id, MaxNeighbours> neighbours;
};

class Smoother
{
public:
  explicit Smoother(Patch& target)
    : patch(target)
    , sliderOf(target.vertices.size(), NoId)
    , positions(target.vertices.size())
  {
    for (Id v = 0; v < Count(positions); ++v)
    {
      Vertex& vertex = patch.vertices[v];
      positions[v] = vertex.position;
      if (vertex.Is(vertex::SmoothDue) && !vertex.Is(vertex::Frozen | vertex::Removed) &&
        !vertex.IsOnCurve() && !vertex.normal.isZero(0))
      {
        sliderOf[v] = Count(sliders);
        sliders.push_back({ v, 0, {} });
      }
      vertex.flags &= vertex.Is(vertex::Shared) ? vertex.flags : ~vertex::SmoothDue;
    }
    for (Id h = 0; h < Count(patch.corners) && !sliders.empty(); h += 3)
    {
      for (Id k = 0; k < 3 && patch.corners[h] != NoId; ++k)
      {
        if (const Id s = sliderOf[patch.corners[h + k]]; s != NoId)
        {
          Slider& slider = sliders[s];
          slider.neighbours[std::min(slider.count++, Slider::MaxNeighbours - 1)] =
            patch.corners[h + (k + 1) % 3];
        }
      }
    }
  }

  void Slide(Id sweeps)
  {
    const auto isCrowded = [&](const Slider& slider)
    { return slider.count > Slider::MaxNeighbours; };
    for (const Slider& slider : sliders)
    {
      sliderOf[slider.vertex] = NoId;
    }
    sliders.erase(std::remove_if(sliders.begin(), sliders.end(), isCrowded), sliders.end());
    const bool isIsotropic = patch.background.IsIsotropic();
    if (!isIsotropic)
    {
      PrepareShapes();
    }
    for (Id sweep = 0; sweep < sweeps; ++sweep)
    {
      for (Id s = 0; s < Count(sliders); ++s)
      {
        positions[sliders[s].vertex] += isIsotropic ? Step<true>(s) : Step<false>(s);
      }
    }
  }

  void Commit(double floor)
  {
    for (const Slider& slider : sliders)
    {
      Project(slider);
    }
    if (olds.empty())
    {
      return;
    }
    // Taking a vertex back changes its other triangles too.
    std::vector<std::pair<Id, double>> rescored;
    for (Id t = 0; t < patch.TriangleCount(); ++t)
    {
      if (!patch.IsRemoved(t) && HasMoved(t))
      {
        rescored.emplace_back(t, std::min(floor, patch.scores[t]));
        patch.scores[t] = patch.ScoreOf(t);
      }
    }
    for (bool isSpoilt = true; isSpoilt;)
    {
      isSpoilt = false;
      for (const auto& [t, least] : rescored)
      {
        if ((patch.scores[t] < least || Background::IsStray(patch.scores[t])) && HasMoved(t))
        {
          isSpoilt = true;
          TakeBack(t);
        }
      }
    }
    MarkDue();
  }

private:
  struct Old
  {
    Vertex vertex;
    Id slider;
    bool isFar;
  };

  void PrepareShapes()
  {
    cellAreas.assign(positions.size(), 0);
    const auto shapeOf = [&](Id v)
    {
      const Vertex& vertex = patch.vertices[v];
      if (cellAreas[v] == 0)
      {
        const TangentFrame frame(vertex.normal.isZero(0) ? Vec3::UnitZ() : vertex.normal);
        cellAreas[v] = 1 / std::sqrt(vertex.metric.InPlane(frame).determinant());
      }
      return vertex.metric * cellAreas[v];
    };
    for (const Slider& slider : sliders)
    {
      Tensor stiffness = shapeOf(slider.vertex) * slider.count;
      for (Id k = 0; k < slider.count; ++k)
      {
        stiffness = stiffness + shapeOf(slider.neighbours[k]);
      }
      const TangentFrame frame(patch.vertices[slider.vertex].normal);
      compliances.push_back(Embed(stiffness.InPlane(frame).inverse(), frame, 0) * slider.count);
    }
  }

  /// The springs pull in the metric scaled to a determinant of 1. That is Laplace's operator on the
  /// metric's surface, so a graded mesh does not drift. They also push, the shorter the more, which
  /// evens their lengths.
  template <bool IsIsotropic>
  Vec3 Step(Id s) const
  {
    const Slider& slider = sliders[s];
    const Vertex& vertex = patch.vertices[slider.vertex];
    const Vec3& position = positions[slider.vertex];
    Vec3 pull = Vec3::Zero();
    Vec3 push = Vec3::Zero();
    double squares = 0;
    double inverses = 0;
    for (Id k = 0; k < slider.count; ++k)
    {
      const Id neighbour = slider.neighbours[k];
      const Tensor& other = patch.vertices[neighbour].metric;
      Vec3 force = positions[neighbour] - position;
      double squared = 0;
      if constexpr (IsIsotropic)
      {
        squared = (vertex.metric.c[0] + other.c[0]) * force.squaredNorm();
      }
      else
      {
        const Vec3 here = vertex.metric * force;
        const Vec3 there = other * force;
        squared = force.dot(here + there);
        force = cellAreas[slider.vertex] * here + cellAreas[neighbour] * there;
      }
      const double inverse = 1 / squared;
      pull += force;
      push += inverse * force;
      squares += squared;
      inverses += inverse;
    }
    constexpr double Push = 0.5;
    constexpr double OverRelaxation = 1.3;
    const double rest = Push * squares / slider.count;
    const Vec3 force =
      (pull - rest * push) * (OverRelaxation / ((1 - Push) * slider.count + rest * inverses));
    return IsIsotropic ? Reject(force, vertex.normal) : compliances[s] * force;
  }

  /// From here on, sliderOf has the index in `olds` of each vertex that has moved.
  void Project(const Slider& slider)
  {
    Vertex& vertex = patch.vertices[slider.vertex];
    const Background& background = patch.background;
    const double squaredStep =
      background.SquaredLength(vertex.metric, positions[slider.vertex] - vertex.position);
    const double squaredSize =
      background.SquaredLength(vertex.metric, positions[slider.neighbours[0]] - vertex.position);
    // As fractions of an edge: a step not worth taking, and one that concerns the neighbours.
    constexpr double Negligible = 0.025;
    constexpr double Far = 0.06;
    if (!(squaredStep > Square(Negligible) * squaredSize && squaredStep < 4 * squaredSize))
    {
      return;
    }
    if (const auto found = background.Near(
          vertex, positions[slider.vertex], vertex.metric, 0.25 * std::sqrt(squaredStep)))
    {
      sliderOf[slider.vertex] = Count(olds);
      olds.push_back({ vertex, static_cast<Id>(&slider - sliders.data()),
        squaredStep > Square(Far) * squaredSize });
      vertex.MoveTo(*found);
    }
  }

  bool HasMoved(Id t) const
  {
    const Id* v = &patch.corners[3 * t];
    return (sliderOf[v[0]] & sliderOf[v[1]] & sliderOf[v[2]]) != NoId;
  }

  void TakeBack(Id t)
  {
    for (Id corner = 3 * t; corner < 3 * t + 3; ++corner)
    {
      const Id v = patch.corners[corner];
      if (sliderOf[v] == NoId)
      {
        continue;
      }
      patch.vertices[v].MoveTo(olds[std::exchange(sliderOf[v], NoId)].vertex);
      patch.vertices[v].flags |= vertex::MoveDue;
      star.clear();
      patch.AppendStar(v, star);
      for (const Id around : star)
      {
        patch.scores[TriangleOf(around)] = patch.ScoreOf(TriangleOf(around));
      }
    }
  }

  void MarkDue()
  {
    for (const Old& old : olds)
    {
      const Slider& slider = sliders[old.slider];
      if (sliderOf[slider.vertex] == NoId)
      {
        continue;
      }
      patch.vertices[slider.vertex].flags |= old.isFar ? vertex::Due : vertex::SwapDue;
      for (Id k = 0; k < slider.count && old.isFar; ++k)
      {
        patch.vertices[slider.neighbours[k]].flags |= vertex::Due;
      }
    }
  }

  Patch& patch;
  std::vector<Id> sliderOf;
  std::vector<Vec3> positions;
  std::vector<Slider> sliders;
  /// In an anisotropic metric: the area of a unit square at each vertex, and for each slider the
  /// step in its plane that a force makes.
  std::vector<double> cellAreas;
  std::vector<Tensor> compliances;
  std::vector<Old> olds;
  std::vector<Id> star;
};

} // namespace

void Smooth(Patch& patch, Id sweeps, double floor)
{
  Smoother smoother(patch);
  smoother.Slide(sweeps);
  smoother.Commit(floor);
}

} // namespace surfadapt
