"""The surfadapt command: reads a file, refines or remeshes it, and writes the result."""
import signal
import sys
from argparse import Namespace
from pathlib import Path

from arguments import parse_arguments
from reporting import Failure, Reporter


def load_plugin() -> None:
    from paraview import simple
    # ParaView has loaded it already if it lies where ParaView searches.
    if not hasattr(simple, "AnisotropicRemesh"):
        simple.LoadPlugin(str(Path(__file__).resolve().parents[1] / "SurfAdapt.so"),
                          ns=vars(simple))


def run(options: Namespace, reporter: Reporter) -> None:
    # These import ParaView, which --help need not wait for.
    import files
    import filters

    load_plugin()
    reporter.listen()
    files.check_output(options.output, [options.input, getattr(options, "geometry", None)])
    source = files.read(options.input, options.time, reporter)
    build = filters.refinement if options.command == "refine" else filters.remeshing
    for title, result in build(source, options, reporter):
        reporter.update(title, result, options.time)
    files.write(options.output, result, options.time, reporter)
    reporter.say(f"{files.count_cells(source):,} cells became {files.count_cells(result):,}.")


def main() -> int:
    # pvpython sends Python's streams through VTK's output window, which Reporter takes over.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    # Python's own handler would wait for the running filter to return.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    options = parse_arguments(sys.argv[1:])
    reporter = Reporter(options.quiet)
    try:
        run(options, reporter)
    except (Failure, OSError) as fault:
        reporter.complain("error", str(fault))
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
