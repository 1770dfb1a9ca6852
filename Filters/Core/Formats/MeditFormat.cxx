#include "Core/Formats/MeditFormat.h"

#include "Core/Formats/FileMetric.h"
#include "Core/Formats/MeditParser.h"
#include "Core/Formats/MeditPrinter.h"

namespace surfadapt
{
namespace
{

MeditEncoding EncodingOf(const std::string& name)
{
  return ExtensionOf(name) == ".meshb" ? MeditEncoding::Binary : MeditEncoding::Text;
}

} // namespace

FileMesh MeditFormat::ReadMesh(const std::string& name) const
{
  return ParseMeditMesh({ ReadFile(name).content, name });
}

void MeditFormat::ParseSolution(const FileView& file, FileMesh& mesh) const
{
  ParseMeditSolution(file, mesh);
}

std::vector<File> MeditFormat::PrintMesh(
  const std::string& name, const FileMesh& mesh, std::vector<std::string>& /*warnings*/) const
{
  std::vector<File> files;
  files.push_back({ name, PrintMeditMesh(mesh, EncodingOf(name)) });
  return files;
}

bool MeditFormat::GoesInSecondFile(const FileField& field) const
{
  return separatesFields && (field.isOnFaces || field.name != MetricName);
}

std::string MeditFormat::PrintSolution(
  const std::string& name, const FileMesh& mesh, const std::vector<FileField>& fields) const
{
  return PrintMeditSolution(mesh, fields, EncodingOf(name));
}

} // namespace surfadapt
