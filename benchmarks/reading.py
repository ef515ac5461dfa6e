"""Measures how reading grows with file size, and the memory that a 30-year whole-grid file needs.

    python benchmarks/reading.py

The files are generated in a temporary folder (about 500 MB). Each is read in a fresh process, so that its
peak memory is its own. Needs Linux or macOS.
"""

import multiprocessing
import resource
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.records.air.daily import read_air_stations
from aztecus.records.catch.state_surveys import read_tpwd
from aztecus.records.declared import Facts
from aztecus.records.salinity.by_format import read_any_salinity
from aztecus.records.salinity.txblend import stream_grid_salinity
from aztecus.records.tide.water_levels import read_tide

NODES = 5_070


def write_tide(path: Path, scale: int) -> None:
    """37 years of levels, `scale` an hour."""
    minutes = np.arange(324_000 * scale) * (60 // scale)
    stamps = np.datetime_as_string(np.datetime64("1983-01-01T00:00") + minutes).tolist()
    stamps = [stamp.replace("T", " ") for stamp in stamps]
    levels = (1.6 + 0.3 * np.sin(minutes / 237)).round(3)
    pd.DataFrame({"Date Time": stamps, "Water Level": levels}).to_csv(path, index=False)


def write_air(path: Path, scale: int) -> None:
    """150 years of days, at `scale` stations."""
    days = pd.date_range("1871-01-01", "2020-12-31")
    low_f = (63 - 15 * np.cos(2 * np.pi * (days.day_of_year - 20) / 365)).round()
    one = pd.DataFrame({"DATE": days.strftime("%m/%d/%Y"), "TMAX": low_f + 12, "TMIN": low_f})
    pd.concat(one.assign(STATION=f"USW{n:08}") for n in range(scale)).to_csv(path, index=False)


def write_salinity(path: Path, scale: int) -> None:
    """Five years of hourly salinity and temperature, a row for each value, with flags, at `scale` stations."""
    hours = pd.date_range("2015-01-01", "2019-12-31", freq="h")
    one = pd.DataFrame(
        {"time": hours, "value": (20 + 5 * np.sin(np.arange(len(hours)) / 99)).round(1), "qc": 1}
    )
    parts = (
        one.assign(station=f"S{n}", parameter=name) for n in range(scale) for name in ("salinity", "temp")
    )
    pd.concat(parts).to_csv(path, index=False)


def write_samples(path: Path, scale: int) -> None:
    """A workbook of 10,000 seines, times `scale`."""
    random = np.random.default_rng(1)
    count = 10_000 * scale
    columns = {"DATE": pd.date_range("1983-01-01", periods=count, freq="3h"), "SURFACE_AREA_NUM": 0.03}
    for name, low, high in (
        ("Y", 29, 30),
        ("X", -95, -94),
        ("temp", 5, 35),
        ("sal", 0, 35),
        ("BrownShrimp", 0, 900),
    ):
        columns[name] = random.uniform(low, high, count).round(4)
    pd.DataFrame(columns).to_excel(path, index=False)


def write_grid(path: Path, scale: int) -> None:
    """Three years of whole-grid days, times `scale`."""
    values = np.random.default_rng(1).uniform(0, 35, NODES).reshape(-1, 10)
    block = "".join("".join(f"{value:6.2f}" for value in row) + "\n" for row in values)
    with path.open("w") as file:
        for day in pd.date_range("1983-01-01", periods=1_096 * scale):
            file.write(
                f" Average Daily Salinity, year: {day.year} month:{day.month:3} day:{day.day:3}\n{block}"
            )


def tide(path: Path) -> int:
    return len(read_tide(path, overrides=Facts(units="m", datum="STND", time_zone="UTC")).table)


def air(path: Path) -> int:
    return sum(len(each.table) for each in read_air_stations(path).values())


def salinity(path: Path) -> int:
    return len(read_any_salinity(path).table)


def samples(path: Path) -> int:
    return len(read_tpwd(path).table)


def grid(path: Path) -> int:
    return sum(1 for _ in stream_grid_salinity(path, NODES))


def measure(read: Callable[[Path], int], path: Path) -> tuple[int, float, float]:
    """Rows read, CPU seconds, and the process's peak memory in MB."""
    start = time.process_time()
    rows = read(path)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * (1 if sys.platform == "darwin" else 1024)
    return rows, time.process_time() - start, peak / 1e6


def main() -> None:
    cases = [
        (tide, write_tide, "csv"),
        (air, write_air, "csv"),
        (salinity, write_salinity, "csv"),
        (samples, write_samples, "xlsx"),
        (grid, write_grid, "w"),
    ]
    print("input    size MB       rows  CPU s  peak MB  time ratio")
    with (
        tempfile.TemporaryDirectory() as folder,
        multiprocessing.get_context("spawn").Pool(1, maxtasksperchild=1) as pool,
    ):
        for read, write, suffix in cases:
            path = Path(folder, f"{read.__name__}.{suffix}")
            seconds = []
            for scale in (1, 10):
                pool.apply(write, (path, scale))
                rows, cpu_s, peak_mb = pool.apply(measure, (read, path))
                seconds.append(cpu_s)
                size_mb, ratio = path.stat().st_size / 1e6, cpu_s / seconds[0]
                print(
                    f"{read.__name__:8} {size_mb:7.1f} {rows:10,} {cpu_s:6.1f} {peak_mb:8.0f} {ratio:11.1f}"
                )


if __name__ == "__main__":
    main()
