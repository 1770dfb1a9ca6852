"""What users' states and scripts rely on. The files here only ever grow."""
from pathlib import Path

import numpy as np
import pytest
import surfadapt
from paraview import servermanager, simple, smtrace

from support.meshes import mesh_of

HERE = Path(__file__).parent
COUNTS = {"adapted": 3084, "features": 48, "field": 8226, "hill": 278, "metric": 8226,
          "patches": 1, "quality": 3084, "refined": 8226, "ring": 914, "shape": 8226}


@pytest.fixture(autouse=True)
def fresh_session():
    yield
    simple.ResetSession()


def outputs():
    results = {}
    for (name, _), proxy in simple.GetSources().items():
        proxy.UpdatePipeline()
        data = proxy.GetClientSideObject().GetOutputDataObject(0)
        results[name] = data.GetNumberOfCells(), data.IsA("vtkPolyData") and mesh_of(data).points
    return results


def load_state():
    simple.LoadState(str(HERE / "every_filter.pvsm"), data_directory=str(HERE))


def test_state_of_the_first_release():
    load_state()
    counts = {name: count for name, (count, _) in outputs().items()}
    assert counts == pytest.approx(COUNTS, rel=0.06)


def test_saved_state_reloads_with_the_same_result(tmp_path):
    load_state()
    before = outputs()
    simple.SaveState(str(tmp_path / "again.pvsm"))
    simple.ResetSession()
    simple.LoadState(str(tmp_path / "again.pvsm"))
    after = outputs()
    assert after.keys() == before.keys()
    assert all(np.array_equal(after[name][1], points) for name, (_, points) in before.items())


def test_trace_plays_again():
    sphere = simple.Sphere(registrationName="ball")
    smtrace.start_trace()
    metric = simple.CurvatureMetric(Input=sphere, Tolerance=0.03)
    simple.AnisotropicRemesh(Input=metric, SurfaceModel="Hermite Diffuse", MaximumDeviation=0.01)
    script = smtrace.stop_trace()
    before = outputs()
    simple.ResetSession()
    simple.Sphere(registrationName="ball")
    exec(script, {})
    assert sorted(n for n, _ in outputs().values()) == sorted(n for n, _ in before.values())


def public_names():
    return [line.split(" ", 2) for line in (HERE / "public_names.txt").read_text().splitlines()]


def test_public_names():
    manager = servermanager.ProxyManager()
    for owner, name, *default in public_names():
        if owner.startswith("vtk"):
            assert hasattr(getattr(surfadapt, owner), name), (owner, name)
            continue
        proxy = servermanager._getPyProxy(manager.NewProxy(*owner.split("/")))
        assert name in proxy.ListProperties(), (owner, name)
        assert [str(proxy.GetPropertyValue(name))] == default or not default, (owner, name)
