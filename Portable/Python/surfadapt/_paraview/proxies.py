"""Turns the XML of the native plugin into that of this one, with a class for each proxy."""
from __future__ import annotations

from pathlib import Path
from xml.etree.ElementTree import Element, SubElement, parse, tostring

from paraview.modules.vtkRemotingCore import vtkPVPluginTracker

from .algorithms import Algorithm, SurfaceFilter
from .files import Reader, Relay, Writer
from .metric_default import choose_metric_arrays
from .properties import automatic_name, methods_for

NATIVE_PLUGIN = "SurfAdapt"


def is_native_loaded() -> bool:
    tracker = vtkPVPluginTracker.GetInstance()
    return any(tracker.GetPluginName(i) == NATIVE_PLUGIN and tracker.GetPluginLoaded(i)
               for i in range(tracker.GetNumberOfPlugins()))


def use_class(proxy: Element, name: str) -> None:
    proxy.attrib.update({"class": name, "si_class": "vtkSIPythonSourceProxy"})


def derive(base: type[Algorithm], operation: str, proxy: Element, **members: object) -> type:
    """With the commands of the proxy's properties."""
    methods = {name: item for name, item in methods_for(proxy).items() if not hasattr(base, name)}
    return type(operation, (base,), dict(members, operation=operation, **methods))


def adapt_filter(root: Element, operation: str, module: str) -> type:
    [proxy] = root.findall("ProxyGroup/*")
    use_class(proxy, f"{module}.{operation}")
    made = derive(SurfaceFilter, operation, proxy, input_ports=len(proxy.findall("InputProperty")))
    for element in proxy.findall("*[MetricArrayDomain]"):
        setattr(made, "automatic_metric", automatic_name(element))
        element.findall("MetricArrayDomain")[0].tag = "ArrayListDomain"
        # That domain would choose the active scalars, or None for an input that has not run.
        SubElement(SubElement(element, "Hints"), "NoDefault")
    return made


def adapt_reader(root: Element, operation: str, module: str) -> type:
    """The proxy for the series gets the properties of the one within it."""
    inner, series = root.findall("ProxyGroup/*")
    made = derive(Reader, operation, inner)
    root.remove(root[0])
    series.remove(series.findall("SubProxy")[0])
    series.extend(inner)
    use_class(series, f"{module}.{operation}")
    return made


def adapt_writer(root: Element, operation: str, module: str) -> type:
    """The inner writer takes the place of the filter that joins pieces, and a relay takes its."""
    inner, outer = root.findall("ProxyGroup/*")
    use_class(inner, f"{module}.{operation}")
    relay = SubElement(root[0], "Proxy", name=f"{operation}Relay")
    use_class(relay, f"{module}.Relay")
    joiner, writer = (outer.findall(f"SubProxy/Proxy[@name='{name}']")[0]
                      for name in ("PostGatherHelper", "Writer"))
    writer.set("name", "PostGatherHelper")
    joiner.attrib.update(
        name="Writer", proxygroup=root[0].attrib["name"], proxyname=relay.attrib["name"])
    return derive(Writer, operation, inner)


def make_classes(folder: Path, module: str) -> dict[str, type]:
    """For the plugin's module to hold. ParaView takes the XML from them."""
    if is_native_loaded():
        # ParaView 6 takes a module without any XML for no plugin, and reports an error.
        return {"NoProxies": type("NoProxies", (), {
            "_pvsm_proxy_xml": "<ServerManagerConfiguration/>"})}
    adapters = {"filters": adapt_filter, "sources": adapt_reader, "writers": adapt_writer}
    classes: dict[str, type] = {"Relay": Relay}
    for path in sorted(folder.glob("*.xml")):
        root = parse(path).getroot()
        classes[path.stem] = adapters[root[-1].attrib["name"]](root, path.stem, module)
        setattr(classes[path.stem], "_pvsm_proxy_xml", tostring(root, "unicode"))
    choose_metric_arrays({name: getattr(made, "automatic_metric") for name, made in classes.items()
                          if hasattr(made, "automatic_metric")})
    return classes
