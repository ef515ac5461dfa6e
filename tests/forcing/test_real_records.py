"""The forcing on the real records, and the bundled digest against it."""

import bays
import numpy as np
import pytest

from aztecus.analysis.bay.simulation import Year
from aztecus.forcing import digest
from aztecus.forcing.bay.zones import MATCHED, SHARES
from aztecus.forcing.weather import Climate
from aztecus.models.bay.parameters import BayParameters


@pytest.fixture(scope="module")
def real(records):
    return bays.forcing(records)


def test_the_inputs_are_named_for_what_they_are(real):
    rows = {about.row.input: about.over(range(1983, 2013)) for about in real.abouts}
    assert {name: row.kind for name, row in rows.items()} == {
        "tide": "reconstructed",
        "air": "observed",
        "salinity": "modelled",
    }
    assert 0 < rows["air"].filled_fraction < 0.01
    assert real.whole_years == list(range(1983, 2021))
    assert rows["tide"].kind_by_year == "reconstructed in 1983-1995 and observed in 1996-2012"


def test_the_years_after_txblend_are_marked_as_matched_to_it(real):
    for forcing in (real, bays.forcing()):
        years = forcing.salinity.year[forcing.salinity.method == MATCHED]
        assert set(years[years <= 2020]) == set(range(2016, 2021))


def test_shallow_water_salinity_is_near_the_papers_example(real):
    cells = real.conditions(2007).drivers().cells[2, 2]
    assert cells / 55 == pytest.approx(np.array([10, 24, 22]) / 56, abs=0.08)


def test_the_committed_digest_is_the_records(real):
    bundled = digest.packaged()
    assert bundled.water_temperature == real.water_model
    assert bundled.air == Climate.of(real.air.set_index("date").air_c["1983":"2020"], 1)
    shares = real.salinity.set_index("year")[SHARES].loc[1997].to_numpy()
    assert np.array(bundled.salinity[1997])[:, :6] == pytest.approx(shares, abs=0.001)


def test_bundled_inputs_track_the_records(real):
    production = [
        [Year.of(forcing, BayParameters(), year).expected_kg_ha()[0] for year in range(1983, 2013)]
        for forcing in (real, bays.forcing())
    ]
    assert np.corrcoef(production)[0, 1] >= 0.85
    assert np.mean(production, axis=1) == pytest.approx([34.3, 34.3], rel=0.03)
