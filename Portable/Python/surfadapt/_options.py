"""The keywords of the functions: the properties of docs/reference.md in snake case.

The library has their defaults, and checks their values.
"""
from __future__ import annotations

import os
from typing import TYPE_CHECKING, Any, Callable, Literal, Optional, Sequence, TypedDict, Union

if TYPE_CHECKING:
    from numpy.typing import ArrayLike

# A name, or one with its place, as in ("CELLS", "h"). None is no array.
ArrayName = Union[str, Sequence[str], None]
FileName = Union[str, "os.PathLike[str]"]


class SurfaceOptions(TypedDict, total=False):
    feature_angle: float
    recognize_faces: bool
    subdomain_array: ArrayName
    fixed_point_array: ArrayName
    merge_points: bool
    number_of_threads: int
    progress: Optional[Callable[[float], object]]


class LimitOptions(TypedDict, total=False):
    target_number_of_triangles: int
    minimum_edge_length: float
    maximum_edge_length: float
    maximum_anisotropy: float
    gradation: float


class OutputOptions(TypedDict, total=False):
    prevent_self_intersections: bool
    maximum_number_of_triangles: int
    output_points_precision: Literal["single", "double", "same_as_input"]


class QualityOptions(SurfaceOptions, total=False):
    metric_array: ArrayName
    target_edge_length: float
    geometry: Any


class RemeshOptions(QualityOptions, LimitOptions, OutputOptions, total=False):
    metric_interpolation: Literal["log_euclidean", "linear", "inverse"]
    minimum_angle: float
    maximum_normal_angle: float
    surface_model: Literal["bezier", "hermite_diffuse", "facets"]
    cad_file_name: str
    maximum_deviation: float
    preserve_boundary: bool
    selection_array: ArrayName
    level_set_array: ArrayName
    level_set_value: float
    conserved_arrays: Sequence[str]
    periodic_translations: ArrayLike
    periodic_angle: float
    periodic_axis: ArrayLike
    periodic_center: ArrayLike


class RefineOptions(SurfaceOptions, OutputOptions, total=False):
    number_of_cuts: int
    normal_mode: Literal["fitted", "area_weighted", "from_input"]


class MetricOptions(SurfaceOptions, LimitOptions, total=False):
    anisotropic: bool
    result_array_name: str
    intersect_array: ArrayName


class CurvatureMetricOptions(MetricOptions, total=False):
    tolerance: float


class HessianMetricOptions(MetricOptions, total=False):
    field_array: ArrayName
    interpolation_error: float
    norm: float


class ProximityMetricOptions(MetricOptions, total=False):
    cells_across_gap: float


class FeaturesOptions(SurfaceOptions, total=False):
    output_faces: bool


class ReadOptions(TypedDict, total=False):
    read_solution: bool
    solution_file_name: Optional[FileName]


class WriteOptions(TypedDict, total=False):
    dimension: Literal[0, 2, 3]
    write_solution: bool
    separate_fields: bool
    triangulate: bool
    merge_points: bool
    cell_reference_array_name: Optional[str]
