"""The words and numbers of the one-page bulletin, which figures/forecast/ lays out."""

from pydantic import BaseModel


class Bulletin(BaseModel, frozen=True):
    title: str
    subtitle: str
    answer: str
    warning: str = ""
    survey: str = ""
    issued: str = ""
    axis_label: str = ""
    key_numbers: list[tuple[str, str]] = []
    """Each with its caption."""
    observed: dict[int, float] = {}
    average: float | None = None
    withheld_year: int | None = None
    """The year of a forecast that has not earned its place on the page."""
    drivers: dict[str, float] = {}
    inputs: list[tuple[str, str, str]] = []
    """Its name, how far it reaches, and how this spring compares."""
    cautions: list[str] = []
    verdict: list[str] = []
    others: list[str] = []
