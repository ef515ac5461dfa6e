"""One reader for tables as people save them: CSV with any delimiter, or a workbook.

    table = read_table(path, expect=["year", "cpue"])
    years = table.integers(table.require("year", "yr"))
    cpue = table.numbers(table.require("cpue", "catch per hour"), low=0)

Every column comes as a Series whose index is the line in the file. Every error names the file, the line and
the cure.
"""

import re
from collections.abc import Iterable, Sequence
from copy import copy
from dataclasses import dataclass, field
from pathlib import Path
from typing import Self

import numpy as np
import pandas as pd

from aztecus.errors import InputError
from aztecus.provenance import Kind
from aztecus.records.declared import Facts, facts_for, how_to_state
from aztecus.records.reading import Reading, from_file
from aztecus.records.table import cells, dates, delimited_text, find_header, workbook
from aztecus.records.table.cells import CellError, Decimal, clean, is_missing, key
from aztecus.records.table.error_pages import refuse_error_reply

NO_ROWS = "has no rows of data. Remove it, or get it again."
CHOICE = "a choice of rows"
NO_COLUMN = "none"
"""What a user states for a role that no column has."""


@dataclass(frozen=True)
class Column:
    """A column that was found. `unit` is what its heading adds to its name: 'ft' for 'Level (ft)'."""

    position: int
    name: str
    unit: str = ""
    role: str = field(default="", compare=False)


def listed(names: Iterable[object], most: int = 8) -> str:
    """Some names for a message, in quotes."""
    names = [f"'{str(name)[:60]}'" for name in names]
    return ", ".join(names[:most]) + (f" and {len(names) - most:,} more" if len(names) > most else "")


class Table:
    """A file's cells, with ways to find a column and to read it as text, numbers or dates."""

    def __init__(self, path: Path, found: find_header.Layout, facts: Facts, delimiter: str = "") -> None:
        self.path, self.facts, self.delimiter = path, facts, delimiter
        self.names, self.title, self.notes, self.lines = found.names, found.title, found.notes, found.lines
        self._units, self._cells, self._all_cells = found.units, found.cells, found.cells
        self.width: int = found.cells.shape[1]
        self.taken: dict[int, str] = {}
        """The role of each column that has been read, by position."""
        self.stated = {key(role): heading for role, heading in (facts.columns or {}).items()}
        """The heading that the user gave for each role."""

    def __len__(self) -> int:
        return len(self.lines)

    def error(self, problem: str, line: int | None = None) -> InputError:
        """An error about this file, to raise."""
        place = "" if line is None else f", {'record' if self.delimiter == 'json' else 'line'} {line}"
        return InputError(f"{self.path}{place}: {problem}")

    def set_aside(self) -> list[Column]:
        """The columns that have not been read."""
        return [self.column(position) for position in range(self.width) if position not in self.taken]

    def reading(self, table: pd.DataFrame, kind: Kind = "observed") -> Reading:
        """The tidy form of this file, with its notes, its columns' roles and what provenance.yaml says of it."""
        taken = [f"'{self.column(n).name}' as {self.taken[n]}" for n in range(self.width) if n in self.taken]
        aside = [
            each.name for each in self.set_aside() if self.sample(each) or not each.name.startswith("column")
        ]
        account = f"took {', '.join(taken)}" + (f"; set aside {listed(aside, 60)}" if aside else "")
        return from_file(table, self.path, self.facts, [account, *self.notes], kind)

    def where(self, keep: pd.Series | np.ndarray) -> Self:
        """The rows for which `keep` is true, so that faults in the others do not matter."""
        mask, part = np.asarray(keep, bool), copy(self)
        if not mask.all():
            part._cells, part.lines = self._cells[mask], self.lines[mask]
        return part

    def selected(self) -> Self:
        """The rows that the user's `where` asks for. It may list several values, with commas between."""
        part = self
        for heading, wanted in (self.facts.where or {}).items():
            column = self.named(heading, CHOICE)
            choices = {cells.comparable(each) for each in (wanted, *wanted.split(","))}
            codes, labels = part.labels(column)
            keep = np.array([cells.comparable(each) in choices for each in labels], bool)[codes]
            if not keep.any():
                raise self.error(
                    f"has no '{wanted}' under '{column.name}', only {listed(labels)}. Correct `where`."
                )
            self.take(column)
            self.notes.append(f"{(~keep).sum():,} rows whose '{column.name}' is not {wanted} are left out")
            part = part.where(keep)
        return part

    def with_column(self, name: str, texts: Sequence[str]) -> tuple[Self, Column]:
        """The table with one more column, such as a date put together from its parts, and that column."""
        wider = copy(self)
        wider._cells = np.column_stack([self._cells, np.array(texts, object)])
        return wider, Column(self._cells.shape[1], name)

    def column(self, position: int, role: str = "") -> Column:
        """A column by its place, counted from 0."""
        name = self.names[position] if self.names else ""
        return Column(position, name or f"column {position + 1}", self._units[position].strip("()[]"), role)

    def named(self, heading: str, role: str) -> Column:
        """The column that a user means by a heading, or by a number counted from 1."""
        for form in (clean, key, lambda name: cells.readings_of_name(name)[0][0]):
            found = [n for n, name in enumerate(self.names) if form(name) == form(heading) != ""]
            if len(found) == 1:
                return self.column(found[0], role)
        if heading.isdecimal() and len(heading) < 5 and 1 <= int(heading) <= self.width:
            return self.column(int(heading) - 1, role)
        raise self.error(
            f"has no single column '{heading}', which is given for {role}. {self._headings()} "
            "Give a heading as it is there, or the column's number."
        )

    def _headings(self) -> str:
        if not self.names:
            return f"It has {self.width} columns and no header."
        return f"Its columns are: {', '.join(filter(None, self.names))[:600]}."

    def lacks(self, *roles: str, why: str = "") -> InputError:
        """The error for roles that no column is known to have."""
        example = {role.replace(" ", "_"): "HEADING" if self.names else "NUMBER" for role in roles}
        missing = " or ".join(f"'{role}'" for role in roles)
        return self.error(
            f"has no {missing} column{why}. {self._headings()} Is it one of them? {how_to_state(columns=example)}"
        )

    def only_one(self, rivals: Sequence[Column]) -> Column:
        """One of the columns that have an equal claim to a role, provided that they hold the same."""
        first, *others = sorted(rivals, key=lambda each: each.name)
        if any((self._cells[:, each.position] != self._cells[:, first.position]).any() for each in others):
            twice = key(first.name) == key(others[0].name)
            problem = (
                f"two columns are called '{first.name}'"
                if twice
                else (f"{listed(each.name for each in rivals)} could each be the {first.role}")
            )
            example = {first.role.replace(" ", "_"): str(first.position + 1) if twice else first.name}
            raise self.error(f"{problem}. Which is it? {how_to_state(columns=example)}")
        return first

    def _with_unit(self, column: Column, unit: str) -> Column:
        unit = unit if key(unit) == key(column.unit) else f"{unit} {column.unit}".strip()
        return Column(column.position, column.name, unit, column.role)

    def find(self, *aliases: str, units: Iterable[str] = (), role: str = "") -> Column | None:
        """The column with the first of these names that the table has, in any case and punctuation.

        A unit in brackets is always allowed. So are trailing words that are all among `units`: 'level_ft'.
        A user may name another column for the `role`, which by default is the first alias.
        """
        role, allowed = role or aliases[0], {"", "in", *map(key, units)}

        def is_unit(words: str) -> bool:
            return key(words) in allowed or set(map(key, words.split())) <= allowed

        if heading := self.stated.get(key(role)):
            if heading.lower() == NO_COLUMN:
                return None
            column = self.named(heading, role)
            ways = cells.readings_of_name(column.name)
            return self._with_unit(column, next((u for _, u in ways[:1:-1] if is_unit(u)), ways[0][1]))
        headings = [cells.readings_of_name(name) for name in self.names]
        for alias in map(key, aliases):
            found: dict[int, Column] = {}
            for position, ways in enumerate(headings):
                for way, (name, unit) in enumerate(ways):
                    if name == alias and (way < 2 or is_unit(unit.removesuffix(ways[0][1]))):
                        found.setdefault(position, self._with_unit(self.column(position, role), unit))
            if found:
                # One quantity in several units is no choice, but 'Salinity (top)' beside '(bottom)' is.
                plain = [each for each in found.values() if is_unit(each.unit)]
                unit = min((key(each.unit) for each in plain), default="")
                return self.only_one([each for each in plain if key(each.unit) == unit] or [*found.values()])
        return None

    def require(self, *aliases: str, units: Iterable[str] = (), role: str = "") -> Column:
        """As `find`, but the column must be there."""
        if found := self.find(*aliases, units=units, role=role):
            return found
        raise self.lacks(role or aliases[0])

    def take(self, column: Column) -> None:
        """Record that a column has been read."""
        self.taken.setdefault(column.position, column.role or "data")

    def sample(self, column: Column) -> list[str]:
        """Some of a column's filled cells, from all along it. The column does not count as read."""
        spread = self._cells[:: max(1, len(self) // 40), column.position]
        return [text for text in map(cells.label, spread) if not is_missing(text)]

    def labels(self, column: Column) -> tuple[np.ndarray, list[str]]:
        """Which of a column's different cells each row has, and those cells. It does not count as read."""
        codes, distinct = pd.factorize(self._cells[:, column.position])
        return codes, [cells.label(cell) for cell in distinct]

    def _distinct(self, column: Column) -> tuple[np.ndarray, np.ndarray]:
        """Each different cell once, and which of them each row has. Long records repeat their values."""
        self.take(column)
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
        elsewhere = {cells.decimal_shown(clean(cell)) for cell in self._all_cells[:500].ravel()} - {None}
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
        marks: str = "",
    ) -> pd.Series:
        """A column as floats from `low` to `high`, with NaN where missing unless `required`.

        `missing` adds to the usual codes for no value, such as -9999, and so does text that matches the
        pattern `marks`. The column's unit may follow a number, and so may a `suffix` such as %.
        """
        codes, distinct = self._distinct(column)
        texts = ["" if isinstance(cell, float) else clean(cell) for cell in distinct]
        is_mark = re.compile(marks, re.IGNORECASE).fullmatch
        coded = np.array([bool(text and is_mark(text)) for text in texts], bool)
        texts = ["" if is_code else text for text, is_code in zip(texts, coded, strict=True)]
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
        values = np.array(parsed, float)
        coded |= np.isin(values, [*cells.MISSING_NUMBERS, *missing]) | (np.abs(values) > cells.FILL_VALUE)
        values = np.where(coded, np.nan, values)[codes]
        if coded.any():
            which = listed(map(clean, distinct[coded]), 3)
            self.notes.append(
                f"{coded[codes].sum():,} codes for no value under '{column.name}' are left out ({which})"
            )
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
        self.take(column)
        clocks = np.tile([0, np.nan], (len(self), 1))
        days = dates.plain_iso(self._cells[:, column.position])
        if days is None:
            codes, distinct = self._distinct(column)
            halves = [dates.split(cells.label(cell)) for cell in distinct]
            inner, texts = pd.factorize(np.array([day.strip() for day, _ in halves], object))
            stated = dates.order_in(f"{column.name} {column.unit}")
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


def _sections(text: str) -> list[tuple[int, str]]:
    """An RDB file has a table for each site, each under its own comments. Each, with the lines before it."""
    formats = rf"\n{find_header.COLUMN_FORMAT}(?:[\t,;]{find_header.COLUMN_FORMAT})+[\t,;]*\n"
    if not re.search(formats, text[:500_000]):
        return [(0, text)]
    found, start, lines = [], 0, 0
    for match in list(re.finditer(formats, text))[1:]:
        end = text.rfind("\n", 0, match.start()) + 1
        while text[(above := text.rfind("\n", 0, end - 1) + 1)] == "#" and above > start:
            end = above
        found.append((lines, text[start:end]))
        start, lines = end, lines + text.count("\n", start, end)
    return [*found, (lines, text[start:])]


def read_tables(path: Path, expect: Iterable[str], facts: Facts, text: str | None) -> list[Table]:
    """Every table of a file, with all its rows. `text` is the file's content, or None for a workbook."""
    expect = [*expect, *(facts.columns or {}).values(), *(facts.where or {})]
    if text is None:
        return [Table(path, workbook.best_sheet(path, expect, facts.sheet), facts)]
    refuse_error_reply(path, text)
    tables = []
    for before, section in _sections(text):
        delimiter = delimited_text.find_delimiter(section)
        found = find_header.cut_out(path, delimited_text.text_rows(path, section, delimiter, before), expect)
        tables.append(Table(path, found, facts, delimiter))
    return tables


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
    path = Path(path)
    facts = facts_for(path, overrides)
    table, *others = read_tables(
        path, expect, facts, delimited_text.text_of(path, facts) if text is None else text
    )
    if others:
        raise table.error("holds a table for each of several sites. Download one site's.")
    if not len(table) and not allow_empty:
        raise table.error(NO_ROWS)
    return table.selected() if len(table) else table
