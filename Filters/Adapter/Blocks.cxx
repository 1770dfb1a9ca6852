#include "Adapter/Blocks.h"

#include "Adapter/ArrayConversion.h"

#include "Core/Base/Errors.h"
#include "vtkCellData.h"
#include "vtkDataObjectTreeIterator.h"
#include "vtkDataSetSurfaceFilter.h"
#include "vtkHyperTreeGrid.h"
#include "vtkHyperTreeGridGeometry.h"
#include "vtkInformation.h"
#include "vtkLongLongArray.h"
#include "vtkMultiBlockDataSet.h"
#include "vtkNew.h"
#include "vtkPointData.h"

#include <map>

namespace surfadapt
{
namespace
{

void CheckLengths(vtkDataSetAttributes* arrays, vtkIdType count, const char* entities)
{
  for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
  {
    api::CheckTupleCount(ViewOf(arrays->GetAbstractArray(i)), count, entities);
  }
}

/// Null if it is neither a data set nor a hyper tree grid.
vtkSmartPointer<vtkDataSet> AsDataSet(vtkDataObject* input)
{
  auto* grid = vtkHyperTreeGrid::SafeDownCast(input);
  if (grid == nullptr)
  {
    return vtkDataSet::SafeDownCast(input);
  }
  const auto copy = vtk::TakeSmartPointer(grid->NewInstance());
  copy->ShallowCopy(grid);
  vtkNew<vtkHyperTreeGridGeometry> extractor;
  extractor->SetInputData(copy);
  extractor->Update();
  return vtkDataSet::SafeDownCast(extractor->GetOutputDataObject(0));
}

Block BlockOf(vtkDataSet* input)
{
  Block block;
  block.data = vtkPolyData::SafeDownCast(input);
  if (block.data == nullptr)
  {
    // VTK's filter would read beyond their ends before the core sees them.
    CheckLengths(input->GetPointData(), input->GetNumberOfPoints(), "points");
    CheckLengths(input->GetCellData(), input->GetNumberOfCells(), "cells");
    // On a copy, so that the input's own pipeline stays as it is.
    const auto copy = vtk::TakeSmartPointer(input->NewInstance());
    copy->ShallowCopy(input);
    vtkNew<vtkDataSetSurfaceFilter> extractor;
    extractor->SetInputData(copy);
    extractor->PassThroughPointIdsOn();
    extractor->PassThroughCellIdsOn();
    extractor->SetOriginalPointIdsName(NumbersName);
    extractor->SetOriginalCellIdsName(NumbersName);
    extractor->Update();
    vtkPolyData* surface = extractor->GetOutput();
    block.data = surface;
    surface->GetFieldData()->PassData(input->GetFieldData());
    block.hasVolume = true;
    block.pointNumbers =
      TakeNumbers(surface->GetPointData(), NumbersName, surface->GetNumberOfPoints());
    block.cellNumbers =
      TakeNumbers(surface->GetCellData(), NumbersName, surface->GetNumberOfCells());
  }
  return block;
}

} // namespace

std::vector<std::int64_t> TakeNumbers(vtkFieldData* arrays, const char* name, vtkIdType count)
{
  std::vector<std::int64_t> numbers;
  if (vtkDataArray* array = arrays->GetArray(name);
      array != nullptr && array->GetNumberOfTuples() == count)
  {
    vtkNew<vtkLongLongArray> copy;
    copy->DeepCopy(array);
    numbers.assign(copy->GetPointer(0), copy->GetPointer(0) + count);
  }
  arrays->RemoveArray(name);
  return numbers;
}

std::vector<Block> ReadBlocks(vtkDataObject* input, std::vector<std::string>* warnings)
{
  std::vector<Block> blocks;
  const auto add = [&](vtkDataObject* leaf, unsigned int flatIndex, const std::string& name)
  {
    const vtkSmartPointer<vtkDataSet> data = AsDataSet(leaf);
    if (data == nullptr && leaf != nullptr && warnings != nullptr)
    {
      warnings->push_back(Format("Block ", name, " is a ", leaf->GetClassName(),
        ", which has no surface, so it comes out empty."));
    }
    if (data != nullptr && data->GetNumberOfCells() > 0)
    {
      blocks.push_back(BlockOf(data));
      blocks.back().flatIndex = flatIndex;
      blocks.back().name = name;
    }
  };
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (tree == nullptr)
  {
    add(input, 0, "");
    return blocks;
  }
  const auto leaves = vtk::TakeSmartPointer(tree->NewTreeIterator());
  for (leaves->InitTraversal(); leaves->IsDoneWithTraversal() == 0; leaves->GoToNextItem())
  {
    const char* given = leaves->HasCurrentMetaData() != 0
      ? leaves->GetCurrentMetaData()->Get(vtkCompositeDataSet::NAME())
      : nullptr;
    const unsigned int index = leaves->GetCurrentFlatIndex();
    add(leaves->GetCurrentDataObject(), index,
      given != nullptr ? '"' + std::string(given) + '"' : std::to_string(index));
  }
  return blocks;
}

vtkSmartPointer<vtkDataObjectTree> NewTreeForSurfaces(vtkDataObjectTree* input)
{
  // From VTK 9.6 on, AMR data is a tree, but one that holds only grids.
  if (input->IsA("vtkAMRDataObject") != 0)
  {
    return vtkSmartPointer<vtkMultiBlockDataSet>::New();
  }
  return vtk::TakeSmartPointer(input->NewInstance());
}

void WriteBlocks(vtkDataObject* input, const std::vector<Block>& blocks, vtkDataObject* output)
{
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  auto* outputTree = vtkDataObjectTree::SafeDownCast(output);
  if (tree == nullptr || outputTree == nullptr)
  {
    if (!blocks.empty())
    {
      output->ShallowCopy(blocks[0].data);
    }
    return;
  }
  std::map<unsigned int, vtkSmartPointer<vtkPolyData>> byIndex;
  for (const Block& block : blocks)
  {
    byIndex[block.flatIndex] = block.data;
  }
  outputTree->CopyStructure(tree);
  outputTree->GetFieldData()->PassData(tree->GetFieldData());
  const auto leaves = vtk::TakeSmartPointer(tree->NewTreeIterator());
  leaves->SkipEmptyNodesOff();
  for (leaves->InitTraversal(); leaves->IsDoneWithTraversal() == 0; leaves->GoToNextItem())
  {
    if (const auto found = byIndex.find(leaves->GetCurrentFlatIndex()); found != byIndex.end())
    {
      outputTree->SetDataSet(leaves, found->second);
    }
    else if (leaves->GetCurrentDataObject() != nullptr)
    {
      outputTree->SetDataSet(leaves, vtkSmartPointer<vtkPolyData>::New());
    }
  }
}

} // namespace surfadapt
