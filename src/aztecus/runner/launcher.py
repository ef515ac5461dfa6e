"""Starts the process of each `script:` job, in place of Snakemake's shell command.

That command does not quote the interpreter's path (Snakemake's issue 2645), so it fails in a folder with a
space. No shell is involved here. On Linux jobs are forked from `fork_server`; elsewhere forking is missing or
unsafe, and each job starts its own Python.
"""

import atexit
import json
import os
import socket
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable
from functools import cache
from typing import Any

from snakemake.exceptions import WorkflowError
from snakemake.logging import logger
from snakemake.script import PythonScript

from aztecus.errors import ERROR, TICK

Listener = Callable[[Iterable[str]], None]

# Jobs that use several cores do so with threads of their own, so that no sum depends on the number of cores.
_ONE_THREAD = ("OMP", "GOTO", "OPENBLAS", "MKL", "NUMEXPR")
_FIRST_JOB = threading.Lock()
_snakemakes_own = PythonScript.execute_script


def _environment() -> dict[str, str]:
    threads = {f"{library}_NUM_THREADS": "1" for library in _ONE_THREAD} | {"VECLIB_MAXIMUM_THREADS": "1"}
    return {**os.environ, **threads, "PYTHONIOENCODING": "utf-8", "PYTHONUNBUFFERED": "1"}


@cache
def _server() -> socket.socket:
    ours, theirs = socket.socketpair(socket.AF_UNIX, socket.SOCK_SEQPACKET)
    with theirs:
        command = [sys.executable, "-P", "-m", "aztecus.runner.fork_server", str(theirs.fileno())]
        server = subprocess.Popen(
            command, pass_fds=[theirs.fileno()], env=_environment(), stdin=subprocess.DEVNULL
        )
    atexit.register(server.wait)
    atexit.register(ours.close)  # which runs first, and tells the server to end
    return ours


def _forked(script: str, module: str, file: str, listen: Listener) -> bool:
    with _FIRST_JOB:
        requests = _server()
    (output, to_output), (status, to_status) = os.pipe(), os.pipe()
    with os.fdopen(output, encoding="utf-8", errors="replace") as lines, os.fdopen(status, "rb") as code:
        try:
            socket.send_fds(requests, [json.dumps([script, module, file]).encode()], [to_output, to_status])
        finally:
            os.close(to_output)
            os.close(to_status)
        listen(lines)
        return code.read() == b"0"


def _started_afresh(file: str, listen: Listener) -> bool:
    pipes: dict[str, Any] = {"stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    with subprocess.Popen(
        [sys.executable, file], env=_environment(), encoding="utf-8", errors="replace", **pipes
    ) as job:
        listen(job.stdout or [])
    return job.returncode == 0


def _explained(failure: list[str], rule: str) -> str:
    """A job's own message, or else what is known of why it ended."""
    if not failure:
        return (
            f"{ERROR}the step '{rule}' ended without a message, as it does when memory runs out. "
            "The same command, with fewer --cores, finishes the run."
        )
    if failure[0].startswith(ERROR):
        return "\n".join(failure).strip()
    logger.info("\n".join(failure))
    cause = next(line for line in reversed(failure) if line and not line.startswith(" "))
    return (
        f"{ERROR}the step '{rule}' failed with {cause}\n"
        "This is probably a fault in aztecus. Please report it, with the full log."
    )


def _execute_script(self: Any, fname: str, edit: bool = False) -> None:
    if self.conda_env or self.container_img or self.env_modules or self.shadow_dir or self.bench_record:
        return _snakemakes_own(self, fname, edit)

    failure: list[str] = []

    def listen(lines: Iterable[str]) -> None:
        for line in (each.rstrip() for each in lines):
            if failure or line.startswith((ERROR, "Traceback (most recent")):
                failure.append(line)
            elif line:
                logger.warning(line.removeprefix(TICK), extra={"tick": line.startswith(TICK)})

    if sys.platform == "linux" and os.environ.get("AZTECUS_FORK") != "0":
        worked = _forked(self.local_path, self.params.get("module", ""), fname, listen)
    else:
        worked = _started_afresh(fname, listen)
    if not worked:
        logger.error(_explained(failure, self.rulename))
        raise WorkflowError(f"Rule {self.rulename} failed.")
    if failure:
        logger.warning("\n".join(failure))


def install() -> None:
    PythonScript.execute_script = _execute_script
