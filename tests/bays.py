"""The default bay's prepared inputs, for tests."""

from pathlib import Path

from aztecus.config import load_config
from aztecus.forcing.bay.in_memory import prepare
from aztecus.forcing.sources import Sources


def sources(records="absent", mode="auto", **site):
    return Sources(records=Path(records), mode=mode, site=load_config({"site": site}).site)


def forcing(records="absent"):
    config = load_config()
    return prepare(sources(records), config.forcing, config.seed)[0]
