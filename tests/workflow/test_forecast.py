"""records/fetch/test_forecast.py runs the whole forecast, after a fetch."""

import pandas as pd
import yaml


def test_a_site_without_surveys_is_told_so(tmp_path, snakemake):
    surveys = dict.fromkeys(["seamap", "seamap_texas", "tpwd_bag_seine", "tpwd_bay_trawl", "landings"])
    (tmp_path / "config.yaml").write_text(yaml.safe_dump({"site": {"surveys": surveys}}), encoding="utf-8")
    assert "because it has no catch survey" in snakemake(tmp_path, "forecast").stdout
    skill = pd.read_csv(tmp_path / "results/forecast/skill.csv")
    assert skill.empty and " ".join(skill).startswith(
        "survey method issued n skill skill_low skill_high coverage"
    )
