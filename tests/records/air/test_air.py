import numpy as np
import pandas as pd
import pytest

from aztecus.errors import InputError
from aztecus.records import folder
from aztecus.records.air.daily import read_air, read_air_stations
from aztecus.records.declared import Facts

DAYS = pd.date_range("2012-01-01", "2012-12-31")
LOW_C = np.round(17 - 9 * np.cos(2 * np.pi * (DAYS.day_of_year.to_numpy() - 20) / 366), 1)


def lines(header, row, days=slice(None)):
    return (
        "\n".join([header, *(row(d, c, c + 7) for d, c in zip(DAYS[days], LOW_C[days], strict=True))]) + "\n"
    )


def celsius(days=slice(None), shift=0):
    return lines("date,tmin,tmax", lambda d, a, b: f"{d:%Y-%m-%d},{a + shift:.1f},{b + shift:.1f}", days)


def dly(flagged=None):
    text = ""
    for month in range(1, 13):
        for element, add in (("TMAX", 7), ("TMIN", 0), ("PRCP", 99)):
            days = zip(DAYS[DAYS.month == month], LOW_C[DAYS.month == month], strict=True)
            cells = "".join(f"{round((c + add) * 10):5} {'I' if d == flagged else ' '}W" for d, c in days)
            text += f"USW000000012012{month:02}{element}{(cells + '-9999   ' * 3)[:248]}\n"
    return text


FAHRENHEIT = lines("Date,TMAX,TMIN", lambda d, a, b: f"{d:%m/%d/%Y},{b * 1.8 + 32:.0f},{a * 1.8 + 32:.0f}")
FORMATS = {
    "Celsius": celsius(),
    "Fahrenheit": FAHRENHEIT,
    "tenths": lines('"DATE","TMAX","TMIN"', lambda d, a, b: f'"{d:%Y%m%d}","{b * 10:5.0f}","{a * 10:5.0f}"'),
    "headings": lines("Year,Month,Day,Min Temp (°C),Max Temp (°C)", lambda d, a, b: f"{d:%Y,%b,%d},{a},{b}"),
    "dly": dly(),
}


@pytest.mark.parametrize("form", FORMATS)
def test_every_format_and_unit_gives_the_same_record(save, form):
    table = read_air(save("a.txt", FORMATS[form])).table
    assert table["date"].tolist() == DAYS.tolist()
    np.testing.assert_allclose(table[["tmin_c", "tmax_c"]], np.c_[LOW_C, LOW_C + 7], atol=0.28)


def test_values_that_failed_quality_control_are_left_out(save):
    assert DAYS[40] not in set(read_air(save("a.dly", dly(DAYS[40]))).table["date"])
    text = 'DATE,TMAX,TMAX_ATTRIBUTES,TMIN,TMIN_ATTRIBUTES\n2012-07-01,333,",,W,2400",-400,",X,W"\n'
    record = read_air(save("a.csv", text))
    assert record.table["tmax_c"][0] == 33.3
    assert np.isnan(record.table["tmin_c"][0])


MISTAKES = {
    "read as degF.*would fit as degC": (celsius(), "degF"),
    "read as degC.*would fit as degF": (FAHRENHEIT, "degC"),
    "read as tenths.*would fit as degF": (FAHRENHEIT, "tenths"),
    "could be degF or tenths.*--units": ("date,tmin,tmax\n2012-01-20,45,70\n", None),
    "no single unit": (celsius(slice(300)) + celsius(slice(300, None), shift=45), None),
    "headings swapped": (celsius().replace("tmin,tmax", "tmax,tmin"), None),
    "line 368: '88'": (celsius() + "2013-01-01,10,88\n", None),
    "not a temperature": (celsius(), "ft"),
    "line 36: is not a whole line": (dly()[:-100], None),
}


@pytest.mark.parametrize("message", MISTAKES)
def test_temperatures_outside_the_climate_are_refused(save, message):
    text, units = MISTAKES[message]
    with pytest.raises(InputError, match=message):
        read_air(save("a.csv", text), overrides=Facts(units=units))


def test_stations_are_spliced_in_order_of_preference(save):
    paths = [
        save("USW00000003.csv", celsius(shift=3)),
        save("USW00000002.csv", celsius(slice(6), shift=2)),
        save("USW00000001.csv", celsius(slice(3), shift=1) + "2012-01-04,9.5,\n"),
        save("mine.csv", celsius(slice(1))),
    ]
    table = read_air(paths, ["USW00000001", "USW00000002"]).table
    np.testing.assert_allclose(table["tmin_c"] - LOW_C[:6], [0, 1, 1, 2, 2, 2], atol=1e-9)
    assert len(read_air_stations(paths)["USW00000003"].table) == 366
    with pytest.raises(InputError, match=r"site\.air_stations"):
        read_air(paths[0], ["USW00000001"])


def test_real_files(records, samples):
    table = read_air(folder.air_files(records), ["USW00012923"]).table.dropna()
    assert table["date"].between("1983", "2012-12-31").sum() == 10_958 - 130
    assert read_air(samples / "ncei/death_valley_2021_simple.csv").table["tmax_c"][0] == pytest.approx(
        39 / 1.8
    )
    assert read_air(samples / "ncei/USC00411885.dly").table["tmax_c"][0] == 22.2
