"""AnisotropicRemesh beside each installed peer. SURFADAPT_BENCH_CASES may name some cases."""
import importlib.util
import os
from pathlib import Path

import numpy as np
from scipy.stats import gmean

from cases import CASES
from peers import remeshers_for
from support import measures

CHART = Path(__file__).resolve().parents[2] / "build/remeshing.png"
COLOURS = {"SurfAdapt": "#1f5fbf", "mmgs": "#d9822b", "CGAL": "#3d9970", "pmp": "#9467bd",
           "BAMG": "#7f7f7f"}


def measure(case, source, remesher):
    mesh, total = source, 0
    for _ in range(case.passes):
        mesh, elapsed = remesher(mesh, case.metric)
        total += elapsed
    with np.errstate(all="ignore"):
        qualities = np.nan_to_num(measures.qualities(mesh, case.metric))
        folds = [(measures.turns(m) > 160).sum() for m in (mesh, source)]
    is_valid = measures.topology(mesh) == measures.topology(source) and folds[0] <= folds[1] \
        and qualities.min() > 1e-6
    deviation = case.distance(measures.samples(mesh)).max() if case.distance \
        else measures.deviation(mesh, source, most=40000)
    return {"triangles": f"{len(mesh.triangles):,}", "valid": "yes" if is_valid else "no",
            "unit %": f"{100 * measures.unit_share(mesh, case.metric):.1f}",
            "longest": f"{measures.lengths(mesh, case.metric).max():.2f}",
            "mean": f"{qualities.mean():.3f}", "1%": f"{np.percentile(qualities, 1):.2f}",
            "worst": f"{qualities.min():.2f}", "deviation": f"{deviation / source.diagonal:.1e}",
            "seconds": f"{total:.3f}"}


def print_ratios(results):
    for kind, is_uniform in ("uniform", True), ("anisotropic", False):
        ratios = []
        for name, rows in results.items():
            own, *others = (float(row["seconds"]) for row in rows.values())
            if others and CASES[name].is_uniform == is_uniform:
                ratios.append((min(others) if is_uniform else others[0]) / own)
        if ratios:
            print(f"{kind}: {gmean(ratios):.1f} times the "
                  f"{'fastest' if is_uniform else 'first'} peer, at least {min(ratios):.1f}")


def draw(results):
    from matplotlib.figure import Figure
    figure = Figure((11, 4.5), layout="tight")
    panels = figure.subplots(1, 3, sharey=True)
    for panel, column in zip(panels, ["seconds", "mean", "unit %"]):
        for tool, colour in COLOURS.items():
            points = [(float(rows[tool][column]), name) for name, rows in results.items()
                      if tool in rows]
            if points:
                panel.scatter(*zip(*points), color=colour, label=tool, alpha=0.85)
        panel.set_title({"seconds": "Seconds", "mean": "Mean quality"}.get(column, "Unit edges, %"))
        panel.grid(alpha=0.3)
    panels[0].set_xscale("log")
    panels[0].invert_yaxis()
    panels[2].legend(loc="upper left")
    figure.savefig(CHART)
    print(f"Chart: {CHART}")


def main():
    results = {}
    for name in os.environ.get("SURFADAPT_BENCH_CASES", "").split() or CASES:
        source = CASES[name].mesh()
        for tool, remesher in remeshers_for(CASES[name], source).items():
            row = measure(CASES[name], source, remesher)
            if not results:
                print(f"{'':27}", *(f"{column:>9}" for column in row))
            results.setdefault(name, {})[tool] = row
            print(f"{name:17}{tool:10}", *(f"{value:>9}" for value in row.values()), flush=True)
    print_ratios(results)
    if importlib.util.find_spec("matplotlib"):
        draw(results)
