"""From `snakemake fetch` to the production table, through the two holes in Pier 21's record."""

import hashlib
from datetime import date
from pathlib import Path

import pandas as pd
import pytest
import yaml
from records.fetch.services import NEIGHBOUR, Reply


@pytest.fixture
def project(tmp_path, server, mirror, small_table, folder):
    """A working folder whose config names the server, with a made-up TxBLEND series as a pinned file."""
    days = pd.date_range("1984-01-01", "2008-12-31")
    body = server.pinned["boli.csv"] = pd.Series(10 + days.month, days).to_csv(header=False).encode()
    file = {"path": "txblend/sites/boli.csv", "url": "boli.csv", "sha256": hashlib.sha256(body).hexdigest()}
    with Path(small_table).open("a") as table:
        yaml.safe_dump({"txblend": {"title": "Salinity", "terms": "None.", "files": [file]}}, table)
    config = {"records": folder.name, "fetch": {**mirror, "sources_file": small_table, "to_today": False}}
    config |= {"first_year": 1984, "last_year": 1984, "replicates": 1}
    (tmp_path / "config.yaml").write_text(yaml.safe_dump(config))
    return tmp_path


def test_fetch_to_production(project, folder, server, snakemake, run):
    server.fail("/ncei", Reply("", 503))
    failed = snakemake(project, "fetch", check=False)
    assert failed.returncode != 0
    assert "ncei: 3 not fetched" in failed.stdout and "Traceback" not in failed.stdout
    assert (folder / "txblend/sites/boli.csv").exists()

    server.mend()
    snakemake(project, "fetch")
    assert not server.asked("/pinned") and not server.asked(f"station={NEIGHBOUR}")
    run(2008, site={"neighbour_gauges": [NEIGHBOUR]})

    server.mend()
    snakemake(project, "results/bay/production.csv")
    production = pd.read_csv(project / "results/bay/production.csv", comment="#")
    assert set(production.year) == {1984} and (production.production_kg_ha > 0).all()
    inputs = pd.read_csv(project / "results/inputs.csv", comment="#", index_col="input")
    assert inputs.kind[["tide", "air", "salinity"]].tolist() == ["observed", "observed", "modelled"]
    # The hole takes the last 122 days of a 243-day season.
    assert inputs.filled_fraction["tide"] == pytest.approx(122 / 243, abs=0.002)
    # The tide is prepared for every year of the record: 184 days of 1984, and 280 hours after Ike.
    assert f"{184 * 24 + 280:,} hours harmonic+neighbour" in inputs.note["tide"]
    assert not server.requests


def test_a_plain_fetch_reaches_the_set_day_and_the_season_so_far_can_be_prepared(
    tmp_path, folder, server, mirror, small_table, snakemake
):
    server.today = date(2018, 6, 1)
    config = {"records": folder.name, "fetch": {**mirror, "sources_file": small_table}}
    config |= {"first_year": 2017, "last_year": 2017, "site": {"neighbour_gauges": []}}
    (tmp_path / "config.yaml").write_text(yaml.safe_dump(config), encoding="utf-8")
    done = snakemake(tmp_path, "fetch", "--config", "fetch={today: 2018-06-01}")
    assert "tide/8771450/hourly, verified: to 2018-04-30" in done.stdout
    assert "tide/8771450/hourly, preliminary: to 2018-06-01" in done.stdout
    assert not server.asked("2019")

    snakemake(tmp_path, "results/inputs.csv")
    inputs = pd.read_csv(tmp_path / "results/inputs.csv", comment="#", index_col="input")
    assert inputs.kind[["tide", "air", "salinity"]].tolist() == ["observed"] * 3
    assert "preliminary" in inputs.source["tide"]
