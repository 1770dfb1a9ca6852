"""Whole surfaces from formulas and functions: shape, size, seams and poles."""
import numpy as np
import pytest
from vtkmodules import vtkCommonComputationalGeometry as geometry
from vtkmodules.vtkFiltersSources import vtkParametricFunctionSource

from support.measures import (Edges, Topology, area_vectors, areas, lengths, qualities, topology,
                              turns, unit_share)
from support.meshes import cell_values, mesh_of, point_array
from support.parametric import (CONE, CYLINDER, DOUBLE_FOLD, MESHER, MOEBIUS, PLANE, SINGLE_FOLD,
                                SPHERE, SURFACE, TORUS, TURN, assert_sound, evaluate, formulas,
                                mesh_surface, signed_areas)
from support.running import attempt, make, run

EIGHT = "(2+cos(u/2)*sin(v)-sin(u/2)*sin(2*v))"
KLEIN = formulas(f"{EIGHT}*cos(u)", f"{EIGHT}*sin(u)", "sin(u/2)*sin(v)+cos(u/2)*sin(2*v)",
                 TURN, TURN)
SHAPES = {
    "sphere": (SPHERE, Topology(2, 1, 0, False, True)),
    "sphere with its poles along u": (
        formulas("sin(u)*cos(v)", "sin(u)*sin(v)", "cos(u)", (0, np.pi), TURN),
        Topology(2, 1, 0, False, True)),
    "torus": (TORUS, Topology(0, 1, 0, False, True)),
    "torus with a shifted seam": (
        formulas("(1+0.4*cos(v+u/7))*cos(u)", "(1+0.4*cos(v+u/7))*sin(u)", "0.4*sin(v+u/7)",
                 TURN, TURN), Topology(0, 1, 0, False, True)),
    "cylinder": (CYLINDER, Topology(0, 1, 2, False, True)),
    "cylinder whose sides differ in pace": (
        formulas("cos(u)", "sin(u)", "v+u/8*v*(1-v)", TURN), Topology(0, 1, 2, False, True)),
    "cone": (CONE, Topology(1, 1, 1, False, True)),
    "disc": (formulas("v*cos(u)", "v*sin(u)", "0", TURN), Topology(1, 1, 1, False, True)),
    "triangle": (formulas("u*v", "v", "0"), Topology(1, 1, 1, False, True)),
    "Moebius strip": (MOEBIUS, Topology(0, 1, 1, False, False)),
    "Klein bottle": (KLEIN, Topology(0, 1, 0, False, False)),
}


def volume(mesh):
    return np.linalg.det(mesh.corners).sum() / 6


@pytest.mark.parametrize("name", SHAPES)
def test_sides_that_meet_are_joined_and_points_lie_on_the_surface(name):
    surface, expected = SHAPES[name]
    output = run(SURFACE, **surface)
    mesh = mesh_of(output)
    assert topology(mesh) == expected
    assert abs(mesh.points - evaluate(surface, point_array(output, "UV"))).max() < 1e-14
    assert not cell_values(output, "PatchId").any()
    assert_sound(mesh, expected.is_oriented)
    assert turns(mesh).max() < 120
    assert qualities(mesh).mean() > 0.97 and qualities(mesh).min() > 0.5


@pytest.mark.parametrize("size", [0.4, 0.7, 1.1, 100])
@pytest.mark.parametrize("name", SHAPES)
def test_any_size_gives_the_right_topology(name, size):
    surface, expected = SHAPES[name]
    mesh = mesh_surface(surface, TargetEdgeLength=size, MaximumNormalAngle=0)
    assert topology(mesh) == expected
    assert_sound(mesh, expected.is_oriented)


def test_torus_has_its_size_shape_and_volume():
    mesh = mesh_surface(TORUS, TargetEdgeLength=0.025)
    assert qualities(mesh).mean() >= 0.97 and qualities(mesh).min() >= 0.5
    assert unit_share(mesh, 0.025) > 0.99
    assert lengths(mesh).mean() == pytest.approx(0.025, rel=0.05)
    assert volume(mesh) == pytest.approx(2 * np.pi**2 * 0.4**2, rel=2e-3)


@pytest.mark.parametrize("fold", [SINGLE_FOLD, DOUBLE_FOLD])
def test_folds_are_refined_by_curvature_alone(fold):
    plain = mesh_surface(fold, TargetEdgeLength=0.15, MaximumNormalAngle=0)
    refined = mesh_surface(fold, TargetEdgeLength=0.15, MaximumNormalAngle=20)
    assert unit_share(plain, 0.15) > 0.95
    assert turns(refined).max() < 25 and turns(plain).max() > 60
    assert lengths(refined).max() > 0.12
    for mesh in (plain, refined):
        assert (1 / qualities(mesh) <= 1.2).mean() >= 0.9


@pytest.mark.parametrize("angle", [5, 10, 20])
def test_normal_angle_is_the_turn_along_an_edge(angle):
    mesh = mesh_surface(SPHERE, TargetEdgeLength=10, MaximumNormalAngle=angle)
    assert lengths(mesh).mean() == pytest.approx(np.radians(angle), rel=0.1)


def test_curved_side_of_a_flat_surface_is_refined():
    ring = formulas("v*cos(u)", "v*sin(u)", "0", TURN, (0.02, 1))
    output = run(SURFACE, **ring, TargetEdgeLength=0.2, MaximumNormalAngle=10)
    assert 34 <= (point_array(output, "UV")[:, 1] == 0.02).sum() <= 44


def test_minimum_edge_length_and_gradation_bound_the_refinement_at_a_crease():
    roof = formulas("u", "v", "abs(u)", (-1, 1))
    steep, gentle = (mesh_surface(roof, TargetEdgeLength=0.2, MinimumEdgeLength=0.02, Gradation=g)
                     for g in (1.5, 1.1))
    assert np.percentile(lengths(gentle), 5) == pytest.approx(0.02, rel=0.25)
    assert len(gentle.triangles) > 1.5 * len(steep.triangles)


@pytest.mark.parametrize("surface", [
    formulas("u/1000", "v", "0", (0, 1000)), formulas("u", "1000*v", "0", (0, 1), (0, 0.001)),
    formulas("(exp(7*u)-1)/(exp(7)-1)", "v", "0"), formulas("u^3", "sqrt(v)", "0")])
def test_stretch_of_the_parameters_does_not_show(surface):
    output = run(SURFACE, **surface, TargetEdgeLength=0.03)
    mesh = mesh_of(output)
    assert areas(mesh).sum() == pytest.approx(1, rel=1e-12)
    assert area_vectors(mesh)[:, 2].min() > 0
    assert signed_areas(point_array(output, "UV")[mesh.triangles]).min() > 0
    assert qualities(mesh).mean() > 0.97 and qualities(mesh).min() > 0.7
    assert unit_share(mesh, 0.03) > 0.99


def test_long_sides_of_a_narrow_strip_stay_apart():
    mesh = mesh_surface(formulas("u", "1e-6*v", "0"), TargetEdgeLength=0.01)
    assert areas(mesh).sum() == pytest.approx(1e-6, rel=1e-9)


@pytest.mark.parametrize("scale, shift", [(1e-9, 0), (1e9, 0), (1, 1e6)])
def test_scale_and_place_do_not_matter(scale, shift):
    moved = {key: f"{shift}+{scale}*({text})" for key, text in SPHERE.items() if "Function" in key}
    mesh = mesh_surface({**SPHERE, **moved})
    assert topology(mesh) == SHAPES["sphere"][1]
    assert len(mesh.triangles) == pytest.approx(len(mesh_surface(SPHERE).triangles), rel=0.02)


def test_range_may_end_where_the_formula_does():
    radius = "sqrt(0.01-v^2)"
    mesh = mesh_surface(formulas(f"{radius}*cos(u)", f"{radius}*sin(u)", "v", TURN, (-0.1, 0.1)))
    assert topology(mesh) == SHAPES["sphere"][1]
    assert np.linalg.norm(mesh.points, axis=1) == pytest.approx(0.1, rel=1e-13)


def test_triangles_without_area_give_a_warning():
    outcome = attempt(SURFACE, **{**PLANE, "XFunction": "min(u,0.3)+max(u,0.6)"})
    assert not outcome.errors and "without area" in outcome.warnings[0]


def test_join_tolerance_closes_a_wider_gap():
    nearly = {**CYLINDER, "URange": (0, 6.283)}
    assert topology(mesh_surface(nearly)).boundary_loops == 1
    assert topology(mesh_surface(nearly, JoinTolerance=1e-3)).boundary_loops == 2


def test_small_jump_is_bridged_with_a_warning():
    outcome = attempt(SURFACE, **{**PLANE, "ZFunction": "0.05*(u+0.3*v>0.6)"})
    assert not outcome.errors and "jumps near" in outcome.warnings[0]
    assert topology(mesh_of(outcome.output)) == Topology(1, 1, 1, False, True)


@pytest.mark.parametrize("name, euler, rims, is_oriented", [
    ("Torus", 0, 0, True), ("Ellipsoid", 2, 0, True), ("Mobius", 0, 1, False),
    ("Figure8Klein", 0, 0, False), ("Boy", 1, 0, False), ("Enneper", 1, 1, True),
    ("RandomHills", 1, 1, True)])
def test_functions_of_vtk(name, euler, rims, is_oriented):
    function = getattr(geometry, f"vtkParametric{name}")()
    output = run(MESHER, ParametricFunction=function)
    mesh, point = mesh_of(output), [0.0] * 3
    assert topology(mesh) == Topology(euler, 1, rims, False, is_oriented)
    assert qualities(mesh).mean() > 0.97
    for uv, found in zip(point_array(output, "UV")[::50], mesh.points[::50]):
        function.Evaluate([*uv, 0], point, [0.0] * 9)
        assert point == found.tolist()


def test_joins_of_a_function_are_honoured_as_they_change():
    torus = geometry.vtkParametricTorus()
    mesher = make(MESHER, ParametricFunction=torus)
    torus.JoinUOff()
    mesher.Update()
    assert topology(mesh_of(mesher.GetOutput())).boundary_loops == 2
    torus.JoinVOff()
    mesher.Update()
    assert topology(mesh_of(mesher.GetOutput())).euler == 1


def test_join_of_sides_that_do_not_meet_gives_a_warning():
    torus = geometry.vtkParametricTorus()
    torus.SetMaximumU(3)
    outcome = attempt(MESHER, ParametricFunction=torus)
    assert len(outcome.warnings) == 1 and "JoinU" in outcome.warnings[0]
    assert topology(mesh_of(outcome.output)).boundary_loops == 2


@pytest.mark.parametrize("is_clockwise", [0, 1])
def test_function_faces_as_in_vtk(is_clockwise):
    source = vtkParametricFunctionSource()
    source.SetParametricFunction(geometry.vtkParametricTorus())
    source.GetParametricFunction().SetClockwiseOrdering(is_clockwise)
    source.Update()
    mesh = mesh_of(run(MESHER, ParametricFunction=source.GetParametricFunction()))
    assert volume(mesh) == pytest.approx(volume(mesh_of(source.GetOutput())), rel=0.02)


@pytest.mark.parametrize("exponent", [0.1, 0.2, 0.3])
def test_side_that_rests_between_two_jumps_has_no_empty_edge(exponent):
    """VTK takes a sine under 1e-6 for 0, which a small exponent turns into two steps."""
    box = geometry.vtkParametricSuperEllipsoid()
    box.SetN1(exponent)
    box.SetN2(exponent)
    mesh = mesh_of(run(MESHER, ParametricFunction=box))
    assert np.ptp(mesh.points[Edges(mesh).boundary], axis=1).any(axis=1).all()
