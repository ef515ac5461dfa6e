"""Pinned files that their repositories no longer have. The server has none unless a test gives it one."""

import hashlib
import logging

import pandas as pd
import pytest
import yaml
from records.fetch.services import HOURLY_HEADER, MAIN, NEIGHBOUR, Reply, true_level_m

from aztecus.errors import InputError
from aztecus.records import folder as layout
from aztecus.records.fetch.sources import load_sources
from aztecus.records.tide.water_levels import read_tide

MAIN_JOB = ["txblend_sites", "txblend_grid", "tpwd", "sonde_deployments", "seamap"]
GRAND_ISLE = ["grand_isle", "grand_isle_constants"]


@pytest.fixture
def two_years(server, packaged_table, tmp_path):
    """A table in which Grand Isle's copy is two made-up files, for 1990 and 1991."""
    files = []
    for year in (1990, 1991):
        levels = (
            true_level_m(NEIGHBOUR, pd.date_range(f"{year}-01-01", f"{year}-12-31 23:00", freq="h")) - 2.174
        )
        rows = "".join(f"{time},{m:.3f},0,0,0\n" for time, m in levels.items())
        body = server.pinned[f"{year}.csv"] = (HOURLY_HEADER + rows).encode()
        path = f"tide/{NEIGHBOUR}/hourly/{year}.csv"
        files.append({"path": path, "url": f"{year}.csv", "sha256": hashlib.sha256(body).hexdigest()})
    covers = {"gauge": NEIGHBOUR, "first": "1990-01-01 00:00:00", "last": "1991-12-31 23:00:00"}
    table = {name: packaged_table[name] for name in ("coops", *GRAND_ISLE)}
    table["grand_isle"] = {**table["grand_isle"], "files": files, "covers": covers}
    (tmp_path / "two.yaml").write_text(yaml.safe_dump(table, sort_keys=False), encoding="utf-8")
    return str(tmp_path / "two.yaml")


def test_every_copy_says_whom_to_ask():
    assert [name for name, source in load_sources().items() if source.files and not source.ask] == []


def test_a_copy_that_the_main_job_needs_fails_the_fetch_and_says_whom_to_ask(run):
    with pytest.raises(
        InputError, match=r"txblend-Boli.csv and 2 more is gone.*Ask the Texas Water"
    ) as error:
        run(sources_file="", skip=GRAND_ISLE)
    assert "shelf" not in str(error.value) and "barataria" not in str(error.value)


@pytest.mark.parametrize(
    "reply", [Reply("", 404), Reply("", 503), Reply("changed")], ids=["gone", "down", "changed"]
)
def test_a_companions_source_is_only_a_warning(run, server, caplog, reply):
    server.fail("/pinned", reply)
    run(sources_file="", skip=MAIN_JOB + GRAND_ISLE)
    assert "shelf_depth (for `croaker`): 2 not fetched" in caplog.text


@pytest.mark.parametrize("asked", [{"only": ["barataria"]}, {"site": {"seines": "barataria"}}])
def test_unless_it_is_named_or_is_the_sites_own(run, asked):
    with pytest.raises(InputError, match="Ask the Louisiana Department"):
        run(sources_file="", skip=MAIN_JOB + GRAND_ISLE, **asked)


@pytest.mark.parametrize("gone", [["1991"], ["1990", "1991"]])
def test_coops_supplies_just_the_hours_of_the_files_that_are_gone(
    run, server, folder, two_years, caplog, gone
):
    for year in gone:
        del server.pinned[f"{year}.csv"]
    run(2000, sources_file=two_years, only=GRAND_ISLE)
    assert "is gone" in caplog.text and "service (coops) was asked instead" in caplog.text
    assert len(server.asked("hourly_height")) == 2 * len(gone)
    assert [file.name for file in layout.gauge_files(folder, NEIGHBOUR)] == ["datums.json", "harcon.json"]
    levels = read_tide(layout.tide_files(folder, NEIGHBOUR)).table.set_index("time_utc").level_m
    hours = pd.date_range("1990-01-01", "1991-12-31 23:00", freq="h")
    assert levels.tolist() == pytest.approx(true_level_m(NEIGHBOUR, hours).tolist(), abs=0.00051)

    server.mend()
    run(2000, sources_file=two_years, only=GRAND_ISLE)
    assert not server.asked("/coops")


def test_a_neighbours_copy_is_missed_if_coops_is_skipped_or_fails(run, server, two_years):
    server.pinned.clear()
    settings = {"sources_file": two_years, "site": {"neighbour_gauges": [NEIGHBOUR]}}
    with pytest.raises(InputError, match="Ask NOAA CO-OPS"):
        run(skip=["coops"], **settings)
    server.fail(f"station={NEIGHBOUR}&datum=STND&units=metric&time_zone=gmt&format=csv", Reply("", 503))
    with pytest.raises(InputError, match=f"{NEIGHBOUR}/hourly/coops_1990h1.csv: HTTP 503"):
        run(only=["grand_isle"], **settings)


def test_the_optional_copies_fall_back_too(run):
    statuses = run(2000, sources_file="", only=["air_compiled", "pier21_tables", "pier21_monthly_means"])
    assert {path for path, status in statuses.items() if status == "downloaded"} == {
        "air/ncei_USW00012923.csv",
        "air/ncei_USW00012960.csv",
        *(f"tide/{MAIN}/{name}" for name in ("datums.json", "harcon.json", "monthly_means.csv")),
    }


def test_users_are_told_to_check_tpwds_terms(run, caplog):
    with caplog.at_level(logging.INFO, "aztecus.progress"), pytest.raises(InputError):
        run(sources_file="", only=["tpwd"])
    assert "Check Texas Parks and Wildlife's terms before you publish" in caplog.text
