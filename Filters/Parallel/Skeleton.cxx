#include "Parallel/Skeleton.h"

#include "vtkCharArray.h"
#include "vtkCommunicator.h"
#include "vtkDataObjectTreeIterator.h"
#include "vtkFieldData.h"
#include "vtkNew.h"
#include "vtkPartitionedDataSet.h"

#include <map>

namespace surfadapt
{
namespace
{

Bytes Marshal(vtkDataObject* data)
{
  vtkNew<vtkCharArray> buffer;
  vtkCommunicator::MarshalDataObject(data, buffer);
  return { buffer->GetPointer(0), buffer->GetPointer(0) + buffer->GetNumberOfValues() };
}

vtkSmartPointer<vtkDataObject> Unmarshal(const Bytes& bytes)
{
  vtkNew<vtkCharArray> buffer;
  buffer->SetNumberOfValues(static_cast<vtkIdType>(bytes.size()));
  std::copy(bytes.begin(), bytes.end(), buffer->GetPointer(0));
  return vtkCommunicator::UnMarshalDataObject(buffer);
}

} // namespace

vtkSmartPointer<vtkDataObject> AgreeOnStructure(
  vtkDataObject* input, std::vector<Block>& blocks, const Communicator& communicator)
{
  auto* tree = vtkDataObjectTree::SafeDownCast(input);
  if (!communicator.Any(tree != nullptr))
  {
    return nullptr;
  }
  vtkSmartPointer<vtkDataObject> skeleton;
  unsigned int next = 0;
  if (tree != nullptr)
  {
    const auto copy = NewTreeForSurfaces(tree);
    copy->CopyStructure(tree);
    std::vector<vtkDataObject*> nodes = { copy };
    const auto iterator = vtk::TakeSmartPointer(copy->NewTreeIterator());
    iterator->VisitOnlyLeavesOff();
    iterator->SkipEmptyNodesOff();
    for (iterator->InitTraversal(); iterator->IsDoneWithTraversal() == 0; iterator->GoToNextItem())
    {
      nodes.push_back(iterator->GetCurrentDataObject());
    }
    // A node's position in the list is its flat index, and partitions follow their parent.
    std::vector<unsigned int> newIndices;
    while (newIndices.size() < nodes.size())
    {
      auto* partitioned = vtkPartitionedDataSet::SafeDownCast(nodes[newIndices.size()]);
      newIndices.push_back(next);
      ++next;
      if (partitioned != nullptr)
      {
        newIndices.insert(newIndices.end(), partitioned->GetNumberOfPartitions(), next);
        ++next;
        partitioned->SetNumberOfPartitions(1);
      }
    }
    std::for_each(
      blocks.begin(), blocks.end(), [&](Block& b) { b.flatIndex = newIndices[b.flatIndex]; });
    copy->GetFieldData()->PassData(tree->GetFieldData());
    skeleton = copy;
  }
  // A serial reader leaves the other processes without even the structure.
  const std::vector<unsigned int> sizes = communicator.AllGather(std::vector{ next });
  const auto fullest = std::max_element(sizes.begin(), sizes.end());
  std::vector<Bytes> messages(communicator.Size());
  const bool isSender = fullest - sizes.begin() == communicator.Rank();
  for (Id rank = 0; rank < communicator.Size(); ++rank)
  {
    if (isSender && sizes[rank] < next)
    {
      messages[rank] = Marshal(skeleton);
    }
  }
  const Bytes message = communicator.Exchange(std::move(messages))[fullest - sizes.begin()];
  return message.empty() ? skeleton : Unmarshal(message);
}

} // namespace surfadapt
