"""Runs many years on many threads, reporting progress and resuming from checkpoints."""

import hashlib
import inspect
import shutil
import threading
import time
import zipfile
from concurrent.futures import CancelledError, Future, ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from aztecus.analysis.croaker.detail import Detail, watch_summer
from aztecus.forcing.shelf.settings import SEVERITIES
from aztecus.job import log, tick
from aztecus.models.croaker.parameters import Design
from aztecus.models.croaker.population import NORMOXIC, Year, initial_population
from aztecus.models.croaker.state import TALLY
from aztecus.models.croaker.world import World
from aztecus.streams import stream

REPORT_SECONDS = 20.0
"""How often progress is shown and each run's checkpoint is renewed."""


@dataclass(frozen=True)
class Plan:
    """`severities` has an entry for every year, those of the spin-up included."""

    world: World
    scenario: str
    replicate: int
    severities: tuple[int, ...]
    watched: bool = False


@dataclass(frozen=True)
class Result:
    plan: Plan
    blocks: np.ndarray
    tallies: np.ndarray
    detail: Detail | None = None


def severity_of(scenario: str) -> int:
    return NORMOXIC if scenario == "baseline" else SEVERITIES.index(scenario)


def repeated(world: World, design: Design, scenario: str, watched: bool = False) -> Plan:
    later = (severity_of(scenario),) * (design.years - design.spin_up_years)
    return Plan(world, scenario, 1, (NORMOXIC,) * design.spin_up_years + later, watched)


def study_plans(world: World, design: Design, seed: int) -> list[Plan]:
    """The baseline, the three repeated scenarios, and the random series."""
    plans = [
        repeated(world, design, name, name in ("baseline", "severe")) for name in ("baseline", *SEVERITIES)
    ]
    odds = np.array(design.series_odds) / sum(design.series_odds)
    for replicate in range(1, design.series + 1):
        drawn = stream(seed, "croaker series", replicate).choice(
            3, design.years - design.spin_up_years, p=odds
        )
        plans.append(
            Plan(world, "series", replicate, (NORMOXIC,) * design.spin_up_years + tuple(drawn.tolist()))
        )
    return plans


def _fingerprint(world: World, seed: int) -> str:
    """Everything but the severities that a run's results depend on."""
    digest = hashlib.sha256(f"{seed} {world.model!r} {world.fitted!r} {world.constants!r}".encode())
    for array in (world.cells.words, world.cells.oxygen_mg_l, world.growth_table):
        digest.update(array.tobytes())
    for source in sorted(Path(inspect.getfile(World)).parent.glob("*.py")):
        digest.update(source.read_bytes())
    return digest.hexdigest()


def _save(path: Path, blocks: np.ndarray, tallies: np.ndarray) -> None:
    """Written beside its place and then moved there, so that an interruption leaves the last one whole."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_suffix(f".{threading.get_ident()}.part")
    with partial.open("wb") as file:
        np.savez(file, blocks=blocks, tallies=tallies)
    partial.replace(path)


def _load(path: Path) -> tuple[np.ndarray, np.ndarray] | None:
    try:
        with path.open("rb") as file, np.load(file) as saved:
            return saved["blocks"], saved["tallies"]
    except FileNotFoundError:
        return None
    except (zipfile.BadZipFile, ValueError, KeyError, EOFError):
        log.warning("%s is damaged, so its run starts again.", path)
        return None


class Runner:
    """Runs plans. Those of one world share its spin-up. `checkpoints` is a folder, removed on success."""

    def __init__(self, seed: int, threads: int = 1, checkpoints: Path | None = None, name: str = "") -> None:
        self.seed, self.threads, self.checkpoints, self.name = seed, threads, checkpoints, name
        self._stopped, self._lock = threading.Event(), threading.Lock()
        self._fingerprints: dict[World, str] = {}
        self._years, self._years_done, self._reported = 0, 0, time.monotonic()

    def run(self, plans: list[Plan], spin_up_years: int = 0, keep_checkpoints: bool = False) -> list[Result]:
        worlds = list(dict.fromkeys(plan.world for plan in plans))
        self._years = (
            sum(len(plan.severities) - spin_up_years for plan in plans) + len(worlds) * spin_up_years
        )
        if self.checkpoints:
            self._fingerprints = {world: _fingerprint(world, self.seed) for world in worlds}
        with ThreadPoolExecutor(self.threads) as pool:
            try:
                spin_ups = {
                    world: pool.submit(self._run, Plan(world, "spin_up", 1, (NORMOXIC,) * spin_up_years))
                    for world in worlds
                }
                branches = [pool.submit(self._run, plan, spin_ups[plan.world]) for plan in plans]
                results = [branch.result() for branch in branches]
            except BaseException:
                self._stopped.set()
                raise
        if not keep_checkpoints:
            self.remove_checkpoints()
        return results

    def remove_checkpoints(self) -> None:
        if self.checkpoints:
            shutil.rmtree(self.checkpoints, ignore_errors=True)

    def _checkpoint(self, plan: Plan) -> Path | None:
        if self.checkpoints is None:
            return None
        key = hashlib.sha256(f"{self._fingerprints[plan.world]} {plan.severities}".encode()).hexdigest()
        return self.checkpoints / f"{plan.scenario}-{plan.replicate}-{key[:16]}.npz"

    def _run(self, plan: Plan, spin_up: Future[Result] | None = None) -> Result:
        if spin_up is None:
            blocks, tallies = initial_population(plan.world, self.seed), np.zeros(0, TALLY)
        else:
            blocks, tallies = spin_up.result().blocks, spin_up.result().tallies
        checkpoint, saved_at, detail = self._checkpoint(plan), time.monotonic(), None
        if checkpoint and (saved := _load(checkpoint)):
            log.info("%s %d resumes after year %d", plan.scenario, plan.replicate, len(saved[1]))
            self._count(len(saved[1]) - len(tallies))
            blocks, tallies = saved
        last = len(plan.severities)
        for number in range(len(tallies) + 1, last + 1):
            if self._stopped.is_set():
                raise CancelledError
            # A finished run's checkpoint is from before its last year, whose detail is not saved.
            if checkpoint and (number == last or time.monotonic() - saved_at >= REPORT_SECONDS):
                _save(checkpoint, blocks, tallies)
                saved_at = time.monotonic()
            year = Year(plan.world, blocks, self.seed, number, plan.severities[number - 1])
            detail = watch_summer(year) if plan.watched and number == last else None
            blocks = year.finish()
            tallies = np.append(tallies, year.tally)
            self._count(1)
        return Result(plan, blocks, tallies, detail)

    def _count(self, years: int) -> None:
        with self._lock:
            self._years_done += years
            if self.name and time.monotonic() - self._reported >= REPORT_SECONDS:
                self._reported = time.monotonic()
                tick("%s: %d of %d years", self.name, self._years_done, self._years)
