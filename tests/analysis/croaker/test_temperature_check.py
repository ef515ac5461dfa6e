from dataclasses import replace

import numpy as np
import pytest

from aztecus.analysis.croaker.temperature_check import check_temperature
from aztecus.forcing.shelf.gather import gather
from aztecus.forcing.shelf.settings import OxygenSettings, TemperatureSettings
from aztecus.records.spatial.bottom_temperatures import read_bay_trawl_temperatures

NO_TRAWLS = read_bay_trawl_temperatures([]).table


@pytest.fixture(scope="module")
def real(records):
    return gather(records, "auto", OxygenSettings())


def test_the_correction_helps_on_years_left_out_and_the_taper_in_the_bay(records, real):
    trawls = read_bay_trawl_temperatures(sorted((records / "tpwd").iterdir())).table
    table = check_temperature(real, trawls, TemperatureSettings()).set_index("period")
    hauls = table[table.evidence == "hauls left out"]
    assert len(hauls) == 2 and (hauls.bias_before_c > 1.4).all() and (hauls.bias_after_c.abs() < 0.7).all()
    assert (hauls.rmse_after_c < 0.8 * hauls.rmse_before_c).all()
    assert table.bias_after_c[["May", "June", "July", "August"]].abs().max() < 0.9
    untapered = check_temperature(real, trawls, TemperatureSettings(taper_m=0)).set_index("period")
    assert untapered.bias_after_c["May"] < -2


def test_an_error_that_does_not_last_is_shown_up(real):
    hauls = real.hauls.table.query("month in (6, 7)")
    drifting = replace(real.hauls, table=hauls.assign(error_c=np.where(hauls.year < 1998, 2.0, -2.0)))
    table = check_temperature(replace(real, hauls=drifting), NO_TRAWLS, TemperatureSettings(taper_m=0))
    assert table.bias_after_c.tolist() == pytest.approx([4, -4])
    assert table.rmse_after_c.tolist() == pytest.approx([4, 4])


def test_grids_that_are_not_corrected_keep_their_error(real):
    table = check_temperature(replace(real, is_hycom=False), NO_TRAWLS, TemperatureSettings())
    assert len(table) == 2 and table.bias_after_c.tolist() == pytest.approx(table.bias_before_c.tolist())
