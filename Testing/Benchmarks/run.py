"""Runs the named benchmarks, or all: each is a file bench_NAME.py here, with a main()."""
import importlib
import sys
from pathlib import Path

NAMES = sorted(path.stem[len("bench_"):] for path in Path(__file__).parent.glob("bench_*.py"))

if __name__ == "__main__":
    sys.dont_write_bytecode = True
    if not set(sys.argv[1:]) <= set(NAMES):
        sys.exit(f"The benchmarks are: {', '.join(NAMES)}")
    for name in sys.argv[1:] or NAMES:
        benchmark = importlib.import_module(f"bench_{name}")
        print(f"\n== {name}: {benchmark.__doc__}", flush=True)
        benchmark.main()
