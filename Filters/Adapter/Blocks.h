#pragma once

#include "Core/Base/Types.h"

#include "vtkDataObjectTree.h"
#include "vtkPolyData.h"
#include "vtkSmartPointer.h"

#include <string>

namespace surfadapt
{

/// One data set of an input, as polygonal data. Nothing changes the data.
struct Block
{
  vtkSmartPointer<vtkPolyData> data;
  /// Its position in a composite data set.
  unsigned int flatIndex = 0;
  /// For messages; empty if the input is no composite.
  std::string name;
  /// The numbers by which the user knows the points and cells. Empty if they are the indices.
  std::vector<std::int64_t> pointNumbers = {};
  std::vector<std::int64_t> cellNumbers = {};
  /// Whether it may be the outer surface of cells with a volume.
  bool hasVolume = false;
};

/// The array in which the numbers of points and cells pass through VTK's filters.
constexpr const char* NumbersName = "SurfAdaptNumbers";

/// Removes an array of integers, and returns its values if there are `count`.
std::vector<std::int64_t> TakeNumbers(vtkFieldData* arrays, const char* name, vtkIdType count);

/// The data sets of an input that have cells: polygonal data as it is, and the outer surface of any
/// other. Throws InputError if an array of the latter is too short. Blocks of other kinds add
/// to the warnings, if those are given.
std::vector<Block> ReadBlocks(vtkDataObject* input, std::vector<std::string>* warnings = nullptr);

/// An empty tree that can take the structure of the input, and polygonal data in its leaves.
vtkSmartPointer<vtkDataObjectTree> NewTreeForSurfaces(vtkDataObjectTree* input);

/// Gives the output the structure and the field data of the input, with each block in its position
/// and empty polygonal data in that of every other data set.
void WriteBlocks(vtkDataObject* input, const std::vector<Block>& blocks, vtkDataObject* output);

} // namespace surfadapt
