"""Turns a file's bytes into text, however it was saved."""

import codecs
import re
from pathlib import Path

from aztecus.errors import InputError
from aztecus.records import limits

# UTF-32 comes first because its little-endian mark begins with UTF-16's.
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NOT_TEXT = {
    b"PK\x03\x04": "a zip archive or an Office document. Unpack it, or save it as plain text",
    b"\x1f\x8b": "compressed with gzip. Unpack it first",
    b"%PDF": "a PDF. Use the data file itself",
    b"{\\rtf": "rich text. Save it as plain text",
    b"\x89HDF": "a NetCDF or HDF file. Export it as CSV",
    b"CDF\x01": "a NetCDF file. Export it as CSV",
}
_CONTROL = re.compile(r"[\x00-\x08\x0e-\x19]")


def read_bytes(path: Path, limit: int, count: int = -1) -> bytes:
    """A file's content, or its first `count` bytes, if the file is within the size limit."""
    limits.check_size(path, limit)
    try:
        with path.open("rb") as file:
            return file.read(count)
    except OSError as error:
        raise InputError(f"{path}: cannot be read ({error.strerror}). Check its permissions.") from None


def wide_encoding(start: bytes) -> str | None:
    """UTF-16 or UTF-32, if a file's first bytes show it by a mark or by their zeros."""
    for mark, encoding in _MARKS:
        if start.startswith(mark):
            return encoding
    even, odd = start[:400:2], start[1:400:2]
    if odd.count(0) > len(odd) / 2 and not even.count(0):
        return "utf-16-le"
    if even.count(0) > len(even) / 2 and not odd.count(0):
        return "utf-16-be"
    return None


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    return error.object[error.start : error.end].decode("cp1252", errors="replace"), error.end


codecs.register_error("aztecus.cp1252", _as_windows_1252)


def _decode(path: Path, data: bytes, encoding: str | None, any_code_page: bool) -> str:
    if known := wide_encoding(data) or encoding:
        return data.decode(known)
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError:
        text = data.decode("utf-8", errors="aztecus.cp1252")
    # Western words have an accent here and there. A run of them is another alphabet's code page.
    if not any_code_page and (found := re.search(r"[^\x00-\x7f]{4}", text)):
        line = text.count("\n", 0, found.start()) + 1
        raise InputError(
            f"{path}, line {line}: is in a code page that cannot be told. Save the file as UTF-8."
        )
    return text


def read_text(
    path: Path | str, limit: int = limits.TEXT_BYTES, encoding: str | None = None, any_code_page: bool = False
) -> str:
    """A file's text, with plain newlines and spaces and no byte-order marks.

    UTF-8, UTF-16 and UTF-32 are recognised. Anything else is Windows-1252 unless `encoding` says otherwise.
    Text that cannot be Windows-1252 is refused, unless `any_code_page`: numbers are the same in them all.
    """
    path = Path(path)
    data = read_bytes(path, limit)
    for start, what in _NOT_TEXT.items():
        if data.startswith(start):
            raise InputError(f"{path}: is {what}.")
    try:
        text = _decode(path, data, encoding, any_code_page)
    except (UnicodeError, LookupError) as error:
        raise InputError(f"{path}: cannot be decoded ({error}). Save it again as UTF-8.") from None
    text = text.replace("\ufeff", "").replace("\xa0", " ").rstrip("\x1a\x00")
    if _CONTROL.search(text, 0, 4096):
        raise InputError(f"{path}: is not a text file. Save it as CSV or plain text.")
    return text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace("\r", "\n")
