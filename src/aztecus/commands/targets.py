"""List the targets that `snakemake`, `make ARGS=` and `aztecus run` take."""

import argparse

from aztecus.runner.targets import TARGETS


def add_arguments(parser: argparse.ArgumentParser) -> None:
    """It takes none."""


def run(args: argparse.Namespace) -> int:
    for name, purpose in TARGETS.items():
        print(f"{name:15}{purpose}")
    print("\nA companion model is refitted by calibrate_STUDY. Any result file is a target too.")
    return 0
