"""AnisotropicRemesh on one, two and four ranks of one thread each."""
import tempfile

import job


def main():
    print(f"{'ranks':>5}{'in':>11}{'out':>11}{'seconds':>9}{'MB a rank':>11}")
    for given in 1e5, 2e6:
        for ranks in 1, 2, 4:
            with tempfile.TemporaryDirectory() as folder:
                job.prepare(folder, given, ranks)
                report = job.launch(folder, 2000000, 1, ranks)
            print(f"{ranks:5}{report['in']:11,}{report['out']:11,}{report['wall']:9.2f}"
                  f"{report['bytes'] / 1e6:11.0f}", flush=True)
