"""Reads water levels, and what is known of a gauge."""

from aztecus.records.moved import readers_of

__getattr__ = readers_of(__name__)
