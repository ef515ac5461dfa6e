"""The `croaker` section of the config."""

from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from aztecus.forcing.shelf.settings import OxygenSettings, TemperatureSettings
from aztecus.settings import Settings, option, parameter

PAPER_SUPER_INDIVIDUALS = 20_000

Rate = Annotated[float, Field(ge=0, le=2)]
Positive = Annotated[float, Field(gt=0, le=1e5)]
Share = Annotated[float, Field(ge=0, le=1)]
Multiplier = Annotated[float, Field(ge=0.05, le=10)]
Celsius = Annotated[float, Field(ge=0, le=40)]


def _published(default: Any, unit: str, description: str, **bounds: Any) -> Any:
    return parameter(default, unit, "published", description, **bounds)


class Growth(Settings):
    """Table 2. Three values are for fish under 9 g, of 9 to 62 g, and over 62 g."""

    ca: float = _published(0.405, "g/g/day", "Intercept of maximum consumption", gt=0, le=2)
    cb: float = _published(-0.342, "-", "Slope of maximum consumption (printed unsigned)", ge=-1, le=0)
    ra: tuple[Rate, Rate, Rate] = _published((0.0094, 0.003, 0.003), "g O2/g/day", "Intercept of respiration")
    oxy: tuple[Positive, Positive, Positive] = _published(
        (3.68, 3.68, 3.43), "g/g O2", "Prey per g of oxygen"
    )
    egestion: float = _published(0.1, "-", "Share of consumption egested", ge=0, le=0.5)
    excretion: float = _published(0.1, "-", "Share of assimilated food excreted", ge=0, le=0.4)
    dynamic_action: float = _published(0.172, "-", "Share of assimilated food spent on it", ge=0, le=0.4)
    prey_j_g: tuple[Positive, Positive, Positive] = _published(
        (3687.8, 3687.8, 3954.6), "J/g", "Energy density of prey"
    )
    croaker_j_g: float = _published(5100, "J/g", "Energy density of croaker", ge=1000, le=20_000)


class Mortality(Settings):
    """Table 1 and Fig. 5. Two values are for Louisiana and Texas."""

    egg: float = _published(0.4984, "1/day", "Mortality of eggs", ge=0, le=2)
    yolk_sac: float = _published(0.1645, "1/day", "Mortality of yolk-sac larvae", ge=0, le=2)
    ocean_larva: float = _published(0.09, "1/day", "Mortality of ocean larvae", ge=0, le=2)
    estuary_larva: tuple[Rate, Rate] = _published((0.0387, 0.0414), "1/day", "Mortality of estuary larvae")
    early_juvenile: tuple[Rate, Rate] = _published((0.0233, 0.0412), "1/day", "Mortality of early juveniles")
    late_juvenile: tuple[Rate, Rate] = _published((0.0185, 0.0305), "1/day", "Mortality of late juveniles")
    adult: float = _published(0.0012, "1/day", "Mortality of adults", ge=0, le=0.05)
    starvation_share: float = _published(0.5, "-", "Share of expected weight that kills", ge=0, lt=1)
    crowding_slope: float = parameter(
        0.25, "-", "assumed", "Rise of Fig. 5's multiplier per unit of standardized abundance", gt=0, le=1
    )
    crowding_km: float = _published(1.0, "km", "Side of the squares that crowding is felt in", ge=1, le=100)


class Movement(Settings):
    """Table 3 and avoidance. The four seasons start on 16 April, 16 June, 16 September and 17 December."""

    speed_lengths_s: float = _published(3.0, "body lengths/s", "Sustained swimming speed", ge=0, le=20)
    h1: float = _published(0.9, "-", "Height of the curve for inertial velocity", ge=0, lt=1)
    h2: float = _published(0.99, "-", "Height of the curve for random velocity", ge=0, le=1)
    optimum_c: tuple[Celsius, Celsius, Celsius, Celsius] = _published(
        (26.0, 29.0, 26.0, 21.0), "C", "Optimal temperature"
    )
    sigma_c: tuple[Positive, Positive, Positive, Positive] = _published(
        (3.0, 4.0, 3.0, 4.0), "C", "Width of the curves"
    )
    avoid_below_mg_l: float = _published(2.0, "mg/l", "Oxygen that triggers avoidance", ge=0, le=7)
    velocity_after_avoidance: float = parameter(
        1.0,
        "-",
        "assumed",
        "Share of its velocity that a fish keeps: 0 stops, and -1 turns round",
        ge=-1,
        le=1,
    )


class Exposure(Settings):
    """Table 4. Three values are the no-effect oxygen in mg/l, alpha and beta of Eq. 9."""

    growth: tuple[Positive, Positive, Positive] = _published((3.35, 110.78, 21.06), "mg/l, -, mg/l", "Growth")
    reproduction: tuple[Positive, Positive, Positive] = _published(
        (4.4, 1.25, 2.16), "mg/l, -, mg/l", "Reproduction"
    )
    survival: tuple[Positive, Positive, Positive] = _published(
        (1.35, 2.89, 1.03), "mg/l, -, mg/l", "Survival"
    )
    repair_per_hour: float = _published(0.21, "1/hour", "Fastest recovery of growth vitality", gt=0, le=1)
    oldest_age: int = _published(2, "years", "Oldest age that low oxygen harms", ge=0, le=7)


_DEVELOPMENT = "Coefficients of Eq. 1, egg to estuary larva"
_FEEDING = "Multipliers of consumption under 9 g, at 9 to 62 g and over 62 g"
_RESPIRATION = "Multiplier of respiration over 62 g"
_CROWDING = "Late juveniles in a cell at a standardized abundance of 1"
_Development = tuple[Positive, Positive, Positive, Positive]
_Feeding = tuple[Multiplier, Multiplier, Multiplier]


class Fitted(Settings):
    """What calibrate_croaker finds on the shelf built from the records."""

    development: _Development = parameter((0.0862, 0.058, 0.00434, 0.00842), "1/day", "fitted", _DEVELOPMENT)
    feeding: _Feeding = parameter((1.0, 1.0, 1.16), "-", "fitted", _FEEDING)
    adult_respiration: Multiplier = parameter(1.2, "-", "fitted", _RESPIRATION)
    crowding_per_km2: float = parameter(3670.0, "1/km2", "fitted", _CROWDING, gt=0, le=1e12)


class FittedIdealised(Fitted):
    """What calibrate_croaker finds on the idealised shelf."""

    development: _Development = parameter((0.0861, 0.0579, 0.00433, 0.00841), "1/day", "fitted", _DEVELOPMENT)
    feeding: _Feeding = parameter((1.0, 1.01, 1.07), "-", "fitted", _FEEDING)
    adult_respiration: Multiplier = parameter(1.11, "-", "fitted", _RESPIRATION)
    crowding_per_km2: float = parameter(3450.0, "1/km2", "fitted", _CROWDING, gt=0, le=1e12)


class Model(Settings):
    """The fish, apart from what is fitted."""

    super_individuals: int = option(512, "In each age class; the paper has 20,000", ge=16, le=100_000)
    growth: Growth = Growth()
    mortality: Mortality = Mortality()
    movement: Movement = Movement()
    exposure: Exposure = Exposure()


class Design(Settings):
    """The simulations."""

    years: int = option(140, "Length of each run, with its spin-up", ge=2, le=1000)
    spin_up_years: int = option(40, "Years before hypoxia starts, shared by all runs", ge=1, le=999)
    averaged_years: int = option(40, "Last years of a run that results are averaged over", ge=1, le=999)
    series: int = option(12, "Random series of mild, intermediate and severe years", ge=1, le=1000)
    series_odds: tuple[Share, Share, Share] = _published(
        (0.18, 0.52, 0.30), "-", "Chance of a mild, an intermediate and a severe year in a series"
    )
    checks: bool = option(True, "Repeat the study with fewer fish and other values of the unstated inputs")
    robustness_draws: int = option(20, "Settings of the unstated inputs that the checks try", ge=2, le=1000)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.spin_up_years + self.averaged_years > self.years:
            raise ValueError(
                f"spin_up_years ({self.spin_up_years}) and averaged_years ({self.averaged_years}) must fit "
                f"in years ({self.years}): lower them, or raise years"
            )
        if abs(sum(self.series_odds) - 1) > 1e-6:
            raise ValueError(f"series_odds must add up to 1, not {sum(self.series_odds):g}")
        return self


class CroakerSettings(Model, Design):
    """The croaker model of Rose et al. 2018."""

    temperature: TemperatureSettings = TemperatureSettings()
    oxygen: OxygenSettings = OxygenSettings()
    fitted: Fitted = Fitted()
    fitted_idealised: FittedIdealised = FittedIdealised()

    def model(self) -> Model:
        return Model(**{name: getattr(self, name) for name in Model.model_fields})

    def fitted_on(self, idealised: bool) -> Fitted:
        return self.fitted_idealised if idealised else self.fitted

    def without(self, *names: str) -> dict[str, Any]:
        """As `plain`, less the settings that a rule does not use."""
        return self.model_dump(mode="json", exclude=set(names))
