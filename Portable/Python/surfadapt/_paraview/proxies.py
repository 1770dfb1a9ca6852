"""Turns the XML of the native plugin into that of this one, with a class for each proxy."""
from __future__ import annotations

from pathlib import Path
from xml.etree import ElementTree

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker

from .algorithms import Algorithm, OnlyPiece, Reader, SurfaceFilter, Writer
from .metric_default import choose_metric_arrays
from .properties import automatic_name, methods_for

NATIVE_PLUGIN = "SurfAdapt"
# Those that are no surface filters, by their native classes.
BASES: dict[str, type[Algorithm]] = {
    "vtkMeditReader": Reader, "vtkMeditWriter": Writer, "vtkPieceJoiner": OnlyPiece}


def is_native_loaded() -> bool:
    tracker = vtkPVPluginTracker.GetInstance()
    return any(tracker.GetPluginName(i) == NATIVE_PLUGIN and tracker.GetPluginLoaded(i)
               for i in range(tracker.GetNumberOfPlugins()))


def stand_in(proxy: ElementTree.Element, operation: str, module: str) -> type:
    """Makes a class for the proxy, and changes that to use it."""
    base = BASES.get(proxy.attrib["class"], SurfaceFilter)
    members: dict[str, object] = {name: method for name, method in methods_for(proxy).items()
                                  if not hasattr(base, name)}
    members["operation"] = operation
    if base is SurfaceFilter:
        members["input_ports"] = len(proxy.findall("InputProperty"))
    proxy.attrib.update({"class": f"{module}.{operation}", "si_class": "vtkSIPythonSourceProxy"})
    return type(operation, (base,), members)


def make_classes(folder: Path, module: str) -> dict[str, type]:
    """For the plugin's module to hold. ParaView takes the XML from them."""
    if is_native_loaded():
        return {}
    classes = {}
    automatic_names = {}
    for path in sorted(folder.glob("*.xml")):
        root = ElementTree.parse(path).getroot()
        # That of a reader or a writer is within one of ParaView's own classes, which stays.
        proxy = root.findall("ProxyGroup/*")[0]
        classes[path.stem] = stand_in(proxy, path.stem, module)
        for element in proxy.findall("*[MetricArrayDomain]"):
            automatic_names[proxy.attrib["name"]] = automatic_name(element)
            element.findall("MetricArrayDomain")[0].tag = "ArrayListDomain"
            # That domain would choose the active scalars, or None for an input that has not run.
            ElementTree.SubElement(ElementTree.SubElement(element, "Hints"), "NoDefault")
        setattr(classes[path.stem], "_pvsm_proxy_xml", ElementTree.tostring(root, "unicode"))
    choose_metric_arrays(automatic_names)
    return classes
