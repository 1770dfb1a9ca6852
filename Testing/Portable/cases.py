"""Jobs that every form has to do alike. Together they set every property of every filter."""
import numpy as np
from vtkmodules import vtkCommonCore as core
from vtkmodules import vtkCommonDataModel as model
from vtkmodules.vtkFiltersCore import vtkStripper
from vtkmodules.vtkFiltersSources import vtkHyperTreeGridSource

from support import surfaces
from support.meshes import add_arrays, polydata


def filled(array, name, values):
    array.SetName(name)
    for value in values:
        array.InsertNextValue(value)
    return array


def torus():
    """With an array of each kind, a line and a vertex."""
    mesh = surfaces.torus(16, 8, 0.2)
    (x, y, z), count = mesh.points.T, len(mesh.points)
    side = np.r_[0, 0, mesh.centres[:, 0] > 0].astype(np.int32)
    data = polydata(
        mesh, {"T": np.float32(x * y), "h": 0.25 + 0.1 * x, "z": z, "velocity": mesh.points * 2,
               "colour": np.uint8(80 * (mesh.points + 1.5)),
               "pinned": np.int16(np.arange(count) == 9),
               "large": np.arange(count, dtype=np.uint64) + 2**60, "n": np.float32(mesh.points)},
        {"side": side, "mass": side + 0.5, "h": 0.3 - 0.1 * side},
        lines=[mesh.triangles[0, :2]], vertices=[40])
    points, cells = data.GetPointData(), data.GetCellData()
    points.SetActiveScalars("T")
    points.SetActiveVectors("velocity")
    points.SetActiveNormals("n")
    points.GetVectors().SetComponentName(1, "north")
    points.GetVectors().GetInformation().Set(core.vtkDataArray.UNITS_LABEL(), "m/s")
    points.SetGlobalIds(filled(core.vtkIdTypeArray(), "global", range(count)))
    points.AddArray(filled(core.vtkIdTypeArray(), "ids", range(count)))
    points.AddArray(filled(core.vtkBitArray(), "bits", map(int, z > 0)))
    points.AddArray(filled(core.vtkStringArray(), "names", map(str, range(count))))
    cells.AddArray(filled(core.vtkStringArray(), "matériau", np.array(["os", "fer"])[side]))
    data.GetFieldData().AddArray(filled(core.vtkStringArray(), "title", ["torus"]))
    return data


def ball():
    mesh = surfaces.sphere(120, 0.2)
    data = polydata((np.float32(mesh.points), mesh.triangles), {"Metric": np.full(120, 0.2)})
    data.GetPolys().ConvertTo32BitStorage()
    return data


def polygons():
    """One with a notch, one with a slit to a hole, and a quadrilateral."""
    notched = [(0, 0), (3, 0), (3, 2), (1.5, 0.7), (0, 2)]
    ring = [(4, 0), (7, 0), (7, 3), (4, 3), (5, 1), (5, 2), (6, 2), (6, 1)]
    points = np.array([(x, y, 0.0) for x, y in notched + ring + [(8, 0), (9, 0), (9, 1), (8, 1)]])
    return polydata((points, [range(5), [5, 6, 7, 8, 5, 9, 10, 11, 12, 9], range(13, 17)]),
                    cell_data={"chosen": np.int8([0, 1, 1])})


def strips():
    stripper = vtkStripper()
    stripper.SetInputData(polydata(surfaces.torus(12, 6)))
    stripper.Update()
    return stripper.GetOutput()


def volume():
    image = model.vtkImageData()
    image.SetDimensions(4, 3, 3)
    add_arrays(image.GetPointData(), {"f": np.arange(36.0)})
    add_arrays(image.GetFieldData(), {"time": [2.5]})
    return image


def hyper_trees():
    source = vtkHyperTreeGridSource()
    source.SetDimensions(3, 2, 1)
    source.SetMaxDepth(2)
    source.SetDescriptor("R.|....")
    source.Update()
    return source.GetOutputDataObject(0)


def blocks():
    inner, outer = model.vtkMultiBlockDataSet(), model.vtkMultiBlockDataSet()
    for i, block in enumerate([polydata(surfaces.moved(surfaces.square(3), (9, 0, 0))), None,
                               polydata(surfaces.moved(surfaces.square(3), (10, 0, 0)))]):
        inner.SetBlock(i, block)
    for i, block in enumerate([volume(), inner, model.vtkPolyData()]):
        outer.SetBlock(i, block)
    outer.GetMetaData(0).Set(outer.NAME(), "solid")
    return outer


def partitions():
    collection = model.vtkPartitionedDataSetCollection()
    collection.SetPartition(0, 0, ball())
    collection.SetPartition(1, 0, polydata(surfaces.moved(surfaces.box(1), 3)))
    return collection


def square():
    return polydata(surfaces.square(5, 0.3))


def cylinder():
    return polydata(surfaces.extruded(surfaces.ring(24)[:, :2], 1))


def larger_ball():
    return polydata(surfaces.moved(surfaces.sphere(300), scale=1.02))


LIMITS = dict(TargetNumberOfTriangles=700, MinimumEdgeLength=0.03, MaximumEdgeLength=0.6,
              MaximumAnisotropy=3, Gradation=1.3)
MARKS = dict(FeatureAngle=30, RecognizeFaces=False, SubdomainArray=["CELLS", "matériau"],
             FixedPointArray=["POINTS", "pinned"], MergePoints=False, NumberOfThreads=1)
METRIC = dict(LIMITS, **MARKS, Anisotropic=False, ResultArrayName="size",
              IntersectArray=["CELLS", "h"])
OUTPUT = dict(PreventSelfIntersections=False, MaximumNumberOfTriangles=10**6,
              OutputPointsPrecision="Single")

# The proxy, what makes its input, and its properties. A Geometry is a function too.
CASES = {
    "defaults": ("AnisotropicRemesh", ball, {}),
    "no metric": ("AnisotropicRemesh", ball, dict(MetricArray=["POINTS", "None"])),
    "arrays": ("AnisotropicRemesh", torus, dict(TargetEdgeLength=0.2)),
    "limits": ("AnisotropicRemesh", torus, dict(
        LIMITS, **MARKS, **OUTPUT, MetricArray=["POINTS", "h"], MetricInterpolation="Inverse",
        SurfaceModel="Hermite Diffuse", MaximumDeviation=0.03)),
    "regions": ("AnisotropicRemesh", torus, dict(
        MetricArray=["CELLS", "h"], SelectionArray=["CELLS", "side"], ConservedArrays=["mass", "h"],
        LevelSetArray=["POINTS", "z"], LevelSetValue=0.1, SurfaceModel="Facets",
        CADFileName="")),
    "translated": ("AnisotropicRemesh", square, dict(
        TargetEdgeLength=0.11, MinimumAngle=28, PeriodicTranslations=[1, 0, 0, 0, 1, 0])),
    "rotated": ("AnisotropicRemesh", square, dict(
        TargetEdgeLength=0.11, PeriodicAngle=90, PeriodicAxis=[0, 0, 1], PeriodicCenter=[1, 0, 0])),
    "boundary": ("AnisotropicRemesh", square, dict(TargetEdgeLength=0.1, PreserveBoundary=True)),
    "normals": ("AnisotropicRemesh", ball, dict(MaximumNormalAngle=5)),
    "geometry": ("AnisotropicRemesh", ball, dict(Geometry=larger_ball)),
    "polygons": ("AnisotropicRemesh", polygons, dict(
        TargetEdgeLength=0.4, SelectionArray=["CELLS", "chosen"])),
    "blocks": ("AnisotropicRemesh", blocks, dict(TargetEdgeLength=0.4)),
    "refinement": ("BezierRefinement", torus, dict(
        MARKS, **OUTPUT, NumberOfCuts=3, NormalMode="Area Weighted")),
    "given normals": ("BezierRefinement", torus, dict(NormalMode="From Input")),
    "strips": ("BezierRefinement", strips, {}),
    "volume": ("BezierRefinement", volume, {}),
    "hyper trees": ("BezierRefinement", hyper_trees, {}),
    "partitions": ("BezierRefinement", partitions, {}),
    "curvature": ("CurvatureMetric", torus, dict(METRIC, Tolerance=0.03)),
    "curvature defaults": ("CurvatureMetric", ball, {}),
    "hessian": ("HessianMetric", torus, dict(METRIC, FieldArray=["POINTS", "velocity"], Norm=1)),
    "active scalars": ("HessianMetric", torus, dict(InterpolationError=0.01)),
    "proximity": ("ProximityMetric", torus, dict(METRIC, CellsAcrossGap=5)),
    "quality": ("MetricQuality", torus, dict(MARKS, MetricArray=["POINTS", "h"])),
    "distance": ("MetricQuality", cylinder, dict(Geometry=larger_ball, TargetEdgeLength=0.3)),
    "curves": ("SurfaceFeatures", torus, MARKS),
    "faces": ("SurfaceFeatures", cylinder, dict(OutputFaces=True)),
}
