"""What stands in for the native filters."""
from __future__ import annotations

from typing import Any, Callable, Optional

from vtkmodules.util.vtkAlgorithm import VTKPythonAlgorithmBase
from vtkmodules.vtkCommonCore import vtkOutputWindow
from vtkmodules.vtkCommonDataModel import vtkDataObject
from vtkmodules.vtkParallelCore import vtkMultiProcessController

from .._errors import Aborted, InputError
from .._job import Job, encode
from .._library import Port
from .._vtk_blocks import new_output
from .._vtk_conversion import VtkInput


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

    def __init__(self) -> None:
        super().__init__(nInputPorts=self.input_ports, inputType="vtkPolyData")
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
        window = vtkOutputWindow.GetInstance()
        for warning in warnings:
            window.DisplayWarningText(encode(f"{self.operation}: {warning}\n"))

    def execute(self, inputs: Any, output: Any) -> None:
        raise NotImplementedError

    def attempt(self, work: Callable[[], None]) -> bool:
        """Shows an error as VTK does, without a traceback."""
        try:
            refuse_parallel_session()
            work()
        except Aborted:
            pass
        except (InputError, MemoryError, RuntimeError) as fault:
            vtkOutputWindow.GetInstance().DisplayErrorText(encode(f"{self.operation}: {fault}\n"))
            return False
        return True

    def RequestData(self, request: Any, inputs: Any, outputs: Any) -> int:
        output = vtkDataObject.GetData(outputs)
        output.Initialize()
        return int(self.attempt(lambda: self.execute(inputs, output)))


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
