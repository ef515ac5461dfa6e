"""Puts the latest forecast and its track record together, as the study's findings and as the bulletin."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from aztecus.analysis.forecast import findings
from aztecus.analysis.forecast.bulletin import Bulletin
from aztecus.analysis.forecast.catches import Catches, seine_survey
from aztecus.analysis.forecast.findings import amount, day_in_words, days
from aztecus.analysis.forecast.latest import ISSUED, UNTESTED, drivers, vintage_of
from aztecus.analysis.forecast.settings import CANDIDATES, ISSUES, JUNE_FIRST, PREFERRED, RANGE
from aztecus.analysis.forecast.situation import Arrival, Situation
from aztecus.analysis.forecast.verdict import SELECTION, Verdict
from aztecus.site import Site

_COMPARED = {
    "tide": ("flooded", "marsh flooded {:.0%} (usual {:.0%})"),
    "air": ("air_c", "{:.1f} °C (usual {:.1f})"),
    "salinity": ("salty_marsh", "salty marsh {:.0%} (usual {:.0%})"),
}


def _reach(arrival: Arrival) -> str:
    if not arrival.through:
        return "not in"
    if arrival.is_assumed:
        return "assumed"
    words = [f"{arrival.through.day} {arrival.through:%B}"]
    words += [f"{days(arrival.missing_days)} missing"] * bool(arrival.missing_days)
    words += [f"{days(arrival.preliminary_days)} preliminary"] * bool(arrival.preliminary_days)
    return "; ".join(words)


@dataclass(frozen=True)
class Briefing:
    site: Site
    now: Situation
    catches: Catches
    predictors: pd.DataFrame
    latest: pd.DataFrame
    skill: pd.DataFrame
    differences: pd.DataFrame

    @property
    def main(self) -> pd.Series:
        """The site's first survey that has a track record, whatever its skill."""
        tested = self.latest[self.latest.status != UNTESTED]
        return (tested if len(tested) else self.latest).iloc[0]

    def label(self, survey: str) -> str:
        return self.site.chosen_surveys[survey].label

    def _answer(self, row: pd.Series) -> str:
        return findings.answer(row, self.label(row.survey), self.catches.units.get(row.survey, "index"))

    def _verdict(self, survey: str, issued: str, method: str | None = None) -> Verdict:
        return Verdict(self.skill, self.differences, survey, issued, method)

    def _is_circular(self, survey: str, method: str | None) -> bool:
        """Whether the seines are forecasting their own index."""
        return survey == seine_survey(self.site) and method == PREFERRED[0]

    def _score(self, survey: str, issued: str, method: str | None = None) -> str:
        verdict = self._verdict(survey, issued, method)
        is_circular = self._is_circular(survey, verdict.method)
        return verdict.score(self.label(survey)) + (f" {findings.OWN_SEINES}" if is_circular else "")

    @property
    def _others(self) -> list[pd.Series]:
        return [row for _, row in self.latest.iterrows() if row.survey != self.main.survey]

    @property
    def _cautions(self) -> list[str]:
        issued = findings.cautions(self.main, self.now) if self.main.status == ISSUED else []
        return issued + self.catches.notes

    def findings(self, index: pd.DataFrame) -> list[str]:
        if self.latest.empty:
            return [findings.no_surveys(self.site.name)]
        main, now, answer = self.main, self.now, self._answer(self.main)
        if now.is_old:
            answer = f"{answer[:-1]}; the inputs end that year, so run `fetch` for {now.today.year}."
        words = [answer, "" if now.is_old else findings.timing(now), *self._cautions]
        for issued in sorted(ISSUES, key=lambda each: each != now.issued):
            verdict = self._verdict(main.survey, issued)
            words += [self._score(main.survey, issued), f"{verdict.rivals()} {verdict.meaning()}".strip()]
        words += [
            f"{self._answer(row)} {self._score(row.survey, now.issued, row.method)}" for row in self._others
        ]
        if main.status != UNTESTED:
            words += [SELECTION, findings.hindsight(now), findings.index(index, self.label(main.survey))]
        return [sentence for sentence in words if sentence]

    def _inputs(self) -> list[tuple[str, str, str]]:
        now, main, rows = self.now, self.main, []
        vintage = vintage_of(self.predictors, now.year, now.issued)
        for arrival in now.arrivals:
            column, words = _COMPARED[arrival.name]
            compared = words.format(vintage[column].iloc[-1], vintage[column].iloc[:-1].mean())
            has_april = bool(arrival.through and arrival.through.month >= 4)
            rows.append((findings.NAMES[arrival.name].capitalize(), _reach(arrival), compared * has_april))
        seines = np.exp(self.catches.log_seines(now.issued).loc[now.first_year : now.year])
        reach = compared = ""
        if now.year in seines.index:
            reach = "31 May" if now.issued == JUNE_FIRST else "30 April"
            usual = f" (usual {amount(np.exp(np.log(seines.iloc[:-1]).mean()))})" if len(seines) > 1 else ""
            unit = self.catches.units.get(seine_survey(self.site) or "", "")
            compared = f"{amount(seines[now.year])} {unit}".strip() + usual
        last = self.catches.indices[main.survey][main.last_index]
        return [
            *rows,
            ("Bag seines", reach or "not in", compared),
            ("Last index", f"{main.last_index:.0f}", f"{amount(last)} (average {amount(main.average)})"),
        ]

    def _briefly(self, row: pd.Series) -> str:
        if row.status != ISSUED:
            method = "" if row.status == UNTESTED else f" from {CANDIDATES[row.method]}"
            return f"{self.label(row.survey)}: {row.status}{method}, so no forecast."
        unit = self.catches.units.get(row.survey, "index")
        doubt = ", not clear of chance" * bool(row.skill_low <= 0)
        circular = ", partly arithmetic" * self._is_circular(row.survey, row.method)
        return (
            f"{self.label(row.survey)}: {amount(row.forecast)}{f' {unit}' * (unit != 'index')} "
            f"({amount(row.low)} to {amount(row.high)}; skill {row.skill:.2f}{doubt}{circular})."
        )

    def bulletin(self) -> Bulletin:
        now, site = self.now, self.site.name
        title = f"Brown shrimp forecast, summer {now.year}"
        if self.latest.empty:
            return Bulletin(title=title, subtitle=site, answer=findings.no_surveys(site))
        main, label = self.main, self.label(self.main.survey)
        unit, is_issued = self.catches.units.get(main.survey, "index"), main.status == ISSUED
        page = Bulletin(
            title=title,
            subtitle=f"{label}, from the spring in {site}. Forecast of {day_in_words(now.day)}.",
            answer=self._answer(main),
            warning=findings.timing(now).replace("`", ""),
            survey=main.survey,
            issued=now.issued,
            axis_label=f"{label} ({unit})",
            observed=self.catches.indices[main.survey].loc[now.first_year : now.year].dropna().to_dict(),
            withheld_year=None if is_issued else now.year,
            cautions=self._cautions,
            others=[self._briefly(row) for row in self._others],
        )
        if main.status == UNTESTED:
            return page
        verdict = [self._score(main.survey, now.issued), self._verdict(main.survey, now.issued).meaning()]
        more = {
            "average": main.average,
            "inputs": self._inputs(),
            "verdict": [*filter(None, verdict), SELECTION],
        }
        if is_issued:
            more["drivers"] = drivers(main, vintage_of(self.predictors, now.year, now.issued), self.catches)
            more["key_numbers"] = [
                (amount(main.forecast), f"forecast ({unit}); the average is {amount(main.average)}"),
                (f"{amount(main.low)} to {amount(main.high)}", f"{RANGE:.0%} range"),
                (findings.chance(main.chance_above_average), "chance of an above-average summer"),
            ]
        return page.model_copy(update=more)
