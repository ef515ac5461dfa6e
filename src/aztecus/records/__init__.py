"""Downloads and reads outside files: the only place that knows their formats and units."""

from aztecus.records.moved import stand_in_for_old_modules

stand_in_for_old_modules()
