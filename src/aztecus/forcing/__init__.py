"""Turns tidy records into model drivers: what the studies share, then a folder for each."""
