"""The predictors as they could have been computed in each past spring, and the state of the latest one.

For each year the water-temperature and salinity regressions are fitted again on earlier years, and the
model is run again for all of them. So a past forecast is the one that would have been issued then.
"""

from dataclasses import dataclass, field
from datetime import date, timedelta
from functools import cached_property

import numpy as np
import pandas as pd

from aztecus.analysis.forecast import weather
from aztecus.analysis.forecast.catches import Catches
from aztecus.analysis.forecast.nursery import MEASURES, Nursery
from aztecus.analysis.forecast.settings import ISSUES, JUNE_FIRST, LEAST_YEARS, MAY_FIRST, issue_day
from aztecus.analysis.forecast.situation import Arrival, Situation
from aztecus.forcing import season
from aztecus.forcing.about import About, Coverage
from aztecus.forcing.bay.salinity import months_fitted_before
from aztecus.forcing.bay.salinity_records import SalinityRecords
from aztecus.forcing.bay.seines import read_seines
from aztecus.forcing.bay.store import Forcing
from aztecus.forcing.bay.water_regressions import read_sondes_c, water_fitted_before
from aztecus.forcing.sources import Sources
from aztecus.forcing.water_temperature import WaterModel
from aztecus.records.reading import Reading

COLUMNS = ["as_of", "issued", "year", *MEASURES, "log_model_sd", "air_c_sd"]
_ENDINGS = 15
"""What a year's own inputs lack is taken from each of so many earlier years in turn."""


@dataclass
class Vintages:
    forcing: Forcing
    sources: Sources
    today: date
    not_refitted: dict[str, list[int]] = field(default_factory=dict)
    """The inputs that may have learnt from later years, and the forecasts that used them."""

    @cached_property
    def _recorded_c(self) -> pd.Series:
        days = self.forcing.air.set_index("date")
        return days.air_c[days.method.isin(["recorded", "generated"])]

    @cached_property
    def _daily(self) -> dict[str, pd.DataFrame]:
        tide = weather.tide_table(self.forcing.tide_m, self.forcing.flooding, self.forcing.abouts[0])
        tables = {"tide": tide, "air": weather.air_table(self._recorded_c)}
        return {name: weather.known_on(name, table, self.today) for name, table in tables.items()}

    @cached_property
    def _salinity(self) -> SalinityRecords | None:
        settings = self.sources.site.salinity
        is_given = settings.assumed or settings.repeat_typical_year
        if is_given or self.forcing.abouts[2].row.kind == "bundled":
            return None
        return SalinityRecords.read(self.sources)

    @cached_property
    def _water_records(self) -> tuple[Reading | None, pd.Series | None]:
        seines = self._salinity.seines if self._salinity else read_seines(self.sources)
        return seines, read_sondes_c(self.sources) if seines else None

    def _water(self, year: int) -> WaterModel:
        warmest_hour = self.forcing.water_settings.warmest_hour
        if not (model := water_fitted_before(*self._water_records, self._recorded_c, warmest_hour, year)):
            self.not_refitted.setdefault("water temperature", []).append(year)
        return model or self.forcing.water_model

    def _tables(self, year: int) -> dict[str, pd.DataFrame]:
        """Each input, as a forecast for `year` has it."""
        months = self.forcing.salinity[self.forcing.salinity.method != "interpolated"]
        if self._salinity:
            months = months_fitted_before(self._salinity, year)
        salinity = weather.known_on("salinity", weather.salinity_table(months), self.today)
        return {name: table.loc[:year] for name, table in {**self._daily, "salinity": salinity}.items()}

    @property
    def first_year(self) -> int:
        """The first that the model can be run for. Every method starts there, so that all learn from the same years."""
        return max(min(about.years, default=self.today.year) for about in self.forcing.abouts)

    def last_year(self, catches: Catches) -> int:
        """This year if any of its tide, air or seines are in. Otherwise the latest with tide and air."""
        tide, air = (set(table.index) for table in self._daily.values())
        if self.today.year in tide | air | set(catches.seines.index):
            return self.today.year
        return max(tide & air, default=self.today.year)

    def _vintage(self, nursery: Nursery, as_of: int) -> list[tuple[object, ...]]:
        years, water = range(self.first_year, as_of + 1), self._water(as_of)
        if not self._salinity and not self.sources.site.salinity.assumed:
            self.not_refitted.setdefault("salinity", []).append(as_of)
        tables = {name: table.reindex(years) for name, table in self._tables(as_of).items()}
        earlier, endings = weather.springs(tables, min(_ENDINGS, len(years) - 1))
        rows: list[tuple[object, ...]] = []
        for issued in ISSUES:
            rows += [
                (as_of, issued, year, *nursery.measures(spring, water, year, issued), 0.0, 0.0)
                for year, spring in zip(years[:-1], earlier, strict=True)
            ]
            own = np.array([nursery.measures(spring, water, as_of, issued) for spring in endings])
            rows.append((as_of, issued, as_of, *own.mean(axis=0), *own.std(axis=0, ddof=1)[:2]))
        return rows

    def predictors(self, nursery: Nursery, catches: Catches) -> pd.DataFrame:
        """COLUMNS, for each year `as_of` that some survey can be forecast in, and each year up to it."""
        counted = catches.indices.loc[self.first_year :]
        years = [
            year
            for year in range(self.first_year, self.last_year(catches) + 1)
            if (counted.loc[: year - 1].count() >= LEAST_YEARS).any()
        ]
        rows = [row for year in years for row in self._vintage(nursery, year)]
        return pd.DataFrame(rows, columns=COLUMNS).round(6)

    def _arrival(self, about: About, table: pd.DataFrame, day: date) -> Arrival:
        name, start = about.row.input, date(day.year, 1, 1)
        known = table.reindex([day.year]).notna().to_numpy()[0, : weather.steps(name, day)]
        if name == "salinity":
            known = known[:: len(weather.SALINITY)][season.month_of_day(day.year)[: (day - start).days]]
        by_day = known.reshape((day - start).days, -1)
        days = np.flatnonzero(by_day.any(axis=1))
        own = about.years.get(day.year, Coverage(kind="unavailable"))
        return Arrival(
            name=name,
            through=start + timedelta(days=int(days[-1])) if days.size else None,
            missing_days=(1 - by_day.mean(axis=1)).sum(),
            preliminary_days=sum(known[first:stop].sum() for first, stop in own.preliminary_hours) / 24,
            is_assumed=own.kind == "assumed",
        )

    def situation(self, catches: Catches) -> Situation:
        """Call it after `predictors`, which finds what cannot be refitted."""
        year = self.last_year(catches)
        issued = JUNE_FIRST if self.today >= issue_day(year, JUNE_FIRST) else MAY_FIRST
        tables = self._tables(year)
        return Situation(
            today=self.today,
            first_year=self.first_year,
            year=year,
            issued=issued,
            is_generated=any(about.row.kind == "bundled" for about in self.forcing.abouts[:2]),
            arrivals=[
                self._arrival(about, tables[about.row.input], issue_day(year, issued))
                for about in self.forcing.abouts
            ],
            not_refitted=self.not_refitted,
        )
