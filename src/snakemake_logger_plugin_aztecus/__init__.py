"""Snakemake finds `--logger aztecus` by this package's name. profiles/default asks for it."""

from aztecus.runner.terminal import LogHandler

__all__ = ["LogHandler"]
