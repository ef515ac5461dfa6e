"""A records folder from the first release keeps opening, and can be fetched into.

In format_1.zip, records/ is what commit 5681113's fetch wrote for 2016, with no neighbouring gauge, from
services.py and the two pinned files of `small_table`. read/ is what that commit's readers made of it.
All of the data are generated. The archive stands for users' folders, so it must never be made again.
"""

import zipfile
from datetime import date
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from records.fetch.services import FAILED_TMAX_C, MAIN, Reply, true_salinity
from records.fetch.test_folder import snapshot, stated

from aztecus.errors import InputError
from aztecus.records import folder as layout
from aztecus.records.air.daily import read_air
from aztecus.records.salinity.site_series import read_twdb_sondes
from aztecus.records.tide.gauge import read_gauge
from aztecus.records.tide.water_levels import read_tide

AIR = "air/ncei_USW00012923.csv"
KEYS = {"tide": ["time_utc"], "means": ["year", "month"], "air": ["date"], "sondes": ["site", "date"]}


@pytest.fixture(autouse=True)
def then(tmp_path, folder, server):
    """Unpacks the folder, and gives the values that were read from it."""
    with zipfile.ZipFile(Path(__file__).with_name("format_1.zip")) as archive:
        archive.extractall(tmp_path)
    (tmp_path / "records").rename(folder)
    server.today = date(2017, 6, 1)
    tables = {}
    for name, keys in KEYS.items():
        times = [key for key in keys if key in ("time_utc", "date")]
        tables[name] = pd.read_csv(tmp_path / "read" / f"{name}.csv", parse_dates=times)
    # That release took a UTC day's mean for the day before, on whose evening it starts in Texas.
    tables["sondes"]["date"] += pd.Timedelta(days=1)
    return {name: table.set_index(KEYS[name]) for name, table in tables.items()}


def read(folder):
    tables = {
        "tide": read_tide(layout.tide_files(folder, MAIN)).table,
        "means": read_gauge(layout.gauge_folder(folder, MAIN)).monthly_means,
        "air": read_air(layout.air_files(folder), ["USW00012923"]).table,
        "sondes": read_twdb_sondes(layout.twdb_files(folder)).table,
    }
    return {name: table.set_index(KEYS[name]) for name, table in tables.items()}


def assert_holds(now, then):
    for name, table in then.items():
        np.testing.assert_allclose(now[name].loc[table.index, table.columns], table, atol=1e-9, err_msg=name)


def test_it_reads_whole_with_the_same_values(folder, then):
    now = read(folder)
    assert {name: len(table) for name, table in now.items()} == {
        name: len(table) for name, table in then.items()
    }
    assert_holds(now, then)
    boli = now["sondes"].salinity["BOLI"]
    np.testing.assert_allclose(boli, true_salinity("BOLI", boli.index), atol=0.0051)


def test_a_fetch_mends_the_air_and_sondes_and_asks_for_nothing_else(run, server, folder, then):
    kept = snapshot(folder / "tide") | snapshot(folder / "surveys")
    assert "yours" not in run(2016).values()
    assert server.requests == server.asked("/ncei") + server.asked("/twdb")
    assert snapshot(folder).items() >= kept.items()
    assert then["air"].tmax_c["2016-03-10"] == FAILED_TMAX_C
    then["air"].loc["2016-03-10", "tmax_c"] = np.nan
    assert_holds(read(folder), then)

    server.mend()
    run(2016)
    assert server.requests == server.asked("USW00012944")  # which closed in 1996


def test_a_plain_fetch_carries_it_on_to_today_without_loss(run, folder, then):
    receipts, described = (folder / "fetched.jsonl").read_bytes(), stated(folder)
    run(2016, to_today=True)
    then["air"].loc["2016-03-10", "tmax_c"] = np.nan
    now = read(folder)
    assert_holds(now, then)
    assert now["tide"].index.tolist() == pd.date_range("2015-12-01", "2017-06-01 12:00", freq="h").tolist()
    assert (folder / "fetched.jsonl").read_bytes().startswith(receipts)
    assert stated(folder).items() >= described.items()
    assert not list(folder.rglob("*.bak"))


def test_a_fetch_that_fails_leaves_it_as_it_was(run, server, folder):
    before = snapshot(folder)
    server.fail("/", Reply("", 503))
    with pytest.raises(InputError, match=f"{AIR}: HTTP 503"):
        run(2016, to_today=True)
    assert snapshot(folder) == before


def test_a_file_that_the_user_corrected_is_not_replaced(run, folder):
    corrected = (folder / AIR).read_bytes().replace(b'"44.0"', b'"21.0"')
    (folder / AIR).write_bytes(corrected)
    assert run(2016, to_today=True)[AIR] == "yours"
    assert (folder / AIR).read_bytes() == corrected
