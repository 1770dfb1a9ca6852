#pragma once

#include "Translation.h"

#include <NCollection_DataMap.hxx>
#include <TopTools_ShapeMapHasher.hxx>

#include <stdexcept>

namespace surfadapt::occ
{

/// Its text follows the file's name in a sentence, and names the cure.
class FileError : public std::runtime_error
{
public:
  using std::runtime_error::runtime_error;
};

/// Of faces and solids, each in its place.
using Appearances = NCollection_DataMap<TopoDS_Shape, Appearance, TopTools_ShapeMapHasher>;

/// An assembly of parts, or one part's shape in its place.
struct Part
{
  /// The names from the top of the assembly down to it, joined by slashes.
  std::string path;
  TopoDS_Shape shape;
  std::vector<Part> children;
};

/// A file as it was read.
struct Document
{
  Part root;
  Appearances appearances;
  /// As the file spells it; empty if it has none, or several.
  std::string unitName;
  /// Whether its format has units at all.
  bool hasUnit = true;
  std::vector<std::string> warnings;
};

inline std::string JoinPath(const std::string& path, const std::string& name)
{
  return path.empty() || name.empty() ? path + name : path + "/" + name;
}

/// Gives a shape that replaces another the appearance of that.
inline void Inherit(const TopoDS_Shape& old, const TopoDS_Shape& heir, Appearances& appearances)
{
  if (const Appearance* known = appearances.Seek(old); known != nullptr && !heir.IsSame(old))
  {
    appearances.Bind(heir, Appearance(*known));
  }
}

} // namespace surfadapt::occ
