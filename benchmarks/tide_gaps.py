"""Hides parts of a real gauge's record, fills them, and measures the error.

python benchmarks/tide_gaps.py RECORDS [--gauge 8771450] [--neighbour 8761724] [--years 1996 2016]
"""

import argparse
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.forcing.tide_gaps import fill_gaps
from aztecus.records.folder import gauge_folder, tide_files
from aztecus.records.tide.gauge import read_gauge
from aztecus.records.tide.water_levels import read_tide


def hidings(hours: pd.DatetimeIndex) -> Iterator[tuple[str, list[np.ndarray]]]:
    """For each kind of gap, one or more passes that each hide many gaps, far apart."""
    count = np.arange(len(hours))
    # 241 is no multiple of the tide's periods, so the gaps fall on all its phases.
    yield "1 hour", [count % 241 == 100]
    yield "6 hours", [(count + 100) % 241 < 6]
    yield "12 days", [(count // 24 + 30) % 61 < 12]
    yield "1 month", [hours.month % 4 == turn for turn in range(4)]
    summer = (hours.month >= 5) & (hours.month <= 10)
    yield "May-October", [summer & (hours.year % 3 == turn) for turn in range(3)]


def errors(true_m: pd.Series, filled_m: pd.Series, edge_m: pd.Series, gap: pd.Series) -> dict[str, float]:
    """A marsh edge at mean sea level is flooded half the time, which is when an error matters most."""
    extra_flooding = (filled_m > edge_m).astype(int) - (true_m > edge_m)
    return {
        "RMS error (cm)": 100 * np.sqrt(np.mean((filled_m - true_m) ** 2)),
        "flooded or dry right (%)": 100 * np.mean(extra_flooding == 0),
        "mean error in a gap's flooded share (points)": 100 * extra_flooding.groupby(gap).mean().abs().mean(),
    }


def measure(true_m: pd.Series, constituents: pd.DataFrame | None, neighbour: pd.Series) -> pd.DataFrame:
    hours, count = true_m.index, np.arange(len(true_m))
    known = true_m.notna().to_numpy()
    edge_m = pd.Series(np.polyval(np.polyfit(count[known], true_m[known], 1), count), hours)
    months = true_m.resample("MS")
    means = months.mean()[months.count() == months.size()]
    aids = {
        "harmonic": {},
        "harmonic+neighbour": {"neighbours": [neighbour]},
        "harmonic+monthly_mean": {"monthly_means": means},
        "harmonic+neighbour+monthly_mean": {"neighbours": [neighbour], "monthly_means": means},
    }
    rows = {}
    for name, passes in hidings(hours):
        methods = {"interpolated": {}} if "hour" in name else aids
        # All methods are scored on the same hours: those of months with a mean, where the neighbour has data.
        scored = known & hours.to_period("M").isin(means.index.to_period("M")) & hours.isin(neighbour.index)
        scored &= np.any(passes, axis=0)
        starts = np.any([hidden & ~np.roll(hidden, 1) for hidden in passes], axis=0)
        gap = pd.Series(np.cumsum(starts), hours)[scored]
        for method, aid in {"straight line": None, **methods}.items():
            filled_m = true_m.copy()
            for hidden in passes:
                left = true_m.mask(hidden)
                if aid is None:
                    whole_m = left.interpolate(limit_direction="both")
                else:
                    whole_m = fill_gaps(left, hours[0], hours[-1], constituents=constituents, **aid).level_m
                filled_m[hidden] = whole_m[hidden]
            found = errors(true_m[scored], filled_m[scored], edge_m[scored], gap)
            rows[name, method] = {"gaps": gap.nunique(), **found}
    return pd.DataFrame.from_dict(rows, orient="index")


def levels(records: Path, gauge: str, years: list[int]) -> pd.Series:
    record = read_tide(tide_files(records, gauge))
    hours = record.table.set_index("time_utc").loc[str(years[0]) : str(years[1])]
    print(f"Gauge {gauge}: {', '.join(hours.kind.unique())}")
    return hours.level_m


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("records", type=Path)
    parser.add_argument("--gauge", default="8771450")
    parser.add_argument("--neighbour", default="8761724")
    parser.add_argument("--years", type=int, nargs=2, default=[1996, 2016])
    given = parser.parse_args()
    true_m = levels(given.records, given.gauge, given.years).asfreq("h")
    neighbour = levels(given.records, given.neighbour, given.years)
    constituents = read_gauge(gauge_folder(given.records, given.gauge)).constituents
    constituents = None if constituents.empty else constituents
    print(measure(true_m, constituents, neighbour).round(1).to_string())

    start = time.process_time()
    holed = true_m.mask((true_m.index.year == given.years[0] + 1) & (true_m.index.month == 6))
    fill_gaps(holed, *true_m.index[[0, -1]], constituents=constituents, neighbours=[neighbour])
    print(f"Filling {len(true_m):,} hours with a neighbour: {time.process_time() - start:.1f} CPU-seconds")


if __name__ == "__main__":
    try:
        main()
    except InputError as error:
        sys.exit(str(error))
