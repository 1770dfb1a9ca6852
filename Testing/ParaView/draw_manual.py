"""Draws the pictures of the manual's examples and GUI tutorial again, into docs/images.

It needs Pillow, TetGen and a display. With the tests' environment (see Testing/CMakeLists.txt):

    xvfb-run -s "-screen 0 1280x1024x24 -noreset" pvpython Testing/ParaView/draw_manual.py [NAME...]
"""
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import surfadapt
from paraview import simple
from PIL import Image, ImageGrab

from support.installation import SOURCE
from support.manual import follow

EXAMPLES = SOURCE / "Data/Examples"
sys.path.append(str(EXAMPLES))
from machined_part import VIEW, write_part  # noqa: E402
from pictures import save_panels  # noqa: E402


def script(name):
    return lambda folder: subprocess.run(["pvpython", EXAMPLES / name, "--folder", folder],
                                         check=True)


def cad(folder):
    print(follow("docs/example-cad.md", folder)[0])
    part, surface, volume = (simple.OpenDataFile(str(folder / name))
                             for name in ("part.stl", "surface.mesh", "surface.1.vtk"))
    half = simple.Clip(Input=volume, Crinkleclip=1)
    half.ClipType.Origin, half.ClipType.Normal = [0, 0, 0], [0, -1, 0]
    save_panels(folder / "example-cad.png",
                {"STL file": part, "Surface mesh": surface, "Half of the tetrahedra": half},
                size=(600, 490), **VIEW)


def scan(folder):
    printed, names = follow("docs/example-scan.md", folder)
    print(printed)
    save_panels(folder / "example-scan.png",
                {"Contour": names["contour"], "Clean surface": names["clean"]},
                without_edges=["Contour"], eye=(-0.25, -1, 0.4), up=(0, 0, 1),
                focus=(52, 22, 30, 32), size=(760, 420))


def solver(folder):
    printed, names = follow("docs/example-solver.md", folder)
    print(printed)
    surfadapt.write_medit(str(folder / "even.mesh"), names["even"])
    save_panels(folder / "example-solver.png",
                {title: simple.OpenDataFile(str(folder / name))
                 for title, name in (("Even", "even.mesh"), ("Adapted", "solution.mesh"))},
                colour_by="Density", size=(800, 640), **VIEW)


SCENE = """
from paraview.simple import *
part = OpenDataFile("part.stl")
RenameSource("part.stl", part)
part.UpdatePipeline()
def by_curvature():
    sizes = CurvatureMetric(Input=part, Tolerance=0.02, Anisotropic=False, MaximumEdgeLength=4)
    sizes.UpdatePipeline()
    return AnisotropicRemesh(Input=sizes)
{steps}
view = GetActiveView()
view.CameraPosition, view.CameraFocalPoint = (60, -170, 165), (0, 0, 8)
view.CameraViewUp = (0, 0, 1)
Render()
open("ready", "w").close()
"""
SCREENSHOTS = {
    "remesh": """
Show(AnisotropicRemesh(Input=part, TargetEdgeLength=2), Representation="Surface With Edges")
""", "features": """
ColorBy(Show(part), ("CELLS", ""))
Show(SurfaceFeatures(Input=part), LineWidth=3, DiffuseColor=(1, 0, 0), ColorArrayName=["CELLS", ""])
""", "curvature": """
mesh = by_curvature()
Show(mesh, Representation="Surface With Edges", ColorArrayName=["CELLS", ""])
SetActiveSource(mesh.Input)
""", "quality": """
mesh = by_curvature()
mesh.UpdatePipeline()
display = Show(MetricQuality(Input=mesh), Representation="Surface With Edges")
ColorBy(display, ("CELLS", "SmallestAngle"))
display.RescaleTransferFunctionToDataRange()
display.SetScalarBarVisibility(GetActiveView(), True)
"""}


def screenshot(steps, path):
    """Runs the steps in the GUI, in a folder that has part.stl, and saves the window."""
    script, ready = path.with_name("scene.py"), path.with_name("ready")
    script.write_text(SCENE.format(steps=steps))
    gui = subprocess.Popen(["paraview", "--dr", f"--script={script}",
                            f"--test-script={Path(__file__).with_name('widen_panel.xml')}",
                            "-qwindowgeometry", "1280x900+0+0"], cwd=path.parent)
    try:
        deadline = time.monotonic() + 90
        while not ready.exists() and time.monotonic() < deadline:
            time.sleep(0.5)
        ready.unlink()
        time.sleep(5)
        # The status bar below shows only the machine's memory.
        ImageGrab.grab((0, 0, 1280, 870)).save(path)
    finally:
        gui.kill()


def tutorial(folder):
    write_part(folder / "part.stl")
    for name, steps in SCREENSHOTS.items():
        screenshot(steps, folder / f"gui-{name}.png")


DRAWINGS = {"demo": script("demo.py"), "before-after": script("before_after.py"),
            "shock": script("shock.py"), "cad": cad, "scan": scan, "solver": solver,
            "gui": tutorial}

for drawing in sys.argv[1:] or DRAWINGS:
    with tempfile.TemporaryDirectory() as scratch:
        DRAWINGS[drawing](Path(scratch))
        for path in Path(scratch).glob("*.png"):
            # A palette makes the file a quarter of the size.
            picture = Image.open(path).convert("RGB").quantize(
                128 if drawing == "gui" else 48, Image.MAXCOVERAGE, kmeans=3, dither=Image.NONE)
            picture.save(SOURCE / "docs/images" / path.name, optimize=True)
