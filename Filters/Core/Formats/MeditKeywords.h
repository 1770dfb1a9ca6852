#pragma once

#include "Core/Formats/ElementLayout.h"

#include <array>
#include <cstddef>
#include <cstdint>

namespace surfadapt
{

/// The values are the codes in binary files.
enum class Keyword : std::int32_t
{
  Dimension = 3,
  Vertices = 4,
  Edges = 5,
  Triangles = 6,
  Quadrilaterals = 7,
  Tetrahedra = 8,
  Prisms = 9,
  Hexahedra = 10,
  Corners = 13,
  Ridges = 14,
  RequiredVertices = 15,
  RequiredEdges = 16,
  RequiredTriangles = 17,
  RequiredQuadrilaterals = 18,
  NormalAtVertices = 20,
  Polyhedra = 46,
  Pyramids = 49,
  End = 54,
  Normals = 60,
  SolAtVertices = 62,
  SolAtTriangles = 64,
  SolAtQuadrilaterals = 65,
  Comments = 81,
  BezierBasis = 125,
  FloatingPointPrecision = 155,
  ReferenceStrings = 199,
  BoundaryPolygonHeaders = 203
  // HighOrderKeywords has the others.
};

struct KeywordName
{
  Keyword keyword;
  const char* name;
};

/// A keyword's usual name comes before an older one.
inline constexpr std::array<KeywordName, 29> KeywordNames = { {
  { Keyword::Dimension, "Dimension" },
  { Keyword::Vertices, "Vertices" },
  { Keyword::Edges, "Edges" },
  { Keyword::Triangles, "Triangles" },
  { Keyword::Quadrilaterals, "Quadrilaterals" },
  { Keyword::Quadrilaterals, "Quadrangles" },
  { Keyword::Tetrahedra, "Tetrahedra" },
  { Keyword::Prisms, "Prisms" },
  { Keyword::Prisms, "Pentahedra" },
  { Keyword::Hexahedra, "Hexahedra" },
  { Keyword::Corners, "Corners" },
  { Keyword::Ridges, "Ridges" },
  { Keyword::RequiredVertices, "RequiredVertices" },
  { Keyword::RequiredEdges, "RequiredEdges" },
  { Keyword::RequiredTriangles, "RequiredTriangles" },
  { Keyword::RequiredQuadrilaterals, "RequiredQuadrilaterals" },
  { Keyword::NormalAtVertices, "NormalAtVertices" },
  { Keyword::Polyhedra, "Polyhedra" },
  { Keyword::Pyramids, "Pyramids" },
  { Keyword::End, "End" },
  { Keyword::Normals, "Normals" },
  { Keyword::SolAtVertices, "SolAtVertices" },
  { Keyword::SolAtTriangles, "SolAtTriangles" },
  { Keyword::SolAtQuadrilaterals, "SolAtQuadrilaterals" },
  { Keyword::Comments, "Comments" },
  { Keyword::BezierBasis, "BezierBasis" },
  { Keyword::FloatingPointPrecision, "FloatingPointPrecision" },
  { Keyword::ReferenceStrings, "ReferenceStrings" },
  { Keyword::BoundaryPolygonHeaders, "BoundaryPolygonHeaders" },
} };

/// A list of elements with an order above 1, and the table that tells their nodes apart.
struct HighOrderKeyword
{
  ElementShape shape;
  Id order;
  KeywordName elements;
  KeywordName ordering;
};

inline constexpr std::array<HighOrderKeyword, 21> HighOrderKeywords = { {
  { ElementShape::Edge, 2, { Keyword(25), "EdgesP2" }, { Keyword(127), "EdgesP2Ordering" } },
  { ElementShape::Edge, 3, { Keyword(92), "EdgesP3" }, { Keyword(128), "EdgesP3Ordering" } },
  { ElementShape::Edge, 4, { Keyword(93), "EdgesP4" }, { Keyword(142), "EdgesP4Ordering" } },
  { ElementShape::Triangle, 2, { Keyword(24), "TrianglesP2" },
    { Keyword(129), "TrianglesP2Ordering" } },
  { ElementShape::Triangle, 3, { Keyword(90), "TrianglesP3" },
    { Keyword(130), "TrianglesP3Ordering" } },
  { ElementShape::Triangle, 4, { Keyword(91), "TrianglesP4" },
    { Keyword(144), "TrianglesP4Ordering" } },
  { ElementShape::Quadrilateral, 2, { Keyword(27), "QuadrilateralsQ2" },
    { Keyword(131), "QuadrilateralsQ2Ordering" } },
  { ElementShape::Quadrilateral, 3, { Keyword(88), "QuadrilateralsQ3" },
    { Keyword(132), "QuadrilateralsQ3Ordering" } },
  { ElementShape::Quadrilateral, 4, { Keyword(89), "QuadrilateralsQ4" },
    { Keyword(146), "QuadrilateralsQ4Ordering" } },
  { ElementShape::Tetrahedron, 2, { Keyword(30), "TetrahedraP2" },
    { Keyword(133), "TetrahedraP2Ordering" } },
  { ElementShape::Tetrahedron, 3, { Keyword(96), "TetrahedraP3" },
    { Keyword(134), "TetrahedraP3Ordering" } },
  { ElementShape::Tetrahedron, 4, { Keyword(97), "TetrahedraP4" },
    { Keyword(148), "TetrahedraP4Ordering" } },
  { ElementShape::Pyramid, 2, { Keyword(87), "PyramidsP2" },
    { Keyword(135), "PyramidsP2Ordering" } },
  { ElementShape::Pyramid, 3, { Keyword(100), "PyramidsP3" },
    { Keyword(136), "PyramidsP3Ordering" } },
  { ElementShape::Pyramid, 4, { Keyword(101), "PyramidsP4" },
    { Keyword(150), "PyramidsP4Ordering" } },
  { ElementShape::Prism, 2, { Keyword(86), "PrismsP2" }, { Keyword(137), "PrismsP2Ordering" } },
  { ElementShape::Prism, 3, { Keyword(102), "PrismsP3" }, { Keyword(138), "PrismsP3Ordering" } },
  { ElementShape::Prism, 4, { Keyword(103), "PrismsP4" }, { Keyword(152), "PrismsP4Ordering" } },
  { ElementShape::Hexahedron, 2, { Keyword(33), "HexahedraQ2" },
    { Keyword(139), "HexahedraQ2Ordering" } },
  { ElementShape::Hexahedron, 3, { Keyword(98), "HexahedraQ3" },
    { Keyword(140), "HexahedraQ3Ordering" } },
  { ElementShape::Hexahedron, 4, { Keyword(99), "HexahedraQ4" },
    { Keyword(154), "HexahedraQ4Ordering" } },
} };

/// The first known keyword that the predicate takes, or null.
template <typename Predicate>
constexpr const KeywordName* FindKeyword(Predicate&& isWanted)
{
  for (const KeywordName& entry : KeywordNames)
  {
    if (isWanted(entry))
    {
      return &entry;
    }
  }
  for (const HighOrderKeyword& kind : HighOrderKeywords)
  {
    for (const KeywordName* entry : { &kind.elements, &kind.ordering })
    {
      if (isWanted(*entry))
      {
        return entry;
      }
    }
  }
  return nullptr;
}

/// Null for an unknown code.
constexpr const char* NameOf(Keyword keyword)
{
  const KeywordName* found =
    FindKeyword([=](const KeywordName& entry) { return entry.keyword == keyword; });
  return found != nullptr ? found->name : nullptr;
}

/// Where the data of a known keyword lies in its file.
struct Section
{
  Keyword keyword;
  std::size_t begin;
  std::size_t end;
};

/// The bytes that a binary file of some version gives each kind of number.
struct BinaryWidths
{
  explicit constexpr BinaryWidths(std::int64_t version)
    : real(version == 1 ? 4 : 8)
    , integer(version == 4 ? 8 : 4)
    , offset(version >= 3 ? 8 : 4)
  {
  }

  std::size_t real;
  std::size_t integer;
  std::size_t offset;
};

} // namespace surfadapt
