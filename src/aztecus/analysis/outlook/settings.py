"""The `outlook` section of the config."""

from datetime import date

from aztecus.analysis.bay.settings import Scenario, ScenarioName
from aztecus.settings import Settings, option, parameter


class StockSynthesis(Settings):
    """How the index is numbered in a Stock Synthesis 3 data file."""

    fleet: int = option(1, "The number of a new survey fleet; fleet 1 is usually the fishery", ge=1, le=999)
    month: float = option(7.0, "The survey's month", ge=1, lt=13)
    variable: int = option(1, "The environmental variable's number", ge=1, le=999)


class OutlookSettings(Settings):
    """The outlook target."""

    as_of: date | None = option(
        None, "Give the outlook from this day's knowledge; null uses the records' last day"
    )
    what_ifs: dict[ScenarioName, Scenario | None] = option(
        {}, "Scenarios to give with the fitted values' uncertainty; null drops one", max_length=100
    )
    curve_draws: int = option(40, "How many of the plausible sets of fitted values to use", ge=2, le=40)
    sobol_samples: int = option(512, "Base sample size, rounded up to a power of 2", ge=4, le=65_536)
    sobol_years: int = option(3, "Years that each Sobol sample is averaged over", ge=1, le=100)
    model_error_log_se: float | None = parameter(
        None,
        "log units",
        "estimated",
        "The index's error as a measure of abundance; null estimates it from the first survey",
        ge=0,
        le=5,
    )
    ss3: StockSynthesis = StockSynthesis()

    @property
    def chosen_what_ifs(self) -> dict[str, Scenario]:
        return {name: scenario for name, scenario in self.what_ifs.items() if scenario is not None}
