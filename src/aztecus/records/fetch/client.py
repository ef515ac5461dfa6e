"""Polite HTTP: one request at a time, with pauses, time-outs and a bounded number of tries."""

import time
from collections.abc import Callable
from contextlib import suppress
from datetime import UTC, datetime
from email.utils import parsedate_to_datetime

import requests

from aztecus.job import log, progress
from aztecus.records.fetch.reply_checks import (
    Blank,
    Blocked,
    Contents,
    Garbled,
    Gone,
    NoData,
    Refused,
    Unavailable,
    explanation,
    refusal,
)
from aztecus.records.fetch.settings import FetchSettings

LARGEST_REPLY_BYTES = 100_000_000
LONGEST_WAIT_S = 300
# A reply that trickles never trips the time-out for silence, so the whole has a limit too.
TIMEOUTS_PER_REPLY = 10
# A block by CO-OPS reportedly lasts two minutes. This makes the default waits 35, 70 and 140 s.
BACKOFFS_WHEN_BLOCKED = 7
_BLOCKED_STATUSES = (403, 429)
_GONE_STATUSES = (404, 410, 451)


class Client:
    """The connection to one service."""

    def __init__(self, settings: FetchSettings, sleep: Callable[[float], None] = time.sleep) -> None:
        self._settings, self._sleep = settings, sleep
        self._session = requests.Session()
        self._session.headers["User-Agent"] = "aztecus (estuarine shrimp model)"
        self._wait_s = 0.0
        self._stayed_blocked = False

    def close(self) -> None:
        self._session.close()

    def get(self, url: str, check: Callable[[bytes], Contents]) -> tuple[bytes, Contents]:
        """A body that passed `check`, or the FetchError of the last try."""
        attempt = 0
        while True:
            attempt += 1
            try:
                body = self._request(url)
                self._stayed_blocked = False
                return body, check(body)
            except (Unavailable, Garbled, Blank) as error:
                log.info("Try %d of %s: %s", attempt, url, error)
                # A blank reply is usually a true gap, which is not worth a long wait.
                if attempt >= self._settings.attempts or (attempt >= 2 and isinstance(error, Blank)):
                    self._stayed_blocked = isinstance(error, Blocked)
                    raise
                self._back_off(attempt, error)

    def _back_off(self, attempt: int, error: Exception) -> None:
        # A block that has outlasted one request's long waits is not waited out again.
        patient = isinstance(error, Blocked) and not self._stayed_blocked
        backoff_s = self._settings.backoff_s * 2 ** (attempt - 1) * (BACKOFFS_WHEN_BLOCKED if patient else 1)
        self._wait_s = max(self._wait_s, min(backoff_s, LONGEST_WAIT_S))
        if patient:
            progress.info("  %s. Waiting %.0f s for the block to lift.", error, self._wait_s)

    def _request(self, url: str) -> bytes:
        if self._wait_s > max(LONGEST_WAIT_S, self._settings.pause_s):
            raise Unavailable(f"the service asks for a pause of {self._wait_s / 60:.0f} minutes")
        if self._wait_s:
            self._sleep(self._wait_s)
        self._wait_s = self._settings.pause_s
        try:
            with self._session.get(url, timeout=self._settings.timeout_s, stream=True) as response:
                body = self._read(response)
        except requests.RequestException as error:
            log.info("%s: %r", url, error)
            raise Unavailable(self._cause(error)) from None
        if response.status_code == 200:
            return body
        code, words = response.status_code, explanation(body)
        status = f"HTTP {code} {response.reason}"
        cause = f"{status}; the service said: {words}" if words.replace(":", "") not in status else status
        if code in (*_BLOCKED_STATUSES, 408) or code >= 500:
            asked_s = _retry_after_s(response.headers.get("Retry-After", ""))
            self._wait_s = max(self._wait_s, asked_s)
            raise (Blocked if code in _BLOCKED_STATUSES and asked_s <= 0 else Unavailable)(cause)
        if isinstance(gap := refusal(words), NoData):
            raise gap
        raise (Gone if code in _GONE_STATUSES else Refused)(cause)

    def _read(self, response: requests.Response) -> bytes:
        limit_s = TIMEOUTS_PER_REPLY * self._settings.timeout_s
        deadline, body = time.monotonic() + limit_s, bytearray()
        for piece in response.iter_content(4096):
            body += piece
            if len(body) > LARGEST_REPLY_BYTES:
                raise Refused(f"the reply is over the limit of {LARGEST_REPLY_BYTES / 1e6:g} MB")
            if time.monotonic() > deadline:
                raise Unavailable(
                    f"the reply took over {limit_s:g} s; a slow line needs a longer fetch.timeout_s"
                )
        return bytes(body)

    def _cause(self, error: requests.RequestException) -> str:
        if isinstance(error, requests.Timeout) or "timed out" in str(error):
            return f"no answer for {self._settings.timeout_s:g} s (fetch.timeout_s)"
        if isinstance(error, requests.exceptions.ChunkedEncodingError):
            return "the reply was cut off"
        if isinstance(error, requests.exceptions.SSLError):
            return "no secure connection; if your network inspects traffic, set REQUESTS_CA_BUNDLE"
        return "no connection; check the network, and HTTPS_PROXY if you use a proxy"


def _retry_after_s(header: str) -> float:
    """The header holds seconds or a date."""
    with suppress(ValueError):
        return int(header)
    with suppress(ValueError, TypeError):
        return (parsedate_to_datetime(header) - datetime.now(UTC)).total_seconds()
    return 0
