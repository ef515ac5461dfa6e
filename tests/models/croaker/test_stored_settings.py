from pathlib import Path

import yaml

from aztecus.config import load_config
from aztecus.settings import flattened

STORED = Path(__file__).parents[2] / "fixtures" / "croaker_stored.yaml"
CALIBRATION = """# Use with --configfile. Inputs: idealised shelf bundled; oxygen maps bundled.
croaker:
  fitted_idealised:
    development: [0.0861, 0.0579, 0.00433, 0.00841]
    feeding: [1.0, 1.04, 1.02]
    adult_respiration: 1.04
    crowding_per_km2: 3350.0
"""


def test_a_config_of_the_first_release_opens_whole():
    stored = flattened(yaml.safe_load(STORED.read_bytes())["croaker"])
    assert stored.items() <= flattened(load_config(files=[STORED]).croaker.plain()).items()


def test_a_calibration_file_of_the_first_release_opens(tmp_path):
    (tmp_path / "calibration.yaml").write_text(CALIBRATION, encoding="utf-8")
    fitted = load_config(files=[tmp_path / "calibration.yaml"]).croaker.fitted_on(idealised=True)
    assert fitted.plain() == yaml.safe_load(CALIBRATION)["croaker"]["fitted_idealised"]
