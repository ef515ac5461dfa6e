"""Run the workflow in this folder, on all cores. Any further arguments go to Snakemake."""

import argparse
import os
import sys
from pathlib import Path

import yaml

from aztecus.commands.pipeline import PIPELINE


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("arguments", nargs="*", help="targets and options, such as: outlook --config seed=1")


def profile_options(project: Path) -> list[str]:
    """The default profile as options, where Snakemake would miss it: it reads a profile's path as a pattern."""
    if "[" not in str(project):
        return []
    profile = yaml.safe_load((project / "profiles" / "default" / "config.yaml").read_bytes())
    return [word for name, value in profile.items() for word in [f"--{name}", *[value] * (value is not True)]]


def run(args: argparse.Namespace) -> int:
    # Of a repeated option the last wins, so the user's --cores replaces this one.
    command = [
        sys.executable,
        "-m",
        "snakemake",
        *profile_options(PIPELINE),
        "--cores",
        "all",
        "--snakefile",
        str(PIPELINE / "Snakefile"),
    ]
    if os.name == "nt":
        import subprocess

        return subprocess.call([*command, *args.arguments])
    os.execv(sys.executable, [*command, *args.arguments])  # so that signals reach Snakemake itself
