"""VTK's arrays to a job, and those of its result back."""
from __future__ import annotations

import ctypes
import mmap
from typing import Any

import numpy as np
from vtkmodules import vtkCommonCore as core
from vtkmodules.vtkCommonDataModel import vtkDataSetAttributes

from ._job import Job, ResultArray, Values, encode
from ._library import Attribute, Content, Role

# The types that C++ has for the integers of each size. VTK's own names for them vary.
VTK_TYPES = {"i1": core.VTK_SIGNED_CHAR, "u1": core.VTK_UNSIGNED_CHAR,
             "i2": core.VTK_SHORT, "u2": core.VTK_UNSIGNED_SHORT,
             "i4": core.VTK_INT, "u4": core.VTK_UNSIGNED_INT,
             "i8": core.VTK_LONG_LONG, "u8": core.VTK_UNSIGNED_LONG_LONG,
             "f4": core.VTK_FLOAT, "f8": core.VTK_DOUBLE}
LARGE_ARRAY_BYTES = 4 << 20


def type_code(array: Any) -> str:
    """NumPy's, for an array of numbers. Bits are small integers."""
    if array.GetDataType() == core.VTK_BIT:
        return "i1"
    if array.GetDataType() in (core.VTK_FLOAT, core.VTK_DOUBLE):
        return f"f{array.GetDataTypeSize()}"
    return f"{'i' if array.GetDataTypeMin() < 0 else 'u'}{array.GetDataTypeSize()}"


def values_of(array: Any) -> Values:
    """A row for each tuple: the array's own memory if it is stored plainly, else a copy."""
    code, shape = type_code(array), (array.GetNumberOfTuples(), array.GetNumberOfComponents())
    if shape[0] == 0:
        return np.empty(shape, code)
    if array.GetDataType() == core.VTK_BIT or not array.HasStandardMemoryLayout():
        copy = core.vtkAbstractArray.CreateArray(VTK_TYPES[code])
        copy.DeepCopy(array)
        array = copy
    return np.frombuffer(array, code, shape[0] * shape[1]).reshape(shape)


def prefer_large_pages(memory: Values) -> None:
    """First touching small ones takes several times as long as copying into them."""
    if memory.nbytes > LARGE_ARRAY_BYTES and hasattr(mmap, "MADV_HUGEPAGE"):
        skipped = -memory.ctypes.data % mmap.PAGESIZE
        # A refusal does no harm.
        ctypes.CDLL(None).madvise(ctypes.c_void_p(memory.ctypes.data + skipped),
                                  ctypes.c_size_t(memory.nbytes - skipped - mmap.PAGESIZE),
                                  mmap.MADV_HUGEPAGE)


def fill(array: Any, values: Values) -> Any:
    """By a copy, as VTK's arrays share memory in ways that would not keep the library's alive."""
    array.SetNumberOfComponents(values.shape[1])
    if not array.SetNumberOfValues(values.size):
        raise MemoryError("There is not enough memory for the result. Ask for fewer triangles.")
    if array.GetDataType() == core.VTK_BIT:
        for i, value in enumerate(values.ravel().tolist()):
            array.SetValue(i, int(value != 0))
    else:
        target = values_of(array)
        prefer_large_pages(target)
        target[...] = values
    return array


def attributes_of(array: Any, arrays: Any) -> int:
    if not arrays.IsA("vtkDataSetAttributes"):
        return 0
    is_numbering = array.GetDataType() == core.VTK_ID_TYPE or array is arrays.GetPedigreeIds()
    return (Attribute.SCALARS * (array is arrays.GetScalars())
            | Attribute.NORMALS * (array is arrays.GetNormals())
            | Attribute.GLOBAL_IDS * (array is arrays.GetGlobalIds())
            | Attribute.NUMBERING * is_numbering)


def add_arrays(job: Job, role: Role, arrays: Any) -> None:
    for array in map(arrays.GetAbstractArray, range(arrays.GetNumberOfArrays())):
        name, attributes = array.GetName() or "", attributes_of(array, arrays)
        if array.IsA("vtkDataArray"):
            job.add_numbers(role, values_of(array), name, attributes)
        else:
            job.add_opaque(role, map(array.GetValue, range(array.GetNumberOfValues())),
                           (array.GetNumberOfTuples(), array.GetNumberOfComponents()), name,
                           attributes)


def to_vtk_array(result: ResultArray, origin: Any = None) -> Any:
    code = result.values.dtype.str[1:]
    takes_tuples = result.content == Content.ORIGIN_TUPLES
    # VTK has several types of the same size, such as vtkIdType and long.
    keeps_type = takes_tuples or (origin is not None and type_code(origin) == code)
    array = core.vtkAbstractArray.CreateArray(
        origin.GetDataType() if keeps_type else VTK_TYPES[code])
    if result.name:
        array.SetName(encode(result.name))
    if origin is not None:
        array.SetNumberOfComponents(origin.GetNumberOfComponents())
        array.CopyComponentNames(origin)
        units = core.vtkDataArray.UNITS_LABEL()
        if origin.HasInformation() and origin.GetInformation().Has(units):
            array.GetInformation().CopyEntry(origin.GetInformation(), units)
    if not takes_tuples:
        return fill(array, result.values)
    array.SetNumberOfTuples(len(result.values))
    for i, source in enumerate(result.values.ravel().tolist()):
        array.SetTuple(i, source, origin)
    return array


def set_attributes(target: Any, index: int, result: ResultArray, given: Any, origin: Any) -> None:
    """The library decides on the scalars and on new normals. The others follow the origin."""
    for attribute in range(vtkDataSetAttributes.NUM_ATTRIBUTES):
        if attribute == vtkDataSetAttributes.SCALARS:
            is_active = bool(result.attributes & Attribute.SCALARS)
        elif origin is not None:
            is_active = given.GetAbstractAttribute(attribute) is origin
        else:
            is_active = (attribute == vtkDataSetAttributes.NORMALS
                         and bool(result.attributes & Attribute.NORMALS))
        if is_active:
            target.SetActiveAttribute(index, attribute)


def add_changed_arrays(results: list[ResultArray], given: Any, target: Any) -> None:
    """The target has the unchanged ones already."""
    for result in results:
        if result.content == Content.SAME_VALUES:
            continue
        origin = None if result.origin is None else given.GetAbstractArray(result.origin)
        if origin is None:
            # An array of the same name must not pass its attributes on.
            target.RemoveArray(encode(result.name))
        index = target.AddArray(to_vtk_array(result, origin))
        if target.IsA("vtkDataSetAttributes"):
            set_attributes(target, index, result, given, origin)
