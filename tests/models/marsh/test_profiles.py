import numpy as np
import pytest

from aztecus.config import load_config
from aztecus.errors import InputError
from aztecus.models.marsh.landscape import elevation_m
from aztecus.models.marsh.parameters import MarshSettings, Texas

DISTANCE_M = np.array([-3, -1, 1, 2, 30])

# The heights as calibrate_marsh wrote them before profiles had banks.
STORED_CALIBRATION = """\
marsh:
  texas: {mean_level_m: 0.188, marsh_height_m: 0.185}
  louisiana: {mean_level_m: 0.269, marsh_height_m: 0.248}
"""


def ramp_m(height_m, scale_m):
    return np.where(DISTANCE_M > 0, height_m, -0.25) * (1 - np.exp(-abs(DISTANCE_M) / scale_m))


def louisiana(tmp_path, text):
    (tmp_path / "stored.yaml").write_text(text, encoding="utf-8")
    settings = load_config(files=[tmp_path / "stored.yaml"]).marsh
    return MarshSettings(**settings.plain()).louisiana  # as a job gets it


def test_a_bank_is_a_step_under_the_marsh_slope_and_leaves_the_water_alone():
    profile = Texas(marsh_height_m=0.3, bank_m=0.2, slope_scale_m=4)
    assert elevation_m(DISTANCE_M, profile, 50) == pytest.approx(ramp_m(0.1, 4) + 0.2 * (DISTANCE_M > 0))


@pytest.mark.parametrize(
    ("text", "height_m", "scale_m"),
    [
        (STORED_CALIBRATION, 0.248, 1.5),
        ("marsh: {louisiana: {marsh_height_m: 0.1}}", 0.1, 1.5),
        ("marsh: {louisiana: {Slope_Scale_M: 8}}", MarshSettings().louisiana.marsh_height_m, 8),
    ],
)
def test_a_stored_profile_without_a_bank_is_still_a_ramp(tmp_path, text, height_m, scale_m):
    assert elevation_m(DISTANCE_M, louisiana(tmp_path, text), 50) == pytest.approx(ramp_m(height_m, scale_m))


@pytest.mark.parametrize("text", ["marsh:", "marsh: {louisiana: {mean_level_m: 0.3, water_depth_m: 0.4}}"])
def test_louisiana_keeps_its_cut_bank_unless_its_marsh_is_described(tmp_path, text):
    profile = louisiana(tmp_path, text)
    assert elevation_m(np.array([1]), profile, 50) == pytest.approx(profile.marsh_height_m)


def test_a_bank_above_the_marsh_is_refused(tmp_path):
    with pytest.raises(
        InputError, match=r"stored\.yaml.*bank_m \(0\.3\) must not be more than marsh_height_m"
    ):
        louisiana(tmp_path, "marsh: {louisiana: {marsh_height_m: 0.2, bank_m: 0.3}}")
