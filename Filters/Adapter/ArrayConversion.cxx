#include "Adapter/ArrayConversion.h"

#include "vtkDataArray.h"
#include "vtkInformation.h"
#include "vtkTypeTraits.h"
#include "vtkVariant.h"

#include <map>

namespace surfadapt
{
namespace
{

using api::ValueType;

/// Bits reach the core as small integers.
int PlainTypeOf(vtkAbstractArray* array)
{
  return array->GetDataType() == VTK_BIT ? VTK_SIGNED_CHAR : array->GetDataType();
}

ValueType ValueTypeOf(vtkAbstractArray* array)
{
  ValueType type = ValueType::Opaque;
  switch (PlainTypeOf(array))
  {
    vtkTemplateMacro(type = api::TypeOf<VTK_TT>());
  }
  return type;
}

std::string NameOf(vtkAbstractArray* array)
{
  return array->GetName() != nullptr ? array->GetName() : "";
}

api::Array ViewOfPlain(vtkAbstractArray* array, const std::shared_ptr<const void>& keeper)
{
  api::Array view;
  api::VisitType(ValueTypeOf(array),
    [&](auto zero)
    {
      view = api::Array::View(NameOf(array), static_cast<decltype(zero)*>(array->GetVoidPointer(0)),
        array->GetNumberOfTuples(), array->GetNumberOfComponents(), keeper);
    });
  return view;
}

api::Array PlainCopyOf(vtkAbstractArray* array)
{
  const std::shared_ptr<vtkAbstractArray> copy(
    vtkAbstractArray::CreateArray(PlainTypeOf(array)), std::mem_fn(&vtkAbstractArray::Delete));
  copy->DeepCopy(array);
  return ViewOfPlain(copy.get(), copy);
}

/// Numbers that are equal where the values are.
api::Array CodesOf(vtkAbstractArray* array)
{
  std::map<vtkVariant, Id> codeOfValue;
  std::vector<double> codes;
  for (vtkIdType i = 0; i < array->GetNumberOfValues(); ++i)
  {
    const vtkVariant value = array->GetVariantValue(i);
    if ((value.IsFloat() || value.IsDouble()) && std::isnan(value.ToDouble()))
    {
      codes.push_back(value.ToDouble());
      continue;
    }
    const auto entry = codeOfValue.try_emplace(value, Count(codeOfValue)).first;
    codes.push_back(entry->second);
  }
  return api::Array::Of(NameOf(array), std::move(codes), array->GetNumberOfComponents());
}

/// Without tuples, and stored plainly.
vtkSmartPointer<vtkAbstractArray> MakeLike(vtkAbstractArray* model, int type)
{
  auto array = vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  array->SetName(model->GetName());
  array->SetNumberOfComponents(model->GetNumberOfComponents());
  array->CopyComponentNames(model);
  // The rest of the information has the cached ranges.
  if (model->HasInformation() && model->GetInformation()->Has(vtkDataArray::UNITS_LABEL()) != 0)
  {
    array->GetInformation()->CopyEntry(model->GetInformation(), vtkDataArray::UNITS_LABEL());
  }
  return array;
}

vtkSmartPointer<vtkAbstractArray> TakeTuples(vtkAbstractArray* origin, const api::Array& indices)
{
  auto taken = MakeLike(origin, origin->GetDataType());
  taken->SetNumberOfTuples(indices.TupleCount());
  // For strings, GetTuples takes no heed of the components.
  for (vtkIdType i = 0; i < indices.TupleCount(); ++i)
  {
    taken->SetTuple(i, indices.Data<Id>()[i], origin);
  }
  return taken;
}

int VtkTypeOf(const api::Array& array, vtkAbstractArray* origin)
{
  // VTK has several types of the same size, such as vtkIdType and long.
  if (origin != nullptr && ValueTypeOf(origin) == array.Type())
  {
    return origin->GetDataType();
  }
  int type = VTK_VOID;
  api::VisitType(
    array.Type(), [&](auto zero) { type = vtkTypeTraits<decltype(zero)>::VTKTypeID(); });
  return type;
}

} // namespace

api::Array ViewOf(vtkAbstractArray* array)
{
  const ValueType type = ValueTypeOf(array);
  if (type != ValueType::Opaque && array->HasStandardMemoryLayout() &&
    array->GetDataType() != VTK_BIT)
  {
    return ViewOfPlain(array, nullptr);
  }
  return api::Array::Deferred(NameOf(array), type, array->GetNumberOfTuples(),
    array->GetNumberOfComponents(),
    [=] { return type == ValueType::Opaque ? CodesOf(array) : PlainCopyOf(array); });
}

vtkSmartPointer<vtkAbstractArray> ToVtkArray(api::Array array, vtkAbstractArray* origin)
{
  if (array.content == api::Content::OriginTuples)
  {
    return TakeTuples(origin, array);
  }
  const int type = VtkTypeOf(array, origin);
  auto result = origin != nullptr ? MakeLike(origin, type)
                                  : vtk::TakeSmartPointer(vtkAbstractArray::CreateArray(type));
  if (!array.name.empty())
  {
    result->SetName(array.name.c_str());
  }
  result->SetNumberOfComponents(array.Components());
  const vtkIdType valueCount = array.ValueCount();
  if (type == VTK_BIT)
  {
    result->SetNumberOfTuples(array.TupleCount());
    for (vtkIdType i = 0; i < valueCount; ++i)
    {
      result->SetVariantValue(i, array.Data<std::int8_t>()[i] != 0 ? 1 : 0);
    }
  }
  else if (valueCount > 0)
  {
    result->SetVoidArray(array.Release(), valueCount, 0, vtkAbstractArray::VTK_DATA_ARRAY_FREE);
  }
  return result;
}

} // namespace surfadapt
