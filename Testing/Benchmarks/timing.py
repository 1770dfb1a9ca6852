"""Times VTK algorithms."""
import time


def seconds(algorithm, repeats=3):
    """The fastest of several updates."""
    def once():
        algorithm.Modified()
        start = time.perf_counter()
        algorithm.Update()
        return time.perf_counter() - start
    return min(once() for _ in range(repeats))
