import subprocess
import sys

import pytest

from aztecus.errors import InputError
from aztecus.records import folder
from aztecus.records.declared import Facts, facts_for


def test_only_data_files_are_listed(save):
    for name in (".DS_Store", "~$a.xlsx", "README.md", "a.csv.part", "Thumbs.db", "old/a.csv", "b (1).csv"):
        save(f"air/{name}", "x")
    records = save("txblend/runs/1999/08/avesalD.w", "x").parents[4]
    assert folder.air_files(records) == [records / "air/b (1).csv"]
    assert [path.name for path in folder.txblend_run_files(records)] == ["avesalD.w"]
    assert folder.tide_files(records / "nowhere", "1") == []


def test_what_the_snakefile_imports_stays_light():
    code = "import sys, aztecus.records.folder, aztecus.records.table.text; sys.exit('numpy' in sys.modules)"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0


def test_particular_beats_general_and_the_user_beats_fetch(save):
    path = save("tide/1/hourly/a [1].csv", "x")
    save("provenance.fetched.yaml", '"tide/1/hourly/*": {units: m, datum: STND, source: NOAA, url: x}')
    entries = '"tide/1/hourly/a [1].csv": {add_for_stnd_m: 2}\n'
    entries += '"tide/**": {units: ft, datum: MSL, time_zone: -06:00}'
    save("provenance.yaml", entries + '\n"*.csv": {kind: modelled}', "utf-16")
    assert facts_for(path) == Facts(units="ft", add_for_stnd_m=2, source="NOAA", time_zone="-06:00")
    overridden = facts_for(path, Facts(datum="MLLW"))
    assert (overridden.datum, overridden.add_for_stnd_m, overridden.units) == ("MLLW", None, "ft")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('"*": {unit: m}', "Did you mean 'units'"),
        ('"*": {kind: real}', "kind is 'real'"),
        ("a: {}\n*.csv: {units: m}", "line 2: is not valid YAML"),
        ("units: m", "must hold keys"),
        ("- a", "must map"),
    ],
)
def test_a_faulty_provenance_file_is_explained(save, text, message):
    save("provenance.yaml", text)
    with pytest.raises(InputError, match=message):
        facts_for(save("a.csv", "x"))
