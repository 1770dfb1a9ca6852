"""Readers and writers among missing files, full disks and foreign locales."""
import locale
import os
import resource
import shutil
import subprocess

import numpy as np
import pytest
from vtkmodules.vtkCommonDataModel import vtkPolyData

from support.files import assert_same, read, read_refusal, write, write_refusal
from support.meshes import polydata
from support.running import refusal


@pytest.fixture(params=["été.mesh", "été.meshb", "été.am_fmt", "été.faces"])
def path(request, tmp_path):
    return tmp_path / request.param


def triangle(size=1234.5, fields=1):
    arrays = {f"f{i}": np.full(3, size / 7) for i in range(fields)}
    return polydata((size * np.eye(3), [[0, 1, 2]]), arrays)


def snapshot(folder):
    return {file.name: file.read_bytes() for file in folder.iterdir()}


@pytest.mark.parametrize("kind", ["MeditReader", "ModulefReader"])
def test_no_file_name(kind):
    assert "Set FileName" in refusal(kind)


def test_missing_file_and_folder(path):
    assert str(path) in read_refusal(path)
    assert "Check the folder" in write_refusal(triangle(), path / path.name)


@pytest.mark.parametrize("create", [os.mkdir, os.mkfifo])
def test_what_is_no_file(path, create):
    create(path)
    assert "a folder, a pipe" in read_refusal(path)
    assert "a folder, a pipe" in write_refusal(triangle(), path)
    assert list(path.parent.iterdir()) == [path]


def test_unknown_extension(tmp_path):
    assert ".am_fmt" in read_refusal(tmp_path / "a.txt")
    assert ".meshb" in write_refusal(triangle(), tmp_path / "a.sol")


def test_truncated_file(path):
    content = write(triangle(), path).read_bytes()
    path.write_bytes(content[:len(content) * 2 // 3])
    assert f'{path}", {"byte" if path.suffix == ".meshb" else "line"} ' in read_refusal(path)


def test_full_disk_leaves_every_file_whole(path):
    write(triangle(), path)
    before = snapshot(path.parent)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    # Room for the mesh but not for its solution.
    resource.setrlimit(resource.RLIMIT_FSIZE, (1000, limits[1]))
    try:
        error = write_refusal(triangle(2, fields=100), path)
    finally:
        resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    assert "free space" in error
    assert snapshot(path.parent) == before


@pytest.mark.parametrize("data, properties, cause", [
    (vtkPolyData(), {}, "empty"),
    (polydata((np.eye(3), [[0, 1]])), {}, "no cells"),
    (polydata((np.eye(3), [[0, 1, 2]]), {}, {"vtkGhostType": np.ones(1, "u1")}), {}, "no cells"),
    (triangle(np.nan), {}, "not finite"),
    (polydata((np.eye(3), [[0, 1, 3]])), {}, "uses point 3"),
    (polydata((np.eye(3), [[0, 1, 2]]), {"short": [1.0]}), {}, '"short"'),
    (triangle(fields=1001), {}, "at most 1000"),
    (triangle(), {"Dimension": 1}, "Dimension is 1"),
])
def test_bad_input_leaves_every_file_whole(path, data, properties, cause):
    write(triangle(), path)
    before = snapshot(path.parent)
    assert cause in write_refusal(data, path, **properties)
    assert snapshot(path.parent) == before


@pytest.mark.parametrize("name", ["a.mesh", "a.am_fmt"])
def test_2d_file_of_a_3d_mesh(tmp_path, name):
    assert "Point 2 has z = 1234.5" in write_refusal(triangle(), tmp_path / name, Dimension=2)


def test_links_and_permissions_are_kept(path):
    target = path.parent / "target"
    target.touch(0o640)
    path.symlink_to(target)
    write(triangle(), path)
    assert path.is_symlink() and target.stat().st_size > 0
    assert target.stat().st_mode & 0o777 == 0o640


def test_link_to_a_new_file_is_kept(path):
    path.symlink_to("target")
    write(triangle(), path)
    assert path.is_symlink() and (path.parent / "target").stat().st_size > 0


@pytest.mark.parametrize("way", ["", "absent/../"])
def test_link_to_itself(path, way):
    path.symlink_to(way + path.name)
    assert "Cannot write" in write_refusal(triangle(), path)


@pytest.mark.skipif(os.geteuid() == 0, reason="root may write to any file")
def test_read_only_file_is_kept(path):
    write(triangle(), path).chmod(0o444)
    before = snapshot(path.parent)
    assert "permissions" in write_refusal(triangle(2), path)
    assert snapshot(path.parent) == before


@pytest.fixture(scope="module")
def german_locale(tmp_path_factory):
    folder = tmp_path_factory.mktemp("locales")
    command = ["localedef", "-i", "de_DE", "-f", "ISO-8859-1", folder / "comma"]
    if not shutil.which(command[0]) or subprocess.run(command, capture_output=True).returncode:
        pytest.skip("the sources of the locales are not installed")
    return folder


def test_decimal_comma_locale(path, german_locale, monkeypatch):
    expected = read(write(triangle(), path))
    before = snapshot(path.parent)
    monkeypatch.setenv("LOCPATH", str(german_locale))
    previous = locale.setlocale(locale.LC_NUMERIC)
    locale.setlocale(locale.LC_NUMERIC, "comma")
    try:
        assert locale.str(0.5) == "0,5"
        assert_same(read(write(triangle(), path)), expected)
    finally:
        locale.setlocale(locale.LC_NUMERIC, previous)
    assert snapshot(path.parent) == before
