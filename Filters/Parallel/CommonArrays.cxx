#include "Parallel/CommonArrays.h"

#include "Core/Base/Errors.h"
#include "Parallel/Packing.h"

#include "Core/Pieces/Texts.h"
#include "vtkCellData.h"
#include "vtkDataArray.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

std::array<vtkDataSetAttributes*, 2> AttributesOf(vtkPolyData* data)
{
  return { data->GetPointData(), data->GetCellData() };
}

vtkSmartPointer<vtkAbstractArray> FilledLike(vtkAbstractArray* model, int type, vtkIdType tuples)
{
  auto array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(model->GetName());
  array->SetNumberOfComponents(model->GetNumberOfComponents());
  array->CopyComponentNames(model);
  array->SetNumberOfTuples(tuples);
  if (auto* numbers = vtkDataArray::SafeDownCast(array))
  {
    numbers->Fill(type == VTK_FLOAT || type == VTK_DOUBLE ? std::nan("") : 0);
  }
  return array;
}

/// Adds empty arrays like those that `all` lacks. Where the types differ, the array gets doubles.
void AddModels(vtkDataSetAttributes* own, vtkDataSetAttributes* all)
{
  for (int i = 0; i < own->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* array = own->GetAbstractArray(i);
    if (array->GetName() == nullptr || array == own->GetGhostArray())
    {
      continue;
    }
    vtkAbstractArray* model = all->GetAbstractArray(array->GetName());
    const bool isAlike = model == nullptr || model->GetDataType() == array->GetDataType();
    if (model != nullptr &&
      (model->GetNumberOfComponents() != array->GetNumberOfComponents() ||
        (!isAlike && model->IsNumeric() * array->IsNumeric() == 0)))
    {
      throw InputError("The partitions of a block have different arrays named \"", array->GetName(),
        "\". Give it the same kind of values and as many components in all.");
    }
    const int index =
      all->AddArray(FilledLike(array, isAlike ? array->GetDataType() : VTK_DOUBLE, 0));
    if (const int role = own->IsArrayAnAttribute(i);
        role >= 0 && all->GetAbstractAttribute(role) == nullptr)
    {
      all->SetActiveAttribute(index, role);
    }
  }
}

/// Appends the names of those that were missing.
void Complete(vtkDataSetAttributes* own, vtkDataSetAttributes* all, vtkIdType tuples,
  std::vector<std::string>& missing)
{
  for (int i = 0; i < all->GetNumberOfArrays(); ++i)
  {
    vtkAbstractArray* model = all->GetAbstractArray(i);
    vtkAbstractArray* given = own->GetAbstractArray(model->GetName());
    if (given == nullptr || given->GetDataType() != model->GetDataType())
    {
      const auto array = FilledLike(model, model->GetDataType(), tuples);
      if (given != nullptr)
      {
        array->DeepCopy(given);
      }
      else
      {
        missing.emplace_back(model->GetName());
      }
      own->AddArray(array);
    }
    // VTK joins arrays of one role whatever their names.
    if (const int role = all->IsArrayAnAttribute(i); role >= 0)
    {
      own->SetActiveAttribute(model->GetName(), role);
    }
  }
}

/// For each block, polygonal data without cells that has the arrays of all the given partitions.
std::map<unsigned int, Block> ModelsOf(const std::vector<Block>& partitions)
{
  std::map<unsigned int, Block> models;
  for (const Block& partition : partitions)
  {
    const Block& model = models
                           .try_emplace(partition.flatIndex,
                             Block{ vtkSmartPointer<vtkPolyData>::New(), partition.flatIndex, "" })
                           .first->second;
    for (const Id k : { 0, 1 })
    {
      AddModels(AttributesOf(partition.data)[k], AttributesOf(model.data)[k]);
    }
  }
  return models;
}

} // namespace

std::vector<Block> WithCommonArrays(
  std::vector<Block> blocks, const Communicator& communicator, std::vector<std::string>& partial)
{
  std::vector<Block> own;
  for (const auto& [flatIndex, model] : ModelsOf(blocks))
  {
    own.push_back(model);
  }
  const std::map<unsigned int, Block> models = ModelsOf(Unpack(communicator.AllGather(Pack(own))));
  for (Block& block : blocks)
  {
    const auto copy = vtkSmartPointer<vtkPolyData>::New();
    copy->ShallowCopy(block.data);
    vtkPolyData* model = models.at(block.flatIndex).data;
    std::vector<std::string> missing;
    Complete(copy->GetPointData(), model->GetPointData(), copy->GetNumberOfPoints(), missing);
    Complete(copy->GetCellData(), model->GetCellData(), copy->GetNumberOfCells(), missing);
    if (copy->GetNumberOfPolys() + copy->GetNumberOfStrips() > 0)
    {
      partial.insert(partial.end(), missing.begin(), missing.end());
    }
    block.data = copy;
  }
  partial = GatherTexts(partial, communicator);
  return blocks;
}

} // namespace surfadapt
