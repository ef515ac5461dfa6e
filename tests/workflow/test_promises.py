"""What was written against 5681113, or stored with it, still works. records/fetch/ tests its records folder."""

import inspect
import re
from importlib import import_module
from pathlib import Path

import pandas as pd
import pytest
import yaml

from aztecus.config import load_config
from aztecus.settings import flattened

FORMAT_1 = Path(__file__).with_name("format_1")
FEW_DRAWS = ["marsh={robustness: {draws: 4, design_draws: 4}}", "croaker={robustness_draws: 3}"]
NAMES = yaml.safe_load((FORMAT_1 / "names.yaml").read_bytes())


def test_every_config_key_is_still_documented():
    manual = (Path(__file__).parents[2] / "docs" / "parameters.md").read_text(encoding="utf-8")
    assert (
        set(NAMES["config_keys"].split()) - set(re.findall(r"^\| `([\w.]+)` \|", manual, re.MULTILINE))
        == set()
    )


@pytest.mark.parametrize("name", ["defaults.yaml", "barataria.yaml", "small.yaml"])
def test_a_stored_config_opens_whole(name):
    stored = flattened(yaml.safe_load((FORMAT_1 / name).read_bytes()))
    opened = flattened(load_config(files=[FORMAT_1 / name]).plain())
    assert {key: opened.get(key) for key, value in stored.items() if value not in (None, {})} == {
        key: value for key, value in stored.items() if value not in (None, {})
    }


@pytest.mark.parametrize("name", NAMES["functions"])
def test_a_function_imports_from_its_old_place_and_takes_its_old_arguments(name):
    module, _, function = name.rpartition(".")
    now, then = (
        inspect.signature(getattr(import_module(module), function)).parameters,
        NAMES["functions"][name].split(),
    )
    assert list(now)[: len(then)] == then
    assert all(each.default is not each.empty for each in list(now.values())[len(then) :])


def test_the_manuals_example_of_read_table(tmp_path):
    from aztecus.records.table import read_table

    (tmp_path / "counts.csv").write_text("Date,Abundance\n2012-05-01,3.5\n")
    table = read_table(tmp_path / "counts.csv", expect=["date", "density"])
    assert pd.Timestamp(next(iter(table.dates(table.require("date"))))) == pd.Timestamp("2012-05-01")
    assert list(table.numbers(table.require("density", "abundance"), low=0)) == [3.5]


def test_every_target_is_still_planned(tmp_path, snakemake):
    said = snakemake(tmp_path, *NAMES["targets"].split(), "--dry-run").stdout
    assert set(NAMES["targets"].split()) <= set(re.findall(r"^(\w+) +\d+$", said, re.MULTILINE))


@pytest.fixture(scope="module")
def results(tmp_path_factory, snakemake):
    folder = tmp_path_factory.mktemp("everything")
    said = snakemake(
        folder, "everything", "--configfile", FORMAT_1 / "small.yaml", "--config", *FEW_DRAWS
    ).stdout
    assert len(said.splitlines()) <= 60
    return folder / "results"


def test_every_documented_table_has_its_columns_in_their_order(results):
    for name, columns in NAMES["columns"].items():
        now = list(pd.read_csv(results / name, nrows=0))
        assert [column for column in now if column in columns.split()] == columns.split(), name


def test_every_figure_table_and_page_is_still_written(results):
    files = NAMES["files"].split()
    for study, names in NAMES["exhibits"].items():
        files += [
            f"{study}/summary.json",
            *(f"{study}/tables/{name}.csv" for name in names["tables"].split()),
        ]
        files += [
            f"{study}/figures/{name}.{kind}"
            for name in names["figures"].split()
            for kind in ("png", "pdf", "csv")
        ]
    assert [name for name in files if not (results / name).is_file()] == []
