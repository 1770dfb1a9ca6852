#include "Translation.h"

#include <BinTools.hxx>

#include <algorithm>
#include <iomanip>
#include <sstream>

namespace surfadapt::occ
{
namespace
{

void PutTexts(std::ostream& out, const std::vector<std::string>& texts)
{
  out << texts.size();
  for (const std::string& text : texts)
  {
    out << ' ' << std::quoted(text);
  }
  out << '\n';
}

std::vector<std::string> TakeTexts(std::istream& in)
{
  std::size_t count = 0;
  in >> count;
  std::vector<std::string> texts(count);
  for (std::string& text : texts)
  {
    in >> std::quoted(text);
  }
  return texts;
}

constexpr std::size_t LengthDigits = 20;

} // namespace

std::string Serialize(const Translation& translation)
{
  std::ostringstream out;
  out.imbue(std::locale::classic());
  out << std::quoted(translation.error) << ' ' << std::quoted(translation.unitSymbol) << ' '
      << std::setprecision(17) << translation.millimetersPerUnit << ' ';
  PutTexts(out, translation.warnings);
  PutTexts(out, translation.solidNames);
  std::vector<std::string> faces;
  for (const Appearance& face : translation.faces)
  {
    faces.push_back(face.name);
    faces.push_back(face.color ? std::string(face.color->begin(), face.color->end()) : "");
  }
  PutTexts(out, faces);
  if (translation.error.empty())
  {
    BinTools::Write(translation.shape, out, false, false, BinTools_FormatVersion_CURRENT);
  }
  const std::string length = std::to_string(out.str().size());
  return std::string(LengthDigits - length.size(), '0') + length + out.str();
}

std::optional<Translation> Deserialize(const std::string& bytes)
{
  if (bytes.size() < LengthDigits ||
    std::strtoull(bytes.substr(0, LengthDigits).c_str(), nullptr, 10) !=
      bytes.size() - LengthDigits)
  {
    return std::nullopt;
  }
  std::istringstream in(bytes.substr(LengthDigits));
  in.imbue(std::locale::classic());
  Translation translation;
  in >> std::quoted(translation.error) >> std::quoted(translation.unitSymbol) >>
    translation.millimetersPerUnit;
  translation.warnings = TakeTexts(in);
  translation.solidNames = TakeTexts(in);
  const std::vector<std::string> faces = TakeTexts(in);
  for (std::size_t i = 0; i < faces.size(); i += 2)
  {
    Appearance& face = translation.faces.emplace_back(Appearance{ faces[i], std::nullopt });
    if (!faces[i + 1].empty())
    {
      std::copy_n(faces[i + 1].begin(), 3, face.color.emplace().begin());
    }
  }
  if (translation.error.empty())
  {
    in.ignore();
    BinTools::Read(translation.shape, in);
  }
  return translation;
}

} // namespace surfadapt::occ
