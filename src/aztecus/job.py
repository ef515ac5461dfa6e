"""Runs a plain function as a Snakemake job: arguments by name, output to the log, clean errors."""

import gc
import inspect
import logging
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

from pydantic import validate_call

from aztecus.errors import ERROR, TICK, InputError

log = logging.getLogger("aztecus")
progress = logging.getLogger("aztecus.progress")
"""Messages sent here reach the terminal as well as the log, as warnings do."""


def tick(message: str, *values: object) -> None:
    """A passing word on a long job's progress, which is shown beside the progress bar."""
    progress.info(TICK + message, *values)


def _arguments(function: Callable[..., None], snakemake: Any) -> dict[str, Any]:
    offered: dict[str, Any] = {"threads": snakemake.threads}
    for group in (snakemake.wildcards, snakemake.params, snakemake.input, snakemake.output):
        offered.update(group.items())
    return {name: offered[name] for name in inspect.signature(function).parameters if name in offered}


def _start_logging(path: Path) -> None:
    to_terminal = logging.StreamHandler()
    to_terminal.addFilter(lambda record: record.levelno == logging.WARNING or record.name == progress.name)
    log.addHandler(to_terminal)
    to_file = logging.FileHandler(path, "w", encoding="utf-8")
    log.addHandler(to_file)
    log.setLevel(logging.INFO)
    log.propagate = False
    logging.captureWarnings(True)
    logging.getLogger("py.warnings").addHandler(to_file)


def run_job(function: Callable[..., None], snakemake: Any) -> None:
    """Call `function` with the rule's like-named inputs, outputs, params, wildcards and `threads`.

    Each is converted to its annotation: Path, list[Path], int, a Settings class and so on.
    """
    _start_logging(Path(snakemake.log[0]))
    start = time.perf_counter()
    gc.freeze()  # searching the imported libraries for garbage, now and at exit, takes a third of a short job
    try:
        validate_call(function)(**_arguments(function, snakemake))
    except InputError as error:
        log.warning("%s%s", ERROR, error)
        sys.exit(1)
    except Exception:
        log.exception("Rule %s failed", snakemake.rule)
        raise
    gc.freeze()
    log.info("Rule %s finished in %.1f s", snakemake.rule, time.perf_counter() - start)
