"""The reader and the writer.

ParaView's classes for series of files call the methods of a reader or a writer by name, in a way
that reaches no class of Python's. So the reader keeps its own series, and the writer has a relay.
"""
from __future__ import annotations

import bisect
from typing import Any, Optional

from vtkmodules.vtkCommonDataModel import vtkDataObject, vtkPolyData
from vtkmodules.vtkCommonExecutionModel import vtkStreamingDemandDrivenPipeline as Pipeline
from vtkmodules.vtkIOLegacy import vtkPolyDataWriter

from .._errors import InputError
from .._library import Port
from .._vtk_conversion import VtkInput, surface_of_result
from .algorithms import Algorithm


class Reader(Algorithm):
    """Several files are the times 0, 1, and so on."""

    input_ports = 0

    def __init__(self) -> None:
        super().__init__()
        self.file_names: list[str] = []
        self.step = 0

    def AddFileName(self, name: Optional[str]) -> None:
        self.file_names.append(name or "")
        self.Modified()

    def RemoveAllFileNames(self) -> None:
        self.file_names, self.step = [], 0
        self.Modified()

    def GetCurrentFileName(self) -> str:
        return self.file_names[self.step] if self.file_names else ""

    def RequestInformation(self, request: Any, inputs: Any, outputs: Any) -> int:
        information, count = outputs.GetInformationObject(0), len(self.file_names)
        information.Remove(Pipeline.TIME_STEPS())
        information.Remove(Pipeline.TIME_RANGE())
        if count > 1:
            information.Set(Pipeline.TIME_STEPS(), range(count), count)
            information.Set(Pipeline.TIME_RANGE(), [0, count - 1], 2)
        return 1

    def execute(self, inputs: Any, output: Any) -> None:
        time = self.GetOutputInformation(0).Get(Pipeline.UPDATE_TIME_STEP())
        self.step = bisect.bisect(range(1, len(self.file_names)), time)
        job = self.new_job()
        job.set_option("FileName", self.GetCurrentFileName())
        job.run()
        output.ShallowCopy(surface_of_result(job, 0, vtkPolyData()))
        if len(self.file_names) > 1:
            output.GetInformation().Set(vtkDataObject.DATA_TIME_STEP(), self.step)
        self.warn(job.warnings())


class Writer(Algorithm):
    """Takes the pieces of a file from ParaView's writer, which tells only the Relay its name."""

    def SetPiecesAreJoined(self, are_joined: bool) -> None:
        """There is only one piece."""

    def FillInputPortInformation(self, port: int, information: Any) -> int:
        information.Set(self.INPUT_IS_REPEATABLE(), 1)
        return super().FillInputPortInformation(port, information)

    def execute(self, inputs: Any, output: Any) -> None:
        if inputs[0].GetNumberOfInformationObjects() > 1:
            raise InputError("The portable plugin cannot join partitions. Apply Merge Blocks and "
                             "Extract Surface first, or load SurfAdapt's native plugin.")
        surface = vtkPolyData.GetData(inputs[0])
        if surface.HasAnyGhostCells():
            surface = vtkPolyData()
            surface.DeepCopy(vtkPolyData.GetData(inputs[0]))
            surface.RemoveGhostCells()
        output.write_to = lambda name: self.attempt(lambda: self.write(surface, name))

    def write(self, surface: Any, file_name: str) -> None:
        job = self.new_job()
        job.set_option("FileName", file_name)
        VtkInput(job, Port.INPUT, surface)
        job.run()
        self.warn(job.warnings())


class Relay(vtkPolyDataWriter):
    """Is given a Writer's empty output, and writes nothing itself."""

    def __init__(self) -> None:
        self.WriteToOutputStringOn()
        self.AddObserver("StartEvent", Relay.pass_name_on)

    def pass_name_on(self, event: str) -> None:
        # The event comes twice.
        if write_to := vars(self.GetInput()).pop("write_to", None):
            write_to(self.GetFileName())
