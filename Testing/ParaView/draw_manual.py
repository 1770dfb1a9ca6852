"""Draws the pictures of the manual's examples again, into docs/images.

It needs Pillow, TetGen and a display. With the tests' environment (see Testing/CMakeLists.txt):

    xvfb-run -s "-screen 0 1280x1024x24 -noreset" pvpython Testing/ParaView/draw_manual.py [NAME...]
"""
import subprocess
import sys
import tempfile
from pathlib import Path

import surfadapt
from paraview import simple
from PIL import Image

from support.installation import SOURCE
from support.manual import follow

EXAMPLES = SOURCE / "Data/Examples"
sys.path.append(str(EXAMPLES))
from machined_part import VIEW  # noqa: E402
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


DRAWINGS = {"demo": script("demo.py"), "before-after": script("before_after.py"),
            "shock": script("shock.py"), "cad": cad, "scan": scan, "solver": solver}

for drawing in sys.argv[1:] or DRAWINGS:
    with tempfile.TemporaryDirectory() as scratch:
        DRAWINGS[drawing](Path(scratch))
        for path in Path(scratch).glob("*.png"):
            # A palette makes the file a quarter of the size.
            picture = Image.open(path).convert("RGB").quantize(48, Image.MAXCOVERAGE, kmeans=3,
                                                               dither=Image.NONE)
            picture.save(SOURCE / "docs/images" / path.name, optimize=True)
