"""One run of the C library, with NumPy arrays for its memory."""
from __future__ import annotations

import ctypes
import itertools
import os
import threading
from typing import TYPE_CHECKING, Any, Callable, Hashable, Iterable, NamedTuple, Optional, Sequence

import numpy as np

from ._errors import Aborted, InputError
from ._library import (NUMBER_TYPES, OPAQUE, ArrayView, Change, Content, Port, ProgressCall, Role,
                       Status, TriangulatorCall, load)

if TYPE_CHECKING:
    Values = np.ndarray[Any, Any]
else:
    Values = np.ndarray

Progress = Callable[[float], object]
# From the points of an outline to the corners of its triangles; none if it finds none.
Triangulator = Callable[[Values], Sequence[int]]

SECONDS_BETWEEN_REPORTS = 0.1
FAULTS = {Status.BAD_INPUT: InputError, Status.ABORTED: Aborted, Status.NO_MEMORY: MemoryError}


def encode(text: str | bytes) -> bytes:
    """Names that are not in UTF-8, as those of files may be, keep their bytes."""
    encoded = text if isinstance(text, bytes) else text.encode("utf-8", "surrogateescape")
    if b"\0" in encoded:
        raise InputError(f"The name {text!r} has a null character. Remove that.")
    return encoded


def decode(text: bytes) -> str:
    return text.decode("utf-8", "surrogateescape")


class ResultArray(NamedTuple):
    name: str
    # A row for each tuple, in the library's memory. Empty if they are the caller's own.
    values: Values
    attributes: int
    origin: Optional[int]
    content: Content


class Handle:
    """The library's job, which lives as long as any array of its result."""

    def __init__(self, operation: str) -> None:
        self.destroy = load().SurfAdaptDestroyJob
        self._as_parameter_ = ctypes.c_void_p(load().SurfAdaptCreateJob(encode(operation)))

    def __del__(self) -> None:
        if hasattr(self, "_as_parameter_"):
            self.destroy(self)


class ResultMemory:
    def __init__(self, handle: Handle, view: ArrayView) -> None:
        self.handle = handle
        self.__array_interface__ = {
            "version": 3, "shape": (view.tuples, view.components), "data": (view.values, False),
            "typestr": np.dtype(NUMBER_TYPES[view.type]).str}


class Job:
    """The library keeps its first failure, so only run() has to raise it."""

    def __init__(self, operation: str) -> None:
        self.library = load()
        self.handle = Handle(operation)
        # What the library has the addresses of.
        self.lent: list[object] = []
        self.callback_faults: list[Exception] = []

    def set_option(self, name: str, value: Any) -> None:
        """Takes numbers or names, one or several. None is no name."""
        if isinstance(value, (str, bytes, os.PathLike)):
            value = [os.fspath(value)]
        items = np.asarray([] if value is None else value, dtype=object)
        if all(isinstance(item, (str, bytes)) for item in items.flat):
            texts = (ctypes.c_char_p * items.size)(*map(encode, items.flat))
            self.library.SurfAdaptSetTexts(self.handle, encode(name), texts, len(texts))
            return
        if not all(isinstance(item, (int, float, np.integer, np.floating, np.bool_))
                   for item in items.flat) or items.shape[1:] not in [(), (3,)]:
            raise InputError(f"{name} does not take that value. Give a number or a name, or a list "
                             "of numbers, of triples or of names.")
        numbers = items.astype(np.float64, order="C")
        self.library.SurfAdaptSetNumbers(
            self.handle, encode(name), numbers.ctypes.data, numbers.size)

    def add_block(self, port: Port, name: str = "") -> None:
        self.library.SurfAdaptAddBlock(self.handle, port, encode(name))

    def add_numbers(self, role: Role, values: Values, name: str | bytes = "",
                    attributes: int = 0) -> None:
        """`values` has a row for each tuple, and one of the library's types."""
        code = values.dtype.str[1:]
        values = np.require(values, code, ["C", "A"])
        self.lent.append(values)
        self.library.SurfAdaptAddArray(self.handle, ArrayView(
            role, NUMBER_TYPES.index(code), values.ctypes.data, *values.shape, attributes,
            encode(name)))

    def add_opaque(self, role: Role, values: Iterable[Hashable], shape: tuple[int, ...],
                   name: str | bytes, attributes: int = 0) -> None:
        """The values are only looked at on cells, where they may be the labels of subdomains."""
        address = None
        if role == Role.CELL_DATA:
            code_of: dict[Hashable, int] = {}
            codes = np.array([code_of.setdefault(value, len(code_of)) for value in values], float)
            self.lent.append(codes)
            address = codes.ctypes.data
        self.library.SurfAdaptAddArray(
            self.handle, ArrayView(role, OPAQUE, address, *shape, attributes, encode(name)))

    def set_triangulator(self, triangulate: Triangulator) -> None:
        faults = self.callback_faults

        def call(outline: Any, count: int, corners: Any, context: object) -> int:
            try:
                points = np.array(outline[:3 * count]).reshape(count, 3)
                found = triangulate(points)
                # The library refuses too many, but has no room for them.
                for i, corner in enumerate(found[:3 * (count - 2)]):
                    corners[i] = corner
                return len(found) // 3
            except Exception as fault:
                faults.append(fault)
                return -1
        self.lent.append(TriangulatorCall(call))
        self.library.SurfAdaptSetTriangulator(self.handle, self.lent[-1], None)

    def run(self, progress: Optional[Progress] = None) -> None:
        """An exception from `progress`, or from a signal such as Ctrl-C, stops the job."""
        fraction_done = ctypes.c_double()

        def note(fraction: float, context: object) -> int:
            fraction_done.value = fraction
            return 0
        if progress is not None:
            self.lent.append(ProgressCall(note))
            self.library.SurfAdaptSetProgress(self.handle, self.lent[-1], None)
        status = self.run_on_thread(lambda: progress and progress(fraction_done.value))
        if self.callback_faults:
            raise self.callback_faults.pop()
        if status != Status.OK:
            message = decode(self.library.SurfAdaptError(self.handle))
            raise FAULTS.get(Status(status), RuntimeError)(message)
        if progress is not None:
            progress(1.0)

    def run_on_thread(self, while_waiting: Callable[[], object]) -> int:
        """Python handles signals only on its main thread, and not within a call of C."""
        statuses: list[int] = []
        is_done = threading.Event()

        def work() -> None:
            try:
                statuses.append(self.library.SurfAdaptRun(self.handle))
            finally:
                is_done.set()
        worker = threading.Thread(target=work, name="surfadapt")
        try:
            worker.start()
            while not is_done.wait(SECONDS_BETWEEN_REPORTS):
                while_waiting()
        except BaseException:
            self.library.SurfAdaptAbort(self.handle)
            if worker.is_alive():
                worker.join()
            raise
        worker.join()
        return statuses[0]

    def warnings(self) -> list[str]:
        texts = (self.library.SurfAdaptWarning(self.handle, i) for i in itertools.count())
        return [decode(text) for text in itertools.takewhile(bool, texts)]

    def change(self) -> Change:
        return Change(self.library.SurfAdaptResultChange(self.handle))

    def arrays(self, block: int, role: Role) -> list[ResultArray]:
        views = (self.library.SurfAdaptResultArray(self.handle, block, role, i)
                 for i in itertools.count())
        return [self.wrap(view.contents) for view in itertools.takewhile(bool, views)]

    def values(self, block: int, role: Role) -> Optional[Values]:
        """Those of the only array of a role."""
        arrays = self.arrays(block, role)
        return arrays[0].values if arrays else None

    def wrap(self, view: ArrayView) -> ResultArray:
        if view.content == Content.SAME_VALUES:
            values = np.empty((0, view.components))
        elif view.tuples == 0:
            values = np.empty((0, view.components), NUMBER_TYPES[view.type])
        else:
            values = np.asarray(ResultMemory(self.handle, view))
        return ResultArray(decode(view.name), values, view.attributes,
                           view.origin if view.origin >= 0 else None, Content(view.content))
