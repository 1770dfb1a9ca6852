"""Faces, creases and noise that span the ranks. Every rank runs every test."""
import numpy as np
import pytest
from scipy.spatial import cKDTree

from support import measures, parts, surfaces
from support.meshes import Mesh, cell_values, mesh_of
from support.pieces import gathered, joined, piece_of, run_together
from support.running import remesh, run

OUTLINE = parts.shaft(8)
SHAFT = surfaces.turned(OUTLINE.points, 120)
PARTITIONS = pytest.mark.parametrize("partition", ["slabs", "sectors", "scattered", "last"])


@PARTITIONS
def test_faces_have_their_serial_numbers(partition):
    serial = run("SurfaceFeatures", SHAFT, OutputFaces=True)
    output = run_together("SurfaceFeatures", piece_of(SHAFT, partition), OutputFaces=True)
    centres = mesh_of(output).centres
    own = cKDTree(SHAFT.centres).query(centres)[1] if len(centres) else []
    assert all(gathered(len(own) == 0 or all(
        np.array_equal(cell_values(output, name), cell_values(serial, name)[own])
        for name in ("FaceId", "FaceKind"))))


@PARTITIONS
@pytest.mark.parametrize("storage", ["float", "4 decimals"])
@pytest.mark.parametrize("kind, settings", [("BezierRefinement", {}),
                                            ("AnisotropicRemesh", {"TargetEdgeLength": 1.0})])
def test_export_stays_closed_and_exact(kind, settings, storage, partition):
    part = parts.stored(SHAFT, storage)
    result = joined(run_together(kind, piece_of(part.mesh, partition), **settings))[0]
    measures.assert_valid(result, SHAFT)
    assert parts.off_turned(part.unmoved(result.points[::7]), OUTLINE).max() < 2e-4


@PARTITIONS
def test_sizes_inside_faces_are_the_serial_ones(partition):
    plate = parts.drilled_plate([(6, 6, 1.5), (54, 6, 1.5), (6, 34, 1.5), (54, 34, 1.5)])
    metric = run_together("CurvatureMetric", piece_of(plate, partition), Anisotropic=False)
    result = joined(run_together("AnisotropicRemesh", metric))[0]
    measures.assert_valid(result, plate)
    serial = remesh(run("CurvatureMetric", plate, Anisotropic=False), 0)
    assert len(result.triangles) == pytest.approx(len(serial.triangles), rel=0.1)


@pytest.mark.parametrize("partition", ["slabs", "sectors"])
def test_noise_is_seen_through_as_in_serial(partition):
    sphere = surfaces.icosphere(4)
    noisy = Mesh(sphere.points + np.random.default_rng(0).normal(0, 0.008, sphere.points.shape),
                 sphere.triangles)
    output = run_together("CurvatureMetric", piece_of(noisy, partition), Anisotropic=False)
    result, _, sizes = joined(output, "Metric")
    serial = np.asarray(run("CurvatureMetric", noisy, Anisotropic=False).GetPointData()
                        .GetArray("Metric"))
    assert sizes == pytest.approx(serial[cKDTree(noisy.points).query(result.points)[1]], rel=1e-6)
    measures.assert_valid(joined(run_together("AnisotropicRemesh", output))[0], sphere)
