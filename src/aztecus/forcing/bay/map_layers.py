"""What the records show of the bay's geography."""

import numpy as np
import pandas as pd

from aztecus.forcing.bay.seines import read_seines
from aztecus.forcing.sources import Sources
from aztecus.records import folder
from aztecus.records.salinity import txblend

COLUMNS = ["layer", "part", "lon", "lat", "depth_m"]


def map_layers(sources: Sources) -> pd.DataFrame:
    """The corners of each grid element, the points of each shoreline ring, and the seine stations."""
    layers, own = [pd.DataFrame(columns=COLUMNS)], set(sources.grid())
    if outline := [path for path in folder.txblend_outline_files(sources.records) if path in own]:
        layers.append(
            txblend.read_outline(outline).table.rename(columns={"ring": "part"}).assign(layer="shoreline")
        )
    for path in own.intersection(folder.txblend_grid_files(sources.records)):
        grid = txblend.read_grid(path, next((lon for lon, _ in sources.site.salinity.sondes.values()), None))
        corners = grid.table.iloc[grid.elements.ravel()]
        layers.append(corners.assign(layer="element", part=np.arange(len(corners)) // 3))
    if seines := read_seines(sources):
        layers.append(seines.table[["lon", "lat"]].dropna().round(2).drop_duplicates().assign(layer="seine"))
    return pd.concat([layer.reindex(columns=COLUMNS) for layer in layers])
