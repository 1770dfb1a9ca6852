"""The surfadapt command: reads a file, and refines, remeshes or checks its surface."""
import os
import signal
import sys
from argparse import Namespace
from pathlib import Path
from typing import Any, Optional

from arguments import parse_arguments
from reporting import Failure, Reporter


def load_plugin() -> None:
    from paraview import simple
    # ParaView has loaded it already if it lies where ParaView searches.
    if not hasattr(simple, "AnisotropicRemesh"):
        simple.LoadPlugin(str(Path(__file__).resolve().parents[1] / "SurfAdapt.so"),
                          ns=vars(simple))


def read_inputs(options: Namespace, reporter: Reporter) -> tuple[Any, Optional[Any]]:
    """The surface, and the geometry if there is one."""
    # The modules that import ParaView are imported late, so that --help need not wait for it.
    import cad
    import files

    geometry = getattr(options, "geometry", None)
    return (files.read(options.input, options.time, reporter, cad.reader_properties(options)),
            files.read(geometry, options.time, reporter)
            if geometry and not (options.command == "remesh" and cad.is_cad(geometry)) else None)


def convert(options: Namespace, reporter: Reporter) -> int:
    import cad
    import checking
    import files
    import filters
    import fitting

    files.check_output(options.output, [options.input, getattr(options, "geometry", None)])
    source, geometry = read_inputs(options, reporter)
    build = filters.refinement if options.command == "refine" else filters.remeshing
    result = source
    for title, result in [] if cad.is_readers_job(options) else build(source, options, geometry):
        reporter.update(title, result, options.time)
    files.write(fitting.fitted(result, source, options, reporter), options, reporter)
    figures = {}
    if options.command == "remesh" and not options.quiet and files.count_cells(result) > 0:
        # The distance to other triangles of the same faces would say nothing of the result.
        reference = None if cad.exact_file(options) else geometry or source
        figures = checking.measure(result, reference, options, reporter)
    if result is source:
        reporter.say(f"The faces have {files.count_cells(result):,} triangles.")
    else:
        reporter.say(f"{files.count_cells(source):,} cells became {files.count_cells(result):,}.")
    if figures:
        reporter.say(checking.summary(figures, geometry is not None))
    return 0


def check(options: Namespace, reporter: Reporter) -> int:
    import checking

    figures = checking.measure(*read_inputs(options, reporter), options, reporter)
    if not figures:
        raise Failure(f"{options.input} has no polygon with an area.")
    print(checking.report(figures, options.json), flush=True)
    return 1 if checking.faults_of(figures) else 0


def main() -> int:
    # pvpython sends Python's streams through VTK's output window, which Reporter takes over.
    sys.stdout, sys.stderr = sys.__stdout__, sys.__stderr__
    # Python's own handler would wait for the running filter to return.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    options = parse_arguments([os.environ[f"SURFADAPT_ARGUMENT_{i}"]
                               for i in range(int(os.environ["SURFADAPT_ARGUMENTS"]))])
    reporter = Reporter(options.quiet)
    try:
        load_plugin()
        reporter.listen()
        return (check if options.command == "check" else convert)(options, reporter)
    except (Failure, OSError) as fault:
        reporter.complain("error", str(fault))
        return 1


if __name__ == "__main__":
    sys.exit(main())
