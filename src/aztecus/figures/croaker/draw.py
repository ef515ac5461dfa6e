"""Draws a croaker figure by its name in captions.yaml."""

from pathlib import Path

from aztecus.figures import style
from aztecus.figures.croaker import charts, firmness, maps
from aztecus.figures.croaker.results import Results

FIGURES = {
    "fig01_grid": maps.grid,
    "fig02_temperature": maps.temperature,
    "fig03_chlorophyll": maps.chlorophyll,
    "fig04_oxygen": maps.oxygen,
    "fig05_density_dependence": charts.crowding,
    "fig06_repeated_hypoxia": charts.repeated_hypoxia,
    "fig07_distribution": maps.distribution,
    "fig08_exposure": charts.exposure,
    "fig09_vitality": charts.vitality,
    "fig10_random_series": charts.random_series,
    "robustness": firmness.robustness,
    "temperature_error": firmness.temperature_error,
}


def draw(results: Results, png: Path) -> None:
    figure, numbers = FIGURES[png.stem](results)
    note = "An idealised shelf, not the real coast." if results.sources.idealised else ""
    style.save(figure, numbers, png, results.sources.statement, note)
