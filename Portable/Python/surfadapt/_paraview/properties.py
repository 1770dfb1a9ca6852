"""Keeps the values that ParaView pushes to a proxy's properties, as options for the library."""
from __future__ import annotations

from typing import Any, Callable
from xml.etree.ElementTree import Element

from vtkmodules.vtkCommonDataModel import vtkDataObject

Method = Callable[..., None]

# Of the name, among the five values of an array's property.
ARRAY_NAME = 4


def clamped(element: Element, value: Any) -> Any:
    """To the property's range, as the native classes do."""
    for domain in element:
        if domain.tag.endswith("RangeDomain"):
            value = max(value, float(domain.get("min", "-inf")))
            value = min(value, float(domain.get("max", "inf")))
    return value


def automatic_name(element: Element) -> str | None:
    """The name that stands for the library's own choice of an array."""
    if element.find("MetricArrayDomain") is None:
        return None
    return element.attrib["default_values"].split(";")[ARRAY_NAME]


def array_methods(element: Element) -> dict[str, Method]:
    name, automatic = element.attrib["name"], automatic_name(element)

    def set_array(self: Any, index: int, port: int, link: int, place: int, array: Any) -> None:
        on_cells = place == vtkDataObject.FIELD_ASSOCIATION_CELLS
        choice = [] if array in (None, "None") else ["CELLS" if on_cells else "POINTS", array]
        self.set_option(name, None if automatic and array == automatic else choice)
    # All the arrays have the same command otherwise.
    element.set("command", f"Set{name}")
    return {f"Set{name}": set_array}


def list_methods(element: Element) -> dict[str, Method]:
    name = element.attrib["name"]

    def clear(self: Any) -> None:
        self.set_option(name, [])

    def add(self: Any, item: Any) -> None:
        self.set_option(name, [*self.options.get(name, []), "" if item is None else item])
    for attribute in ("use_index", "set_number_command"):
        element.attrib.pop(attribute, None)
    element.attrib.update(command=f"AddTo{name}", clean_command=f"Clear{name}")
    return {f"AddTo{name}": add, f"Clear{name}": clear}


def plain_methods(element: Element) -> dict[str, Method]:
    def set_values(self: Any, *values: Any) -> None:
        # An empty string arrives as None.
        self.set_option(element.attrib["name"],
                        ["" if value is None else clamped(element, value) for value in values])
    return {element.attrib["command"]: set_values}


def methods_for(proxy: Element) -> dict[str, Method]:
    """The commands of the proxy's properties, which are renamed in it where they have to be."""
    methods: dict[str, Method] = {}
    for element in proxy:
        if not element.tag.endswith("VectorProperty"):
            continue
        if element.get("command") == "SetInputArrayToProcess":
            methods.update(array_methods(element))
        elif element.get("repeat_command"):
            methods.update(list_methods(element))
        else:
            methods.update(plain_methods(element))
    return methods
