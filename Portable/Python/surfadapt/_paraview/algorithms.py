"""What stands in for the native VTK classes."""
from __future__ import annotations

from typing import Any, Optional

from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonCore import vtkOutputWindow
from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkPolyData
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from .._errors import Aborted, InputError
from .._job import Job, encode
from .._library import Port
from .._vtk_blocks import new_output
from .._vtk_conversion import VtkInput, surface_of_result


def refuse_parallel_session() -> None:
    controller = vtkMultiProcessController.GetGlobalController()
    if controller is not None and controller.GetNumberOfProcesses() > 1:
        raise InputError("The portable plugin works on one process, and this session has "
                         f"{controller.GetNumberOfProcesses()}. Load SurfAdapt's native plugin, or "
                         "run without MPI.")


class Algorithm(VTKPythonAlgorithmBase):
    """A subclass for each proxy adds the name of the operation, and the properties' commands."""

    operation = ""
    input_ports = 1
    output_ports = 1

    def __init__(self) -> None:
        super().__init__(nInputPorts=self.input_ports, inputType="vtkPolyData",
                         nOutputPorts=self.output_ports)
        self.options: dict[str, list[Any]] = {}

    def set_option(self, name: str, values: Optional[list[Any]]) -> None:
        """None leaves it to the library."""
        if values != self.options.get(name):
            self.options.pop(name, None)
            self.options.update({} if values is None else {name: values})
            self.Modified()

    def new_job(self) -> Job:
        job = Job(self.operation)
        for name, values in self.options.items():
            job.set_option(name, values)
        return job

    def warn(self, warnings: list[str]) -> None:
        for warning in warnings:
            vtkOutputWindow.GetInstance().DisplayWarningText(encode(f"{self.operation}: {warning}\n"))

    def execute(self, inputs: Any, output: Any) -> None:
        raise NotImplementedError

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        output = vtkDataObject.GetData(outputs) if self.output_ports else vtkPolyData()
        try:
            refuse_parallel_session()
            self.execute(inputs, output)
        except Aborted:
            output.Initialize()
        except (InputError, MemoryError, RuntimeError, ImportError) as fault:
            output.Initialize()
            vtkOutputWindow.GetInstance().DisplayErrorText(encode(f"{self.operation}: {fault}\n"))
            return 0
        return 1


class SurfaceFilter(Algorithm):
    last_warnings: tuple[str, ...] = ()

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        for kind in ("vtkDataSet", "vtkDataObjectTree", "vtkHyperTreeGrid"):
            information.Append(self.INPUT_REQUIRED_DATA_TYPE(), kind)
        information.Set(self.INPUT_IS_OPTIONAL(), int(port == Port.GEOMETRY))
        return 1

    def RequestDataObject(self, request: Any, inputs: Any, outputs: Any) -> int:
        # The executive makes an output of the type that the port names.
        kind = new_output(vtkDataObject.GetData(inputs[Port.INPUT])).GetClassName()
        self.GetOutputPortInformation(0).Set(vtkDataObject.DATA_TYPE_NAME(), kind)
        return 1

    def report(self, fraction: float) -> None:
        if fraction > self.GetProgress():
            self.UpdateProgress(fraction)
        if self.GetAbortExecute():
            raise Aborted

    def execute(self, inputs: Any, output: Any) -> None:
        job = self.new_job()
        surface = VtkInput(job, Port.INPUT, vtkDataObject.GetData(inputs[Port.INPUT]))
        if len(inputs) > 1 and inputs[Port.GEOMETRY].GetNumberOfInformationObjects() > 0:
            VtkInput(job, Port.GEOMETRY, vtkDataObject.GetData(inputs[Port.GEOMETRY]))
        job.run(self.report)
        surface.write_result(output)
        # An animation would repeat them at every step.
        warnings = surface.warnings + job.warnings()
        self.warn([warning for warning in warnings if warning not in self.last_warnings])
        self.last_warnings = tuple(warnings)


class FileAlgorithm(Algorithm):
    def SetFileName(self, name: Optional[str]) -> None:
        """ParaView's classes for series of files call this."""
        self.set_option("FileName", [name or ""])


class Reader(FileAlgorithm):
    input_ports = 0

    def execute(self, inputs: Any, output: Any) -> None:
        job = self.new_job()
        job.run()
        output.ShallowCopy(surface_of_result(job, 0, vtkPolyData()))
        self.warn(job.warnings())


class Writer(FileAlgorithm):
    output_ports = 0

    def SetPiecesAreJoined(self, are_joined: bool) -> None:
        """There is only one piece."""

    def Write(self) -> None:
        self.Modified()
        self.Update()

    def execute(self, inputs: Any, output: Any) -> None:
        job = self.new_job()
        VtkInput(job, Port.INPUT, vtkDataObject.GetData(inputs[Port.INPUT]))
        job.run()
        self.warn(job.warnings())


class OnlyPiece(Algorithm):
    """In the place of the filter that joins the pieces for a writer."""

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_IS_REPEATABLE(), 1)
        return super().FillInputPortInformation(port, information)

    def execute(self, inputs: Any, output: Any) -> None:
        given = (vtkPolyData.GetData(inputs[0], i)
                 for i in range(inputs[0].GetNumberOfInformationObjects()))
        pieces = [piece for piece in given if piece.GetNumberOfPoints() > 0]
        if len(pieces) > 1:
            raise InputError("The portable plugin cannot join partitions. Apply Merge Blocks and "
                             "Extract Surface first, or load SurfAdapt's native plugin.")
        if pieces and pieces[0].HasAnyGhostCells():
            output.DeepCopy(pieces[0])
            output.RemoveGhostCells()
        elif pieces:
            output.ShallowCopy(pieces[0])
