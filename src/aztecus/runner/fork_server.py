"""A process that imports each script's libraries once, and forks a copy of itself for every job.

Starting Python and importing would otherwise take longer than most jobs. Each job still has a process of its
own, and this one never runs a job's code, so nothing passes from one job to the next.
"""

import ast
import contextlib
import gc
import json
import os
import runpy
import signal
import socket
import sys
import traceback
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import NoReturn

LONGEST_REQUEST = 2**16


@cache
def _warm_numba() -> None:
    """numba loads most of itself on the first call of any kernel."""
    import numba

    numba.njit(lambda: 0)()


@cache
def _import_for(script: str, module: str) -> None:
    """An import that fails here fails again in the job, which reports it."""
    with contextlib.suppress(Exception):
        tree = ast.parse(Path(script).read_bytes())
        tree.body = [node for node in tree.body if isinstance(node, ast.Import | ast.ImportFrom)]
        exec(compile(tree, script, "exec"), {})
        if module:
            import_module(module)
        if "numba" in sys.modules:
            _warm_numba()
    gc.freeze()


def _run(file: str, output: int, status: int) -> NoReturn:
    """Be the job. A job that is killed reports no status, which its launcher takes for a failure."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    os.dup2(output, 1)
    os.dup2(output, 2)
    code = 1
    try:
        runpy.run_path(file, run_name="__main__")
        code = 0
    except SystemExit as stop:
        code = int(bool(stop.code))
    except BaseException:
        traceback.print_exc()
    finally:
        with contextlib.suppress(OSError):
            sys.stdout.flush()
            sys.stderr.flush()
            os.write(status, b"%d" % code)
        os._exit(code)


def _collect_finished_jobs(wait: bool) -> None:
    """So that their processor time and memory count towards the run's, as `time` reports it."""
    with contextlib.suppress(ChildProcessError):
        while os.waitpid(-1, 0 if wait else os.WNOHANG)[0]:
            pass


def serve(requests: socket.socket) -> None:
    """Start jobs until Snakemake closes its end."""
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    while True:
        request, pipes, _, _ = socket.recv_fds(requests, LONGEST_REQUEST, 2)
        _collect_finished_jobs(wait=not request)
        if not request:
            os._exit(0)
        script, module, file = json.loads(request)
        _import_for(script, module)
        if os.fork() == 0:
            requests.close()
            _run(file, *pipes)
        for pipe in pipes:
            os.close(pipe)


if __name__ == "__main__":
    serve(socket.socket(fileno=int(sys.argv[1])))
