"""Times the bay engine against a plain numba loop and Mesa, and shows how it scales. About five minutes.

python benchmarks/bay.py                     needs Mesa, which `make benchmark` installs
python benchmarks/bay.py --cpu haswell       compiled without AVX-512; `--cpu generic` without AVX at all
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
parser.add_argument("--cpu", help="compile for this processor, by its LLVM name")
parser.add_argument("--only", choices=["rivals", "shrimp", "replicates"])
ARGS = parser.parse_args()
if ARGS.cpu:  # numba reads these when it is imported
    os.environ |= {"NUMBA_CPU_NAME": ARGS.cpu, "NUMBA_CPU_FEATURES": ""}

from aztecus.config import load_config  # noqa: E402
from aztecus.forcing.bay.in_memory import prepare  # noqa: E402
from aztecus.forcing.sources import Sources  # noqa: E402
from aztecus.models.bay.engine import Engine  # noqa: E402
from aztecus.models.bay.outcome import EMIGRATED  # noqa: E402

CONFIG = load_config()
FORCING = prepare(Sources(records=Path(), mode="bundled", site=CONFIG.site), CONFIG.forcing, CONFIG.seed)[0]
DRIVERS = FORCING.conditions(2012).drivers()


def timed(run: Callable[[int], tuple[int, int]], runs: int, warm_up: bool = True) -> tuple[float, float]:
    """Nanoseconds of processor time a shrimp-hour, and the mean number of emigrants."""
    if warm_up:
        run(0)
    start = time.process_time()
    emigrants, shrimp_hours = map(sum, zip(*map(run, range(1, runs + 1)), strict=True))
    return 1e9 * (time.process_time() - start) / shrimp_hours, emigrants / runs


def tuned(multiple: int) -> Callable[[int], tuple[int, int]]:
    """Timed with its random numbers, its daily census and this counting."""
    drivers = replace(DRIVERS, recruits=multiple * DRIVERS.recruits)
    engine, arrival_hours = (
        Engine(drivers, CONFIG.bay),
        sum(24 * day * n for day, n in enumerate(drivers.recruits)),
    )

    def run(replicate: int) -> tuple[int, int]:
        outcome = engine.run(1, 2012, replicate)
        ends = outcome.fate_hour % drivers.flooded.size + 1  # the living have -1
        return (outcome.fate == EMIGRATED).sum(), int(ends.sum()) - arrival_hours

    return run


def rivals() -> None:
    import bay_rivals

    rows = {
        "tuned engine": timed(tuned(1), 300),
        "plain numba loop": timed(lambda seed: bay_rivals.scalar_numba(DRIVERS, CONFIG.bay, seed), 20),
        "Mesa": timed(lambda seed: bay_rivals.in_mesa(DRIVERS, CONFIG.bay, seed), 1, warm_up=False),
    }
    print("| version | ns a shrimp-hour | time over the engine's | mean emigrants |\n|---|--:|--:|--:|")
    for name, (ns, emigrants) in rows.items():
        print(f"| {name} | {ns:.2f} | {ns / rows['tuned engine'][0]:.0f} | {emigrants:.0f} |")


# A child starts with its parent's peak memory, so a small process in between does the measuring.
MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True, capture_output=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_utime + used.ru_stime, used.ru_maxrss / (1e6 if sys.platform == "darwin" else 1e3))
"""


def job(target: str, *settings: str) -> tuple[float, float]:
    """Processor seconds to simulate `target` from prepared inputs, and its largest process's megabytes."""
    snakefile = Path(__file__).parents[1] / "Snakefile"
    command = [
        sys.executable,
        "-c",
        MEASURE,
        sys.executable,
        "-m",
        "snakemake",
        "-s",
        snakefile,
        "--cores",
        "all",
    ]
    prepared = ["inputs.csv", "bay/.compiled", "forcing/recruitment.csv", "forcing/flooding.csv"]
    with tempfile.TemporaryDirectory() as folder:
        for targets in (prepared, [target]):
            arguments = [*(f"results/{name}" for name in targets), "--config", "inputs=bundled", *settings]
            said = subprocess.check_output([*command, *arguments], cwd=folder)
    seconds, megabytes = map(float, said.split())
    return seconds, megabytes


def shrimp() -> None:
    print("\n| recruits | ns a shrimp-hour |\n|--:|--:|")
    for multiple in (1, 10, 100):
        print(f"| {multiple * DRIVERS.recruits.sum():,} | {timed(tuned(multiple), 300 // multiple)[0]:.2f} |")
    megabytes = job(
        "bay/years/2012/baseline.csv", f"forcing={{recruitment: {{total: {100 * DRIVERS.recruits.sum()}}}}}"
    )[1]
    print(f"\nA job with the last of these peaks at {megabytes:.0f} MB.")


def replicates() -> None:
    print("\n| replicates of all 30 years | processor seconds | peak MB |\n|--:|--:|--:|")
    for count in (10, 500, 1000):
        print("| {:,} | {:.1f} | {:.0f} |".format(count, *job("bay/baseline.csv", f"replicates={count}")))


for part in (rivals, shrimp, replicates):
    if ARGS.only in (None, part.__name__):
        part()
