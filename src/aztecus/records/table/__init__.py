"""Reads tables as people save them: text, workbooks, dates and cells. It knows no science."""

from aztecus.records.moved import readers_of

__getattr__ = readers_of(__name__)
