"""Lets Python reach the address in AZTECUS_TEST_SERVER and no other, while that variable is set.

The fixtures import it, and put its folder on the PYTHONPATH of the workflows that they start.
"""

import os
import sys


def _guard(event, arguments):
    if event not in ("socket.connect", "socket.getaddrinfo"):
        return
    allowed = os.environ.get("AZTECUS_TEST_SERVER")
    address = arguments[1] if event == "socket.connect" else arguments
    if allowed and f"{address[0]}:{address[1]}" != allowed:
        raise RuntimeError(f"a test may reach only {allowed}, not {address[:2]}")


sys.addaudithook(_guard)
