"""SurfAdapt for any ParaView that has Python. Load this file under Tools > Manage Plugins."""
import importlib
import importlib.util
import sys
from pathlib import Path
from typing import Any

FOLDER = Path(__file__).resolve().parent
# Its own name, since another release may be installed as surfadapt.
PACKAGE = "_surfadapt_of_the_plugin"


def import_package() -> Any:
    if PACKAGE not in sys.modules:
        path = FOLDER / "surfadapt" / "__init__.py"
        spec = importlib.util.spec_from_file_location(PACKAGE, path)
        if spec is None or spec.loader is None or not path.is_file():
            raise ImportError(f"{path} is missing. Unpack the whole zip, and keep it together.")
        sys.modules[PACKAGE] = importlib.util.module_from_spec(spec)
        spec.loader.exec_module(sys.modules[PACKAGE])
    return sys.modules[PACKAGE]


paraview_plugin_name = "SurfAdaptPortable"
paraview_plugin_version = import_package().__version__
globals().update(importlib.import_module(f"{PACKAGE}._paraview.proxies").make_classes(
    FOLDER / "proxies", __name__))
