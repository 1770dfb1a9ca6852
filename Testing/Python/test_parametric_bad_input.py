"""Each fault gives one error that says which and where, and an empty output."""
import re

import numpy as np
import pytest
from vtkmodules.vtkCommonComputationalGeometry import vtkParametricSpline, vtkParametricTorus
from vtkmodules.vtkCommonDataModel import vtkPolyData, vtkUnstructuredGrid

from support import surfaces
from support.measures import topology
from support.parametric import (CYLINDER, DOUBLE_FOLD, MESHER, PLANE, SPHERE, SURFACE, TORUS, TURN,
                                bezier, boundary, circle, flat_net, mesh_surface, rectangle,
                                sphere_nets)
from support.running import refusal, run

SQUARE = rectangle((0, 1), (0, 1), 4)


def place_in(message):
    return [float(x) for x in re.search(r"\(u, v\) = \((.*?), (.*?)\)", message).groups()]


@pytest.mark.parametrize("formula, words", [
    ("sin(u", "sin(u"), ("u+*v", "u+*v"), ("w+1", "'w'"), ("", "empty"), (" \t", "empty"),
    (None, "empty"), ("u*iHat", "one number"), ("u,v", "one number"), ("2π", "character 2"),
    ("u];", "character 2"), ("//", "not allowed"), ("while(1)(u)", "not allowed"),
    ("%s%n", "%s%n"), ("(" * 4000 + "u" + ")" * 4000, "does not parse"),
    ("u+" * 9000 + "u", "Shorten")], ids=range(15))
def test_formula_that_does_not_parse(formula, words):
    message = refusal(SURFACE, **{**PLANE, "YFunction": formula})
    assert "YFunction" in message and words in message


@pytest.mark.parametrize("formula, is_there", [
    ("sqrt(0.7-u)", lambda u, v: u > 0.7), ("ln(v)", lambda u, v: v == 0),
    ("sqrt((u-0.4)^2+(v-0.6)^2-0.001)", lambda u, v: np.hypot(u - 0.4, v - 0.6) < 0.032)])
def test_value_that_is_not_finite(formula, is_there):
    message = refusal(SURFACE, **{**PLANE, "ZFunction": formula})
    assert "ZFunction" in message and "not finite" in message and is_there(*place_in(message))


@pytest.mark.parametrize("formula, distance", [
    ("1/(u-0.3)", lambda u, v: u - 0.3), ("floor(u+0.7*v)", lambda u, v: u + 0.7 * v - 1),
    ("tan(u+v)", lambda u, v: u + v - np.pi / 2),
    ("1/((u-0.31)^2+(v-0.47)^2)", lambda u, v: np.hypot(u - 0.31, v - 0.47))])
def test_singularity_between_the_samples(formula, distance):
    message = refusal(SURFACE, **{**PLANE, "ZFunction": formula})
    assert abs(distance(*place_in(message))) < 1e-3


@pytest.mark.parametrize("change, words", [
    ({"URange": (1, 0)}, "range of u"), ({"VRange": (2, 2)}, "range of v"),
    ({"VRange": (0, np.inf)}, "range of v"), ({"URange": (np.nan, 1)}, "range of u"),
    ({"YFunction": "u"}, "area is 0"), ({"XFunction": "1", "YFunction": "2"}, "area is 0"),
    ({"XFunction": "1e200*u", "YFunction": "1e200*v"}, "area is"),
    ({"TargetEdgeLength": -1}, "TargetEdgeLength"), ({"TargetEdgeLength": np.nan}, "TargetEdge"),
    ({"MaximumNormalAngle": np.nan}, "MaximumNormalAngle"), ({"Gradation": np.nan}, "Gradation"),
    ({"TargetEdgeLength": 1e-300}, "MaximumNumberOfTriangles"),
    ({"ZFunction": "sin(1e7*u)"}, "MaximumNumberOfTriangles"),
    ({"XFunction": "1e7+u", "OutputPointsPrecision": 0}, "single precision")])
def test_bad_property(change, words):
    assert words in refusal(SURFACE, **{**PLANE, **change})


BOW = np.array([(0.1, 0.1), (0.9, 0.9), (0.9, 0.1), (0.1, 0.9)])


@pytest.mark.parametrize("given, words, place", [
    (boundary(SQUARE, is_closed=False), "cell 0 is open", (0, 0.25)),
    (boundary(BOW), "crosses itself", (0.5, 0.5)),
    (boundary(np.insert(BOW, 1, (0.5, 0.5), axis=0)), "crosses itself", (0.5, 0.5)),
    (boundary(np.insert(BOW, [1, 3], (0.5, 0.5), axis=0)), "crosses itself", (0.5, 0.5)),
    (boundary(SQUARE, [(0.5, 0.5), (1.25, 0.5), (0.5, 0.7)]), "cell 1 leaves", (1.25, 0.5)),
    (boundary(SQUARE, circle((0.4, 0.5), 0.2, 9), circle((0.6, 0.5), 0.2, 9)), "1 and 2", None),
    (boundary([(0, 0), (1, np.nan), (0, 1)]), "not finite", None),
    (boundary([(0.1, 0.1), (0.5, 0.5), (0.3, 0.3)]), "no area", None),
    (boundary([(0.5, 0.5)]), "no area", None), (boundary(SQUARE, SQUARE), "no area", None),
    (boundary(SQUARE, PatchId=np.array([3])), "PatchId 3", None),
    (vtkPolyData(), "no lines", None)])
def test_bad_boundary(given, words, place):
    message = refusal(SURFACE, **PLANE, BoundaryData=given)
    assert words in message
    assert place is None or place_in(message) == pytest.approx(place)


@pytest.mark.parametrize("cuts, words", [(1, "ends where it starts"), (2, "same ends")])
@pytest.mark.parametrize("surface, v", [
    (CYLINDER, (0, 2)), (CYLINDER, (0.5, 1)), (SPHERE, (0, 1)), (TORUS, TURN)])
def test_boundary_too_coarse_to_keep_an_opening(surface, v, cuts, words):
    given = boundary(rectangle(TURN, v, cuts))
    message = refusal(SURFACE, **surface, BoundaryData=given)
    assert words in message and "DivideBoundary" in message
    divided = mesh_surface(surface, BoundaryData=given, DivideBoundary=True)
    enough = mesh_surface(surface, BoundaryData=boundary(rectangle(TURN, v, 3)))
    assert topology(enough) == topology(divided)


def test_place_far_from_zero_has_enough_digits():
    given = boundary(rectangle((1e6, 1e6 + 1.25), (0, 1), 1))
    message = refusal(SURFACE, **{**PLANE, "URange": (1e6, 1e6 + 1)}, BoundaryData=given)
    assert place_in(message)[0] == 1e6 + 1.25 and "[1000000, 1000001]" in message


@pytest.mark.parametrize("formula, last", [
    ("ln(0.01-v^2)", 0.1), ("1/sqrt(0.01-v^2)", 0.1), ("sin(v-0.1)/(v-0.1)", 0.1),
    ("sqrt(0.01-v^2)", 0.1 + 1e-9)])
def test_value_that_rounding_does_not_excuse(formula, last):
    message = refusal(SURFACE, **{**PLANE, "ZFunction": formula, "VRange": (0, last)})
    assert "ZFunction" in message and place_in(message)[1] == pytest.approx(last)


@pytest.mark.parametrize("surface", [TORUS, DOUBLE_FOLD])
def test_maximum_number_of_triangles_holds_exactly(surface):
    count = len(mesh_surface(surface).triangles)
    assert len(mesh_surface(surface, MaximumNumberOfTriangles=count).triangles) == count
    for limit in (count - 1, count // 2, 1):
        assert "MaximumNumberOfTriangles" in refusal(SURFACE, **surface,
                                                     MaximumNumberOfTriangles=limit)


@pytest.mark.parametrize("component, value, words", [
    (1, np.nan, "not finite"), (3, np.inf, "not finite"), (3, -1, "weight -1")])
def test_bad_control_point(component, value, words):
    nets = sphere_nets()
    nets[5][1, 2, component] = value
    message = refusal(MESHER, bezier(*nets))
    assert "Patch 5" in message and "(1, 2)" in message and words in message


def test_patch_without_area():
    message = refusal(MESHER, bezier(flat_net((0, 1), (0, 1)), flat_net((0, 1), (2, 2))))
    assert "Patch 1" in message and "area" in message


def test_degrees_that_do_not_fit():
    grid = bezier(flat_net((0, 1), (0, 1, 2)))
    grid.GetCellData().RemoveArray("HigherOrderDegrees")
    assert "6 points" in refusal(MESHER, grid)


def test_inputs_that_are_no_surface():
    assert "vtkTriangle" in refusal(MESHER, surfaces.sphere(20, 0))
    assert "neither" in refusal(MESHER)
    assert "both" in refusal(MESHER, bezier(*sphere_nets()),
                             ParametricFunction=vtkParametricTorus())
    assert "dimension 1" in refusal(MESHER, ParametricFunction=vtkParametricSpline())


def test_empty_input_gives_an_empty_output():
    assert run(MESHER, vtkUnstructuredGrid()).GetNumberOfCells() == 0
