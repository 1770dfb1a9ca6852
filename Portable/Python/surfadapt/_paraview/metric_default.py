"""Does the work of the native plugin's MetricArrayDomain, which Python cannot derive."""
from __future__ import annotations

from typing import Any, Iterator, Mapping, Optional

from paraview.modules.vtkRemotingServerManager import (vtkSMPropertyHelper, vtkSMProxyIterator,
                                                       vtkSMProxyManager)
from vtkmodules.vtkCommonDataModel import vtkDataObject

from .properties import ARRAY_NAME


def choose(proxy: Any, automatic_name: Optional[str]) -> None:
    """Shows in the panel what the automatic choice comes to, if the input has run."""
    array, source = vtkSMPropertyHelper(proxy, "MetricArray"), vtkSMPropertyHelper(proxy, "Input")
    if array.GetAsString(ARRAY_NAME) != automatic_name or source.GetAsProxy() is None:
        return
    data = source.GetAsProxy().GetDataInformation(source.GetOutputPort())
    if data.GetNumberOfPoints() > 0:
        has_metric = data.GetArrayInformation("Metric", vtkDataObject.POINT) is not None
        array.Set(ARRAY_NAME, "Metric" if has_metric else "None")
        proxy.UpdateVTKObjects()


def sources_of(proxies: Any) -> Iterator[Any]:
    sources = vtkSMProxyIterator()
    sources.SetSessionProxyManager(proxies)
    sources.SetModeToOneGroup()
    sources.Begin("sources")
    while not sources.IsAtEnd():
        yield sources.GetProxy()
        sources.Next()


def choose_metric_arrays(automatic_names: Mapping[str, Optional[str]]) -> None:
    """For each new proxy of these names, as it joins the pipeline."""
    last_count = 0

    def on_change(manager: Any, event: str) -> None:
        # Python is not told which proxy it is, and most are no sources.
        nonlocal last_count
        proxies = manager.GetActiveSessionProxyManager()
        count = proxies.GetNumberOfProxies("sources") if proxies else 0
        has_new, last_count = count > 0 and count != last_count, count
        for proxy in sources_of(proxies) if has_new else ():
            if proxy.GetXMLName() in automatic_names and not getattr(proxy, "is_seen", False):
                proxy.is_seen = True
                choose(proxy, automatic_names[proxy.GetXMLName()])
    # A server has no proxies.
    for event in ("RegisterEvent", "UnRegisterEvent") if vtkSMProxyManager.IsInitialized() else ():
        vtkSMProxyManager.GetProxyManager().AddObserver(event, on_change, 1.0)
