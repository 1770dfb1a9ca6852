#include "Parallel/Packing.h"

#include "vtkCellArray.h"
#include "vtkCellData.h"
#include "vtkInformation.h"
#include "vtkInformationStringKey.h"
#include "vtkNew.h"
#include "vtkPointData.h"
#include "vtkVariant.h"

namespace surfadapt
{
namespace
{

using AnyArray = vtkSmartPointer<vtkAbstractArray>;

AnyArray NewArray(int type)
{
  return vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
}

std::size_t BytesOfNumbers(vtkAbstractArray* array)
{
  const auto count = static_cast<std::size_t>(array->GetNumberOfValues());
  return array->GetDataType() == VTK_BIT ? (count + 7) / 8 : count * array->GetDataTypeSize();
}

std::array<vtkCellArray*, 4> CellsOf(vtkPolyData* data)
{
  return { data->GetVerts(), data->GetLines(), data->GetPolys(), data->GetStrips() };
}

class Packer
{
public:
  void PutBlock(const Block& block)
  {
    vtkPolyData* data = block.data;
    Put(block.flatIndex);
    PutText(block.name.c_str());
    Put(data->GetNumberOfPoints() > 0);
    if (data->GetNumberOfPoints() > 0)
    {
      PutArray(data->GetPoints()->GetData());
      for (vtkCellArray* cells : CellsOf(data))
      {
        PutArray(cells->GetOffsetsArray());
        PutArray(cells->GetConnectivityArray());
      }
    }
    PutAttributes(data->GetPointData());
    PutAttributes(data->GetCellData());
    PutArrays(data->GetFieldData());
  }

  Bytes bytes;

private:
  void PutRaw(const void* from, std::size_t size)
  {
    bytes.insert(
      bytes.end(), static_cast<const char*>(from), static_cast<const char*>(from) + size);
  }

  template <typename Value>
  void Put(Value value)
  {
    PutRaw(&value, sizeof value);
  }

  /// With its closing zero, so that an empty text differs from none.
  void PutText(const char* text)
  {
    const std::size_t size = text != nullptr ? std::strlen(text) + 1 : 0;
    Put(size);
    PutRaw(text, size);
  }

  void PutVariant(const vtkVariant& value)
  {
    Put(value.IsNumeric());
    if (!value.IsNumeric())
    {
      PutText(value.IsString() ? value.ToString().c_str() : nullptr);
      return;
    }
    const AnyArray holder = NewArray(static_cast<int>(value.GetType()));
    holder->InsertVariantValue(0, value);
    PutArray(holder);
  }

  void PutArray(vtkAbstractArray* array)
  {
    Put(array->GetDataType());
    Put(array->GetNumberOfComponents());
    Put(array->GetNumberOfTuples());
    PutText(array->GetName());
    PutText(array->HasInformation() ? array->GetInformation()->Get(vtkDataArray::UNITS_LABEL())
                                    : nullptr);
    for (int c = 0; c < array->GetNumberOfComponents(); ++c)
    {
      PutText(array->GetComponentName(c));
    }
    if (array->IsNumeric() == 0)
    {
      for (vtkIdType i = 0; i < array->GetNumberOfValues(); ++i)
      {
        PutVariant(array->GetVariantValue(i));
      }
      return;
    }
    AnyArray plain = array;
    if (!array->HasStandardMemoryLayout())
    {
      plain = NewArray(array->GetDataType());
      plain->DeepCopy(array);
    }
    PutRaw(plain->GetVoidPointer(0), BytesOfNumbers(plain));
  }

  void PutArrays(vtkFieldData* arrays)
  {
    Put(arrays->GetNumberOfArrays());
    for (int i = 0; i < arrays->GetNumberOfArrays(); ++i)
    {
      PutArray(arrays->GetAbstractArray(i));
    }
  }

  void PutAttributes(vtkDataSetAttributes* arrays)
  {
    PutArrays(arrays);
    std::array<int, vtkDataSetAttributes::NUM_ATTRIBUTES> indices{};
    arrays->GetAttributeIndices(indices.data());
    Put(indices);
  }
};

/// The mirror of Packer.
class Unpacker
{
public:
  explicit Unpacker(const char* start)
    : at(start)
  {
  }

  Block TakeBlock()
  {
    Block block{ vtkSmartPointer<vtkPolyData>::New(), Take<unsigned int>(), TakeText() };
    vtkPolyData* data = block.data;
    if (Take<bool>())
    {
      data->SetPoints(vtkNew<vtkPoints>());
      data->GetPoints()->SetData(vtkDataArray::SafeDownCast(TakeArray()));
      for (const auto set : { &vtkPolyData::SetVerts, &vtkPolyData::SetLines,
             &vtkPolyData::SetPolys, &vtkPolyData::SetStrips })
      {
        const AnyArray offsets = TakeArray();
        vtkNew<vtkCellArray> cells;
        cells->SetData(
          vtkDataArray::SafeDownCast(offsets), vtkDataArray::SafeDownCast(TakeArray()));
        (data->*set)(cells);
      }
    }
    TakeAttributes(data->GetPointData());
    TakeAttributes(data->GetCellData());
    TakeArrays(data->GetFieldData());
    return block;
  }

  const char* at;

private:
  void TakeRaw(void* to, std::size_t size)
  {
    std::copy_n(at, size, static_cast<char*>(to));
    at += size;
  }

  template <typename Value>
  Value Take()
  {
    Value value{};
    TakeRaw(&value, sizeof value);
    return value;
  }

  const char* TakeText()
  {
    const auto size = Take<std::size_t>();
    at += size;
    return size > 0 ? at - size : nullptr;
  }

  vtkVariant TakeVariant()
  {
    if (Take<bool>())
    {
      return TakeArray()->GetVariantValue(0);
    }
    const char* text = TakeText();
    return text != nullptr ? vtkVariant(text) : vtkVariant();
  }

  AnyArray TakeArray()
  {
    AnyArray array = NewArray(Take<int>());
    array->SetNumberOfComponents(Take<int>());
    array->SetNumberOfTuples(Take<vtkIdType>());
    array->SetName(TakeText());
    if (const char* unit = TakeText())
    {
      array->GetInformation()->Set(vtkDataArray::UNITS_LABEL(), unit);
    }
    for (int c = 0; c < array->GetNumberOfComponents(); ++c)
    {
      if (const char* name = TakeText())
      {
        array->SetComponentName(c, name);
      }
    }
    if (array->IsNumeric() != 0)
    {
      TakeRaw(array->GetVoidPointer(0), BytesOfNumbers(array));
      return array;
    }
    for (vtkIdType i = 0; i < array->GetNumberOfValues(); ++i)
    {
      array->SetVariantValue(i, TakeVariant());
    }
    return array;
  }

  void TakeArrays(vtkFieldData* arrays)
  {
    for (int left = Take<int>(); left > 0; --left)
    {
      arrays->AddArray(TakeArray());
    }
  }

  void TakeAttributes(vtkDataSetAttributes* arrays)
  {
    TakeArrays(arrays);
    const auto indices = Take<std::array<int, vtkDataSetAttributes::NUM_ATTRIBUTES>>();
    for (int role = 0; role < Count(indices); ++role)
    {
      arrays->SetActiveAttribute(indices[role], role);
    }
  }
};

} // namespace

Bytes Pack(const std::vector<Block>& blocks)
{
  Packer packer;
  std::for_each(blocks.begin(), blocks.end(), [&](const Block& block) { packer.PutBlock(block); });
  return std::move(packer.bytes);
}

std::vector<Block> Unpack(const Bytes& bytes)
{
  std::vector<Block> blocks;
  for (Unpacker unpacker(bytes.data()); unpacker.at < bytes.data() + bytes.size();)
  {
    blocks.push_back(unpacker.TakeBlock());
  }
  return blocks;
}

} // namespace surfadapt
