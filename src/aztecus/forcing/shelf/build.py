"""Builds the shelf from whichever records there are, and says what each part of it is."""

from pathlib import Path

import numpy as np

from aztecus.errors import InputError
from aztecus.forcing.shelf import idealised, oxygen, regrid
from aztecus.forcing.shelf.grid import Shelf
from aztecus.forcing.shelf.settings import SEVERITIES, OxygenSettings
from aztecus.forcing.shelf.sources import Sources
from aztecus.provenance import Input, checksums
from aztecus.records.declared import facts_for
from aztecus.records.spatial import shelf as read
from aztecus.records.spatial.shelf_folder import ShelfFiles, shelf_files

Fields = tuple[np.ndarray, np.ndarray, np.ndarray]


def _refuse_missing(files: ShelfFiles, records: Path, casts_needed: bool) -> None:
    needed = {
        "depth_4min.asc": files.depth,
        "bottom_temp": files.temperature,
        "surface_chl": files.chlorophyll,
    }
    if casts_needed:
        needed["bottom_oxygen"] = files.casts
    if missing := [name for name, found in needed.items() if not found]:
        raise InputError(
            f"{records / 'shelf'} lacks {', '.join(missing)}. Run `snakemake --cores 1 fetch`, or set "
            "inputs=bundled to run the croaker study on an idealised shelf."
        )


def _stated(path: Path, usual: Input) -> Input:
    """What provenance.yaml says of a file overrides what is usual for it."""
    stated = facts_for(path).model_dump(include={"kind", "source"}, exclude_none=True)
    return usual.model_copy(update=stated)


def _recorded_fields(files: ShelfFiles) -> tuple[Fields, list[Input]]:
    coarse = read.read_depth(files.depth[0])
    depth = regrid.depth_m(coarse, read.read_soundings(files.fine_depth[0]) if files.fine_depth else None)
    warmth, warmth_filled = regrid.monthly(read.read_temperature(files.temperature), depth > 0, coarse)
    food, food_filled = regrid.monthly(read.read_chlorophyll(files.chlorophyll), depth > 0)
    depths = " and ".join(path.name for path in files.fine_depth + files.depth)
    inputs = [
        Input(input="shelf_depth", kind="derived", source=depths),
        Input(
            input="bottom_temperature",
            kind="modelled",
            source="HYCOM monthly climatology",
            filled_fraction=warmth_filled,
            note="Water beyond the shelf break, and bays without a value, take the nearest shelf value.",
        ),
        Input(
            input="chlorophyll",
            kind="derived",
            source="MODIS monthly climatology",
            filled_fraction=food_filled,
            note="Bays without a value take the nearest value.",
        ),
    ]
    firsts = (files.depth[0], files.temperature[0], files.chlorophyll[0])
    return (depth, warmth, food), [_stated(path, each) for path, each in zip(firsts, inputs, strict=True)]


def _frequency(files: ShelfFiles) -> tuple[np.ndarray, Input]:
    if not files.casts:
        source = "The package's summary of SEAMAP casts, scaled to the paper's means"
        table = np.array(idealised.read_digest()["hypoxia_frequency"])
        return table, Input(input="oxygen_maps", kind="bundled", source=source)
    casts = oxygen.on_the_shelf(read.read_casts(files.casts))
    return oxygen.hypoxia_frequency(casts), Input(
        input="oxygen_maps",
        kind="reconstructed",
        source=f"Frequency of hypoxia in {len(casts):,} SEAMAP casts, scaled to the paper's means",
        first=str(casts.date.min().date()),
        last=str(casts.date.max().date()),
    )


def _oxygen(
    files: ShelfFiles, depth_m: np.ndarray, settings: OxygenSettings
) -> tuple[np.ndarray, list[Input]]:
    maps, inputs = np.empty((len(SEVERITIES), *depth_m.shape), np.float32), []
    if len(settings.grids()) < len(SEVERITIES):
        frequency, source = _frequency(files)
        maps, inputs = oxygen.oxygen_maps(frequency, depth_m, settings), [source]
    for number, severity in enumerate(SEVERITIES):
        if settings.grid(severity):
            path = Path(settings.grid(severity))
            maps[number], left_out = oxygen.own_map(read.read_oxygen(path), depth_m > 0)
            own = Input(
                input=f"own_{severity}_oxygen",
                kind="derived",
                source=path.name,
                filled_fraction=left_out,
                note="Water without a value is normoxic.",
            )
            inputs.append(_stated(path, own))
    return maps, inputs


def build_shelf(records: Path, inputs: str, settings: OxygenSettings) -> tuple[Shelf, Sources]:
    """`inputs` is the config's. Depth, temperature and chlorophyll are real together or not at all."""
    files = ShelfFiles([], [], [], [], [], []) if inputs == "bundled" else shelf_files(records)
    own_grids = [Path(name) for name in settings.grids()]
    if len(own_grids) == len(SEVERITIES):
        files = files._replace(casts=[])
    real = inputs == "records" or any((files.depth, files.fine_depth, files.temperature, files.chlorophyll))
    if real:
        _refuse_missing(files, records, inputs == "records" and len(own_grids) < len(SEVERITIES))
        fields, used = _recorded_fields(files)
    else:
        if own_grids:
            raise InputError(
                f"{own_grids[0]}: an oxygen grid needs the real coast, and this run's shelf is idealised. "
                "Run `snakemake --cores 1 fetch` for the shelf's records, and leave inputs at auto."
            )
        fields = idealised.idealised_fields(idealised.read_digest())
        source = "A straight coast with the real shelf's areas and monthly means by depth"
        used = [Input(input="idealised_shelf", kind="bundled", source=source)]
    maps, oxygen_used = _oxygen(files, fields[0], settings)
    hashes = checksums([*files._replace(extent=[]).paths(), *own_grids], records)
    return Shelf(*fields, maps), Sources(idealised=not real, inputs=used + oxygen_used, checksums=hashes)


def digest_records(records: Path) -> dict[str, object]:
    """The summary that the package carries as data/croaker/shelf.json."""
    files = shelf_files(records)
    shelf, _ = build_shelf(records, "records", OxygenSettings())
    if not files.extent:
        raise InputError(f"{records / 'shelf'} lacks hypoxia_extent_formatted.csv. Run the fetch target.")
    casts = oxygen.on_the_shelf(read.read_casts(files.casts))
    return idealised.summarise(shelf, casts, read.read_extent(files.extent[0]))
