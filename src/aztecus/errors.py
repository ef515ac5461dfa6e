"""The one error that users are meant to see."""

from collections.abc import Iterable
from difflib import get_close_matches

ERROR, TICK = "aztecus: ", "... "
"""How a job starts a line of its output that is an error, or a passing word on its progress."""


class InputError(ValueError):
    """Something the user can mend. The message names the file, the place and the cure. Public."""


def did_you_mean(word: str, choices: Iterable[str]) -> str:
    """A sentence naming the choice nearest to a mistyped word, or listing the choices."""
    known = list(choices)
    near = get_close_matches(word.lower(), known, n=1)
    return f"Did you mean '{near[0]}'?" if near else f"The choices are: {', '.join(known)}."
