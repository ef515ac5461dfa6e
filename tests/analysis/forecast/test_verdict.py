"""From made-up predictors and catches to the scores, the verdict and the bulletin."""

from datetime import date

import numpy as np
import pandas as pd
import pytest

from aztecus.analysis.forecast import record, scores
from aztecus.analysis.forecast.briefing import Briefing
from aztecus.analysis.forecast.catches import Catches
from aztecus.analysis.forecast.latest import latest
from aztecus.analysis.forecast.situation import Situation
from aztecus.config import load_config
from aztecus.figures.forecast import bulletin

YEARS = np.arange(1990, 2021)
MODEL, SEINES, AIR, NOISE = np.random.default_rng(1).standard_normal((4, YEARS.size))


def briefed(log_index, seines=SEINES, first=0):
    spring = pd.DataFrame({"year": YEARS, "log_model": MODEL, "air_c": AIR, "log_model_sd": 0, "air_c_sd": 0})
    vintages = pd.concat(
        spring[spring.year <= year].assign(as_of=year, issued="06-01") for year in YEARS[10:]
    )
    catches = Catches(
        indices=pd.DataFrame({"seamap": 100 * np.exp(log_index)}, YEARS).iloc[first:-1],
        seines=pd.DataFrame(dict.fromkeys(["seine_april", "seine_may"], np.exp(seines)), YEARS),
        units={},
        notes=[],
        inputs=[],
    )
    now = Situation(
        today=date(2020, 6, 1),
        first_year=1990,
        year=2020,
        issued="06-01",
        is_generated=False,
        arrivals=[],
        not_refitted={},
    )
    forecasts = record.forecasts(catches, vintages)
    skill, differences = scores.skill(forecasts, 1), scores.differences(forecasts, 1)
    issued = latest(forecasts, skill, catches, now)
    briefing = Briefing(load_config().site, now, catches, vintages, issued, skill, differences)
    return briefing, forecasts, " ".join(briefing.findings(pd.DataFrame()))


def test_scores_follow_their_definitions_and_the_drivers_multiply_to_the_forecast():
    briefing, forecasts, words = briefed(0.5 * (MODEL + SEINES) + 0.1 * NOISE)
    scored = forecasts.dropna(subset="observed")
    own, plain = (scored[scored.method == name] for name in ("level_seine_model", "mean"))
    squares = [(np.log(each.observed / each.forecast) ** 2).sum() for each in (own, plain)]
    skill = briefing.skill.set_index("method")
    assert skill.loc["level_seine_model", ["n", "skill", "r2"]].tolist() == pytest.approx(
        [20, 1 - squares[0] / squares[1], 1 - squares[0] / (19 * np.log(own.observed).var())]
    )
    lead = briefing.differences.query("method == 'level_seine_model'").set_index("rival").difference
    assert lead.to_dict() == pytest.approx(
        (skill.skill.level_seine_model - skill.skill[lead.index]).to_dict()
    )
    main, drivers = briefing.main, briefing.bulletin().drivers
    assert main.method == "level_seine_model" and "is clearly better than the running mean" in words
    assert main.average * np.prod(list(drivers.values())) == pytest.approx(main.forecast)
    assert np.log(drivers["Spring seines"]) == pytest.approx(0.5 * (SEINES[-1] - SEINES[:-1].mean()), rel=0.1)


@pytest.mark.parametrize(
    "log_index, seines, said",
    [
        (MODEL + 0.2 * NOISE, 0.3 * SEINES, ["model carries most", "model alone beats a thermometer"]),
        (SEINES + 0.2 * NOISE, 3 * SEINES, ["seines carry most", "has not been shown to beat a thermometer"]),
    ],
)
def test_the_verdict_follows_the_numbers(log_index, seines, said):
    words = briefed(log_index, seines)[2]
    assert [phrase for phrase in said if phrase not in words] == []


def test_without_this_springs_seines_the_model_is_used_alone():
    briefing, _, words = briefed(MODEL + 0.2 * NOISE, np.append(SEINES[:-1], np.nan))
    assert briefing.main.method == "level_model" and "seines of 2020 are not in" in words


@pytest.mark.parametrize("first, why", [(0, "have shown no skill"), (17, "testing one takes 15 years")])
def test_a_survey_without_proven_skill_gets_no_forecast(first, why):
    briefing, forecasts, words = briefed(NOISE, first=first)
    assert words.startswith("There is no forecast of SEAMAP Gulf for 2020") and why in words
    assert briefing.latest[["forecast", "low", "high"]].isna().all(axis=None)
    page, numbers = bulletin.draw(briefing.bulletin(), forecasts, briefing.skill, "made up")
    assert numbers.year.max() == 2019 and any(
        "There is no forecast" in text.get_text() for text in page.texts
    )
