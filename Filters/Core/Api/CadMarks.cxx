#include "Core/Api/CadMarks.h"

#include "Core/Api/ArrayNames.h"

namespace surfadapt::api
{
namespace
{

std::vector<Id> FaceIdsIn(const Array& array)
{
  const std::vector<double> values = array.ToDoubles();
  return Execution().Map(Count(values),
    [&](Id i)
    { return values[i] >= 0 && values[i] < TriangleCapacity ? static_cast<Id>(values[i]) : NoId; });
}

} // namespace

const Array* CadFaceIdsOf(const PolyMesh& block)
{
  const Array* pairs = FindArray(block.fieldArrays, SharpFacePairsName);
  const Array* ids = FindArray(block.cellArrays, FaceIdName);
  const bool areValid = pairs != nullptr && ids != nullptr && ids->Components() == 1 &&
    pairs->Type() != ValueType::Opaque && ids->Type() != ValueType::Opaque;
  return areValid ? ids : nullptr;
}

CadFaces ReadCadFaces(const std::vector<PolyMesh>& blocks)
{
  CadFaces faces;
  std::size_t firstCell = 0;
  for (const PolyMesh& block : blocks)
  {
    if (const Array* ids = CadFaceIdsOf(block))
    {
      const std::vector<Id> own = FaceIdsIn(*ids);
      faces.ofCell.resize(firstCell, NoId);
      faces.ofCell.insert(faces.ofCell.end(), own.begin(), own.begin() + block.CellCount());
      const std::vector<Id> pairs = FaceIdsIn(*FindArray(block.fieldArrays, SharpFacePairsName));
      for (Id i = 0; i + 1 < Count(pairs); i += 2)
      {
        faces.sharpPairs.emplace_back(std::minmax(pairs[i], pairs[i + 1]));
      }
    }
    firstCell += block.CellCount();
  }
  faces.ofCell.resize(faces.ofCell.empty() ? 0 : firstCell, NoId);
  SortUnique(faces.sharpPairs);
  return faces;
}

} // namespace surfadapt::api
