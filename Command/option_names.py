"""The filters' messages name properties, where the command's user has options."""
import re

OPTIONS = {"NumberOfCuts": "--cuts", "NormalMode": "--normals",
           "TargetEdgeLength": "--size", "MetricArray": "--metric", "IntersectArray": "--metric",
           "Tolerance": "--curvature", "CellsAcrossGap": "--proximity", "FieldArray": "--field",
           "InterpolationError": "--error", "Norm": "--norm",
           "TargetNumberOfTriangles": "--triangles",
           "MinimumEdgeLength": "--min-size", "MaximumEdgeLength": "--max-size",
           "MaximumAnisotropy": "--anisotropy", "Gradation": "--gradation",
           "MinimumAngle": "--minimum-angle", "MaximumDeviation": "--deviation",
           "SurfaceModel": "--surface", "Geometry": "--geometry",
           "CADFileName": "--cad", "MaximumNormalAngle": "--normal-angle",
           "PreserveBoundary": "--preserve-boundary", "SelectionArray": "--selection",
           "LevelSetArray": "--level-set", "LevelSetValue": "--level-set-value",
           "ConservedArrays": "--conserve", "PeriodicTranslations": "--periodic-translation",
           "PeriodicAngle": "--periodic-angle", "PeriodicAxis": "--periodic-axis",
           "PeriodicCenter": "--periodic-center", "FeatureAngle": "--feature-angle",
           "SubdomainArray": "--subdomains", "FixedPointArray": "--fixed-points",
           "MaximumNumberOfTriangles": "--max-triangles", "NumberOfThreads": "--threads"}
# Where the cure is another one in the command, or the sentence needs a noun.
PHRASES = {"Set OutputPointsPrecision to double, and save in a format that holds it":
           "Save in a format that holds double precision",
           "set OutputPointsPrecision to double": "save in a format that holds double precision",
           "NormalMode is From Input": "--normals is input",
           "NormalMode to Fitted": "--normals to fitted",
           "Swap them, or set one to 0": "Swap them, or leave one out",
           "the file of CADFileName": "the CAD file", "Geometry": "--geometry file",
           "SelectionArray": "--selection array", "LevelSetArray": "--level-set array"}
WORDING = OPTIONS | PHRASES
# The user's own names stay: those in quotes, and those that are part of a file's name.
PATTERN = re.compile(r'"[^"]*"|(?<![\w/.-])(%s)(?![\w/-]|\.\w)' % "|".join(
    map(re.escape, sorted(WORDING, key=len, reverse=True))))


def in_options(message: str) -> str:
    return PATTERN.sub(lambda match: WORDING[match[1]] if match[1] else match[0], message)
