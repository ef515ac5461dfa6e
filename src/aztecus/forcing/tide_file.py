"""The prepared tide on disk: [year, hour] in metres."""

from pathlib import Path

import numpy as np
import pandas as pd


def save_tide(tide_m: pd.DataFrame, path: Path) -> None:
    np.savez(path, year=tide_m.index, level_m=tide_m.to_numpy())


def load_tide(path: Path) -> pd.DataFrame:
    with np.load(path) as saved:
        return pd.DataFrame(saved["level_m"], saved["year"])
