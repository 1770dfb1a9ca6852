"""Progress, warnings and errors on the standard error stream."""
import re
import sys
from typing import Any, Optional, Sequence

from encoding import as_bytes, legible
from option_names import in_options


class Failure(Exception):
    """Ends the command with a message and the status 1."""


def listed(names: Sequence[str], most: int = 8) -> str:
    rest = f" and {len(names) - most} more" if len(names) > most else ""
    return (", ".join(map(repr, names[:most])) or "none") + rest


def without_origin(message: str) -> str:
    """VTK starts a message with a source file, a line and an object's address."""
    return re.sub(r"\A.*, line \d+\n(\w+ ?\((0x)?[0-9a-fA-F]+\): )?", "", message).strip()


class Reporter:
    def __init__(self, quiet: bool) -> None:
        self.quiet = quiet
        self.errors: list[str] = []
        self.warnings: set[str] = set()
        # A terminal gets one line that changes, and a log a line for each tenth.
        self.in_place = sys.stderr.isatty()
        self.line_is_open = False
        # Python would collect the window with its observer, while VTK still calls that.
        self.window: Any = None

    def say(self, text: str) -> None:
        if not self.quiet:
            self.print_line(text)

    def complain(self, kind: str, text: str) -> None:
        self.print_line(f"surfadapt: {kind}: {text}")

    def warn(self, text: str) -> None:
        if text not in self.warnings:
            self.warnings.add(text)
            self.complain("warning", text)

    def print_line(self, text: str) -> None:
        print(("\r\x1b[K" if self.line_is_open else "") + legible(text),
              file=sys.stderr, flush=True)
        self.line_is_open = False

    def listen(self) -> None:
        """Takes over VTK's messages: a filter that fails raises nothing in Python."""
        from vtkmodules.vtkCommonCore import vtkLogger, vtkOutputWindow, vtkStringOutputWindow

        # An observer would get no message that has a name in Latin-1, so the window keeps them.
        self.window = window = vtkStringOutputWindow()
        taken = 0

        def receive(_: Any, event: str) -> None:
            nonlocal taken
            everything = as_bytes(window.GetOutput())
            text = in_options(without_origin(everything[taken:].decode(errors="surrogateescape")))
            taken = len(everything)
            if event == "ErrorEvent":
                self.errors.append(text)
            else:
                self.warn(text)

        vtkLogger.SetStderrVerbosity(vtkLogger.VERBOSITY_OFF)
        for event in ("ErrorEvent", "WarningEvent"):
            window.AddObserver(event, receive)
        vtkOutputWindow.SetInstance(window)

    def update(self, title: str, proxy: Any, time: Optional[float]) -> None:
        """Runs a proxy with progress. Raises the first error, as the others follow from it."""
        algorithm = proxy.GetClientSideObject()
        step = 1 if self.in_place else 10
        shown = 0

        def show(*_: Any) -> None:
            nonlocal shown
            percent = int(100 * algorithm.GetProgress()) // step * step
            if self.quiet or not shown < percent < 100:
                return
            shown = percent
            if self.in_place:
                print(f"\r\x1b[K{percent}%", end="", file=sys.stderr, flush=True)
                self.line_is_open = True
            else:
                self.say(f"  {percent}%")

        self.say(title)
        observer = algorithm.AddObserver("ProgressEvent", show)
        proxy.UpdatePipeline(time)
        algorithm.RemoveObserver(observer)
        if self.errors:
            # The pipeline's own message is a dump of its request, and gives no reason.
            reasons = (text for text in self.errors if "returned failure for request" not in text)
            raise Failure(next(reasons, f"{title} failed."))
