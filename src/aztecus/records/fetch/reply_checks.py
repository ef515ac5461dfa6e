"""Decides whether a reply is the data that was asked for. The services send errors with HTTP 200 too."""

import csv
import hashlib
import json
import math
from dataclasses import dataclass
from datetime import datetime


class FetchError(Exception):
    """A request that gave no data. The message is the cause, in the user's terms."""


class Unavailable(FetchError):
    """The service is down, slow or throttling. Worth another try."""


class Garbled(FetchError):
    """The reply is cut off or is something else. Worth another try."""


class Refused(FetchError):
    """The request itself is at fault, so another try would get the same answer."""


class NoData(FetchError):
    """The service says that it has nothing for the period: a gap in the record, not a fault."""


class Blank(NoData):
    """No rows and no reason: a gap or a passing fault. Worth another try."""


@dataclass(frozen=True)
class Contents:
    """How many rows of a series hold a value, and the time of the last."""

    rows: int = 0
    last: datetime | None = None


def _printable(text: str) -> str:
    return "".join(filter(str.isprintable, " ".join(text.split())))[:200]


def raise_stated_error(body: bytes) -> None:
    """Raise what the body says went wrong, if it is an error in any of CO-OPS's or NCEI's forms."""
    text = body[:4000].decode("utf-8-sig", "replace").strip()
    message = next((line[6:] for line in text.splitlines()[:3] if line.startswith("Error:")), None)
    try:
        reply = json.loads(text)
    except ValueError:
        reply = None
    if isinstance(reply, dict):
        if "message" in reply:
            raise Unavailable(f"the service's gateway said: {_printable(str(reply['message']))}")
        error = reply.get("error") or reply.get("errorMessage") or reply.get("errorMsg")
        message = error.get("message", error) if isinstance(error, dict) else error
    if message:
        kind = NoData if "no data was found" in str(message).lower() else Refused
        raise kind(f"the service said: {_printable(str(message))}")


def _text(body: bytes) -> str:
    text = body.decode("utf-8-sig", "replace").strip()
    if text.startswith("<"):
        raise Garbled("a web page came in place of data (maintenance, or a network's sign-in page)")
    raise_stated_error(body)
    return text


def check_pinned(body: bytes, sha256: str) -> Contents:
    if (found := hashlib.sha256(body).hexdigest()) != sha256:
        page = " (it is a web page)" if body.lstrip().startswith(b"<") else ""
        raise Garbled(f"the file's SHA-256 is {found[:12]}, not the pinned {sha256[:12]}{page}")
    return Contents()


def check_metadata(body: bytes, key: str) -> Contents:
    """A CO-OPS table of constituents or datums."""
    try:
        listed = json.loads(_text(body))[key]
    except (ValueError, KeyError, TypeError):
        raise Garbled(f"the reply is cut off, or is not a table of {key}") from None
    if not listed:
        raise NoData("the service lists none")
    return Contents()


def _is_number(cell: str) -> bool:
    try:
        return math.isfinite(float(cell))
    except ValueError:
        return False


def _table(body: bytes) -> tuple[list[str], list[list[str]]]:
    lines = [line for line in _text(body).splitlines() if line.strip() and not line.startswith("#")]
    if not lines:
        raise Blank("the reply was empty")
    try:
        header, *rows = csv.reader(lines, strict=True)
    except csv.Error:
        raise Garbled("the reply is cut off, or is not a table") from None
    if rows and len(rows[-1]) < len(header):
        raise Garbled("the reply is cut off in its last row")
    return [name.strip().lower() for name in header], rows


def _time(cells: list[str]) -> datetime:
    """From a year and a month, or from one ISO time. An offset is dropped: it cannot change the day."""
    if len(cells) == 2:
        return datetime(int(cells[0]), int(cells[1]), 1)
    return datetime.fromisoformat(cells[0].strip()).replace(tzinfo=None)


def check_series(
    body: bytes, first: datetime, last: datetime, time_columns: list[str], value_columns: list[str]
) -> Contents:
    """A CSV series with some value between `first` and `last`. With no columns named, the first two."""
    header, rows = _table(body)
    if len(header) < 2 or not set(time_columns) <= set(header):
        raise Garbled(f"the reply is not the expected table; it begins '{_printable(','.join(header))}'")
    when = [header.index(name) for name in time_columns] or [0]
    what = [header.index(name) for name in value_columns if name in header] if value_columns else [1]
    try:
        times = [_time([row[i] for i in when]) for row in rows if any(_is_number(row[i]) for i in what)]
    except (ValueError, IndexError):
        raise Garbled("the reply has a row that is not a time and a value") from None
    if not times:
        raise Blank("the reply had a header and no values")
    if not any(first <= time <= last for time in times):
        raise Garbled(f"the reply is for another period, {min(times):%Y-%m-%d} to {max(times):%Y-%m-%d}")
    return Contents(len(times), max(times))
