"""Splits delimited text into rows of cells, each with its line number."""

import csv
import io
import re
from collections import Counter
from collections.abc import Iterator
from itertools import islice
from pathlib import Path
from typing import Any

from aztecus.errors import InputError
from aztecus.records import limits
from aztecus.records.declared import Facts
from aztecus.records.table.text import read_bytes, read_text

Row = tuple[int, list[Any]]

SPACES = " "
_DELIMITERS = ("\t", ";", "|", ",")  # commas last, because they also occur inside numbers
_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_LONGEST_CELL_LINES = 20


def is_workbook(path: Path) -> bool:
    """Whether a file is an Excel or OpenDocument workbook, whatever its name."""
    return read_bytes(path, limits.TEXT_BYTES, 4) in _WORKBOOK_STARTS


def text_of(path: Path, facts: Facts) -> str | None:
    """A data file's text, or None if it is a workbook."""
    return None if is_workbook(path) else read_text(path, encoding=facts.encoding, any_code_page=True)


def find_delimiter(text: str) -> str:
    """The delimiter that cuts the most of the first lines into the same number of cells."""
    if declared := re.match(r'"?sep=(.)"?\n', text):
        return declared[1]
    lines = [line[:20_000] for line in text[:200_000].split("\n")[:400] if line.strip() and line[0] != "#"]
    agreement = {}
    for delimiter in _DELIMITERS:
        widths = [len(next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))) for line in lines]
        counts = Counter(width for width in widths if width > 1)
        # Ragged rows still count for something, as people leave off their trailing delimiters.
        agreement[delimiter] = (max(counts.values(), default=0) + counts.total()) / 2
    best = max(agreement, key=agreement.__getitem__)
    spaced = sum(len(line.split()) > 1 and best not in line for line in lines)
    return SPACES if spaced > 3 * agreement[best] and spaced > len(lines) / 2 else best


def _lines(text: str) -> Iterator[str]:
    """The lines of a long text, a block at a time. A quote in a comment must not open a cell."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + limits.MB) + 1 or len(text)
        block = text[start:end]
        yield from io.StringIO(re.sub(r"(?m)^#.*", _unquoted, block) if "#" in block else block)
        start = end


def _unquoted(comment: re.Match[str]) -> str:
    return comment[0].replace('"', "") if comment[0].count('"') % 2 else comment[0]


def _spaced(line: str) -> list[str]:
    """Cells between spaces. A clock time stays with its date, and a bracketed unit with its heading."""
    cells = re.findall(r'"[^"]*"|\S+(?: \d\d?:\d\d\S*(?: [AP]M\b)?| \([^()]{0,40}\))?', line)
    return [cell.strip('"') for cell in cells]


def text_rows(path: Path, text: str, delimiter: str) -> Iterator[Row]:
    """The rows of delimited text."""
    if delimiter == SPACES:
        yield from enumerate(map(_spaced, _lines(text)), 1)
        return
    if re.search(r'\\"[^,;\t\n]', text):  # SEAMAP's tables escape a quotation mark with a backslash
        text = text.replace("\\\\", "/").replace('\\"', '""')
    reader = csv.reader(_lines(text), delimiter=delimiter, skipinitialspace=True)
    line = 1
    open_line = 0 if text.endswith("\n") else text.count("\n") + 1
    width = 0
    unclosed = "a quotation mark is opened and not closed, or a cell is far too long. Correct the line."
    try:
        for row in reader:
            spanned = reader.line_num - line
            if spanned and (spanned > _LONGEST_CELL_LINES or (row[-1][-1:] == "\n" and text.count('"') % 2)):
                raise InputError(f"{path}, line {line}: {unclosed}")
            if line == open_line and 1 < len(row) < width and any(cell[:1].isdigit() for cell in row[:2]):
                raise InputError(
                    f"{path}, line {line}: the file is cut off here. Get it again, or remove the line."
                )
            width = len(row)
            yield line, row
            line = reader.line_num + 1
    except csv.Error:
        raise InputError(f"{path}, line {line}: {unclosed}") from None


def batches(rows: Iterator[Row], size: int = 5_000) -> Iterator[list[Row]]:
    """Rows a few thousand at a time, so that a long file is never held as lists."""
    while batch := list(islice(rows, size)):
        yield batch
