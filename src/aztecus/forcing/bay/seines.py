"""The site's shoreline samples, which inform both water temperature and salinity."""

from dataclasses import replace

import pandas as pd

from aztecus.forcing.sources import Sources
from aztecus.records.catch.state_surveys import read_barataria, read_tpwd
from aztecus.records.reading import Reading


def read_seines(sources: Sources) -> Reading | None:
    """The samples with `time_lst` added, or None if the files hold none."""
    if not (files := sources.seines()):
        return None
    reading = read_tpwd(files) if sources.site.seines == "tpwd" else read_barataria(files)
    table = reading.table[reading.table.gear != "bay_trawl"]
    if table.empty:
        return None
    clock = table.time_local.dt.tz_localize(
        sources.site.time_zone, ambiguous=False, nonexistent="shift_forward"
    )
    standard = clock.dt.tz_convert(None) + pd.Timedelta(hours=sources.site.utc_offset_h)
    return replace(reading, table=table.assign(time_lst=standard.where(table.has_time, table.time_local)))
