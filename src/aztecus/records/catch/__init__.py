"""Reads catch surveys and landings."""
