#include "Core/Formats/ElementLayout.h"

namespace surfadapt
{
namespace
{

struct ShapeFacts
{
  Id indexCount;
  /// The last indices of each corner for the order 1. They are coordinates, without the first of a
  /// set of barycentric ones.
  std::vector<Vec3> corners;
  Id coordinateCount;
  std::vector<NodePlaces> sides;
};

const ShapeFacts& FactsOf(ElementShape shape)
{
  static const std::array<ShapeFacts, 7> facts = { {
    { 1, { { 0, 0, 0 }, { 1, 0, 0 } }, 1, { { 0, 1, NoId, NoId } } },
    { 3, { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 } }, 2, { { 0, 1, 2, NoId } } },
    { 2, { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 } }, 2, { { 0, 1, 2, 3 } } },
    { 4, { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }, 3,
      { { 0, 2, 1, NoId }, { 0, 1, 3, NoId }, { 1, 2, 3, NoId }, { 2, 0, 3, NoId } } },
    { 3, { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 }, { 0, 0, 1 } }, 3,
      { { 0, 3, 2, 1 }, { 0, 1, 4, NoId }, { 1, 2, 4, NoId }, { 2, 3, 4, NoId },
        { 3, 0, 4, NoId } } },
    { 4, { { 0, 0, 0 }, { 1, 0, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 1, 0, 1 }, { 0, 1, 1 } }, 3,
      { { 0, 2, 1, NoId }, { 3, 4, 5, NoId }, { 0, 1, 4, 3 }, { 1, 2, 5, 4 }, { 2, 0, 3, 5 } } },
    { 3,
      { { 0, 0, 0 }, { 1, 0, 0 }, { 1, 1, 0 }, { 0, 1, 0 }, { 0, 0, 1 }, { 1, 0, 1 }, { 1, 1, 1 },
        { 0, 1, 1 } },
      3,
      { { 0, 3, 2, 1 }, { 4, 5, 6, 7 }, { 0, 1, 5, 4 }, { 1, 2, 6, 5 }, { 2, 3, 7, 6 },
        { 3, 0, 4, 7 } } },
  } };
  return facts[static_cast<std::size_t>(shape)];
}

/// For each corner of an element, its weight in a position.
using CornerWeights = std::array<double, 8>;

/// The nodes of a side in rows, each found by nodeAt(weights). Empty if one is missing.
template <typename NodeAt>
std::vector<std::vector<Id>> RowsOf(const NodePlaces& side, Id order, NodeAt&& nodeAt)
{
  const bool isQuadrilateral = side[3] != NoId;
  std::vector<std::vector<Id>> rows(side[2] == NoId ? 1 : order + 1);
  std::vector<Id> found;
  for (Id j = 0; j < Count(rows); ++j)
  {
    for (Id i = 0; i <= (isQuadrilateral ? order : order - j); ++i)
    {
      const double u = static_cast<double>(i) / order;
      const double v = static_cast<double>(j) / order;
      const std::array<double, 4> onSide = isQuadrilateral
        ? std::array{ (1 - u) * (1 - v), u * (1 - v), u * v, (1 - u) * v }
        : std::array{ static_cast<double>(order - i - j) / order, u, v, 0.0 };
      CornerWeights weights = {};
      for (Id k = 0; k < 4 && side[k] != NoId; ++k)
      {
        weights[side[k]] = onSide[k];
      }
      const Id node = nodeAt(weights);
      if (node == NoId || std::find(found.begin(), found.end(), node) != found.end())
      {
        return {};
      }
      found.push_back(node);
      rows[j].push_back(node);
    }
  }
  return rows;
}

ElementLayout::Side SideThrough(const std::vector<std::vector<Id>>& rows)
{
  const std::vector<Id>& first = rows.front();
  const std::vector<Id>& last = rows.back();
  ElementLayout::Side side{ { first.front(), first.back(), rows.size() > 1 ? last.back() : NoId,
                              rows.size() > 1 && last.size() > 1 ? last.front() : NoId },
    {} };
  for (Id i = 1; rows.size() == 1 && i < Count(first); ++i)
  {
    side.pieces.push_back({ first[i - 1], first[i], NoId, NoId });
  }
  for (Id j = 1; j < Count(rows); ++j)
  {
    const std::vector<Id>& low = rows[j - 1];
    const std::vector<Id>& high = rows[j];
    for (Id i = 1; i < Count(low); ++i)
    {
      if (high.size() == low.size())
      {
        side.pieces.push_back({ low[i - 1], low[i], high[i], high[i - 1] });
        continue;
      }
      side.pieces.push_back({ low[i - 1], low[i], high[i - 1], NoId });
      if (i < Count(high))
      {
        side.pieces.push_back({ low[i], high[i], high[i - 1], NoId });
      }
    }
  }
  return side;
}

template <typename NodeAt>
std::optional<ElementLayout> LayoutOf(ElementShape shape, Id order, NodeAt&& nodeAt)
{
  ElementLayout layout;
  for (const NodePlaces& side : FactsOf(shape).sides)
  {
    const std::vector<std::vector<Id>> rows = RowsOf(side, order, nodeAt);
    if (rows.empty())
    {
      return std::nullopt;
    }
    layout.sides.push_back(SideThrough(rows));
  }
  return layout;
}

} // namespace

Id NodeCountOf(ElementShape shape, Id order)
{
  const Id n = order + 1;
  const std::array<Id, 7> counts = { n, n * (n + 1) / 2, n * n, n * (n + 1) * (n + 2) / 6,
    n * (n + 1) * (2 * n + 1) / 6, n * n * (n + 1) / 2, n * n * n };
  return counts[static_cast<std::size_t>(shape)];
}

Id IndexCountOf(ElementShape shape)
{
  return FactsOf(shape).indexCount;
}

std::optional<ElementLayout> LayoutFromIndices(
  ElementShape shape, Id order, const std::vector<Id>& indices)
{
  const ShapeFacts& facts = FactsOf(shape);
  return LayoutOf(shape, order,
    [&](const CornerWeights& weights)
    {
      Vec3 wanted = Vec3::Zero();
      for (Id k = 0; k < Count(facts.corners); ++k)
      {
        wanted += order * weights[k] * facts.corners[k];
      }
      for (Id node = 0; node < NodeCountOf(shape, order); ++node)
      {
        const auto end = indices.begin() + (node + 1) * facts.indexCount;
        if (std::equal(end - facts.coordinateCount, end, wanted.data(),
              [](Id given, double coordinate) { return given == std::lround(coordinate); }))
        {
          return node;
        }
      }
      return NoId;
    });
}

std::optional<ElementLayout> LayoutFromPositions(
  ElementShape shape, Id order, const std::vector<Id>& nodes, const std::vector<Vec3>& points)
{
  // All elements have one layout, so the many that are nearly straight outvote those that are thin
  // and curved. So many samples are enough for that.
  constexpr std::size_t SampleCount = 256;
  const Id cornerCount = Count(FactsOf(shape).corners);
  const Id nodeCount = NodeCountOf(shape, order);
  const std::size_t stride = (nodes.size() / nodeCount / SampleCount + 1) * nodeCount;
  return LayoutOf(shape, order,
    [&](const CornerWeights& weights)
    {
      if (const auto whole = std::find(weights.begin(), weights.end(), 1); whole != weights.end())
      {
        return static_cast<Id>(whole - weights.begin());
      }
      std::vector<double> misfits(nodeCount);
      for (std::size_t first = 0; first < nodes.size(); first += stride)
      {
        const auto offset = [&](Id k) -> Vec3
        { return points[nodes[first + k]] - points[nodes[first]]; };
        Vec3 straight = Vec3::Zero();
        double size = 0;
        for (Id k = 0; k < cornerCount; ++k)
        {
          straight += weights[k] * offset(k);
          size += offset(k).squaredNorm();
        }
        for (Id k = cornerCount; size > 0 && k < nodeCount; ++k)
        {
          misfits[k] += (offset(k) - straight).squaredNorm() / size;
        }
      }
      return static_cast<Id>(
        std::min_element(misfits.begin() + cornerCount, misfits.end()) - misfits.begin());
    });
}

} // namespace surfadapt
