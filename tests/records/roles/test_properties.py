"""What does not bear on a series never changes it."""

import pandas as pd
import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from aztecus.errors import InputError
from aztecus.records.air.daily import read_air, read_air_stations
from aztecus.records.catch.cpue import read_cpue
from aztecus.records.declared import Facts
from aztecus.records.roles.layouts import known
from aztecus.records.salinity.by_format import read_any_salinity
from aztecus.records.tide.water_levels import read_tide

quick = settings(suppress_health_check=[HealthCheck.function_scoped_fixture], max_examples=15)
HOURS = [f"2019-05-01 0{n}:00" for n in range(4)]
DAYS = [f"2019-07-0{n}" for n in range(1, 5)]
TIDE = {"units": "m", "datum": "STND", "time_zone": "UTC"}
KINDS = {
    "tide": (
        {"time": HOURS, "Water Level": [1.7, 1.8, 3.9, 1.6], "qc_flag": [1, 1, 4, 1]},
        lambda path, **facts: read_tide(path, overrides=Facts(**TIDE, **facts)).table["level_m"],
        [1.7, 1.8, 1.6],
    ),
    "air": (
        {
            "date": DAYS,
            "TMAX": [95] * 4,
            "TMIN": [77, 68, 86, 77],
            "TMIN_ATTRIBUTES": [",,W", ",,W", ",I,W", ""],
        },
        lambda path, station="": read_air(path, [station] if station else ()).table["tmin_c"].dropna(),
        [25, 20, 25],
    ),
    "salinity": (
        {"DateTime": HOURS, "Sal": [10, 12, 0.1, 14], "F_Sal": ["<0>", "<0>", "<-3>", "<0>"]},
        lambda path, **facts: read_any_salinity(path, Facts(**facts)).table["salinity"],
        [12],
    ),
    "cpue": (
        {"year": [2001, 2002, 2003, 2004], "catch": [10, 30, 0, 8], "effort_hours": [2, 3, 1, 4]},
        lambda path, **facts: read_cpue(path, Facts(**facts)).table["cpue"],
        [5, 10, 0, 2],
    ),
}
IRRELEVANT = ["notes", "battery (V)", "pH", "wind_speed", "operator", "turbidity_flag", "Unnamed: 0", "prcp"]
IRRELEVANT += ["salinity_sd", "sensor depth", "max_humidity", "source", "oxygen (mg/L)", "residual", "value"]
CELLS = st.lists(st.sampled_from(["", "0", "4", "7.5", "99", "bad", "x y", "NA"]), min_size=4, max_size=4)


@pytest.mark.parametrize("kind", KINDS)
@quick
@given(extra=st.dictionaries(st.sampled_from(IRRELEVANT), CELLS, max_size=3), random=st.randoms())
def test_irrelevant_columns_and_the_order_of_columns_change_nothing(save, kind, extra, random):
    columns, read, expected = KINDS[kind]
    names = [*columns, *(name for name in extra if (kind, name) != ("cpue", "value"))]  # it could be the CPUE
    random.shuffle(names)
    assert read(save("a.csv", pd.DataFrame(columns | extra)[names].to_csv(index=False))).tolist() == expected


@pytest.mark.parametrize("kind", KINDS)
@quick
@given(
    heading=st.sampled_from(["station", "Site", "Station ID", "site_no", "location"]),
    rows=st.sets(st.integers(0, 3), min_size=1),
    random=st.randoms(),
)
def test_a_second_station_never_changes_the_first(save, kind, heading, rows, random):
    columns, read, expected = KINDS[kind]
    first = pd.DataFrame(columns)
    second = first.iloc[sorted(rows)].copy()
    second.iloc[:, 1] += 1
    both = pd.concat([first.assign(**{heading: "A"}), second.assign(**{heading: "B"})])
    path = save("a.csv", both.sample(frac=1, random_state=random.randrange(99)).to_csv(index=False))
    assert read(path, station="A").tolist() == expected
    if kind in ("tide", "cpue"):
        with pytest.raises(InputError, match="several stations"):
            read(path)


def test_stations_in_different_files_are_not_merged(save):
    tides = [save(f"{n}.csv", f"site_no,time,level\n0800000{n},2019-05-01 0{n}:00,1.7\n") for n in (1, 2)]
    with pytest.raises(InputError, match="different stations"):
        read_tide(tides, overrides=Facts(**TIDE))
    assert len(read_tide(tides, overrides=Facts(**TIDE, columns={"station": "none"})).table) == 2
    airs = [
        save(f"{name}.csv", f"name,date,tmin,tmax\n{name},2019-07-01,25,35\n") for name in ("Here", "There")
    ]
    assert list(read_air_stations(airs)) == ["HERE", "THERE"]
    assert list(read_air_stations(airs[:1])) == [""]


def test_provenance_names_columns_and_rows_and_options_add_to_it(save):
    save("provenance.yaml", '"*.csv": {columns: {salinity: "S 2", date: 1}, where: {probe: y}}')
    path = save("a.csv", "when,probe,spot,S 1,S 2\n2019-05-01,x,a,1,2\n2019-05-01,y,b,3,4\n")
    reading = read_any_salinity(path, Facts(columns={"site": "spot"}))
    assert reading.table[["site", "salinity"]].to_numpy().tolist() == [["B", 4]]
    assert "'spot' as station, 'S 2' as salinity; set aside 'S 1'" in reading.notes[0]


def test_every_layout_says_how_it_was_checked():
    assert all(each.how for each in known().layouts + known().others if each.checked != "no")
