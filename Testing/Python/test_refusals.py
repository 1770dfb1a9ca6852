"""Huge jobs under a cap on memory: an error, and a process that goes on."""
import re
import resource
from pathlib import Path

import numpy as np
import pytest

from support import surfaces
from support.meshes import polydata
from support.running import refusal, remesh


@pytest.fixture(autouse=True)
def capped():
    remesh(surfaces.sphere(9000), 0)  # starts the threads, which map memory of their own
    mapped = 1024 * int(re.search(r"VmSize:\s*(\d+)", Path("/proc/self/status").read_text())[1])
    limits = resource.getrlimit(resource.RLIMIT_AS)
    resource.setrlimit(resource.RLIMIT_AS, (mapped + (200 << 20), limits[1]))
    yield
    resource.setrlimit(resource.RLIMIT_AS, limits)


BALL = surfaces.sphere(500)


@pytest.mark.parametrize("kind, settings, words", [
    ("BezierRefinement", {"NumberOfCuts": 1000}, "MaximumNumberOfTriangles"),
    ("BezierRefinement", {"NumberOfCuts": 2**31 - 1, "MaximumNumberOfTriangles": 0}, "at most"),
    ("BezierRefinement", {"NumberOfCuts": 200}, "not enough memory"),
    ("AnisotropicRemesh", {"TargetEdgeLength": 1e-5}, "MaximumNumberOfTriangles"),
    ("AnisotropicRemesh", {"TargetEdgeLength": 1e-300}, "MaximumNumberOfTriangles"),
    ("AnisotropicRemesh", {"TargetNumberOfTriangles": 10**12}, "MaximumNumberOfTriangles"),
    ("AnisotropicRemesh", {"MaximumEdgeLength": 1e-6}, "MaximumNumberOfTriangles"),
    ("AnisotropicRemesh", {"TargetEdgeLength": 1e-3}, "not enough memory"),
    ("AnisotropicRemesh", {"MaximumDeviation": 1e-300}, "rounding")])
def test_huge_job(kind, settings, words):
    assert words in refusal(kind, BALL, **settings)


@pytest.mark.parametrize("scale", [1e-60, 1e60])
def test_width(scale):
    assert "wide" in refusal("AnisotropicRemesh", surfaces.moved(BALL, 0, scale))


def test_one_tiny_size():
    sizes = np.where(np.arange(500) == 7, 1e-12, 0.1)
    message = refusal("AnisotropicRemesh", polydata(BALL, {"Metric": sizes}))
    estimate = re.search(r"about (\S+) triangles, but MaximumNumberOfTriangles is 50000000",
                         message)
    # Far more than the limit, and fewer than if the whole ball had the tiny size.
    assert 1e15 < float(estimate[1]) < 4 * np.pi / (np.sqrt(3) / 4 * 1e-24) / 100


@pytest.mark.parametrize("name", ["TargetEdgeLength", "MaximumDeviation", "Gradation",
                                  "FeatureAngle"])
def test_setting_that_is_no_number(name):
    assert name in refusal("AnisotropicRemesh", BALL, **{name: np.nan})
