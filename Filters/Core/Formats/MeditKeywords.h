#pragma once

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
  TrianglesP2 = 24,
  QuadrilateralsQ2 = 27,
  TetrahedraP2 = 30,
  HexahedraQ2 = 33,
  Pyramids = 49,
  End = 54,
  Normals = 60,
  SolAtVertices = 62,
  SolAtTriangles = 64,
  SolAtQuadrilaterals = 65
};

struct KeywordName
{
  Keyword keyword;
  const char* name;
};

/// A keyword's usual name comes before an older one.
inline constexpr std::array<KeywordName, 27> KeywordNames = { {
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
  { Keyword::TrianglesP2, "TrianglesP2" },
  { Keyword::QuadrilateralsQ2, "QuadrilateralsQ2" },
  { Keyword::TetrahedraP2, "TetrahedraP2" },
  { Keyword::HexahedraQ2, "HexahedraQ2" },
  { Keyword::Pyramids, "Pyramids" },
  { Keyword::End, "End" },
  { Keyword::Normals, "Normals" },
  { Keyword::SolAtVertices, "SolAtVertices" },
  { Keyword::SolAtTriangles, "SolAtTriangles" },
  { Keyword::SolAtQuadrilaterals, "SolAtQuadrilaterals" },
} };

/// Null for an unknown code.
constexpr const char* NameOf(Keyword keyword)
{
  for (const KeywordName& entry : KeywordNames)
  {
    if (entry.keyword == keyword)
    {
      return entry.name;
    }
  }
  return nullptr;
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
