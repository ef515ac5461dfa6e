import pandas as pd
import pytest

from aztecus.errors import InputError
from aztecus.records.spatial.bottom_temperatures import read_bay_trawl_temperatures, read_haul_temperatures

HAULS = "date,lat,lon,bottom_temp_c\n2001-06-20,29.0,-92.5,25\n2001-06-21,28.5,-93.0,\n"
STATIONS = (
    '"STATIONID","CRUISEID","MO_DAY_YR","TEMP_BOT","STAT_ZONE","DECSLAT","DECSLON",\n'
    '1,7,"2001-06-20",25.0,16,29.001,-92.5\n2,7,"2001-07-02",0,16,29.1,-92.1\n'
    '3,7,"2001-07-03",22.5,16,28.6,92.2\n4,7,,23,16,28.6,-92.2\n'
)


def read(folder, encoding="utf-8", **texts):
    for name, text in texts.items():
        (folder / f"{name}.csv").write_text(text, encoding=encoding)
    return read_haul_temperatures(sorted(folder.iterdir()))


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16"])
def test_hauls_and_raw_stations_are_joined_and_other_tables_passed_over(tmp_path, encoding):
    index = "year,zone,cpue,bottom temp\n2001,18,4,25\n"
    found = read(tmp_path, encoding, hauls=HAULS, starec=STATIONS, index=index, other="CRUISEID,YR\n7,2001\n")
    assert found.table.to_dict("list") == {
        "longitude": [-92.5, -92.2],
        "latitude": [29.0, 28.6],
        "temperature_c": [25.0, 22.5],
        "date": [pd.Timestamp("2001-06-20"), pd.Timestamp("2001-07-03")],
    }
    assert any("1 impossible" in note for note in found.notes)


def test_fahrenheit_is_converted_if_stated_and_else_refused(tmp_path):
    text = "date,lat,lon,Bottom temperature{}\n2001-06-20,29.0,-92.5,77\n"
    assert read(tmp_path, hauls=text.format(" (F)")).table.temperature_c.tolist() == pytest.approx([25])
    with pytest.raises(InputError, match=r"hauls.csv, line 2.*add \(F\)"):
        read(tmp_path, hauls=text.format(""))


def test_a_table_without_readings_gives_none(tmp_path):
    assert read(tmp_path, hauls=HAULS.replace(",25", ",")).table.empty
    assert read_haul_temperatures([]).kind == read_bay_trawl_temperatures([]).kind == "unavailable"


def test_the_real_files(records):
    hauls = read_haul_temperatures(sorted((records / "seamap").iterdir())).table
    trawls = read_bay_trawl_temperatures(sorted((records / "tpwd").iterdir())).table
    assert hauls.date.dt.year.nunique() == 32 and 23 < hauls.temperature_c.mean() < 25
    assert len(trawls) == 10_106 and trawls.longitude.median() == pytest.approx(-94.85, abs=0.1)
