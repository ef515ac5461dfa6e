"""The package's files that a script depends on, found from its imports.

Snakemake sees an edit to a script, but not to what the script imports. The workflow therefore gives each rule
a fingerprint of these files as a parameter. The Snakefile imports this, so it stays light.
"""

import ast
import hashlib
from collections.abc import Iterator
from functools import cache
from pathlib import Path

PACKAGE = Path(__file__).parents[1]


def _module_files(name: str) -> Iterator[Path]:
    """A module's file, after the `__init__` of each package above it. Other packages' names give none."""
    first, *parts = name.split(".")
    if first != PACKAGE.name:
        return
    path = PACKAGE
    yield path / "__init__.py"
    for part in parts:
        path /= part
        yield from (file for file in (path / "__init__.py", path.with_suffix(".py")) if file.is_file())


@cache
def _data_files() -> dict[str, list[Path]]:
    found: dict[str, list[Path]] = {}
    for path in PACKAGE.rglob("*.*"):
        if path.suffix not in (".py", ".pyc") and path.relative_to(PACKAGE).parts[0] != "pipeline":
            found.setdefault(path.name, []).append(path)
    return found


def _nodes_that_run(node: ast.AST) -> Iterator[ast.AST]:
    """All but what is there for the type checker, and a package's names that load on first use."""
    for child in ast.iter_child_nodes(node):
        for_types = isinstance(child, ast.If) and getattr(child.test, "id", "") == "TYPE_CHECKING"
        on_first_use = isinstance(node, ast.Module) and getattr(child, "name", "") == "__getattr__"
        if not (for_types or on_first_use):
            yield child
            yield from _nodes_that_run(child)


@cache
def _used_by(file: Path) -> frozenset[Path]:
    """The modules that a file imports, at its top or in a function, and the data files that it names."""
    found: set[Path] = set()
    for node in _nodes_that_run(ast.parse(file.read_bytes(), file)):
        if isinstance(node, ast.Import):
            found.update(*(_module_files(each.name) for each in node.names))
        elif isinstance(node, ast.ImportFrom):
            found.update(*(_module_files(f"{node.module}.{each.name}") for each in node.names))
        elif isinstance(node, ast.Constant) and isinstance(node.value, str):
            found.update(_data_files().get(node.value.rpartition("/")[2], []))
    return frozenset(found)


def depended_on(script: Path, module: str = "") -> set[Path]:
    """Every file of the package that `script` can load. `module` is one that it imports by name."""
    found: set[Path] = set()
    waiting = {*_used_by(script), *_module_files(module)}
    while waiting:
        found.add(file := waiting.pop())
        if file.suffix == ".py":
            waiting |= _used_by(file) - found
    return found


@cache
def _checksum(file: Path) -> str:
    return f"{file.relative_to(PACKAGE).as_posix()} {hashlib.sha256(file.read_bytes()).hexdigest()}"


@cache
def fingerprint(script: Path, module: str = "") -> str:
    """It follows the files' contents, so moving or reinstalling the package reruns nothing."""
    lines = sorted(map(_checksum, depended_on(script, module)))
    return hashlib.sha256("\n".join(lines).encode()).hexdigest()[:16]
