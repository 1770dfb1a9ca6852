"""The functions and the accessor on PyVista's meshes."""
import numpy as np
import pytest
import surfadapt

pyvista = pytest.importorskip("pyvista")
pytest.importorskip("surfadapt.pyvista_accessor")


def test_accessor_chains_and_keeps_what_pyvista_knows():
    ball = pyvista.Sphere(radius=1)
    ball["height"], ball["upper"] = ball.points[:, 2], ball.points[:, 2] > 0
    result = ball.surfadapt.curvature_metric(target_number_of_triangles=4000).surfadapt.remesh()
    assert isinstance(result, pyvista.PolyData) and result.n_cells == pytest.approx(4000, rel=0.05)
    assert result.active_scalars_name == "height" and result["upper"].dtype == bool
    assert result["height"] == pytest.approx(result.points[:, 2], abs=0.01)
    assert np.linalg.norm(result.points, axis=1) == pytest.approx(1, abs=1e-3)


def test_volume_and_blocks():
    grid = pyvista.ImageData(dimensions=(3, 3, 3))
    assert surfadapt.remesh(grid, target_edge_length=0.5).volume == pytest.approx(8)
    blocks = pyvista.MultiBlock({"grid": grid, "ball": pyvista.Sphere(center=(5, 0, 0))})
    result = blocks.surfadapt.refine()
    assert result.keys() == ["grid", "ball"]
    assert result["ball"].n_cells == 4 * blocks["ball"].n_cells
