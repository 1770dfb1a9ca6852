"""Pictures of meshes with their edges, side by side."""
from pathlib import Path
from typing import Any, Optional, Sequence

from paraview import simple


def count_cells(source: Any) -> int:
    source.UpdatePipeline()
    return source.GetDataInformation().GetNumberOfCells()


def show_panel(title: str, source: Any, colour_by: Optional[str], has_edges: bool) -> Any:
    view = simple.CreateRenderView()
    view.UseColorPaletteForBackground = 0
    view.Background = [1, 1, 1]
    view.OrientationAxesVisibility = 0
    display = simple.Show(source, view,
                          Representation="Surface With Edges" if has_edges else "Surface",
                          DiffuseColor=[0.8, 0.87, 0.96], EdgeColor=[0.1, 0.15, 0.3], Ambient=0.15)
    if colour_by:
        simple.ColorBy(display, ("POINTS", colour_by))
        display.RescaleTransferFunctionToDataRange(True)
    else:
        display.ColorArrayName = ["POINTS", ""]
    label = simple.Text(Text=f"{title}: {count_cells(source):,} cells" if has_edges else title)
    simple.Show(label, view, Color=[0, 0, 0], FontSize=20, WindowLocation="Upper Center")
    return view


def save_panels(path: Path, panels: dict[str, Any], colour_by: Optional[str] = None,
                eye: Sequence[float] = (0.5, 0.6, 1), up: Sequence[float] = (0, 1, 0),
                size: tuple[int, int] = (800, 700), without_edges: Sequence[str] = (),
                zoom: float = 1) -> None:
    """`panels` maps titles to sources. All are seen from the direction `eye`."""
    layout = simple.CreateLayout()
    cell = 0
    for index, (title, source) in enumerate(panels.items()):
        view = show_panel(title, source, colour_by, title not in without_edges)
        remaining = len(panels) - index
        if remaining > 1:
            cell = layout.SplitHorizontal(cell, 1 / remaining)
        layout.AssignView(cell, view)
        cell += 1
        view.CameraPosition, view.CameraFocalPoint, view.CameraViewUp = eye, [0, 0, 0], up
    resolution = [size[0] * len(panels), size[1]]
    layout.SetSize(*resolution)
    for view in simple.GetViewsInLayout(layout):
        simple.Render(view)
        view.ResetCamera(True)
        view.CameraViewAngle /= zoom
    simple.SaveScreenshot(str(path), layout, ImageResolution=resolution)
