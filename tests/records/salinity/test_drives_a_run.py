"""A salinity series in any of the agencies' layouts reaches the model."""

import pandas as pd
import pytest

import aztecus
from aztecus.config import load_config
from aztecus.forcing.bay.salinity import prepare_salinity
from aztecus.forcing.sources import Sources

DAYS = pd.date_range("2012-01-01 12:00", "2012-08-31 12:00")
LAYOUTS = {
    "USGS RDB": (
        "agency_cd\tsite_no\tdatetime\t1_00480\t1_00480_cd\n5s\t15s\t20d\t14n\t10s",
        "USGS\t07\t{t:%Y-%m-%d %H:%M}\t{s}\tA",
    ),
    "USGS CSV": (
        "monitoring_location_id,parameter_code,time,value,unit_of_measure",
        "USGS-07,00480,{t:%Y-%m-%d},{s},ppth",
    ),
    "CRMS": (
        "Station ID,Date (mm/dd/yyyy),Raw Salinity (ppt),Adjusted Salinity (ppt)",
        "C-H01,{t:%m/%d/%Y},15,{s}",
    ),
    "SWMP": ("StationCode,DateTimeStamp,Sal,F_Sal", "exawq,{t:%m/%d/%Y %H:%M},{s},<0>"),
    "ERDDAP": ("time,sea_water_practical_salinity\nUTC,1e-3", "{t:%Y-%m-%dT%H:%M}:00Z,{s}"),
    "Lighthouse": ("#date+time,072-sal", '"{t:%m-%d-%Y %H%M}",{s}'),
    "NDBC": ("#YY MM DD hh mm OTMP SAL\n#yr mo dy hr mn degC psu", "{t:%Y %m %d %H %M} 25.0 {s}"),
}


def records_with(save, layout, psu):
    header, row = LAYOUTS[layout]
    rows = [row.format(t=day, s=psu) for day in DAYS]
    return save(f"{psu}/salinity/download.txt", "\n".join([header, *rows, ""])).parents[1]


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_series_gives_the_salinity_zones(save, layout):
    sources = Sources(records=records_with(save, layout, 26), mode="auto", site=load_config().site)
    table, about, _ = prepare_salinity(sources)
    assert table[["year", "month"]].to_numpy().tolist() == [[2012, month] for month in range(1, 9)]
    assert set(table["marsh_complex_high"]) == set(table["shallow_water_high"]) == {1}
    assert about.row.kind == "observed"


def test_a_salty_bay_produces_more_than_a_fresh_one(save):
    fresh, salty = (
        aztecus.simulate_year(2012, records=records_with(save, "CRMS", psu), replicates=2) for psu in (3, 26)
    )
    assert salty["production_kg_ha"].min() > fresh["production_kg_ha"].max() > 0
