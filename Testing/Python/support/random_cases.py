"""Random surfaces, defects, metrics and settings, from a seed."""
import numpy as np
from scipy.spatial.transform import Rotation

from . import measures, surfaces
from .crossings import thin_pipe
from .meshes import Mesh, field_value, merged, mesh_of, point_array, polydata
from .running import attempt, run

# The most triangles that the shape of a random surface needs. The first 1,000 seeds reach 486.
SHAPE_COUNT = 500


def random_surface(random):
    n, m = random.integers(4, 20, 2)
    jitter, seed = random.choice([0, 0.1, 0.28]), random.integers(1 << 30)
    a, b = random.uniform(0.1, 1, 2)
    profile = random.uniform(0.2, 1, 5), np.sort(random.uniform(0, 2, 5)) + np.arange(5) / 20

    def fin(angle):
        return surfaces.sheet(lambda u, v: (u * np.cos(angle), u * np.sin(angle), v), n, m, jitter)
    makers = [
        lambda: surfaces.square(n, jitter, seed),
        lambda: surfaces.sphere(n * m, jitter, seed),
        lambda: surfaces.torus(2 * n, m + 3, jitter, seed, 0.1 + a / 2),
        lambda: surfaces.box(n // 4),
        lambda: surfaces.sheet(lambda u, v: (u, v, a * np.sin(6 * b * u) * v), n, m, jitter, seed),
        lambda: surfaces.revolved(lambda v: (1 - v, 4 * a * v), 2 * n, m // 4),
        lambda: surfaces.revolved(lambda v: [np.interp(4 * v, range(5), p) for p in profile],
                                  2 * n, 4 * (m // 4)),
        lambda: surfaces.sheet(lambda u, v: (u, v, a * v * abs(u - 0.5)), n // 2 * 2, m),
        lambda: surfaces.moebius(3 * n, m // 4),
        lambda: merged(fin(0), fin(1.5 + a), fin(4)),
        lambda: merged(surfaces.box(2), surfaces.moved(surfaces.box(n // 4), 1)),
        lambda: surfaces.hemisphere(*range(6, 7 + n, 6)),
        surfaces.dome_on_half_disc]
    mesh = makers[random.integers(len(makers))]()
    points = mesh.points * (random.uniform(0.15, 1, 3) if random.random() < 0.3 else 1)
    if random.random() < 0.15:
        points = points + random.normal(0, 0.03, points.shape) * measures.lengths(
            Mesh(points, mesh.triangles)).min()
    if random.random() < 0.5:
        points = points @ Rotation.random(random_state=seed).as_matrix()
    return Mesh(points, mesh.triangles)


class ThinWalls(Mesh):
    """To keep these apart takes more triangles than their shape does."""


def thin_walls(random):
    around, gap = random.integers(12, 40), random.choice([0.01, 0.03, 0.1])

    def shell(radius):
        return surfaces.moved(surfaces.sphere(8 * around), scale=radius)

    def rolled(u, v):
        radius, turn = 1 + 2 * gap * v, 2 * surfaces.TAU * v
        return radius * np.cos(turn), radius * np.sin(turn), u
    makers = [lambda: thin_pipe(around, gap), lambda: merged(shell(1), shell(1 + gap)),
              lambda: surfaces.sheet(rolled, 2, 2 * around),
              lambda: surfaces.moved(surfaces.box(2), scale=[1, 0.8, gap])]
    return makers[random.integers(len(makers))]()


def with_defects(mesh, random):
    """Defects that cleaning undoes."""
    points, triangles = mesh.points, mesh.triangles.copy()
    some = random.integers(len(triangles), size=3)
    if random.random() < 0.2:
        triangles[some] = triangles[some, ::-1]
    if random.random() < 0.2:
        triangles = np.concatenate([triangles, triangles[some], triangles[some][:, [0, 1, 1]]])
    if random.random() < 0.2:
        points, triangles = points[triangles.ravel()], np.arange(triangles.size).reshape(-1, 3)
    if random.random() < 0.2:
        points = np.concatenate([points, [[9, 9, 9]]])
    return Mesh(points, random.permutation(triangles))


def random_metric(points, size, random):
    direction = Rotation.random(random_state=random.integers(1 << 30)).as_matrix()[0]
    heights = (points - points.mean(axis=0)) @ direction
    thin = np.minimum(size, size / random.choice([2, 8, 30]) + random.uniform(0,
                                                                              0.5) * abs(heights))
    if random.random() < 0.3:
        return np.sqrt(size * thin)
    return measures.six_components(
        np.eye(3) / size**2 + np.outer(direction, direction) * (thin**-2 - size**-2)[:, None, None])


def random_case(seed, is_varied=True):
    """The clean surface, the input made from it, and the filters to run in a row. The variations
    have a generator of their own, so a seed that guards against a fault can do without them."""
    random, variation = np.random.default_rng(seed), np.random.default_rng([seed, 1])
    variations = is_varied & (variation.random(3) < [0.15, 0.3, 0.1])
    has_thin_walls, has_whole_ratio, has_angle = variations
    clean = thin_walls(variation) if has_thin_walls else random_surface(random)
    # Jitter on a coarse torus can fold it, and nothing is promised of that.
    while measures.turns(clean).max(initial=0) > 155:
        clean = random_surface(random)
    scale, is_single = 10.0 ** random.choice([0, 0, -7, 9]), random.random() < 0.2
    offset = 0 if is_single else random.choice([0, 0, 1e4])
    clean = surfaces.moved(clean, offset * scale, scale)
    if is_single:
        clean = Mesh(clean.points.astype(np.float32).astype(float), clean.triangles)
    given = with_defects(clean, random)
    size = clean.diagonal * random.choice([0.025, 0.06, 0.15, 0.5, 20])
    if has_whole_ratio:
        ratio = variation.choice([1 / 4, 1 / 3, 1 / 2, 1, 2, 3])
        size = max(0.02 * clean.diagonal, ratio * np.median(measures.lengths(clean)))
    unit = (given.points - clean.points.mean(axis=0)) / clean.diagonal

    def sometimes(chance, **properties):
        return {k: v.item() if isinstance(v, np.generic) else v for k, v in properties.items()} \
            if random.random() < chance else {}
    features = {**sometimes(0.3, FeatureAngle=random.choice([0, 20, 70.0])),
                **sometimes(0.2, SubdomainArrayName="part"),
                **sometimes(0.1, FixedPointArrayName="pin")}
    arrays = {"f": np.tanh(20 * unit[:, 0]) + unit[:, 1] ** 2,
              "pin": (random.random(len(unit)) < 0.02).astype(np.int8)}
    if "FixedPointArrayName" not in features:
        # Coincident points differ in it, which would make seams.
        del arrays["pin"]
    remeshing = {**features, **sometimes(0.3, SurfaceModel=random.integers(1, 3)),
                 **sometimes(0.15, PreserveBoundary=True),
                 **sometimes(0.2, MetricInterpolation=random.integers(1, 3)),
                 **sometimes(0.15, MaximumDeviation=clean.diagonal * random.choice([1e-3, 1e-2])),
                 **sometimes(0.1, GeometryData=polydata(clean)), **sometimes(0.15, Gradation=1.3)}
    limits = {**features, "TargetNumberOfTriangles": int(random.choice([100, 1500])),
              **sometimes(0.3, Anisotropic=False)}
    kind = random.integers(6)
    if kind < 2:
        arrays["Metric"] = random_metric(given.points, 1.5 * size, random)
    uniform = {"TargetEdgeLength": size, **({"MinimumAngle": 25} if has_angle else {})}
    steps = [[("AnisotropicRemesh", remeshing)]] * 2 + [
        [("AnisotropicRemesh", {**remeshing, **uniform}), ("MetricQuality", {})],
        [("BezierRefinement", {**features, "NumberOfCuts": int(random.integers(1, 5))})],
        [("CurvatureMetric", limits), ("AnisotropicRemesh", remeshing)],
        [("HessianMetric", {**limits, "FieldArrayName": "f"}), ("AnisotropicRemesh", remeshing)]]
    labels = (unit[given.triangles].mean(axis=1)[:, 1] > 0.05).astype(np.int32)
    given = Mesh(given.points.astype(np.float32 if is_single else float), given.triangles)
    clean = ThinWalls(*clean) if has_thin_walls else clean
    return clean, polydata(given, arrays, {"part": labels}), steps[kind]


def has_metric_array(kind, properties):
    return kind == "AnisotropicRemesh" and "TargetEdgeLength" not in properties


def crosses_itself(mesh):
    return field_value(run("MetricQuality", mesh, FeatureAngle=0), "NumberOfSelfIntersections") > 0


def assert_follows_metric(result, clean, properties, metric_array):
    metric = properties.get("TargetEdgeLength") or measures.carried_metric(metric_array)
    is_boundary_preserved = "PreserveBoundary" in properties
    measures.assert_fine_enough(result, metric, is_boundary_preserved,
                                properties.get("MetricInterpolation", 0))
    # These ask for more triangles than the metric does. The output's metric is not graded.
    is_graded = "Gradation" in properties and "TargetEdgeLength" not in properties
    if not ({"MaximumDeviation", "PreserveBoundary", "MinimumAngle"} & properties.keys()
            or is_graded or isinstance(clean, ThinWalls)):
        measures.assert_coarse_enough(result, metric, SHAPE_COUNT)
    # A smaller surface, a preserved boundary, corners or a distance may leave no point free to go.
    is_pinned = isinstance(clean, ThinWalls) and "MaximumDeviation" in properties
    if len(clean.triangles) > 50 and not is_boundary_preserved and not is_pinned and \
            measures.can_lose_a_point(clean, properties.get("FeatureAngle", 45),
                                      properties.get("MaximumDeviation", np.inf)):
        measures.assert_not_passed_through(result, clean, metric)


def assert_sound(result, clean, kind, properties, metric_array=None):
    """`metric_array` is the result's, for the steps that `has_metric_array` names."""
    assert np.isfinite(result.points).all()
    measures.assert_valid(result, clean)
    if kind == "AnisotropicRemesh":
        assert_follows_metric(result, clean, properties, metric_array)
    assert not crosses_itself(result) or crosses_itself(clean)
    if kind == "BezierRefinement":
        assert len(result.triangles) == properties["NumberOfCuts"] ** 2 * len(clean.triangles)
    if "MaximumDeviation" in properties:
        moved = [surfaces.moved(m, -clean.points[0] / clean.diagonal, 1 / clean.diagonal)
                 for m in (result, clean)]
        assert measures.deviation(*moved, most=500) <= \
            properties["MaximumDeviation"] / clean.diagonal


def check_case(seed, is_varied=True):
    clean, data, steps = random_case(seed, is_varied)
    before = [array.copy() for array in mesh_of(data)], data.GetMTime()
    output = data
    for kind, properties in steps:
        output, errors, _ = attempt(kind, output, **properties)
        assert not errors
        arrays = [point_array(output, "Metric")] if has_metric_array(kind, properties) else []
        assert_sound(mesh_of(output), clean, kind, properties, *arrays)
    assert all(map(np.array_equal, before[0], mesh_of(data))) and before[1] == data.GetMTime()
