"""Writes docs/parameters.md and the config's schema from the settings, and docs/layouts.md from the readers' tables."""

import json
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import Any, get_args, get_origin

import yaml
from pydantic import BaseModel
from pydantic.fields import FieldInfo
from pydantic_core import to_jsonable_python

from aztecus.config import Config, load_config
from aztecus.records.roles.layouts import known
from aztecus.records.roles.vocabulary import OTHER_ROLES, ROLES

ROOT = Path(__file__).parents[1]
HEADING = """\
# Parameters

Every config key, written by `make docs` from its definition. A dot is a level of indentation in `config.yaml`, and
`NAME` is a name of your choice.

| origin | meaning |
|---|---|
| published | stated in the paper, or in a source that it cites |
| estimated | computed from records |
| fitted | chosen by a `calibrate` rule to meet the paper's rows marked `fitted` in the scorecard |
| assumed | none of these |

A key without an origin is a choice about how to run. The origins under `site` are those of the default bay.
"""
LAYOUTS = """\
# Layouts, flags and roles

What the readers know, written by `make docs` from `data/layouts.yaml` and `records/roles/vocabulary.py`.
[formats.md](formats.md) says how it is used.

## Layouts

No layout was checked against a live service. Compare the first rows of `aztecus read` with your file.

| checked | against |
|---|---|
| documentation | a stored copy of the agency's own page |
| examples | real files, or other people's programs and notes that read them, but not the agency's documentation |
| no | nothing: it is from memory or from a description |

{layouts}
## Quality flags

{flags}
## Roles

Any of these can be given to `--column` and `columns:`. Further spellings are known, and units may follow a heading.

{roles}
Particular readers also take {others}.
"""
COLUMNS = "| key | default | unit | origin | allowed | meaning |\n|---|---|---|---|---|---|"
BOUNDS = {"ge": "≥", "gt": ">", "le": "≤", "lt": "<"}


def _section(annotation: Any, named: bool = False) -> tuple[type[BaseModel] | None, bool]:
    """The settings class within an annotation, and whether there is one for each of several names."""
    if isinstance(annotation, type) and get_origin(annotation) is None and issubclass(annotation, BaseModel):
        return annotation, named
    inner = (_section(each, named or get_origin(annotation) in (dict, list)) for each in get_args(annotation))
    return next((found for found in inner if found[0]), (None, False))


def _shown(value: Any) -> str:
    text = yaml.safe_dump(to_jsonable_python(value), default_flow_style=True, width=10_000)
    return f"`{text.removesuffix('...' + chr(10)).strip()}`"


def _allowed(info: FieldInfo) -> str:
    limits = [
        f"{sign} {getattr(m, name):g}"
        for m in info.metadata
        for name, sign in BOUNDS.items()
        if hasattr(m, name)
    ]
    members = [info.annotation, *get_args(info.annotation)]
    return ", ".join(
        limits + [choice for each in members for choice in get_args(each) if isinstance(choice, str)]
    )


def rows(model: type[BaseModel], values: BaseModel | None, prefix: str = "") -> Iterator[tuple[str, str]]:
    for name, info in model.model_fields.items():
        section, named = _section(info.annotation)
        value = getattr(values, name) if values else info.get_default(call_default_factory=True)
        extra = info.json_schema_extra or {}
        if not section or info.description:
            default = (
                "required" if values is None and info.is_required() else "" if section else _shown(value)
            )
            cells = [
                default,
                extra.get("unit", ""),
                extra.get("origin", ""),
                _allowed(info),
                info.description or "",
            ]
            yield (
                prefix + name,
                f"| `{prefix}{name}` | " + " | ".join(c.replace("|", "\\|") for c in cells) + " |",
            )
        if section and prefix + name != "outlook.what_ifs":  # the same keys as scenarios
            own = value if isinstance(value, BaseModel) else None
            yield from rows(section, own, f"{prefix}{name}.{'NAME.' * named}")


def parameters_page() -> str:
    sections: dict[str, list[str]] = {}
    for key, row in rows(Config, load_config()):
        top = key.partition(".")[0]
        sections.setdefault(
            top if _section(Config.model_fields[top].annotation)[0] else "The run", []
        ).append(row)
    return HEADING + "".join(
        f"\n## {name}\n\n{COLUMNS}\n" + "\n".join(lines) + "\n" for name, lines in sections.items()
    )


def _nothing_required(schema: Any) -> Any:
    """A config file gives only what it changes."""
    if not isinstance(schema, dict):
        return schema
    return {
        key: _nothing_required(value) for key, value in schema.items() if key not in ("required", "title")
    }


def _table(columns: str, lines: Iterable[Iterable[str]]) -> str:
    head = [columns.split(", "), ["---"] * len(columns.split(", "))]
    return "".join(f"| {' | '.join(cells)} |\n" for cells in (*head, *lines))


def layouts_page() -> str:
    kinds = ["tide", "salinity", "air", "cpue", "landings"]
    layouts = sorted(known().layouts + known().others, key=lambda each: kinds.index(each.holds[0]))
    return LAYOUTS.format(
        layouts=_table(
            "layout, read as, holds, checked, what was seen",
            (
                (e.name, ", ".join(e.holds), e.about or f"Refused: it {e.refuse}", e.checked, e.how)
                for e in layouts
            ),
        ),
        flags=_table("scheme, left out", ((each.name, each.about) for each in known().flags if each.about)),
        roles=_table(
            "role, usual headings, vague headings",
            ((f"`{name}`", ", ".join(role.names[:6]), ", ".join(role.vague)) for name, role in ROLES.items()),
        ),
        others=", ".join(f"`{name}`" for name in OTHER_ROLES),
    )


def generated() -> dict[Path, str]:
    schema = json.dumps(_nothing_required(Config.model_json_schema()), separators=(",", ":"))
    return {
        ROOT / "docs" / "parameters.md": parameters_page(),
        ROOT / "docs" / "layouts.md": layouts_page(),
        ROOT / "workflow" / "schemas" / "config.schema.json": schema.replace('},"', '},\n"') + "\n",
    }


if __name__ == "__main__":
    for path, text in generated().items():
        path.write_text(text, encoding="utf-8")
