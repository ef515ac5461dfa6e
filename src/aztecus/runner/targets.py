"""The targets that users are meant to ask for. Every other rule is a step towards one of them."""

from difflib import get_close_matches

TARGETS = {
    "all": "the main job, and the default: all of Leo et al. 2016, the report and the explorer",
    "baseline": "production without scenarios, the regressions, and Figs. 5, 7 and 12",
    "figures": "every figure and table of the main job",
    "calibrate": "refit what the paper leaves unstated, beside the values in use",
    "fetch": "download the records. Run it by itself; nothing else uses the network",
    "forecast": "a spring forecast of the summer stock, with its track record",
    "outlook": "later years, the season in progress, what-ifs, and an index for Stock Synthesis",
    "latitude": "breeding strategy by growing season (van de Kerk et al. 2016)",
    "diversion": "what a river diversion costs (Adamack et al. 2012)",
    "marsh": "inundation against fragmentation of a marsh (Roth et al. 2008)",
    "marsh_designs": "your own marsh designs alone",
    "croaker": "what hypoxia costs Atlantic croaker (Rose et al. 2018)",
    "everything": "the main job and all the studies",
}
CALIBRATIONS = [f"calibrate_{study}" for study in ("latitude", "diversion", "marsh", "croaker")]


def no_such_target(word: str) -> str:
    near = get_close_matches(word.lower(), [*TARGETS, *CALIBRATIONS], n=1)
    hint = f" Did you mean '{near[0]}'?" if near else ""
    if "=" in word:
        hint = f" A setting follows --config, as in: --config {word}"
    return f"there is no target or result file '{word}'.{hint}\n`aztecus targets` lists the targets."
