#pragma once

#include "Core/Base/Types.h"

#include <array>
#include <optional>

namespace surfadapt
{

enum class ElementShape
{
  Edge,
  Triangle,
  Quadrilateral,
  Tetrahedron,
  Pyramid,
  Prism,
  Hexahedron
};

/// Two to four nodes of an element, by their places in its line. Unused ones hold NoId.
using NodePlaces = std::array<Id, 4>;

/// What the nodes of a Lagrange element are. Those of a solid's sides face outwards if the solid is
/// right-handed; an edge or a face is its own one side.
struct ElementLayout
{
  struct Side
  {
    NodePlaces corners;
    /// The linear elements between all the side's nodes.
    std::vector<NodePlaces> pieces;
  };

  std::vector<Side> sides;
};

Id NodeCountOf(ElementShape shape, Id order);

/// The numbers in each line of a table that gives the nodes by their Bezier indices.
Id IndexCountOf(ElementShape shape);

/// From such a table, with its lines in a row. Nothing if it lacks a node.
std::optional<ElementLayout> LayoutFromIndices(
  ElementShape shape, Id order, const std::vector<Id>& indices);

/// From where the nodes of these elements lie, for programs agree only in giving the corners first.
/// Nothing if that leaves a doubt, which it never does for the order 1.
std::optional<ElementLayout> LayoutFromPositions(
  ElementShape shape, Id order, const std::vector<Id>& nodes, const std::vector<Vec3>& points);

} // namespace surfadapt
