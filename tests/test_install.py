import runpy
from pathlib import Path

import pytest

obstacle = runpy.run_path(Path(__file__).parents[1] / "envs" / "install.py")["obstacle"]


@pytest.mark.parametrize(
    "version, system, machine, cure",
    [
        ((3, 10), "Linux", "x86_64", "make PYTHON=python3.13"),
        ((3, 14), "Darwin", "arm64", "make PYTHON=python3.13"),
        ((3, 14), "Windows", "AMD64", "py -3.13"),
        ((3, 12), "Darwin", "x86_64", "Intel Mac"),
    ],
)
def test_a_python_without_wheels_is_told_the_cure(version, system, machine, cure):
    assert cure in obstacle(version, system, machine)


def test_the_supported_pythons_pass():
    assert not any(obstacle((3, minor), "Darwin", "arm64") for minor in (11, 12, 13))
