#include "Core/Remesh/Move.h"

namespace surfadapt
{

Id Mover::Sweep()
{
  std::vector<bool> isNeedy(patch.vertices.size(), false);
  for (Id t = 0; t < patch.TriangleCount(); ++t)
  {
    for (Id k = 0; patch.scores[t] < aim.content && k < 3 && !patch.IsRemoved(t); ++k)
    {
      isNeedy[patch.corners[3 * t + k]] = true;
    }
  }
  Id done = 0;
  for (Id v = 0; v < Count(patch.vertices); ++v)
  {
    Vertex& vertex = patch.vertices[v];
    if (vertex.Is(vertex::MoveDue) && !vertex.Is(vertex::Frozen | vertex::Removed) &&
      (isNeedy[v] || vertex.IsOnCurve()))
    {
      patch.ForEachCopy(v, [&](Id copy) { patch.vertices[copy].flags &= ~vertex::MoveDue; });
      done += GatherStars(v) && Move(v) ? 1 : 0;
    }
  }
  return done;
}

bool Mover::Search(Id v)
{
  const Vertex& vertex = patch.vertices[v];
  if (vertex.Is(vertex::Frozen | vertex::Removed) || vertex.normal.isZero(0) || !GatherStars(v))
  {
    return false;
  }
  const double start = WorstNow();
  for (double reach = 0.3; reach > 0.03; reach /= 2)
  {
    // Towards each neighbour, which spans the plane evenly in any metric.
    for (const Id corner : corners)
    {
      const double needed = WorstNow() + 0.01 * std::abs(WorstNow());
      if (Step(v, reach * (patch.At(Next(corner)).position - vertex.position)) &&
        WorstIfMoved(needed) > needed)
      {
        Apply(true);
      }
    }
  }
  // The cost that Sweep lowers would lead it back.
  patch.ForEachCopy(v, [&](Id copy) { patch.vertices[copy].flags &= ~vertex::MoveDue; });
  return WorstNow() > start;
}

bool Mover::GatherStars(Id v)
{
  corners.clear();
  starEnds.clear();
  bool complete = true;
  patch.ForEachCopy(v,
    [&](Id copy)
    {
      complete = complete && patch.AppendStar(copy, corners);
      starEnds.push_back(Count(corners));
    });
  return complete;
}

/// The cost has two parts. The report's springs, the squared lengths of the edges, even the sizes.
/// The inverse mean ratios of the triangles shape them, and grow without bound as one flattens.
Mover::Model Mover::Expand(const Vertex& v) const
{
  Model model{ Vec3::Zero(), Tensor::Isotropic(0) };
  Vec3 springs = Vec3::Zero();
  Tensor stiffness = Tensor::Isotropic(0);
  double meanSquare = 0;
  for (const Id corner : corners)
  {
    const Vertex& b = patch.At(Next(corner));
    const Vertex& c = patch.At(Previous(corner));
    const Tensor metric = (v.metric + b.metric + c.metric) * (1.0 / 3);
    const Vec3 base = c.position - b.position;
    const Vec3 median = v.position - b.position - base / 2;
    const Vec3 baseImage = metric * base;
    const Vec3 medianImage = metric * median;
    const double squaredBase = baseImage.dot(base);
    const double along = baseImage.dot(median) / squaredBase;
    const Vec3 heightImage = medianImage - along * baseImage;
    const double squaredMedian = medianImage.dot(median);
    const double squaredHeight =
      std::max(squaredMedian - along * along * squaredBase, 1e-12 * squaredBase);
    const double squares = 1.5 * squaredBase + 2 * squaredMedian;
    // The inverse mean ratio is squares / scale; squaring it makes the worst triangle count most.
    const double squaredScale = 12 * squaredBase * squaredHeight;
    const double weight = squares / squaredScale;
    model.gradient += weight * (4 * medianImage - (squares / squaredHeight) * heightImage);
    const double extra = std::max(0.0, 3 * squaredBase / squaredHeight - 4) / squaredHeight;
    model.hessian = model.hessian + metric * (4 * weight) +
      Tensor::Of(heightImage * heightImage.transpose()) * (weight * extra);
    // Weights by the area in space: in the metric they would draw vertices to its fine end.
    const double area =
      v.normal.isZero(0) ? base.cross(median).norm() : std::abs(base.cross(median).dot(v.normal));
    springs += area * medianImage;
    stiffness = stiffness + metric * area;
    meanSquare += area * squares / 3;
  }
  const double weight = aim.evenness * Count(corners) / meanSquare;
  model.gradient += weight * springs;
  model.hessian = model.hessian + stiffness * weight;
  return model;
}

const Vertex& Mover::BeforeOnCurve(Id copy) const
{
  return patch.At(Previous(corners[starEnds[copy] - 1]));
}

Vec3 Mover::CurveDirection() const
{
  return (patch.At(Next(corners[0])).position - BeforeOnCurve(0).position).normalized();
}

bool Mover::Move(Id v)
{
  const Vertex& vertex = patch.vertices[v];
  const double worst = WorstNow();
  const double needed = std::min(worst, aim.floor);
  Vec3 step;
  const Model model = Expand(vertex);
  if (vertex.IsOnCurve())
  {
    const Vec3 along = CurveDirection();
    step = along * (-model.gradient.dot(along) / model.hessian.SquaredLength(along));
  }
  else if (worst <= 0 || vertex.normal.isZero(0))
  {
    // The cost knows nothing of folds; the middle of the neighbours usually undoes one.
    step = Vec3::Zero();
    for (const Id corner : corners)
    {
      step += (patch.At(Next(corner)).position - vertex.position) / Count(corners);
    }
  }
  else
  {
    const TangentFrame frame(vertex.normal);
    step = frame.Lift(-model.hessian.InPlane(frame).inverse() * frame.Flatten(model.gradient));
  }
  constexpr double OverRelaxation = 1.3;
  step *= OverRelaxation;
  const Vec3 spoke = patch.At(Next(corners[0])).position - vertex.position;
  const double size = std::min(1 / Square(patch.perUnit), vertex.metric.SquaredLength(spoke));
  // As fractions of an edge: a step not worth taking, and one that concerns the neighbours.
  constexpr double Negligible = 0.02;
  constexpr double Large = 0.03;
  for (Id attempt = 0; attempt < (worst > 0.7 ? 2 : 4) && step.allFinite(); ++attempt, step *= 0.4)
  {
    const double squaredStep = vertex.metric.SquaredLength(step);
    if (squaredStep < Square(Negligible * std::clamp(worst, 0.1, 1.0)) * size)
    {
      break;
    }
    if (Step(v, step) && WorstIfMoved(needed) > needed)
    {
      Apply(squaredStep > Square(Large) * size);
      return true;
    }
  }
  return false;
}

bool Mover::Step(Id v, const Vec3& step)
{
  const Vertex& vertex = patch.vertices[v];
  moved.clear();
  if (vertex.IsOnCurve())
  {
    return PlaceAlongCurve(step.dot(CurveDirection()));
  }
  const double tolerance = 0.2 * std::sqrt(vertex.metric.SquaredLength(step));
  if (const auto found =
        patch.background.Near(vertex, vertex.position + step, vertex.metric, tolerance))
  {
    moved.push_back(*found);
  }
  return !moved.empty();
}

bool Mover::PlaceAlongCurve(double distance)
{
  const Background& background = patch.background;
  const Vertex& vertex = patch.At(corners[0]);
  const Vertex& before = BeforeOnCurve(0);
  const Vertex& after = patch.At(Next(corners[0]));
  const double behind = background.LoopDistance(before, vertex);
  const double ahead = background.LoopDistance(vertex, after);
  moved.push_back(
    background.AlongLoop(before, behind + std::clamp(distance, -0.7 * behind, 0.7 * ahead)));
  if (std::max(background.Detour(before, moved[0]), background.Detour(moved[0], after)) >
    std::max({ MaxDetour, background.Detour(before, vertex), background.Detour(vertex, after) }))
  {
    return false;
  }
  for (Id copy = 1; copy < Count(starEnds); ++copy)
  {
    moved.push_back(background.CopyAfter(moved[0], BeforeOnCurve(copy)));
  }
  return true;
}

double Mover::WorstNow() const
{
  double worst = 1;
  for (const Id corner : corners)
  {
    worst = std::min(worst, patch.scores[TriangleOf(corner)]);
  }
  return worst;
}

double Mover::WorstIfMoved(double needed)
{
  newScores.clear();
  // Around a sharp corner, ever better shapes can be had by ever longer edges.
  const auto overstretches = [&](Id corner)
  {
    constexpr double Longest = 1.7;
    const double length = patch.Length(moved[0], patch.At(Next(corner)));
    return length > Longest && length > patch.Length(corner);
  };
  if (needed > 0 && needed < 0.7 && std::any_of(corners.begin(), corners.end(), overstretches))
  {
    return needed;
  }
  double worst = 1;
  for (Id i = 0, copy = 0; i < Count(corners) && worst > needed; ++i)
  {
    copy += i == starEnds[copy] ? 1 : 0;
    newScores.push_back(patch.ShapeWith(corners[i], moved[copy]));
    worst = std::min(worst, newScores.back());
  }
  for (Id i = 0, copy = 0; i < Count(corners) && worst > needed && patch.background.HasEnvelope();
       ++i)
  {
    copy += i == starEnds[copy] ? 1 : 0;
    worst = patch.StraysWith(corners[i], moved[copy]) ? needed : worst;
  }
  return worst;
}

void Mover::Apply(bool isLarge)
{
  for (Id copy = 0; copy < Count(starEnds); ++copy)
  {
    Vertex& vertex = patch.vertices[patch.corners[corners[starEnds[copy] - 1]]];
    vertex.MoveTo(moved[copy]);
    vertex.flags |= vertex::SwapDue;
  }
  for (Id i = 0; i < Count(corners); ++i)
  {
    patch.scores[TriangleOf(corners[i])] = newScores[i];
    if (isLarge)
    {
      patch.Refresh(TriangleOf(corners[i]), newScores[i]);
    }
  }
}

} // namespace surfadapt
