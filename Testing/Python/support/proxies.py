"""ParaView's own filters, where its versions differ."""
from paraview import simple


def with_process_ids(source):
    """Adds the point array ProcessId."""
    if not hasattr(simple, "ProcessIds"):
        return simple.ProcessIdScalars(Input=source)
    return simple.Calculator(Input=simple.ProcessIds(Input=source), Function="PointProcessIds",
                             ResultArrayName="ProcessId")


def with_ids(source):
    """Adds the numbers of the points and cells, as their active scalars."""
    name = "PointAndCellIds" if hasattr(simple, "PointAndCellIds") else "GenerateIds"
    return getattr(simple, name)(Input=source)
