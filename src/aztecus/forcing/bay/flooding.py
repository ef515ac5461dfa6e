"""The marsh edge under sea-level rise, and when the marsh is flooded (section 3.3.5)."""

import pandas as pd

from aztecus.site import MarshEdge


def flooding_by_year(tide_m: pd.DataFrame, edge: MarshEdge) -> pd.DataFrame:
    """For each year of `tide_m` [year, hour]: the edge, the level that floods the marsh, and how often it did."""
    edge_m = edge.elevation_m + edge.rise_m_yr * (tide_m.index.to_series() - edge.year)
    # Rounded to a micrometre, so that a tide exactly at this level floods whether or not it has been through a file.
    flood_level_m = (edge_m + edge.flooding_depth_m).round(6)
    flooded = tide_m.ge(flood_level_m, axis=0).sum(axis=1) / tide_m.count(axis=1)
    table = pd.DataFrame(
        {"edge_m": edge_m.round(6), "flood_level_m": flood_level_m, "flooded_fraction": flooded}
    )
    return table.rename_axis("year").reset_index()
