"""Where the shelf's files are in a records folder. The Snakefile imports this, so it stays light."""

from pathlib import Path
from typing import NamedTuple

from aztecus.records.folder import data_files, seamap_files


class ShelfFiles(NamedTuple):
    """Each list is empty where there is no such file."""

    depth: list[Path]
    fine_depth: list[Path]
    temperature: list[Path]
    chlorophyll: list[Path]
    casts: list[Path]
    extent: list[Path]
    hauls: list[Path]
    """SEAMAP's files, any of which may hold bottom temperatures."""

    def paths(self) -> list[Path]:
        return [path for group in self for path in group]


def shelf_files(records: Path) -> ShelfFiles:
    folder = records / "shelf"

    def named(name: str) -> list[Path]:
        return [folder / name] if (folder / name).is_file() else []

    def grids(name: str) -> list[Path]:
        return [path for path in data_files(folder / name) if path.suffix.lower() not in (".prj", ".xml")]

    return ShelfFiles(
        named("depth_4min.asc"),
        named("depth_fine.npz"),
        grids("bottom_temp"),
        grids("surface_chl"),
        data_files(folder / "bottom_oxygen"),
        named("hypoxia_extent_formatted.csv"),
        seamap_files(records),
    )
