"""Times the main job here and at an earlier commit, side by side, each from nothing with a cold cache.

    make benchmark-main RECORDS=FOLDER

It needs a git checkout. Both versions use this environment's libraries (5681113 needs seaborn, which is among
the development pins), and write to a temporary folder.
"""

import argparse
import os
import statistics
import subprocess
import sys
import tempfile
import time
import zipfile
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]


def checkout(commit: str, folder: Path) -> Path:
    subprocess.run(["git", "archive", "--output", folder / "old.zip", commit], cwd=ROOT, check=True)
    with zipfile.ZipFile(folder / "old.zip") as archive:
        archive.extractall(folder / "old")
    # Hides this checkout's logger plugin, which cannot load beside a version that had none.
    (folder / "old" / "src" / "snakemake_logger_plugin_aztecus.py").touch()
    return folder / "old"


def seconds(project: Path, records: Path | None, cores: int) -> tuple[float, float]:
    """A first call, and a second one that has nothing to do."""
    inputs = f"records={records.resolve()}" if records else "inputs=bundled"
    command = [
        sys.executable,
        "-m",
        "snakemake",
        "-s",
        project / "Snakefile",
        f"-c{cores}",
        "--config",
        inputs,
    ]
    times = []
    with tempfile.TemporaryDirectory() as work:
        env = os.environ | {"PYTHONPATH": str(project / "src"), "NUMBA_CACHE_DIR": str(Path(work, "cache"))}
        for _ in range(2):
            start = time.perf_counter()
            done = subprocess.run(command, cwd=work, env=env, capture_output=True)
            times.append(time.perf_counter() - start)
            if done.returncode:
                sys.exit(done.stderr.decode(errors="replace")[-2000:])
    return times[0], times[1]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--records", type=Path, help="without it, the bundled inputs")
    parser.add_argument("--against", default="5681113", help="the earlier commit (default: %(default)s)")
    parser.add_argument("--cores", type=int, default=8)
    parser.add_argument("--repeats", type=int, default=1)
    args = parser.parse_args()
    ratios = []
    with tempfile.TemporaryDirectory() as folder:
        old = checkout(args.against, Path(folder))
        for _ in range(args.repeats):
            then, now = (seconds(project, args.records, args.cores) for project in (old, ROOT))
            for name, (first, second) in {args.against: then, "this checkout": now}.items():
                print(f"{name:15}{first:6.1f} s, and {second:.1f} s for a second call")
            ratios.append(then[0] / now[0])
    print(f"This checkout is {statistics.median(ratios):.2f} times as fast.")


if __name__ == "__main__":
    main()
