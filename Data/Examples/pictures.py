"""Pictures of meshes with their edges, side by side."""
from pathlib import Path
from typing import Any, Optional, Sequence

from paraview import simple


def count_cells(source: Any) -> int:
    source.UpdatePipeline()
    return source.GetDataInformation().GetNumberOfCells()


def source_of(data: Any) -> Any:
    """Puts a VTK data set at the head of a pipeline."""
    source = simple.TrivialProducer()
    source.GetClientSideObject().SetOutput(data)
    return source


def show_panel(title: str, source: Any, colour_by: Optional[str], has_edges: bool) -> Any:
    count = count_cells(source)
    view = simple.CreateRenderView()
    view.UseColorPaletteForBackground = 0
    view.Background = [1, 1, 1]
    view.OrientationAxesVisibility = 0
    display = simple.Show(source, view,
                          Representation="Surface With Edges" if has_edges else "Surface",
                          DiffuseColor=[0.8, 0.87, 0.96], AmbientColor=[0.8, 0.87, 0.96],
                          EdgeColor=[0.1, 0.15, 0.3], Ambient=0.3, Diffuse=0.75)
    # Shaded by the normals of its points, a crease would look rounded.
    display.Interpolation = "Flat"
    if colour_by and colour_by in source.PointData.keys():
        simple.ColorBy(display, ("POINTS", colour_by))
        low, high = source.PointData[colour_by].GetRange()
        # Pale colours, on which the edges can be seen.
        display.LookupTable.RGBPoints = [low, 0.55, 0.75, 1, high, 1, 0.6, 0.4]
    else:
        display.ColorArrayName = ["POINTS", ""]
    label = simple.Text(Text=f"{title}: {count:,} cells" if has_edges else title)
    simple.Show(label, view, Color=[0, 0, 0], FontSize=20, WindowLocation="Upper Center")
    return view


def save_panels(path: Path, panels: dict[str, Any], colour_by: Optional[str] = None,
                eye: Sequence[float] = (0.5, 0.6, 1), up: Sequence[float] = (0, 1, 0),
                size: tuple[int, int] = (800, 700), without_edges: Sequence[str] = (),
                zoom: float = 1, focus: Optional[Sequence[float]] = None) -> None:
    """`panels` maps titles to sources. All are seen from the direction `eye`.

    `focus` is the x, y and z of the picture's centre, and half its height.
    """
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
        if focus:
            view.CameraParallelProjection = 1
            view.CameraFocalPoint, view.CameraParallelScale = focus[:3], focus[3]
            view.CameraPosition = [centre + 20 * focus[3] * way for centre, way in zip(focus, eye)]
        else:
            view.ResetCamera(True)
            view.CameraViewAngle /= zoom
    simple.SaveScreenshot(str(path), layout, ImageResolution=resolution)
