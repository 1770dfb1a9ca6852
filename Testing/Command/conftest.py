import pytest

from support import surfaces
from support.installation import BUILD, attempt_program, load_vtp, save_vtp
from support.meshes import polydata


@pytest.fixture
def surfadapt(tmp_path):
    """Runs the command in a folder that has the unit sphere as ball.vtp."""
    save_vtp(tmp_path / "ball.vtp", polydata(surfaces.sphere(302)))
    return lambda *words: attempt_program(BUILD / "bin/surfadapt", *words, cwd=tmp_path)


@pytest.fixture
def result_of(surfadapt, tmp_path):
    """What the command makes of a data set."""
    def run(command, data, *options):
        save_vtp(tmp_path / "in.vtp", data)
        outcome = surfadapt(command, "in.vtp", "out.vtp", *options)
        assert outcome.returncode == 0, outcome.stderr
        return load_vtp(tmp_path / "out.vtp")
    return run
