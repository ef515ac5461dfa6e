"""What a run prints, and how its jobs are started, on a workflow of a few lines."""

import io
import os
import subprocess
import sys

import pytest

from aztecus.cli import main
from aztecus.runner.progress import Progress

SNAKEFILE = """
from aztecus.runner import launcher
launcher.install()

rule all:
    input: expand("{n}.txt", n=range(int(config.get("jobs", 1))))

rule one:
    output: out="{n}.txt"
    log: "logs/{n}.log"
    script: "job.py"
"""
JOB = """
import os
from pathlib import Path
from aztecus import errors
from aztecus.job import log, run_job, tick

def main(n: int, out: Path):
    {}
    out.write_text("done")

run_job(main, snakemake)
"""


def run(folder, body, *arguments, fork="1"):
    (folder / "Snakefile").write_text(SNAKEFILE, encoding="utf-8")
    (folder / "job.py").write_text(JOB.format(body), encoding="utf-8")
    command = [sys.executable, "-m", "snakemake", "--cores", "2", "--logger", "aztecus", *arguments]
    env = os.environ | {"AZTECUS_FORK": fork, "PYTHONIOENCODING": "utf-8"}
    done = subprocess.run(command, cwd=folder, env=env, capture_output=True, encoding="utf-8")
    return done.returncode, (done.stdout + done.stderr).splitlines()


def full_log(folder):
    return max((folder / ".snakemake" / "log").iterdir()).read_text(errors="replace")


def test_a_talkative_run_is_short_and_its_log_is_whole(tmp_path):
    body = '[(log.warning("note %d.%d", n, i), tick("step %d", i)) for i in range(20)]'
    status, lines = run(tmp_path, body, "--config", "jobs=12")
    assert status == 0 and len(lines) <= 45 and lines[-11].startswith("(214 more lines of notes")
    assert "note 11.19" in full_log(tmp_path) and "13 of 13 steps" in full_log(tmp_path)


@pytest.mark.parametrize("fork", ["1", "0"])
def test_a_jobs_message_and_cure_come_last(tmp_path, fork):
    status, lines = run(
        tmp_path, r'raise errors.InputError("año.csv, line 3: no date.\nAdd one.")', fork=fork
    )
    assert status == 1 and lines[-2:] == ["aztecus: año.csv, line 3: no date.", "Add one."] and len(lines) < 8


@pytest.mark.parametrize(
    "body, words", [("1 / 0", "failed with ZeroDivisionError"), ("os._exit(9)", "ended without a message")]
)
def test_a_crash_is_named_without_a_traceback(tmp_path, body, words):
    status, lines = run(tmp_path, body)
    assert status == 1 and words in "\n".join(lines[-2:]) and "Traceback" not in "\n".join(lines)
    assert body != "1 / 0" or "Traceback" in full_log(tmp_path)


def test_nothing_passes_from_one_job_to_the_next(tmp_path):
    body = 'assert not hasattr(errors, "left"); errors.left = True'
    assert run(tmp_path, body, "--config", "jobs=4")[0] == 0


def test_verbose_prints_as_snakemake_does(tmp_path):
    assert "localrule one:" in run(tmp_path, "pass", "--verbose")[1]


def test_a_mistyped_target_gets_a_near_match(tmp_path, snakemake):
    done = snakemake(tmp_path, "basline", check=False)
    assert (
        done.returncode == 1 and "Did you mean 'baseline'?" in done.stdout and "Exception" not in done.stdout
    )


def test_every_listed_target_is_a_rule(tmp_path, snakemake, capsys):
    main(["targets"])
    listed = {line.split()[0] for line in capsys.readouterr().out.split("\n\n")[0].splitlines()}
    rules = {line.split(" ")[0] for line in snakemake(tmp_path, "--list-target-rules").stdout.splitlines()}
    assert len(listed) == 13 and listed <= rules


def test_a_terminal_gets_one_bar_with_the_stage_and_time_left():
    class Terminal(io.StringIO):
        def isatty(self):
            return True

    screen = Terminal()
    bar = Progress({"bay_figure": 2}, screen)
    bar.started(1, "bay_figure", "logs/bay/fig.log")
    bar.finished(1)
    last = screen.getvalue().split("\r")[-1]
    bar.close()
    assert (
        "\n" not in screen.getvalue()
        and last.startswith("Drawing figures")
        and "50%" in last
        and "s left" in last
    )
