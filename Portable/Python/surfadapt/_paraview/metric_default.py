"""Does the work of the native plugin's MetricArrayDomain, which Python cannot derive."""
from __future__ import annotations

from typing import Any, Mapping, Optional

from paraview.modules.vtkRemotingServerManager import vtkSMPropertyHelper, vtkSMProxyManager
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


def choose_metric_arrays(automatic_names: Mapping[str, Optional[str]]) -> None:
    """For each new proxy of these names, as it joins the pipeline."""
    def on_register(manager: Any, event: str) -> None:
        proxies = manager.GetActiveSessionProxyManager()
        count = proxies.GetNumberOfProxies("sources") if proxies else 0
        for name in {proxies.GetProxyName("sources", i) for i in range(count)}:
            proxy = proxies.GetProxy("sources", name)
            if proxy.GetXMLName() in automatic_names and not getattr(proxy, "is_seen", False):
                proxy.is_seen = True
                choose(proxy, automatic_names[proxy.GetXMLName()])
    # A server has no proxies.
    if vtkSMProxyManager.IsInitialized():
        vtkSMProxyManager.GetProxyManager().AddObserver("RegisterEvent", on_register, 1.0)
