"""A remeshing or a refinement crosses itself only where its input does."""
import re

import numpy as np
import pytest

from support import measures, surfaces
from support.crossings import count_piercings, thin_pipe
from support.meshes import Mesh, merged, mesh_of
from support.running import attempt, refine, remesh

PIPE = thin_pipe()


@pytest.mark.parametrize("settings", [
    dict(TargetEdgeLength=0.5), dict(TargetEdgeLength=0.8), dict(TargetNumberOfTriangles=200),
    dict(TargetEdgeLength=0.5, MaximumDeviation=0.05),
    dict(TargetEdgeLength=0.5, OutputPointsPrecision=0)])
def test_thin_walls_keep_apart(settings):
    free = attempt("AnisotropicRemesh", PIPE, PreventSelfIntersections=False, **settings)
    assert count_piercings(mesh_of(free.output)) > 0
    output, errors, warnings = attempt("AnisotropicRemesh", PIPE, **settings)
    assert not errors and not any("intersects" in warning for warning in warnings)
    result = mesh_of(output)
    measures.assert_valid(result, PIPE)
    assert count_piercings(result) == 0
    # Edges of 0.2 sag by a quarter of the wall, and would make 1,500.
    assert len(result.triangles) < 1500


def test_a_mesh_without_close_walls_is_as_without_the_check():
    torus = surfaces.torus(24, 12)
    checked, free = remesh(torus, 0.1), remesh(torus, 0.1, PreventSelfIntersections=False)
    assert all(map(np.array_equal, checked, free))


def ball_under_a_plate():
    ball = surfaces.icosphere(1)
    normal = measures.area_vectors(ball)[0] / measures.areas(ball)[0]
    along = ball.corners[0, 1] - ball.corners[0, 0]
    frame = np.array([along, np.cross(normal, along), normal])
    plate = surfaces.square(2)
    return merged(ball, Mesh(ball.centres[0] + (plate.points + [-0.5, -0.5, 0.01]) @ frame,
                             plate.triangles))


@pytest.mark.parametrize("cuts", [2, 5])
def test_a_refinement_is_flattened_only_where_it_would_cross(cuts):
    source = ball_under_a_plate()
    free = refine(source, cuts, PreventSelfIntersections=False)
    output, _, warnings = attempt("BezierRefinement", source, NumberOfCuts=cuts)
    result = mesh_of(output)
    assert count_piercings(free) > 0 and count_piercings(result) == 0 and not warnings
    assert np.array_equal(result.triangles, free.triangles)
    assert 0 < (result.points != free.points).any(axis=1).mean() < 0.3


def test_a_smooth_surface_that_bulges_through_a_wall_is_flattened():
    source = ball_under_a_plate()
    assert count_piercings(source) == 0
    assert count_piercings(remesh(source, 0.15, PreventSelfIntersections=False)) > 0
    output, _, warnings = attempt("AnisotropicRemesh", source, TargetEdgeLength=0.15)
    assert count_piercings(mesh_of(output)) == 0 and not warnings


def test_an_input_that_crosses_is_remeshed_and_told():
    ball = surfaces.sphere(300)
    source = merged(ball, Mesh(ball.points + [1.2, 0, 0], ball.triangles))
    output, errors, warnings = attempt("AnisotropicRemesh", source, TargetEdgeLength=0.15)
    assert not errors and len(warnings) == 1 and "The input intersects itself" in warnings[0]
    x, y, z = map(float, re.search(r"near \((.*?)\)", warnings[0])[1].split(","))
    assert (x, np.hypot(y, z)) == pytest.approx((0.6, 0.8), abs=0.2)
    assert measures.unit_share(mesh_of(output), 0.15) > 0.98


@pytest.mark.parametrize("around, size", [(21, 5), (33, 0.6)])
def test_a_rim_too_thin_to_be_smooth_gets_its_creases(around, size):
    source = thin_pipe(around, 0.01)
    output, _, warnings = attempt("AnisotropicRemesh", source, TargetEdgeLength=size,
                                  FeatureAngle=0)
    result = mesh_of(output)
    measures.assert_valid(result, source)
    assert count_piercings(result) == 0 and not warnings
