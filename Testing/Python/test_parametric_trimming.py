"""Given boundaries: kept exactly, with holes, and across seams."""
import numpy as np
import pytest
from vtkmodules.vtkFiltersSources import vtkRegularPolygonSource

from support.measures import Edges, Topology, areas, lengths, qualities, topology, unit_share
from support.meshes import mesh_of, point_array, polydata
from support.parametric import (CYLINDER, PLANE, SPHERE, SURFACE, TORUS, TURN, assert_sound,
                                assert_tiles, boundary, circle, evaluate, formulas, mesh_surface,
                                polygon, rectangle, signed_areas)
from support.running import attempt, run

SQUARE = rectangle((0, 1), (0, 1), 10)
HOLE = circle((0.5, 0.5), 0.2, 20)


def rough_loop(rng, centre, radius, count, roughness):
    radii = radius * (1 - roughness * rng.random(count))
    return circle(centre, radii, count)[::rng.choice([1, -1])]


def random_surface(rng, scale):
    u, v = f"(u/{scale[0]})", f"(v/{scale[1]})"
    height, wave, ripple, bend = rng.random(4)
    return formulas(f"{10**rng.uniform(-1, 1)}*({u}+{bend}*{v}^2)", f"exp({3 * bend}*{v})+{v}",
                    f"{height}*sin({9 * wave}*{u})*cos({9 * ripple}*{v})",
                    (0, scale[0]), (0, scale[1]))


def random_loops(rng):
    if rng.random() < 0.3:
        # Many points in line, and gaps down to a hair's breadth.
        count, gap = rng.integers(2, 7), rng.choice([0.2, 0.01, 1e-4])
        return [rectangle((0, 1), (0, 1), rng.integers(1, 30, 4))] + [
            (rectangle((gap, 1 - gap), (gap, 1 - gap), rng.integers(1, 6, 4)) + cell) / count
            for cell in np.ndindex(count, count) if rng.random() < 0.5]
    outer = rough_loop(rng, (0.5, 0.5), 0.499, rng.integers(12, 120), rng.uniform(0, 0.4))
    return [polygon(outer, rng.integers(1, 4, len(outer)))] + [
        rough_loop(rng, 0.385 + 0.115 * np.array(cell), rng.uniform(0.001, 0.055),
                   rng.integers(3, 40), rng.uniform(0, 0.9))
        for cell in np.ndindex(3, 3) if rng.random() < 0.4]


@pytest.mark.parametrize("seed", range(60))
def test_triangles_cover_a_random_region_exactly_once(seed):
    rng = np.random.default_rng(seed)
    scale = 10.0 ** rng.integers(-2, 3, 2)
    surface, loops = random_surface(rng, scale), [loop * scale for loop in random_loops(rng)]
    output = run(SURFACE, **surface, BoundaryData=boundary(*loops),
                 TargetEdgeLength=rng.choice([0, 0.1, 0.3, 5]),
                 MaximumNormalAngle=rng.choice([0, 45]))
    assert_tiles(output, *loops)
    exact = evaluate(surface, point_array(output, "UV"))
    assert abs(mesh_of(output).points - exact).max() < 1e-13


@pytest.mark.parametrize("seed", range(20))
def test_random_holes_in_a_closed_surface(seed):
    rng = np.random.default_rng(seed)
    surface, euler = [(SPHERE, 2), (TORUS, 0)][seed % 2]
    cell = np.array([2 * np.pi, surface["VRange"][1]]) / 3
    holes = [rough_loop(rng, np.add(at, 0.5), rng.uniform(0.1, 0.499), rng.integers(3, 30), 0.2)
             * cell for at in np.ndindex(3, 3) if rng.random() < 0.4 or at == (0, 0)]
    mesh = mesh_surface(surface, BoundaryData=boundary(*holes), CutHoles=True,
                        TargetEdgeLength=rng.uniform(0.1, 1), MaximumNormalAngle=0)
    assert topology(mesh) == Topology(euler - len(holes), 1, len(holes), False, True)
    assert len(Edges(mesh).boundary) == sum(map(len, holes))
    assert_sound(mesh)


def test_sizes_follow_the_boundary():
    tiny = circle((0.3, 0.3), 0.002, 16)
    output = run(SURFACE, **PLANE, BoundaryData=boundary(SQUARE, tiny))
    mesh = mesh_of(output)
    assert_tiles(output, SQUARE, tiny)
    assert qualities(mesh).min() > 0.7 and 0.09 < lengths(mesh).max() < 0.15


def test_interior_gets_the_target_size_within_a_coarse_boundary():
    corners = rectangle((0, 1), (0, 1), 1)
    output = run(SURFACE, **PLANE, BoundaryData=boundary(corners), TargetEdgeLength=0.03)
    assert_tiles(output, corners)
    assert np.median(lengths(mesh_of(output))) == pytest.approx(0.03, rel=0.15)


def test_boundary_is_divided_on_request():
    corners = np.array([(0.1, 0.1), (1, 0.2), (0.4, 0.9)])
    mesh = mesh_surface(PLANE, BoundaryData=boundary(corners), TargetEdgeLength=0.03,
                        DivideBoundary=True)
    assert areas(mesh).sum() == pytest.approx(signed_areas(corners), rel=1e-12)
    assert unit_share(mesh, 0.03) > 0.99


def as_segments(*loops):
    starts, ends = np.concatenate(loops), np.concatenate([np.roll(x, -1, axis=0) for x in loops])
    pairs = np.random.default_rng(0).permutation(np.stack([starts, ends], axis=1))
    return boundary(*(pair[::(-1) ** i] for i, pair in enumerate(pairs)), is_closed=False)


@pytest.mark.parametrize("given", [
    boundary(SQUARE[::-1], HOLE), boundary(HOLE[::-1], np.roll(SQUARE, 7, axis=0)),
    boundary(np.repeat(SQUARE, 2, axis=0), np.repeat(HOLE, 3, axis=0)), as_segments(SQUARE, HOLE),
    boundary(np.r_[SQUARE, SQUARE[:1]], np.r_[HOLE, HOLE[:1] + 1e-8], is_closed=False)])
def test_direction_order_and_repeats_change_nothing(given):
    expected = mesh_surface(PLANE, BoundaryData=boundary(SQUARE, HOLE))
    assert np.array_equal(mesh_surface(PLANE, BoundaryData=given).corners, expected.corners)


@pytest.mark.parametrize("gap", [1e-11, 1e-9, 1e-7, 9e-7])
def test_points_a_rounding_apart_are_one(gap):
    def corners_with(*holes):
        return mesh_surface(PLANE, BoundaryData=boundary(SQUARE, *holes)).corners
    assert np.array_equal(corners_with(np.insert(HOLE, 1, HOLE[0] + [0, gap], axis=0)),
                          corners_with(HOLE))
    left = polygon([(0.5, 0.5), (0.2, 0.3), (0.2, 0.7)], 4)
    tip_first, side_first = polygon([(0.5, 0.5), (0.8, 0.3), (0.8, 0.7)], 4), polygon(
        [(0.5, 0.35), (0.8, 0.5), (0.5, 0.7)], 4)
    for right in (tip_first, side_first):
        mesh = mesh_surface(PLANE, BoundaryData=boundary(SQUARE, left, right + [gap / 2, 0]))
        assert qualities(mesh).min() > 0.3


@pytest.mark.parametrize("hole", [circle((0.3, 0.3), 5e-7, 12),
                                  rectangle((0.3, 0.7), (0.5, 0.5 + 2e-7), [4, 1, 4, 1])])
def test_tiny_hole_and_narrow_slit_stay(hole):
    mesh = mesh_surface(PLANE, BoundaryData=boundary(SQUARE, hole))
    assert len(Edges(mesh).boundary) == len(SQUARE) + len(hole)


@pytest.mark.parametrize("has_line", [False, True])
def test_polygon_is_a_loop(has_line):
    source = vtkRegularPolygonSource()
    source.SetCenter(0.5, 0.5, 0)
    source.SetGeneratePolyline(has_line)
    mesh = mesh_surface(PLANE, BoundaryConnection=source.GetOutputPort())
    assert areas(mesh).sum() == pytest.approx(3 * np.sqrt(3) / 8, rel=1e-6)


def test_island_in_a_hole():
    island = circle((0.5, 0.5), 0.1, 9)
    mesh = mesh_surface(PLANE, BoundaryData=boundary(SQUARE, HOLE, island))
    assert topology(mesh).parts == 2
    assert areas(mesh).sum() == pytest.approx(1 - signed_areas(HOLE) + signed_areas(island))


def test_holes_that_touch():
    left, right = (polygon([(0.5, 0.5), (x, 0.3), (x, 0.7)], 4) for x in (0.2, 0.8))
    assert_tiles(run(SURFACE, **PLANE, BoundaryData=boundary(SQUARE, left, right)),
                 SQUARE, left, right)


def test_surface_need_not_exist_outside_the_boundary():
    dome, rim = formulas("u", "v", "sqrt(1-u^2-v^2)", (-1, 1), (-1, 1)), circle((0, 0), 0.999, 80)
    output = run(SURFACE, **dome, BoundaryData=boundary(rim))
    assert_tiles(output, rim)
    assert qualities(mesh_of(output)).min() > 0.7


@pytest.mark.parametrize("precision", [np.float32, np.float64])
@pytest.mark.parametrize("surface, euler", [(SPHERE, 2), (TORUS, 0)])
def test_given_sides_are_joined_and_collapsed(surface, euler, precision):
    sides = rectangle(TURN, surface["VRange"], 24).astype(precision)
    mesh = mesh_surface(surface, BoundaryData=boundary(sides))
    assert topology(mesh) == Topology(euler, 1, 0, False, True)
    assert_sound(mesh)


def test_given_sides_with_different_points_leave_no_crack():
    mesh = mesh_surface(CYLINDER, BoundaryData=boundary(rectangle(TURN, (0, 2), [30, 9, 30, 12])))
    assert topology(mesh) == Topology(0, 1, 2, False, True)


DIAMOND = polygon([(0, 0.93), (0.4, 0.6), (0.8, 0.93), (0.4, 1.3)], 3)
WEDGE = polygon([(0, 0.7), (0.5, 1), (0, 1.3)], 3)
FAR_WEDGE = WEDGE * (-1, 1) + (2 * np.pi, 0)


@pytest.mark.parametrize("has_sides", [False, True])
@pytest.mark.parametrize("holes", [[DIAMOND], [WEDGE], [WEDGE, FAR_WEDGE]],
                         ids=["at a point", "along edges", "from both sides"])
def test_hole_that_touches_a_seam(holes, has_sides):
    sides = [rectangle(TURN, (0, 2), [60, 20, 60, 20])] if has_sides else []
    mesh = mesh_surface(CYLINDER, BoundaryData=boundary(*sides, *holes), CutHoles=not has_sides,
                        TargetEdgeLength=0.1)
    assert topology(mesh) == Topology(-1, 1, 3, False, True)
    assert_sound(mesh)
    cut_out = sum(abs(signed_areas(hole)) for hole in holes)
    assert areas(mesh).sum() == pytest.approx(4 * np.pi - cut_out, rel=2e-3)


def test_boundary_is_not_changed():
    points = np.c_[SQUARE + 1e-8, np.ones(len(SQUARE))]
    given = polydata((points, []), lines=[[*range(len(points)), 0]])
    run(SURFACE, **PLANE, BoundaryData=given)
    assert np.array_equal(mesh_of(given).points, points)


@pytest.mark.parametrize("radius, count", [(1, 64), (0.3, 100), (7, 17)])
def test_boundary_may_run_where_the_surface_ends(radius, count):
    dome = formulas("u", "v", f"sqrt({radius}^2-u^2-v^2)", (-radius, radius), (-radius, radius))
    mesh = mesh_surface(dome, BoundaryData=boundary(circle((0, 0), radius, count)))
    assert len(Edges(mesh).boundary) == count
    assert np.linalg.norm(mesh.points, axis=1) == pytest.approx(radius, rel=1e-13)
    assert areas(mesh).sum() == pytest.approx(2 * np.pi * radius**2, rel=0.03)
    assert qualities(mesh).min() > 0.7


@pytest.mark.parametrize("width", [0.005, 0.05])
@pytest.mark.parametrize("u, v", [(0, 0), (0.01, 0.27), (-0.2, -0.06)])
def test_jump_can_be_cut_out(u, v, width):
    ramp = formulas("u", "v", f"atan2(v-({v}),u-({u}))/3", (-1, 1), (-1, 1))
    slit = rectangle((-1, u + width), (v - width, v + width), 1)
    outcome = attempt(SURFACE, **ramp, BoundaryData=boundary(slit), CutHoles=True,
                      DivideBoundary=True)
    assert not outcome.errors and not outcome.warnings
    assert topology(mesh_of(outcome.output)) == Topology(1, 1, 1, False, True)
    assert qualities(mesh_of(outcome.output)).min() > 0.7


def test_steep_wall_across_the_boundary_is_no_jump():
    wall = formulas("u", "v", "tanh(1e5*(u-0.61))/3")
    outcome = attempt(SURFACE, **wall, BoundaryData=boundary(SQUARE), DivideBoundary=True)
    assert not outcome.errors and not outcome.warnings
    assert areas(mesh_of(outcome.output)).sum() == pytest.approx(5 / 3, rel=1e-3)


@pytest.mark.parametrize("ends", [(100.1, 100.3), (-2000.7, -2000.2)])
def test_sides_in_single_precision_far_from_zero(ends):
    sides = rectangle(ends, (0, 1), 10).astype(np.float32)
    mesh = mesh_surface({**PLANE, "URange": ends}, BoundaryData=boundary(sides))
    assert areas(mesh).sum() == pytest.approx(ends[1] - ends[0], rel=1e-11)
