"""The `site` section of the config: everything that makes one bay differ from another."""

from typing import Annotated, Literal, Self
from zoneinfo import ZoneInfo

from pydantic import Field, field_validator, model_validator

from aztecus.provenance import Kind
from aztecus.settings import Settings, option, parameter

LonLat = tuple[Annotated[float, Field(ge=-180, le=180)], Annotated[float, Field(ge=-90, le=90)]]
Share = Annotated[float, Field(ge=0, le=1)]


class Sourced(Settings):
    """Numbers that inputs.csv lists with where they came from."""

    kind: Kind = option("assumed", "observed, derived or assumed")
    source: str = option("the config", "Where the numbers are from")


class Habitat(Sourced):
    """The bay's shrimp habitat, as equal cells."""

    area_ha: float = parameter(..., "ha", "published", "Area of all shrimp habitat", gt=0)
    marsh_cells: int = parameter(..., "cells", "published", "Marsh vegetation", ge=1, le=1000)
    edge_cells: int = parameter(..., "cells", "published", "Non-vegetated marsh edge (NVME)", ge=1, le=1000)
    open_cells: int = parameter(..., "cells", "published", "Shallow open water (SOW)", ge=0, le=1000)


class MarshEdge(Sourced):
    """The elevation of the marsh edge on the gauge's station datum, which rises with the sea."""

    elevation_m: float = parameter(..., "m", "published", "Elevation in the survey year", ge=-20, le=20)
    year: int = parameter(..., "year", "published", "The survey year", ge=1900, le=2200)
    rise_m_yr: float = parameter(..., "m/yr", "published", "Relative sea-level rise", ge=-0.1, le=0.1)
    flooding_depth_m: float = parameter(
        0.1, "m", "published", "Depth that opens the marsh to shrimp", ge=0, le=1
    )


class Region(Settings):
    """A box on the map that holds a known share of the marsh."""

    south_west: LonLat = option(..., "Longitude and latitude")
    north_east: LonLat = option(..., "Longitude and latitude")
    marsh_share: float = parameter(..., "-", "assumed", "Share of the bay's marsh in the box", ge=0, le=1)


class ZoneShares(Settings):
    """Shares of the low, mid and high zones."""

    marsh_complex: tuple[Share, Share, Share] = parameter(..., "-", "assumed", "Low, mid, high")
    shallow_water: tuple[Share, Share, Share] = parameter(..., "-", "assumed", "Low, mid, high")

    @model_validator(mode="after")
    def _whole(self) -> Self:
        if any(abs(sum(shares) - 1) > 0.02 for shares in (self.marsh_complex, self.shallow_water)):
            raise ValueError("each area's three shares must add up to 1")
        return self


class Salinity(Settings):
    """How salinity at points becomes shares of each habitat."""

    txblend: bool = option(False, "The records in txblend/ and twdb/ are of this bay")
    regions: dict[str, Region] = option(
        {}, "Where the marsh is; what is left is spread over the rest of the bay"
    )
    marsh_spread: float = parameter(
        0.0,
        "-",
        "fitted",
        "Share of the marsh that lies like the shallow water; regions place the rest. 0 if you set regions",
        ge=0,
        lt=1,
    )
    sondes: dict[str, LonLat] = parameter({}, "degrees", "assumed", "Positions of the sondes in twdb/")
    repeat_typical_year: bool = option(False, "Give the simulated years that lack salinity the others' mean")
    assumed: ZoneShares | None = option(None, "Constant shares, used in place of all records")

    @model_validator(mode="after")
    def _at_most_all(self) -> Self:
        if sum(region.marsh_share for region in self.regions.values()) > 1.0001:
            raise ValueError("the regions' marsh_share values add up to more than 1")
        return self


class Survey(Settings):
    """A catch series to compare production with."""

    label: str = option(..., "Its name on figures")
    records: Literal["seamap", "tpwd_bay_trawl", "tpwd_bag_seine", "landings"] = option(
        ..., "What it is read from"
    )
    zones: list[int] = option([], "SEAMAP statistical zones to average; empty means all")
    states: list[str] = option([], "States whose landings are summed; empty means all")


class Site(Settings):
    """A bay. A config that gives another `name` inherits nothing from the default site."""

    name: str = option(..., "The bay's name, for figures and the report", min_length=1, max_length=60)
    utc_offset_h: int = option(..., "Local standard time minus UTC", ge=-12, le=14)
    time_zone: str = option("America/Chicago", "The clock that field samples were timed by")
    gauge: str = option(..., "NOAA CO-OPS tide gauge", pattern=r"^[A-Za-z0-9_-]+$")
    neighbour_gauges: list[str] = option([], "Gauges whose residuals fill long gaps, nearest first")
    air_stations: list[str] = option(..., "GHCN-Daily stations, spliced in this order of preference")
    air_fill_stations: list[str] = option([], "Stations that fill the remaining days by regression")
    seines: Literal["tpwd", "barataria", "none"] = option("none", "The records folder of shoreline samples")
    borrowed: list[Literal["tide", "air", "water_temperature", "salinity"]] = option(
        [], "Inputs that come from another bay. They are labelled so, and may be the bundled ones"
    )
    habitat: Habitat
    marsh_edge: MarshEdge
    salinity: Salinity = Salinity()
    surveys: dict[str, Survey | None] = option({}, "Catch series by name; null drops one")
    landmarks: dict[str, LonLat] = option({}, "Gauges and stations to mark on the map")

    @field_validator("time_zone")
    @classmethod
    def _known_zone(cls, name: str) -> str:
        try:
            ZoneInfo(name)
        except (KeyError, ValueError, OSError):
            raise ValueError(f"'{name}' is no time zone. Use a name such as America/Chicago") from None
        return name

    @property
    def chosen_surveys(self) -> dict[str, Survey]:
        return {name: survey for name, survey in self.surveys.items() if survey is not None}
