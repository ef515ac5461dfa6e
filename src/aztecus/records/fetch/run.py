"""Fetches every chosen source, keeping what succeeds, and reports what did not."""

import logging
import time
from collections import Counter
from collections.abc import Callable
from contextlib import closing
from dataclasses import dataclass
from datetime import UTC, datetime
from pathlib import Path
from typing import Literal

from aztecus.errors import InputError
from aztecus.records.fetch.client import Client
from aztecus.records.fetch.plan import Download, Plan
from aztecus.records.fetch.reply_checks import FetchError, Garbled, NoData, Unavailable
from aztecus.records.fetch.settings import FetchSettings
from aztecus.records.fetch.sources import TABLE, choose, load_sources
from aztecus.records.fetch.store import Receipt, Store
from aztecus.site import Site

Status = Literal["downloaded", "up to date", "yours", "no data", "failed", "not tried"]
# So many failures in a row, and the rest are left for the next run instead of each waiting its turn to fail.
FAILURES_TO_GIVE_UP = 3

progress = logging.getLogger("aztecus.progress")


@dataclass(frozen=True)
class Outcome:
    source: str
    download: Download
    status: Status
    cause: str = ""


def _is_complete(download: Download, receipt: Receipt) -> bool:
    """A series that stops short is asked for again: the rest may have been published since, or cut off."""
    if download.sha256:
        return False
    if not (download.layout and download.period and receipt.asked and receipt.last_value):
        return True
    last = download.period.last
    if "month" in download.layout.time_columns:
        last = last.replace(day=1)
    return receipt.asked.first <= download.period.first and receipt.last_value >= last


def _without_asking(download: Download, store: Store) -> Status | None:
    """The status of a file that needs no request."""
    if download.sha256 and store.sha256(download.path) == download.sha256:
        store.describe(download)
        return "up to date"
    if store.is_users(download.path):
        return "yours"
    receipt = store.receipt(download.path)
    if not receipt:
        return None
    # A pinned copy and a service's series can share a path and differ in units. The first to come stays.
    if bool(receipt.asked) != bool(download.period):
        return "up to date"
    store.describe(download)
    return "up to date" if _is_complete(download, receipt) else None


def _download(download: Download, store: Store, client: Client) -> Status:
    held = store.receipt(download.path)
    download = download.widened(held.asked if held else None)
    body, contents = client.get(download.url, download.check)
    if store.is_users(download.path):
        return "yours"
    if held and contents.rows < held.rows:
        raise Garbled(
            f"the reply has {contents.rows} values and the file {held.rows}, so the file was kept; "
            "delete it to take the shorter record"
        )
    store.save(download, body, contents)
    return "up to date" if held and held.sha256 == store.sha256(download.path) else "downloaded"


def _fetch_service(downloads: dict[str, list[Download]], store: Store, client: Client) -> list[Outcome]:
    """Outages count against the whole service; other failures against one folder of one source."""
    outcomes, outages = [], 0
    failures: Counter[tuple[str, Path]] = Counter()
    for name, wanted in downloads.items():
        for number, download in enumerate(wanted, 1):
            group, cause = (name, Path(download.path).parent), ""
            status = _without_asking(download, store)
            if not status and max(outages, failures[group]) >= FAILURES_TO_GIVE_UP:
                status = "not tried"
            if not status:
                progress.info("%s %d/%d: %s", name, number, len(wanted), download.path)
                try:
                    status = _download(download, store, client)
                    outages = failures[group] = 0
                except NoData as gap:
                    status, cause = "no data", str(gap)
                    outages = failures[group] = 0
                except FetchError as error:
                    status, cause = "failed", str(error)
                    outages = outages + 1 if isinstance(error, Unavailable) else 0
                    failures[group] += 1
            outcomes.append(Outcome(name, download, status, cause))
    return outcomes


def _report(outcomes: list[Outcome]) -> None:
    for name in dict.fromkeys(each.source for each in outcomes):
        own = [each for each in outcomes if each.source == name]
        counts = Counter(each.status for each in own)
        progress.info("%s: %s", name, ", ".join(f"{n} {status}" for status, n in counts.items()))
        for each in own:
            if each.status == "no data":
                period = f", {each.download.period}" if each.download.period else ""
                progress.info("  nothing for %s%s: %s", each.download.path, period, each.cause)
            elif each.status == "yours":
                progress.info("  kept your %s; move it away to have it downloaded", each.download.path)


def _problems(outcomes: list[Outcome]) -> list[str]:
    problems = []
    for name in dict.fromkeys(each.source for each in outcomes):
        lost = [each for each in outcomes if each.source == name and each.status in ("failed", "not tried")]
        if lost:
            problems.append(f"{name}: {len(lost)} not fetched")
            failed = [f"  {each.download.path}: {each.cause}" for each in lost if each.cause]
            problems += failed[:FAILURES_TO_GIVE_UP] or ["  not tried, as the service was down"]
    for need in dict.fromkeys(filter(None, (each.download.needed_for for each in outcomes))):
        if all(each.status == "no data" for each in outcomes if each.download.needed_for == need):
            problems.append(f"no {need} in these years; check the station and the years")
    return problems


def fetch(
    records: Path,
    settings: FetchSettings,
    site: Site,
    first_year: int,
    last_year: int,
    sleep: Callable[[float], None] = time.sleep,
) -> list[Outcome]:
    """Bring the records folder up to date. After trying every source, raise InputError if any failed."""
    table = load_sources(Path(settings.sources_file or TABLE))
    sources = choose(table, settings, site.name)
    now = datetime.now(UTC).replace(tzinfo=None)
    if first_year > now.year:
        raise InputError(f"first_year ({first_year}) is in the future, so there are no records to fetch.")
    # Pinned hours that are here already count too, or the same hours would come twice.
    covered = [
        each.covers
        for name, each in table.items()
        if each.covers and (name in sources or any((records / file.path).exists() for file in each.files))
    ]
    plan = Plan(settings, site, first_year, last_year, now, covered)
    outcomes = []
    try:
        store = Store(records)
        for service in dict.fromkeys(each.service for each in sources.values()):
            downloads = {
                name: plan.downloads(each) for name, each in sources.items() if each.service == service
            }
            with closing(Client(settings, sleep)) as client:
                outcomes += _fetch_service(downloads, store, client)
    except OSError as error:
        raise InputError(
            f"Cannot write the records in {records}: {error}. Make room, or set `records` to a folder "
            "that you can write in. Finished downloads are kept."
        ) from None

    progress.info("\nRecords in %s", records)
    _report(outcomes)
    if by_hand := [each for each in sources.values() if each.by_hand]:
        progress.info("\nOptional, and only to be had by asking:")
        for each in by_hand:
            progress.info("  %s. %s", each.title, each.by_hand)
    if problems := _problems(outcomes):
        raise InputError(
            "The fetch is incomplete.\n  "
            + "\n  ".join(problems)
            + "\nEverything else is kept. Run the same command again to get the rest, "
            "or leave a source out with fetch.skip."
        )
    return outcomes
