"""What a set of simulated years rests on: the rows of inputs.csv, and the words for figures and tables."""

from collections.abc import Sequence
from pathlib import Path
from typing import Self

from pydantic import BaseModel

from aztecus.forcing.about import BY_YEAR, About, check_years, read_abouts, spans
from aztecus.forcing.settings import Gaps
from aztecus.forcing.sources import DRIVERS
from aztecus.provenance import Input, Kind, describe
from aztecus.site import Site

_RECRUITMENT = Input(
    input="recruitment",
    kind="modelled",
    source="Matthews 2008",
    note="one seasonal curve for every year; its timing, breadth and total are fitted to the paper's results",
)


class Ledger(BaseModel, frozen=True):
    inputs: list[Input]
    flagged: dict[int, list[str]]
    """Years in which much of an input was filled in, and which inputs."""
    flag_above: float
    checksums: dict[str, str]
    tide_kinds: dict[int, Kind] = {}

    @classmethod
    def of(
        cls, abouts: list[About], site: Site, years: Sequence[int], flag_above: float = Gaps().flag_above
    ) -> Self:
        by_year = [about for about in abouts if about.row.input in BY_YEAR]
        check_years(by_year, years)
        rows = [about.over(years) for about in abouts]
        given = [
            Input(input=name, kind=numbers.kind, source=numbers.source)
            for name, numbers in [("habitat", site.habitat), ("marsh_edge", site.marsh_edge)]
        ]
        flagged = {
            year: [about.row.input for about in by_year if about.years[year].filled_fraction > flag_above]
            for year in years
        }
        return cls(
            inputs=[*rows[: len(DRIVERS)], _RECRUITMENT, *given, *rows[len(DRIVERS) :]],
            flagged={year: names for year, names in flagged.items() if names},
            flag_above=flag_above,
            checksums={name: digest for about in abouts for name, digest in about.checksums.items()},
            tide_kinds={
                year: about.years[year].kind
                for about in by_year
                if about.row.input == "tide"
                for year in years
            },
        )

    @classmethod
    def gather(cls, folder: Path, site: Site, years: Sequence[int], flag_above: float | None = None) -> Self:
        """From what the forcing rules wrote. Without `flag_above`, for the drivers alone."""
        names = DRIVERS if flag_above is None else (*DRIVERS, "surveys")
        abouts = read_abouts(folder / f"about_{name}.json" for name in names)
        return cls.of(abouts, site, years, 1 if flag_above is None else flag_above)

    def statement(self, *surveys: str) -> str:
        """The drivers, whatever was assumed, and the named surveys."""
        return describe(
            row for row in self.inputs if row.input in (*DRIVERS, *surveys) or row.kind == "assumed"
        )

    @property
    def caution(self) -> str:
        """A sentence naming the flagged years, or nothing."""
        names = dict.fromkeys(name for names in self.flagged.values() for name in names)
        parts = [f"{name} in {spans(y for y in self.flagged if name in self.flagged[y])}" for name in names]
        return f"Over {self.flag_above:.0%} was filled in: {'; '.join(parts)}." if parts else ""

    def write(self, path: Path) -> None:
        path.write_text(self.model_dump_json(indent=1), encoding="utf-8")

    @classmethod
    def read(cls, path: Path) -> Self:
        return cls.model_validate_json(path.read_bytes())
