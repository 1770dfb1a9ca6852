#include "Core/Formats/ObjParser.h"

#include "Core/Formats/TextScanner.h"

#include <charconv>
#include <map>

namespace surfadapt
{
namespace
{

/// The lists that a corner refers to, in the order of "v/vt/vn".
enum ObjList
{
  Positions,
  Textures,
  Directions
};
using ObjCorner = std::array<Id, 3>;
constexpr std::array<const char*, 3> ObjListNames = { "vertices", "texture coordinates",
  "normals" };

class ObjReader
{
public:
  explicit ObjReader(const FileView& file)
    : scanner(file.content, file.name)
  {
  }

  PartsMesh Read()
  {
    while (!scanner.AtEnd())
    {
      ReadStatement(scanner.Word());
      while (HasMore())
      {
        scanner.Word();
      }
    }
    CheckIndices();
    ScaleColours();
    MakeFacePoints();
    return std::move(mesh);
  }

private:
  void ReadStatement(std::string_view keyword)
  {
    const auto is = [&](const char* name) { return EqualIgnoringCase(keyword, name); };
    if (is("v"))
    {
      ReadVertex();
    }
    else if (is("vt"))
    {
      const double u = Real("a texture coordinate");
      textures.emplace_back(u, HasMore() ? Real("a texture coordinate") : 0);
    }
    else if (is("vn"))
    {
      ReadNormal();
    }
    else if (is("f") || is("fo"))
    {
      ReadCell(mesh.faces, 3);
    }
    else if (is("l") || is("p"))
    {
      is("l") ? ReadCell(mesh.lines, 2) : ReadCell(mesh.vertices, 1);
    }
    else if (is("g") || is("o"))
    {
      (is("g") ? group.name : group.object) = scanner.RestOfLine();
      groupId = NoId;
    }
    else if (is("usemtl"))
    {
      material = scanner.RestOfLine();
      materialId = NoId;
    }
    else if (is("mtllib"))
    {
      mesh.libraries.emplace_back(scanner.RestOfLine());
    }
    else if (is("surf"))
    {
      scanner.Fail("A free-form surface cannot be read. Save the model as polygons.");
    }
  }

  /// Whether the statement goes on, in this line or after a backslash in the next.
  bool HasMore()
  {
    if (scanner.StartsLine())
    {
      return false;
    }
    TextScanner ahead = scanner;
    if (ahead.Word() == "\\")
    {
      scanner = ahead;
    }
    return !scanner.AtEnd();
  }

  void ExpectMore(const char* what)
  {
    if (!HasMore())
    {
      scanner.Fail("The line ends where ", what, " should follow. Complete it.");
    }
  }

  double Real(const char* what)
  {
    ExpectMore(what);
    return scanner.FiniteReal(what);
  }

  void ReadVertex()
  {
    if (Count(mesh.points) == TriangleCapacity)
    {
      scanner.Fail("There are more than ", TriangleCapacity, " vertices. Divide the file.");
    }
    Vec3& point = mesh.points.emplace_back();
    for (double& coordinate : point)
    {
      coordinate = Real("a coordinate");
    }
    // One further number is a weight, and three are a colour.
    Vec3 colour;
    Id count = 0;
    for (; count < 3 && HasMore(); ++count)
    {
      colour[count] = scanner.FiniteReal("a weight or a colour");
    }
    if (count == 3)
    {
      mesh.colours.resize(mesh.points.size(), Vec3::Zero());
      mesh.colours.back() = colour;
    }
  }

  /// Exporters write "nan" and worse for the normal of a face without area.
  void ReadNormal()
  {
    Vec3 normal;
    for (double& component : normal)
    {
      ExpectMore("a component of a normal");
      component = ParseReal(scanner.Word()).value_or(std::numeric_limits<double>::quiet_NaN());
    }
    normals.push_back(normal.allFinite() ? normal : Vec3::Zero());
  }

  Id SizeOf(int list) const
  {
    return list == Positions ? Count(mesh.points)
      : list == Textures     ? Count(textures)
                             : Count(normals);
  }

  /// A negative index counts back from the last entry so far. A positive one may lie ahead.
  Id IndexIn(int list, std::string_view digits, std::string_view word)
  {
    Id index = 0;
    const char* end = digits.data() + digits.size();
    const auto [stop, fault] = std::from_chars(digits.data(), end, index);
    if (fault != std::errc() || stop != end)
    {
      scanner.Fail("Expected indices such as 1, 1/2, 1//3 or 1/2/3, but found ", Quoted(word),
        ". Correct it.");
    }
    if (index == 0 || index < -SizeOf(list))
    {
      FailOnIndex(list, index);
    }
    if (index > highest[list].first)
    {
      highest[list] = { index, scanner.Position() };
    }
    return index < 0 ? SizeOf(list) + index : index - 1;
  }

  [[noreturn]] void FailOnIndex(int list, Id index) const
  {
    scanner.Fail("The index ", index, " is out of range: there are ", SizeOf(list), " ",
      ObjListNames[list], ", numbered from 1. Correct it, or get a complete copy of the file.");
  }

  ObjCorner ReadCorner()
  {
    const std::string_view word = scanner.Word();
    ObjCorner corner = { NoId, NoId, NoId };
    std::size_t begin = 0;
    for (int list = Positions; list <= Directions && begin <= word.size(); ++list)
    {
      const std::size_t end =
        list == Directions ? word.size() : std::min(word.find('/', begin), word.size());
      if (list == Positions || end > begin)
      {
        corner[list] = IndexIn(list, word.substr(begin, end - begin), word);
      }
      begin = end + 1;
    }
    return corner;
  }

  void ReadCell(PartCells& cells, Id fewest)
  {
    for (Id count = 0; count < fewest || HasMore(); ++count)
    {
      if (count < fewest)
      {
        ExpectMore("a vertex");
      }
      const ObjCorner corner = ReadCorner();
      cells.corners.push_back(corner[Positions]);
      if (&cells == &mesh.faces)
      {
        faceCorners.push_back(corner);
      }
    }
    if (groupId == NoId)
    {
      groupId = Numbered(groupIds, { group.object, group.name }, mesh.groups, group);
    }
    if (materialId == NoId)
    {
      materialId = Numbered(materialIds, material, mesh.materials, material);
    }
    cells.EndCell(groupId, materialId);
  }

  template <typename Key, typename Item>
  static Id Numbered(
    std::map<Key, Id>& numbers, const Key& key, std::vector<Item>& items, const Item& item)
  {
    const auto [entry, isNew] = numbers.try_emplace(key, Count(items));
    if (isNew)
    {
      items.push_back(item);
    }
    return entry->second;
  }

  /// Indices into a list that the file lacks altogether are a habit of some exporters.
  void CheckIndices()
  {
    for (int list = Positions; list <= Directions; ++list)
    {
      const auto& [index, position] = highest[list];
      if (index > SizeOf(list) && (list == Positions || SizeOf(list) > 0))
      {
        scanner.Seek(position);
        FailOnIndex(list, index);
      }
    }
  }

  /// Files have colours up to 1, or up to 255.
  void ScaleColours()
  {
    if (mesh.colours.empty())
    {
      return;
    }
    mesh.colours.resize(mesh.points.size(), Vec3::Zero());
    const bool isInBytes = std::any_of(
      mesh.colours.begin(), mesh.colours.end(), [](const Vec3& c) { return c.maxCoeff() >= 2; });
    for (Vec3& colour : mesh.colours)
    {
      colour = (colour / (isInBytes ? 255 : 1)).cwiseMax(0).cwiseMin(1);
    }
  }

  void MakeFacePoints()
  {
    const auto countWith = [&](int list)
    {
      return static_cast<std::size_t>(std::count_if(faceCorners.begin(), faceCorners.end(),
        [&](const ObjCorner& corner) { return corner[list] != NoId; }));
    };
    const bool hasTextures = !textures.empty() && countWith(Textures) > 0;
    const bool hasNormals = !normals.empty() && countWith(Directions) == faceCorners.size();

    std::vector<ObjCorner> sources(mesh.points.size(), { NoId, NoId, NoId });
    std::map<ObjCorner, Id> copies;
    for (std::size_t i = 0; i < faceCorners.size(); ++i)
    {
      const Id vertex = faceCorners[i][Positions];
      const ObjCorner corner = { vertex, hasTextures ? faceCorners[i][Textures] : NoId,
        hasNormals ? faceCorners[i][Directions] : NoId };
      if (sources[vertex][Positions] == NoId)
      {
        sources[vertex] = corner;
      }
      else if (sources[vertex] != corner)
      {
        mesh.faces.corners[i] = Numbered(copies, corner, sources, corner);
      }
    }
    for (const auto& [vertex, texture, normal] : sources)
    {
      if (hasTextures)
      {
        mesh.textureCoordinates.push_back(texture == NoId ? Vec2::Zero() : textures[texture]);
      }
      if (hasNormals)
      {
        mesh.normals.push_back(normal == NoId ? Vec3::Zero() : normals[normal]);
      }
    }
    for (std::size_t p = mesh.points.size(); p < sources.size(); ++p)
    {
      mesh.points.push_back(mesh.points[sources[p][Positions]]);
      if (!mesh.colours.empty())
      {
        mesh.colours.push_back(mesh.colours[sources[p][Positions]]);
      }
    }
  }

  TextScanner scanner;
  PartsMesh mesh;
  std::vector<Vec2> textures;
  std::vector<Vec3> normals;
  std::vector<ObjCorner> faceCorners;
  /// For each list, the highest index into it and its place in the text.
  std::array<std::pair<Id, std::size_t>, 3> highest = {};

  /// What holds for the next cell. The numbers are NoId until one has come.
  PartsMesh::Group group;
  std::string material;
  Id groupId = NoId;
  Id materialId = NoId;
  std::map<std::pair<std::string, std::string>, Id> groupIds;
  std::map<std::string, Id> materialIds;
};

} // namespace

PartsMesh ParseObj(const FileView& file)
{
  return ObjReader(file).Read();
}

} // namespace surfadapt
