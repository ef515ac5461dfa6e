"""Builds .venv from the pins beside this file: python envs/install.py [test | dev]

`make` calls it. On Windows, call it yourself. Any Python 3 can run it far enough to be told the cure.
"""

import os
import platform
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parents[1]
PINS = {"": "requirements.txt", "test": "requirements-test.txt", "dev": "requirements-dev.txt"}
OLDEST, NEWEST = (3, 11), (3, 13)


def obstacle(version, system, machine):
    """Why the pins have no wheels for this Python, and the cure. Empty if they have."""
    if system == "Darwin" and machine == "x86_64":
        return (
            "the pinned numba has no build for Intel Macs. On Apple silicon, use an arm64 Python rather than one "
            "under Rosetta. On an Intel Mac, use Linux in a virtual machine or container."
        )
    if not OLDEST <= tuple(version[:2]) <= NEWEST:
        command = r"py -3.13 envs\install.py" if system == "Windows" else "make PYTHON=python3.13"
        return (
            f"the pinned libraries are built for Python 3.11 to 3.13, and this is {version[0]}.{version[1]}. "
            f"Install one of those from python.org, and name it: {command}"
        )
    return ""


def main(extra=""):
    if extra not in PINS:
        return __doc__
    python = ROOT / ".venv" / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    if not python.exists():
        problem = obstacle(sys.version_info, platform.system(), platform.machine())
        if problem:
            return f"aztecus: {problem}"
        venv.create(ROOT / ".venv", with_pip=True, symlinks=os.name != "nt")
    pip = [str(python), "-m", "pip", "install", "--quiet", "--no-deps"]
    if subprocess.call([*pip, "--requirement", f"envs/{PINS[extra]}", "--editable", "."], cwd=ROOT):
        return "aztecus: pip could not install the libraries. Its own message is above."
    if subprocess.call([str(python), "-c", "import aztecus"], stderr=subprocess.DEVNULL):
        return (
            "aztecus: this Python misreads the accents in this folder's path. "
            "Delete .venv, and install again with Python 3.13."
        )
    return 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:2]))
