"""The bulletin, on one US Letter page. Places are in inches from the page's top left corner."""

import textwrap
from typing import Any

import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator, StrMethodFormatter

from aztecus.analysis.forecast.bulletin import Bulletin
from aztecus.analysis.forecast.latest import as_issued
from aztecus.analysis.forecast.settings import RANGE
from aztecus.figures import style
from aztecus.figures.forecast.skill import draw_scores, ours_and_rivals

WIDTH, HEIGHT, MARGIN = 8.5, 11.0, 0.6
_LINE = WIDTH - 2 * MARGIN
_RIGHT = 3.45
"""Where the right-hand column starts."""
_LETTER_EM, _LEADING = 0.53, 1.3
_PANEL = "#EAF3F9"


class _Page:
    def __init__(self) -> None:
        self.figure = Figure(figsize=(WIDTH, HEIGHT))

    def put(self, x: float, y: float, text: str, size: float, **look: Any) -> None:
        self.figure.text(x / WIDTH, 1 - y / HEIGHT, style.literal(text), size=size, va="top", **look)

    def write(
        self,
        x: float,
        y: float,
        paragraphs: list[str],
        size: float,
        room: float,
        width: float = 0,
        **look: Any,
    ) -> None:
        """Wrapped to the right margin or `width`, and in smaller type if it would be taller than `room`."""
        while True:
            letters = int((width or WIDTH - MARGIN - x) * 72 / (_LETTER_EM * size))
            blocks = [textwrap.wrap(text, letters) for text in paragraphs if text]
            line = size * _LEADING / 72
            if line * (sum(map(len, blocks)) + 0.4 * (len(blocks) - 1)) <= room or size < 3:
                break
            size *= 0.96
        for block in blocks:
            for text in block:
                self.figure.text(
                    x / WIDTH, 1 - (y + size / 90) / HEIGHT, style.literal(text), size=size, **look
                )
                y += line
            y += 0.4 * line

    def heading(self, x: float, y: float, text: str) -> None:
        self.put(x, y, text, 10, weight="bold", color=style.BLUE)

    def box(self, x: float, y: float, width: float, height: float) -> tuple[float, float, float, float]:
        return x / WIDTH, 1 - (y + height) / HEIGHT, width / WIDTH, height / HEIGHT

    def shade(self, y: float, height: float, colour: str) -> None:
        left, bottom, *size = self.box(MARGIN, y, _LINE, height)
        self.figure.add_artist(Rectangle((left, bottom), *size, color=colour, lw=0, zorder=0))

    def axes(self, x: float, y: float, width: float, height: float) -> Axes:
        return self.figure.add_axes(self.box(x, y, width, height))


def _head(page: _Page, words: Bulletin) -> None:
    page.put(MARGIN, 0.5, words.title, 20, weight="bold")
    page.write(MARGIN, 0.88, [words.subtitle], 10, 0.2, color=style.GREY)
    page.write(MARGIN, 1.1, [words.warning], 8, 0.2, color=style.VERMILION)
    page.shade(1.32, 0.85, _PANEL)
    for n, (number, caption) in enumerate(words.key_numbers):
        x = MARGIN + _LINE * (n + 0.5) / len(words.key_numbers)
        page.put(
            x, 1.45, number, 22 if len(number) < 14 else 15, weight="bold", color=style.BLUE, ha="center"
        )
        page.put(x, 1.88, caption, 8, ha="center")
    if not words.key_numbers:
        page.write(MARGIN + 0.15, 1.47, [words.answer], 12, 0.62, _LINE - 0.3)


def _years(axes: Axes, words: Bulletin, record: pd.DataFrame) -> None:
    observed = pd.Series(words.observed).sort_index()
    observed = observed.reindex(range(observed.index[0], observed.index[-1] + 1))
    axes.plot(observed, "o-", color="black", lw=0.8, ms=3, label="Observed", zorder=3)
    past = record.iloc[:-1] if words.key_numbers else record
    if len(past):
        label = f"Hindcasts, {RANGE:.0%} range"
        axes.bar(past.index, past.high - past.low, 0.6, past.low, color=style.SKY, alpha=0.45, label=label)
        axes.hlines(past.forecast, past.index - 0.3, past.index + 0.3, style.BLUE)
    if words.key_numbers:
        own = record.iloc[-1]
        errors = [[own.forecast - own.low], [own.high - own.forecast]]
        axes.errorbar(
            own.name,
            own.forecast,
            errors,
            fmt="D",
            color=style.VERMILION,
            ms=6,
            lw=2.2,
            label=f"{own.name} forecast",
        )
    if words.average:
        axes.axhline(words.average, color=style.GREY, lw=0.8, ls="--", label="Average (geometric)", zorder=0)
    axes.set_ylabel(style.literal(textwrap.fill(words.axis_label, 34)))
    axes.set_ylim(bottom=0)
    axes.xaxis.set_major_locator(MaxNLocator(integer=True, steps=[1, 2, 5, 10]))
    axes.yaxis.set_major_formatter(StrMethodFormatter("{x:,.10g}"))
    axes.legend(loc="lower left", bbox_to_anchor=(0, 1), ncols=4, borderaxespad=0.2, columnspacing=1.4)


def _drivers(axes: Axes, factors: dict[str, float]) -> None:
    percent = [100 * (factor - 1) for factor in factors.values()]
    bars = axes.barh(
        list(factors), percent, 0.6, color=[style.BLUE if p > 0 else style.VERMILION for p in percent]
    )
    axes.bar_label(bars, [f"{each:+z.0f}%".replace("-", "−") for each in percent], padding=2)
    low, high = min(*percent, 0), max(*percent, 0)
    room = 0.45 * max(high - low, 1)
    axes.set(xlim=(low - room * (low < 0), high + room), ylim=(2.5, -0.5), xticks=[])
    axes.axvline(0, color=style.GREY, lw=0.6)
    axes.spines[["left", "bottom"]].set_visible(False)
    axes.tick_params(left=False)


def _spring(page: _Page, words: Bulletin, y: float) -> None:
    page.heading(MARGIN, y, "What is driving it")
    if words.drivers:
        page.put(MARGIN, y + 0.22, "Change from the average summer", 7.5, color=style.GREY)
        _drivers(page.axes(MARGIN + 1.2, y + 0.4, 1.45, 0.9), words.drivers)
    else:
        page.put(MARGIN, y + 0.25, "No forecast is issued.", 8, color=style.GREY)
    left = _RIGHT
    page.heading(left, y, "Inputs")
    columns = [(left, 0.9), (left + 0.95, 1.5), (left + 2.5, 1.95)]
    for (x, _), text in zip(columns[1:], ["Known through", "Since 1 April"], strict=True):
        page.put(x, y + 0.04, text, 7.5, color=style.GREY)
    for n, row in enumerate(words.inputs):
        for (x, width), text in zip(columns, row, strict=True):
            page.write(x, y + 0.26 + 0.225 * n, [text], 7.5, 0.21, width)


def draw(
    words: Bulletin, forecasts: pd.DataFrame, scores: pd.DataFrame, inputs: str
) -> tuple[Figure, pd.DataFrame]:
    """The page, and the numbers of its chart."""
    page, record = _Page(), as_issued(forecasts, words.survey, words.issued)
    record = record.loc[record.index != words.withheld_year, ["method", "forecast", "low", "high"]]
    _head(page, words)
    if words.observed:
        _years(page.axes(MARGIN + 0.65, 2.55, _LINE - 0.65, 2.05), words, record)
    page.write(MARGIN, 6.5, [" ".join(words.cautions)], 8, 0.55, color=style.VERMILION)
    if words.verdict:
        _spring(page, words, 5.05)
        page.heading(MARGIN, 7.15, "Track record")
        axes = page.axes(MARGIN + 1.2, 7.42, 1.45, 1.5)
        own = scores[(scores.survey == words.survey) & (scores.issued == words.issued)]
        draw_scores(axes, own, ours_and_rivals())
        axes.set_xticks([-1, 0, 1])
        key = "Skill, with 95% intervals: 1 is perfect, and 0 is no better than the earlier years' average."
        page.write(MARGIN, 9.2, [key], 7.5, 0.3, 2.7, color=style.GREY)
        page.write(_RIGHT, 7.4, words.verdict, 8, 2.15)
    if words.others:
        page.heading(MARGIN, 9.65, "Other surveys")
        page.write(MARGIN + 1.3, 9.68, ["  ".join(words.others)], 8, 0.42)
    credit = f"Made with aztecus, from the bay model of Leo et al. 2016. Inputs: {inputs}."
    page.write(MARGIN, 10.2, [credit], 6.5, 0.36, color=style.GREY)
    numbers = record.join(pd.Series(words.observed, name="observed", dtype=float), how="outer")
    return page.figure, numbers.rename_axis("year").reset_index()
