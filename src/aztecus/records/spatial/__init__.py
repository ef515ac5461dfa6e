"""Reads marsh maps and the shelf's grids."""
