"""Names and numbers as a biologist would write them."""

import re
from pathlib import Path
from typing import Any

import pandas as pd
import yaml

from aztecus.analysis.published import RANGE_ENDS

WORDS = yaml.load(
    (Path(__file__).parent / "report_words.yaml").read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader)
)
_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


def number(value: Any, figures: int = 3) -> str:
    """As a reader would quote it: rounded, but with every digit before the point."""
    if pd.isna(value):
        return "–"
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, str):
        return value
    if value == round(value, 0) and abs(value) < 1e4:
        text = f"{value:z.0f}"
    else:
        text = f"{value:,.0f}" if 10 ** (figures - 1) <= abs(value) < 1e9 else f"{value:.{figures}g}"
    digits, _, power = text.partition("e")
    return digits.replace("-", "−") + (f" × 10{str(int(power)).translate(_RAISED)}" if power else "")


def capital(text: str) -> str:
    return text[:1].upper() + text[1:]


def plain(name: str) -> str:
    """'weight age 2 (g)' for weight_age2_g."""
    if name in WORDS["names"]:
        return WORDS["names"][name]
    if name.endswith("_se"):
        return f"SE of {plain(name.removesuffix('_se'))}"
    for ending, unit in WORDS["units"].items():
        if name.endswith(f"_{ending}"):
            return f"{plain(name.removesuffix(f'_{ending}'))} ({unit})"
    spaced = re.sub(r"\bage(?=\d)", "age ", name.replace("_", " "))
    return re.sub(r"\b(texas|louisiana|may|august)\b", lambda found: capital(found[0]), spaced)


def score(name: str) -> str:
    """A row of the scorecard, by its id."""
    for ending in RANGE_ENDS:
        if name.endswith(ending):
            return f"{score(name.removesuffix(ending)).partition(' (')[0]},{plain(ending)}"
    return WORDS["scores"].get(name) or capital(plain(name))


def heading(name: str) -> str:
    """A column's. One word is a heading already, even if a score goes by it too."""
    return score(name) if "_" in name and name in WORDS["scores"] else plain(name)


def label(name: str) -> str:
    """'Fig. A2.1' for figA2_1_replicates; a figure that is not the paper's goes by its subject."""
    if found := re.match(r"(fig|table)0?(A\d_\d|\d+)_", name):
        return f"{'Fig.' if found[1] == 'fig' else 'Table'} {found[2].replace('_', '.')}"
    return capital(plain(re.sub("^(fig|table)_", "", name)))
