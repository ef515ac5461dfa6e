"""Tells the user what a fetch brought, what it did not, and what to do about that."""

from collections import Counter
from collections.abc import Mapping
from datetime import datetime
from pathlib import PurePosixPath

from aztecus.errors import InputError
from aztecus.job import log, progress
from aztecus.records.fetch.downloader import FAILURES_TO_GIVE_UP, Outcome
from aztecus.records.fetch.plan import LEVELS
from aztecus.records.fetch.sources import Source
from aztecus.records.fetch.store import Store


def _by_source(outcomes: list[Outcome]) -> dict[str, list[Outcome]]:
    groups: dict[str, list[Outcome]] = {}
    for each in outcomes:
        groups.setdefault(each.source, []).append(each)
    return groups


def _last_values(outcomes: list[Outcome], store: Store) -> dict[str, datetime]:
    found: dict[str, datetime] = {}
    for download in (each.download for each in outcomes):
        if (receipt := store.receipt(download.path)) and receipt.last_value:
            name = download.path
            if download.layout == LEVELS:
                quality = "preliminary" if download.provenance.get("preliminary") else "verified"
                name = f"{PurePosixPath(name).parent}, {quality}"
            found[name] = max(receipt.last_value, found.get(name, datetime.min))
    return found


def _gone(gone: list[Outcome]) -> str:
    first = gone[0]
    files = first.download.path + (f" and {len(gone) - 1} more" if len(gone) > 1 else "")
    return f"the public copy of {files} is gone ({first.cause} at {first.download.address})"


def summarise(outcomes: list[Outcome], sources: Mapping[str, Source], store: Store) -> None:
    progress.info("\nRecords in %s", store.records)
    for name, own in _by_source(outcomes).items():
        counts = Counter(each.status for each in own)
        progress.info("%s: %s", name, ", ".join(f"{n} {status}" for status, n in counts.items()))
        for each in own:
            if each.status == "no data":
                period = f", {each.download.period}" if each.download.period else ""
                progress.info("  nothing for %s%s: %s", each.download.path, period, each.cause)
            elif each.status == "yours":
                progress.info("  kept your %s; move it away to have it downloaded", each.download.path)
        if gone := [each for each in own if each.replaced]:
            log.warning(
                "  %s, so the agency's service (%s) was asked instead", _gone(gone), sources[name].fallback
            )
        for series, last in _last_values(own, store).items():
            progress.info("  %s: to %s", series, last.date())
    if by_hand := [each for each in sources.values() if each.by_hand]:
        progress.info("\nOptional, and only to be had by asking:")
        for source in by_hand:
            progress.info("  %s. %s", source.title, source.by_hand)
    for notice in dict.fromkeys(source.notice for source in sources.values() if source.notice):
        progress.info("\n%s", notice)


def _problems(outcomes: list[Outcome], table: Mapping[str, Source]) -> list[str]:
    lines = []
    for name, own in _by_source([each for each in outcomes if not each.replaced]).items():
        if lost := [each for each in own if each.status in ("gone", "failed", "not tried")]:
            source = table[name]
            used_by = f" (for `{source.companion}`)" if source.companion and not lost[0].essential else ""
            causes = [f"  {each.download.path}: {each.cause}" for each in lost if each.status == "failed"]
            causes = causes[:FAILURES_TO_GIVE_UP]
            if gone := [each for each in lost if each.status == "gone"]:
                causes.append(
                    f"  {_gone(gone)}. Ask {source.ask or 'its provider'} for the data ({source.title}), "
                    "and put them in the records folder."
                )
            lines.append(f"{name}{used_by}: {len(lost)} not fetched")
            lines += causes or ["  not tried, as the service was down"]
    return lines


def _empty(outcomes: list[Outcome]) -> list[str]:
    """The sets of files that cannot all be empty, and are."""
    return [
        need
        for need in dict.fromkeys(filter(None, (each.download.needed_for for each in outcomes)))
        if all(each.status == "no data" for each in outcomes if each.download.needed_for == need)
    ]


def conclude(outcomes: list[Outcome], table: Mapping[str, Source]) -> None:
    """Warn of what the main job can do without, and raise InputError for what it cannot."""
    essential = {each.download.needed_for for each in outcomes if each.essential}
    empty = [need for need in _empty([each for each in outcomes if each.configured]) if need in essential]
    errors = _problems([each for each in outcomes if each.essential], table)
    errors += [f"no {need} in these years; check the station and the years" for need in empty]
    warnings = _problems([each for each in outcomes if not each.essential], table)
    warnings += [f"no {need} came; check the station" for need in _empty(outcomes) if need not in empty]
    if warnings:
        log.warning(
            "\nThe main job can do without these, but a forecast or a companion may need them:\n  %s",
            "\n  ".join(warnings),
        )
    if errors:
        raise InputError(
            "The fetch is incomplete.\n  "
            + "\n  ".join(errors)
            + "\nEverything else is kept. Run the same command again to get the rest, "
            "or leave a source out with fetch.skip."
        )
