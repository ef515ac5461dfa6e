"""The bundled digest: the small summary of the records that stands in where a user has none."""

from functools import cache
from pathlib import Path

import yaml
from pydantic import BaseModel

from aztecus.errors import InputError
from aztecus.forcing.sources import Sources
from aztecus.forcing.water_temperature import WaterModel
from aztecus.forcing.weather import Climate, TideClimate

FILE = Path(__file__).parents[1] / "data" / "digest.yaml"

_HEADING = """\
# A summary of the records, computed by `snakemake digest`. It is not the record: runs without records
# generate weather around these means. `credits` names whose data each part was computed from.
# Levels are metres on station datum and temperatures Celsius. A salinity row is one month, January to
# August: the low, mid and high shares of the marsh complex, those of shallow water, and the zones' PSU.
"""


class SurveyDigest(BaseModel, frozen=True):
    unit: str
    annual: dict[int, float]
    monthly: dict[int, list[float | None]] = {}


class Digest(BaseModel, frozen=True):
    site: str
    gauge: str
    credits: dict[str, str]
    tide: TideClimate
    air: Climate
    water_temperature: WaterModel
    salinity: dict[int, list[list[float]]]
    salinity_from_seines: list[int] = []
    """Years whose salinity is from seine samples, matched to TxBLEND."""
    salinity_interpolated: dict[int, list[int]] = {}
    """The months that had no salinity of their own."""
    surveys: dict[str, SurveyDigest]

    def text(self) -> str:
        values = self.model_dump()
        return _HEADING + yaml.safe_dump(values, sort_keys=False, default_flow_style=None, width=120)

    def credit(self, name: str) -> str:
        return f"bundled digest for {self.site}, computed from: {self.credits[name]}"


@cache
def packaged() -> Digest:
    return Digest.model_validate(yaml.load(FILE.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)))


def describes(sources: Sources) -> bool:
    """Whether the digest is of the user's bay."""
    return sources.site.name.casefold() == packaged().site.casefold()


def instead_of_records(sources: Sources, name: str, lack: str) -> Digest:
    """The digest, if it may stand in for the input `name`. `lack` says what the records do not have."""
    if sources.mode == "records":
        raise InputError(f"{sources.records}: {lack}. Add it, or set 'inputs: auto' to use the bundled data.")
    digest, site = packaged(), sources.site
    if name in site.borrowed or (describes(sources) and (name != "tide" or site.gauge == digest.gauge)):
        return digest
    lack = "is ignored under 'inputs: bundled'" if sources.mode == "bundled" else lack
    raise InputError(
        f"{sources.records}: {lack}, and the bundled data is for {digest.site} (gauge {digest.gauge}). "
        f"Supply {site.name}'s own, or add {name} to site.borrowed to use the bundled data, labelled as borrowed."
    )
