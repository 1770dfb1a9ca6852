#pragma once

#include <TopoDS_Shape.hxx>

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

namespace surfadapt::occ
{

/// What a file says of a face besides its shape.
struct Appearance
{
  std::string name;
  /// In sRGB.
  std::optional<std::array<std::uint8_t, 3>> color;
};

/// What the translator hands to the module: a file's shapes, healed and in their places.
struct Translation
{
  /// If there is one, nothing else is set. It follows the file's name in a sentence.
  std::string error;
  std::vector<std::string> warnings;
  /// Of the file's lengths; empty if it has none.
  std::string unitSymbol;
  /// Open CASCADE's repairs are made for millimetres, so the shape stays in those.
  double millimetersPerUnit = 1;
  /// A compound of the solids, and then of the faces that are in none.
  TopoDS_Shape shape;
  std::vector<std::string> solidNames;
  /// In the order of TopExp::MapShapes.
  std::vector<Appearance> faces;
};

std::string Serialize(const Translation& translation);

/// Nothing if the bytes are not whole.
std::optional<Translation> Deserialize(const std::string& bytes);

} // namespace surfadapt::occ
