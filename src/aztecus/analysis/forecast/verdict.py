"""What one survey's track record shows, in sentences computed from its scores."""

import pandas as pd

from aztecus.analysis.forecast.latest import has_skill
from aztecus.analysis.forecast.settings import CANDIDATES, ISSUES, PREFERRED, RANGE, RIVALS
from aztecus.provenance import listed

SELECTION = (
    "These methods were chosen among 42 tried on SEAMAP Gulf in 1997-2019, "
    "so their skill in those years is likely to overstate that in new ones."
)


class Verdict:
    """Of one survey and issue date. It judges `method`, or else the first of PREFERRED that has been scored."""

    def __init__(
        self,
        skill: pd.DataFrame,
        differences: pd.DataFrame,
        survey: str,
        issued: str,
        method: str | None = None,
    ) -> None:
        def own(table: pd.DataFrame) -> pd.DataFrame:
            return table[(table.survey == survey) & (table.issued == issued)]

        self.issued = ISSUES[issued]
        self.scores = own(skill).dropna(subset="skill").set_index("method")
        self.leads = own(differences).set_index(["method", "rival"])
        self.method = next((name for name in (method, *PREFERRED) if name in self.scores.index), None)

    def _lead(self, method: str, rival: str) -> str:
        lead = self.leads.loc[method, rival]
        return f"{lead.difference:+z.2f} ({lead.difference_low:+z.2f} to {lead.difference_high:+z.2f})"

    def _beats(self, method: str, rival: str) -> bool:
        return bool(self.leads.difference_low[method, rival] > 0)

    def score(self, label: str) -> str:
        if not self.method:
            return f"{label} has too few years to test a forecast on {self.issued}."
        own = self.scores.loc[self.method]
        others = [name for name in CANDIDATES if name != self.method and name in self.scores.index]
        their = [f"{self.scores.skill[name]:z.2f} from {CANDIDATES[name]}" for name in others]
        beside = f", against {listed(their)}" if their else ""
        judged = (
            ""
            if own.skill_low > 0
            else " That cannot be told from chance."
            if has_skill(own)
            else f" With an ordinary R² of {own.r2:z.2f}, that is no skill."
        )
        return (
            f"{label}, {own.first_year:.0f}-{own.last_year:.0f}, on {self.issued}: skill is {own.skill:z.2f} "
            f"(95% interval {own.skill_low:z.2f} to {own.skill_high:z.2f}) from {CANDIDATES[self.method]}"
            f"{beside}.{judged} The {RANGE:.0%} range held {own.coverage * own.n:.0f} of {own.n} years."
        )

    def rivals(self) -> str:
        """The lead over each rival, with its interval."""
        method = self.method
        if not method or not (rivals := [rival for rival in RIVALS if (method, rival) in self.leads.index]):
            return ""
        leads = listed(f"{self._lead(method, rival)} over {RIVALS[rival]}" for rival in rivals)
        return f"On {self.issued} its lead in skill, with 95% intervals, is {leads}."

    def meaning(self) -> str:
        """Whom it clearly beats, where the gain comes from, and whether the model is better than a thermometer."""
        method, words = self.method, []
        if not method or not has_skill(self.scores.loc[method]):
            return ""
        rivals = [rival for rival in RIVALS if (method, rival) in self.leads.index]
        if beaten := [RIVALS[rival] for rival in rivals if self._beats(method, rival)]:
            words.append(f"is clearly better than {listed(beaten)}")
        if unbeaten := [RIVALS[rival] for rival in rivals if not self._beats(method, rival)]:
            words.append(f"has not been shown to beat {listed(unbeaten).replace(' and ', ' or ')}")
        words = [f"The forecast from {CANDIDATES[method]} {', but '.join(words)}."] if words else []
        if all((name, "level") in self.leads.index for name in CANDIDATES):
            model, seines, both = (self.leads.difference[name, "level"] for name in CANDIDATES)
            if both > 0 and max(model, seines) > both / 2:
                carrier = "seines carry" if seines > model else "model carries"
                words.append(
                    f"The {carrier} most of the gain over the level alone: seines add {seines:z.2f}, "
                    f"the model {model:z.2f} and the two together {both:z.2f}."
                )
        if (pair := ("level_model", "level_air")) in self.leads.index:
            judged = "beats" if self._beats(*pair) else "has not been shown to beat"
            words.append(
                f"The model alone {judged} a thermometer: its lead over spring air is {self._lead(*pair)}."
            )
        return " ".join(words)
