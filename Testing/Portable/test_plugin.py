"""The portable plugin, from its zip, beside the native one that this session has."""
import os
import pickle
import shutil
import subprocess
import zipfile
from pathlib import Path

import pytest

from cases import CASES
from support.installation import BUILD, cached, run_program
from support.launching import ENVIRONMENT, needs_mpi, on_ranks

if not Path(cached("SURFADAPT_PVPYTHON")).is_file():
    pytest.skip("built without ParaView", allow_module_level=True)

import session  # noqa: E402

HERE = Path(__file__).parent
WITHOUT_NATIVE = {name: value for name, value in ENVIRONMENT.items() if name != "PV_PLUGIN_PATH"}
WITHOUT_NATIVE["PYTHONPATH"] = os.pathsep.join([str(HERE), os.environ["PYTHONPATH"]])


@pytest.fixture(scope="module")
def plugin(tmp_path_factory):
    folder = tmp_path_factory.mktemp("unpacked é")
    run_program(cached("CMAKE_COMMAND"), f"-DFOLDER={folder}", "-P", BUILD / "Portable/Zip.cmake")
    [archive] = folder.glob("SurfAdaptPortable-*.zip")
    zipfile.ZipFile(archive).extractall(folder)
    return folder / "SurfAdaptPortable/SurfAdaptPortable.py"


@pytest.fixture(scope="module")
def native(tmp_path_factory):
    folder = tmp_path_factory.mktemp("native")
    return session.findings(folder) | {"folder": folder}


@pytest.fixture(scope="module")
def portable(tmp_path_factory, plugin, native):
    folder = tmp_path_factory.mktemp("portable")
    shutil.copy(native["folder"] / "state.pvsm", folder / "native.pvsm")
    subprocess.run([cached("SURFADAPT_PVPYTHON"), "--dr", HERE / "session.py", plugin, folder,
                    Path(os.environ["PV_PLUGIN_PATH"]) / "SurfAdapt.so"],
                   env=WITHOUT_NATIVE, check=True, timeout=300)
    return pickle.loads((folder / "findings").read_bytes()) | {"folder": folder}


def test_each_session_has_its_own_plugin(native, portable):
    assert (native["class"], portable["class"]) == ("vtkBezierRefinementFilter",
                                                    "vtkPythonAlgorithm")


@pytest.mark.parametrize("name", CASES)
def test_same_output(native, portable, name):
    assert native["outputs"][name]["cells"] > 0
    assert portable["outputs"][name] == native["outputs"][name]


@pytest.mark.parametrize("name", session.FILTERS)
def test_cases_set_every_property(native, name):
    covered = {key for kind, _, properties in CASES.values() if kind == name for key in properties}
    assert covered | {"Input"} == set(native["panels"][name][2])


@pytest.mark.parametrize("topic", ["panels", "changes", "metric defaults", "files", "state"])
def test_same(native, portable, topic):
    assert portable[topic] == native[topic]


def test_abort_leaves_an_empty_output(native, portable):
    assert native["aborted"] == portable["aborted"] == 0


def test_same_errors_and_warnings(native, portable):
    assert portable["messages"][0] == native["messages"][0]
    for words in ('The input has no point array "Metirc". Set MetricArray', "no polygon with"):
        assert words in native["messages"][1] and words in portable["messages"][1]
    assert "Traceback" not in portable["messages"][1]


def test_states_load_with_the_other_plugin(native, portable):
    assert portable["native state"] == native["state"]
    assert session.load_state(portable["folder"] / "state.pvsm") == native["state"]


def test_it_steps_aside_for_the_native_plugin_in_either_order(plugin, portable):
    session.load_python_plugin(plugin)
    assert session.class_in_use() == portable["class with both"] == "vtkBezierRefinementFilter"


@needs_mpi
def test_parallel_session_is_told_of_the_native_plugin(plugin, tmp_path):
    (tmp_path / "script.py").write_text("""
import sys, session
session.load_python_plugin(sys.argv[1])
refined = session.simple.BezierRefinement(Input=session.simple.Sphere())
refined.UpdatePipeline()
print("cells:", refined.GetDataInformation().GetNumberOfCells())""")
    outcome = subprocess.run(on_ranks(2, "pvbatch", tmp_path / "script.py", plugin), timeout=300,
                             env=WITHOUT_NATIVE, capture_output=True, text=True, check=True)
    assert "cells: 0" in outcome.stdout
    assert "this session has 2. Load SurfAdapt's native plugin" in outcome.stdout + outcome.stderr
