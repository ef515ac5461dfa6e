"""One reader for tables as people save them: CSV with any delimiter, or a workbook.

    table = read_table(path, expect=["year", "cpue"])
    years = table.integers(table.require("year", "yr"))
    cpue = table.numbers(table.require("cpue", "catch per hour"), low=0)

Every column comes as a Series whose index is the line in the file. Every error names the file, the line and
the cure.
"""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.provenance import Kind
from aztecus.records.declared import Facts, facts_for, how_to_state
from aztecus.records.reading import Reading, from_file
from aztecus.records.table import cells, dates, delimited_text, find_header, workbook
from aztecus.records.table.cells import CellError, Decimal, clean, is_missing, key
from aztecus.records.table.error_pages import refuse_error_reply


@dataclass(frozen=True)
class Column:
    """A column that was found. `unit` is what its heading adds to its name: 'ft' for 'Level (ft)'."""

    position: int
    name: str
    unit: str = ""


class Table:
    """A file's cells, with ways to find a column and to read it as text, numbers or dates."""

    def __init__(self, path: Path, found: find_header.Layout, facts: Facts, delimiter: str = "") -> None:
        self.path, self.facts, self.delimiter = path, facts, delimiter
        self.names, self.title, self.notes, self.lines = found.names, found.title, found.notes, found.lines
        self._units, self._cells = found.units, found.cells
        self.width: int = found.cells.shape[1]

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, problem: str, line: int | None = None) -> InputError:
        """An error about this file, to raise."""
        place = "" if line is None else f", {'record' if self.delimiter == 'json' else 'line'} {line}"
        return InputError(f"{self.path}{place}: {problem}")

    def reading(self, table: pd.DataFrame, kind: Kind = "observed") -> Reading:
        """The tidy form of this file, with its notes and what provenance.yaml says of it."""
        return from_file(table, self.path, self.facts, self.notes, kind)

    def where(self, keep: pd.Series) -> "Table":
        """The rows for which `keep` is true, so that faults in the others do not matter."""
        mask = keep.to_numpy(bool)
        part = find_header.Layout(
            self.title, self.names, self._units, self._cells[mask], self.lines[mask], self.notes
        )
        return Table(self.path, part, self.facts, self.delimiter)

    def with_column(self, name: str, texts: Sequence[str]) -> "Table":
        """The table with one more column, such as a date put together from its parts."""
        wider = np.column_stack([self._cells, np.array(texts, object)])
        part = find_header.Layout(
            self.title, [*self.names, name], [*self._units, ""], wider, self.lines, self.notes
        )
        return Table(self.path, part, self.facts, self.delimiter)

    def column(self, position: int) -> Column:
        """A column by its place, counted from 0."""
        name = self.names[position] if self.names else ""
        return Column(position, name or f"column {position + 1}", self._units[position])

    def find(self, *aliases: str, units: Iterable[str] = ()) -> Column | None:
        """The column with the first of these names that the table has, in any case and punctuation.

        A unit in brackets is always allowed. So are trailing words that are all among `units`: 'level_ft'.
        """
        allowed = {"", "in", *map(key, units)}
        headings = [cells.readings_of_name(name) for name in self.names]
        for alias in map(key, aliases):
            found: dict[int, str] = {}
            for position, ways in enumerate(headings):
                for way, (name, unit) in enumerate(ways):
                    words = unit.removesuffix(ways[0][1])
                    if name == alias and (
                        way < 2 or {key(words)} <= allowed or set(map(key, words.split())) <= allowed
                    ):
                        below = self._units[position].strip("()[]")
                        found.setdefault(
                            position, unit if key(unit) == key(below) else f"{unit} {below}".strip()
                        )
            if found:
                first, *others = found
                for other in others:
                    if self.names[other].lower() == self.names[first].lower():
                        if (self._cells[:, other] != self._cells[:, first]).any():
                            raise self.error(f"two columns are called '{self.names[first]}'. Rename one.")
                    else:
                        self.notes.append(f"'{self.names[first]}' is used, and '{self.names[other]}' is not")
                return Column(first, self.names[first], found[first])
        return None

    def require(self, *aliases: str, units: Iterable[str] = ()) -> Column:
        """As `find`, but the column must be there."""
        if found := self.find(*aliases, units=units):
            return found
        has = (
            f"Its columns are: {', '.join(filter(None, self.names))[:300]}"
            if self.names
            else "It has no header"
        )
        raise self.error(f"has no '{aliases[0]}' column. {has}. Give the right column that heading.")

    def _distinct(self, column: Column) -> tuple[np.ndarray, np.ndarray]:
        """Each different cell once, and which of them each row has. Long records repeat their values."""
        return pd.factorize(self._cells[:, column.position])

    def _series(self, values: np.ndarray, column: Column) -> pd.Series:
        return pd.Series(values, index=self.lines, name=column.name)

    def refuse(self, bad: pd.Series | np.ndarray, column: Column, problem: str) -> None:
        """If `bad` is true of any row, raise an error that quotes the first such cell."""
        if (found := np.flatnonzero(bad)).size:
            cell = clean(self._cells[found[0], column.position])[:60]
            more = f" ({len(found) - 1:,} more rows are like it.)" if len(found) > 1 else ""
            raise self.error(f"'{cell}' under '{column.name}' {problem}{more}", self.lines[found[0]])

    def text(self, column: Column) -> pd.Series:
        """A column as trimmed text, which is empty where the value is missing."""
        codes, distinct = self._distinct(column)
        texts = [
            "" if is_missing(text) and text.lower() != "m" else text for text in map(cells.label, distinct)
        ]
        return self._series(np.array(texts, object)[codes], column)

    def _decimal(self, texts: list[str], column: Column, codes: np.ndarray) -> Decimal:
        """The decimal mark, from the column, or else from the other columns, or else from the delimiter."""
        shown = [mark for mark in map(cells.decimal_shown, texts) if mark]
        if self.facts.decimal or shown:
            return self.facts.decimal or max(shown[:1] + list(set(shown)), key=shown.count)
        doubtful = [cells.number(text, "point") != cells.number(text, "comma") for text in texts]
        if not any(doubtful):
            return "point"
        elsewhere = {cells.decimal_shown(clean(cell)) for cell in self._cells[:500].ravel()} - {None}
        if len(elsewhere) == 1:
            return "comma" if "comma" in elsewhere else "point"
        marks = {mark for text in texts for mark in ",." if mark in text}
        if marks == ({","} if self.delimiter == ";" else {"."}):
            return "comma" if self.delimiter == ";" else "point"
        cure = how_to_state(decimal="point")
        self.refuse(
            np.array(doubtful)[codes], column, f"could have a decimal point or a decimal comma. {cure}"
        )
        raise AssertionError

    def numbers(
        self,
        column: Column,
        low: float = -np.inf,
        high: float = np.inf,
        required: bool = False,
        missing: Sequence[float] = (),
        suffix: str = "",
    ) -> pd.Series:
        """A column as floats from `low` to `high`, with NaN where missing unless `required`.

        `missing` adds to the usual codes for no value, such as -9999. The column's unit may follow a
        number, and so may a `suffix` such as %.
        """
        codes, distinct = self._distinct(column)
        texts = ["" if isinstance(cell, float) else clean(cell) for cell in distinct]
        for ending in (suffix, *re.findall(r"^[^\d\s.,][^\s]*", column.unit)):
            texts = [
                text.removesuffix(ending).strip() if text[:1] in "-+.0123456789" else text for text in texts
            ]
        decimal = self._decimal(texts, column, codes)
        parsed = [
            cell if isinstance(cell, float) else np.nan if is_missing(text) else cells.number(text, decimal)
            for cell, text in zip(distinct, texts, strict=True)
        ]
        unreadable = np.array([value is None for value in parsed], bool)
        self.refuse(
            unreadable[codes], column, f"is not a number with a decimal {decimal}. Correct or empty it."
        )
        values = np.array(parsed, float)[codes]
        values[np.isin(values, [*cells.MISSING_NUMBERS, *missing])] = np.nan
        if required:
            self.refuse(np.isnan(values), column, "is missing. Fill it in, or remove the row.")
        self.refuse(values < low, column, f"is below {low:g}. Correct or empty it, or check its unit.")
        self.refuse(values > high, column, f"is above {high:g}. Correct or empty it, or check its unit.")
        return self._series(values, column)

    def integers(self, column: Column, low: float = -1e15, high: float = 1e15) -> pd.Series:
        """A column of whole numbers, none missing."""
        values = self.numbers(column, low, high, required=True)
        self.refuse(values % 1 != 0, column, "is not a whole number. Correct it.")
        return values.astype(int)

    def years(self, column: Column) -> pd.Series:
        """A column of four-digit years."""
        return self.integers(column, 1800, 2200)

    def months(self, column: Column) -> pd.Series:
        """A column of months, by number or by name, as 1 to 12."""
        known = dates.MONTHS | {f"{n:{form}}": n for n in range(1, 13) for form in ("d", "02d", ".1f", ".2f")}
        months = self.text(column).map(lambda text: known.get(text.lower().rstrip(".").replace(",", ".")))
        self.refuse(months.isna(), column, "is not a month. Write 1 to 12, or the month's name.")
        return months.astype(int)

    def _clocks(self, texts: Sequence[str], codes: np.ndarray, column: Column) -> np.ndarray:
        inner, distinct = pd.factorize(np.array(texts, object))
        clocks = [dates.clock(text) for text in distinct]
        unreadable = np.array([each is None for each in clocks], bool)
        self.refuse(unreadable[inner][codes], column, "has no readable clock time. Write it as 14:00.")
        return np.array(clocks, float).reshape(-1, 2)[inner][codes]

    def times(
        self, column: Column, time: Column | None = None, monthly: bool = False, required: bool = True
    ) -> tuple[pd.Series, pd.Series]:
        """Dates and times as written, and the hours from UTC written with them (NaN where there are none)."""
        clocks = np.tile([0, np.nan], (len(self), 1))
        days = dates.plain_iso(self._cells[:, column.position])
        if days is None:
            codes, distinct = self._distinct(column)
            halves = [dates.split(cells.label(cell)) for cell in distinct]
            inner, texts = pd.factorize(np.array([day.strip() for day, _ in halves], object))
            stated = key(column.unit) if key(column.unit) in ("mdy", "dmy", "ymd") else None
            try:
                days = dates.days(texts, stated or self.facts.date_order, monthly, self.notes)[inner][codes]
            except CellError as error:
                self.refuse(inner[codes] == error.index, column, str(error))
                raise
            clocks = self._clocks([clock for _, clock in halves], codes, column)
        if required:
            self.refuse(np.isnat(days), column, "is missing. Fill in the date, or remove the row.")
        if time:
            codes, distinct = self._distinct(time)
            texts = [dates.split(text)[1] or text for text in map(cells.label, distinct)]
            days, clocks = days.astype("datetime64[D]"), self._clocks(texts, codes, time)
        moments = days.astype("datetime64[ns]") + clocks[:, 0].astype("timedelta64[s]")
        return self._series(moments, column), self._series(clocks[:, 1], column)

    def dates(
        self, column: Column, time: Column | None = None, monthly: bool = False, required: bool = True
    ) -> pd.Series:
        """Dates, with any clock time as written. `monthly` also allows 'Aug 2012' and '2012-08'."""
        return self.times(column, time, monthly, required)[0]


def read_table(
    path: Path | str,
    expect: Iterable[str] = (),
    overrides: Facts | None = None,
    text: str | None = None,
    allow_empty: bool = False,
) -> Table:
    """Read a delimited text file or a workbook.

    `expect` lists headings that the table may have, which tells its header from a title and its sheet from
    the others. `overrides` go on top of provenance.yaml. `text` is the file's content, if already at hand.
    """
    path, expect = Path(path), list(expect)
    facts = facts_for(path, overrides)
    text = delimited_text.text_of(path, facts) if text is None else text
    if text is None:
        table = Table(path, workbook.best_sheet(path, expect, facts.sheet), facts)
    else:
        refuse_error_reply(path, text)
        delimiter = delimited_text.find_delimiter(text)
        table = Table(
            path,
            find_header.cut_out(path, delimited_text.text_rows(path, text, delimiter), expect),
            facts,
            delimiter,
        )
    if not len(table) and not allow_empty:
        raise table.error("has no rows of data. Remove it, or get it again.")
    return table
