"""The classes that read and write OBJ and STL files with their parts."""
import pytest

from support.files import arrays_of, assert_same, cells_of, put
from support.meshes import cell_values, point_array, polydata
from support.running import listen, make, refusal, run
from support.surfaces import square

OBJ = """mtllib a.mtl
v 0 0 0 1 0 0
v 1 0 0 0 1 0
v 1 1 0 0 0 1
v 0 1 0 0 0 0
v 2 0 0 1 1 1
vt 0 0
vt 0.5 0.25
l 1 2
g left
usemtl red
f 1/1 2/1 3/1 4/1
g right
usemtl blue
f 2/2 5/2 3/2
"""


def read(path):
    return run("NamedPartsReader", FileName=str(path))


def errors_of_writing(data, path, **properties):
    writer = make("NamedPartsWriter", data, FileName=str(path), **properties)
    errors = listen(writer, "ErrorEvent")
    assert writer.Write() == (not errors)
    return errors


def texts(data, name):
    array = data.GetFieldData().GetAbstractArray(name)
    return [array.GetValue(i) for i in range(array.GetNumberOfValues())]


def test_obj_has_one_texture_array_with_a_seam(tmp_path):
    data = read(put(tmp_path / "a.obj", OBJ))
    assert cells_of(data.GetPolys()) == [[0, 1, 2, 3], [5, 4, 6]]
    assert point_array(data, "TCoords")[:, 0].tolist() == [0] * 4 + [0.5] * 3
    assert point_array(data, "RGB")[5].tolist() == [0, 255, 0]
    assert cell_values(data, "GroupIds").tolist() == [0, 1, 2]
    assert texts(data, "GroupNames") == ["", "left", "right"]
    assert texts(data, "MaterialNames") == ["", "red", "blue"]


@pytest.mark.parametrize("merges, vertices", [(True, 5), (False, 7)])
def test_obj_comes_back(tmp_path, merges, vertices):
    data = read(put(tmp_path / "a.obj", OBJ))
    assert not errors_of_writing(data, tmp_path / "b.obj", MergePoints=merges)
    assert (tmp_path / "b.obj").read_text().count("\nv ") == vertices
    assert_same(read(tmp_path / "b.obj"), data)


def test_solids_without_names_get_their_numbers(tmp_path):
    data = polydata(square(1), {}, {"STLSolidLabeling": [7.0, 2.0]})
    assert not errors_of_writing(data, tmp_path / "a.stl")
    again = read(tmp_path / "a.stl")
    assert texts(again, "STLSolidNames") == ["solid_2", "solid_7"]
    assert again.GetNumberOfPoints() == 4 and list(arrays_of(again.GetCellData())) \
        == ["STLSolidLabeling"]


def test_refusals(tmp_path):
    assert "Use .obj or .stl" in refusal("NamedPartsReader", FileName=str(tmp_path / "a.ply"))
    assert "Use .obj or .stl" in errors_of_writing(square(1), tmp_path / "a.ply")[0]
    wire = polydata((square(1).points, []), lines=[[0, 1]])
    assert "no polygons" in errors_of_writing(wire, tmp_path / "a.stl")[0]
    assert not list(tmp_path.iterdir())
