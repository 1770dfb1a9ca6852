"""The Python functions on NumPy arrays."""
import gc
import os
import signal
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
import surfadapt
from surfadapt import InputError, Mesh

from support import measures, surfaces
from support.files import MESH, put, solution

BALL = surfaces.sphere(100, 0.2)
POINTS, TRIANGLES = BALL


def spoilt(array, value):
    changed = array.astype(np.asarray(value).dtype)
    changed[3, 1] = value
    return changed


def test_remeshing_follows_the_size_and_carries_arrays():
    mesh = Mesh(POINTS, TRIANGLES, point_data={"x": POINTS[:, 0]},
                cell_data={"upper": BALL.centres[:, 2] > 0})
    result = surfadapt.remesh(mesh, target_edge_length=0.1, subdomain_array="upper")
    made = type(BALL)(result.points, result.triangles)
    measures.assert_valid(made, BALL)
    assert measures.unit_share(made, 0.1) > 0.95
    assert result.point_data["x"] == pytest.approx(result.points[:, 0], abs=0.06)
    assert made.centres[result.cell_data["upper"], 2].mean() > 0.4


def test_result_outlives_everything_else():
    points = surfadapt.refine(Mesh(POINTS.copy(), TRIANGLES), number_of_cuts=20).points
    expected = points.copy()
    gc.collect()
    surfadapt.refine(Mesh(2 * POINTS, TRIANGLES), number_of_cuts=20)
    assert np.array_equal(points, expected)


def test_result_shares_nothing_with_the_input():
    mesh = Mesh(POINTS, TRIANGLES, {"x": POINTS[:, 0]}, field_data={"time": 2.5})
    result = surfadapt.curvature_metric(mesh)
    assert np.array_equal(result.points, POINTS) and result.field_data["time"] == [2.5]
    for array in (result.points, result.triangles, result.point_data["x"]):
        assert not np.shares_memory(array, POINTS) and not np.shares_memory(array, TRIANGLES)


@pytest.mark.parametrize("points, triangles", [
    (np.asfortranarray(POINTS), np.asfortranarray(TRIANGLES)),
    (POINTS.astype(">f8"), TRIANGLES.astype(">i4")),
    (np.repeat(POINTS, 2, axis=1)[:, ::2], TRIANGLES.astype(np.uint8)),
    (np.frombuffer(b"x" + POINTS.tobytes(), offset=1).reshape(-1, 3), TRIANGLES.astype(np.uint64)),
    (POINTS.tolist(), TRIANGLES.tolist())])
def test_any_layout_gives_the_same(points, triangles):
    expected = surfadapt.refine(Mesh(POINTS, TRIANGLES))
    result = surfadapt.refine(Mesh(points, triangles))
    assert np.array_equal(result.points, expected.points)
    assert np.array_equal(result.triangles, expected.triangles)


def test_arrays_keep_their_types_and_the_shapes_of_their_rows():
    arrays = {"Metric": np.tile(np.eye(3) * 30, (100, 1, 1)), "column": POINTS[:, :1],
              "flags": POINTS > 0, 'a "name" é': np.where(POINTS[:, 0] > 0, "east", "west"),
              "day": np.arange(100).astype("datetime64[D]"), "small": np.ones(100, np.int8)}
    result = surfadapt.remesh(Mesh(POINTS, TRIANGLES, arrays))
    assert len(result.points) > 300
    assert {name: (array.dtype, array.shape[1:]) for name, array in result.point_data.items()} == {
        name: (array.dtype, array.shape[1:]) for name, array in arrays.items()}
    assert set(result.point_data['a "name" é'][result.points[:, 0] > 0.4]) == {"east"}


def test_quads_outside_a_selection_stay_and_keep_their_values():
    points = [(x, y, 0) for y in (0, 1) for x in range(4)]
    mesh = Mesh(points, [[1, 2, 6], [1, 6, 5]], quads=[[0, 1, 5, 4], [2, 3, 7, 6]], lines=[[1, 2]],
                cell_data={"chosen": [1, 1, 1, 0, 0], "id": [5, 6, 6, 7, 8]})
    result = surfadapt.remesh(mesh, target_edge_length=0.2, selection_array="chosen")
    centres = result.points[result.quads].mean(axis=1)[:, 0]
    assert dict(zip(centres, result.cell_data["id"][-2:])) == {0.5: 7, 2.5: 8}
    assert len(result.triangles) > 2 and set(result.cell_data["id"][result.triangle_rows]) == {6}


def test_empty_mesh():
    result = surfadapt.remesh(Mesh([], []))
    assert result.points.shape == result.triangles.shape == (0, 3)


@pytest.mark.parametrize("arguments, fault, words", [
    (dict(points=POINTS[:, :2]), InputError, r"points have the shape \(100, 2\)"),
    (dict(points=POINTS.ravel()), InputError, r"points have the shape \(300,\)"),
    (dict(points=POINTS.astype(complex)), TypeError, "points are of type complex128"),
    (dict(points=None), TypeError, "points are of type object"),
    (dict(points=spoilt(POINTS, np.nan)), InputError, "Point 3 .* not finite"),
    (dict(points=spoilt(POINTS, np.inf)), InputError, "Point 3 .* not finite"),
    (dict(points=np.ma.masked_less(POINTS, 0)), InputError, "points are masked"),
    (dict(triangles=TRIANGLES.T), InputError, "3 indices in each row"),
    (dict(triangles=[[0, 1, 2], [0, 1]]), InputError, "rows of the triangles differ"),
    (dict(triangles=TRIANGLES * 1.0), TypeError, "triangles are of type float64"),
    (dict(triangles=spoilt(TRIANGLES, 100)), InputError, "Cell 3 uses point 100, but"),
    (dict(triangles=spoilt(TRIANGLES, -1)), InputError, "Cell 3 uses point -1, but"),
    (dict(triangles=spoilt(TRIANGLES, 2**32 + 1)), InputError, "Cell 3 uses point 4294967297"),
    (dict(triangles=spoilt(TRIANGLES, np.uint64(2**64 - 1))), InputError, "Cell 3 uses point 9"),
    (dict(lines=[[0, 100]]), InputError, "Cell 0 uses point 100"),
    (dict(vertices=[[0]]), InputError, "a list of indices"),
    (dict(point_data={"T": np.ones(101)}), InputError, r'"T" is \(101,\).* the 100 points'),
    (dict(cell_data={"T": 1.0}), InputError, r'cell array "T" is \(\)'),
    (dict(point_data={"T": np.ones(100, np.float16)}), TypeError, '"T" is float16'),
    (dict(point_data={1: np.ones(100)}), TypeError, "has the name 1"),
    (dict(point_data=np.ones(100)), TypeError, "Give a dict"),
    (dict(point_data={"T\0": np.ones(100)}), InputError, "null character"),
    (dict(point_data={"Metric": np.full(100, np.nan)}), InputError, '"Metric"'),
    (dict(point_data={"Metric": np.ones((100, 2))}), InputError, '"Metric" has 2 components')])
@pytest.mark.filterwarnings("ignore:Creating an ndarray from ragged")
def test_bad_arrays(arguments, fault, words):
    with pytest.raises(fault, match=words):
        surfadapt.remesh(Mesh(**{"points": POINTS, "triangles": TRIANGLES} | arguments))


def test_arrays_are_checked_again_at_each_call():
    mesh = Mesh(POINTS, TRIANGLES)
    mesh.point_data["T"] = [1, 2]
    with pytest.raises(InputError, match='"T"'):
        surfadapt.refine(mesh)


@pytest.mark.parametrize("options, fault, words", [
    (dict(target_edge_lenght=1), TypeError, "Did you mean 'target_edge_length'"),
    (dict(target_edge_length=-1), InputError, "target_edge_length is -1"),
    (dict(target_edge_length=np.nan), InputError, "target_edge_length is not a number"),
    (dict(target_edge_length="0.1"), InputError, "target_edge_length .* one number"),
    (dict(target_edge_length=1e-9), InputError, "maximum_number_of_triangles is 50000000"),
    (dict(cad_file_name="a.step"), InputError, "cad_file_name needs Open CASCADE"),
    (dict(maximum_number_of_triangles=2.5), InputError, "a whole number"),
    (dict(surface_model="smooth"), InputError, "one of bezier, hermite_diffuse, facets"),
    (dict(metric_array="Gradation"), InputError, 'array "Gradation". Set metric_array'),
    (dict(metric_array=np.ones(100)), InputError, "name of one of the mesh's arrays"),
    (dict(periodic_translations=np.ones((3, 2))), InputError, "periodic_translations .* triples"),
    (dict(periodic_axis=[0, 1]), InputError, "three numbers"),
    (dict(merge_points="no"), InputError, "merge_points"),
    (dict(number_of_threads=-2), InputError, "number_of_threads is -2"),
    (dict(geometry=BALL.points), TypeError, "The geometry is a ndarray")])
def test_bad_options(options, fault, words):
    with pytest.raises(fault, match=words):
        surfadapt.remesh(Mesh(POINTS, TRIANGLES), **options)


def test_warnings_point_at_the_call():
    with pytest.warns(surfadapt.SurfAdaptWarning, match="without area removed: 1") as warnings:
        surfadapt.refine(Mesh(POINTS, np.vstack([TRIANGLES, [0, 0, 1]])))
    assert [warning.filename for warning in warnings] == [__file__]


def test_progress_ends_at_one():
    fractions = []
    surfadapt.remesh(Mesh(POINTS, TRIANGLES), target_edge_length=0.03, progress=fractions.append)
    assert fractions == sorted(fractions) and fractions[-1] == 1


def test_ctrl_c_stops_a_long_job():
    """The job would take minutes and gigabytes, and it is over when the exception comes."""
    fractions = []

    def press_once(fraction):
        fractions.append(fraction)
        if len(fractions) == 1:
            threading.Timer(0.05, os.kill, [os.getpid(), signal.SIGINT]).start()
    # ParaView leaves the signal to the system.
    old = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        surfadapt.remesh(Mesh(POINTS, TRIANGLES), target_edge_length=0.001, progress=press_once)
    signal.signal(signal.SIGINT, old or signal.SIG_DFL)
    assert max(fractions) < 0.5
    assert "surfadapt" not in [thread.name for thread in threading.enumerate()]


def test_jobs_at_once_on_any_threads_give_the_same():
    def remesh(threads):
        return surfadapt.remesh(Mesh(POINTS, TRIANGLES), target_edge_length=0.04,
                                number_of_threads=threads).points.tobytes()
    with ThreadPoolExecutor(3) as pool:
        assert len(set(pool.map(remesh, [0, 1, 2]))) == 1


def test_medit_files(tmp_path):
    put(tmp_path / "case.sol", solution([1], [[0.2]] * 5))
    mesh = surfadapt.remesh(surfadapt.read_medit(put(tmp_path / "case.mesh", MESH)))
    surfadapt.write_medit(tmp_path / "out.meshb", mesh)
    again = surfadapt.read_medit(tmp_path / "out.meshb")
    assert len(mesh.triangles) > 30 and len(mesh.lines) > 0
    for name in ("points", "triangles", "lines"):
        assert np.array_equal(getattr(again, name), getattr(mesh, name))
    assert np.array_equal(again.point_data["Metric"], mesh.point_data["Metric"])
    with pytest.raises(InputError, match="Cannot read .*absent.mesh"):
        surfadapt.read_medit(tmp_path / "absent.mesh")
