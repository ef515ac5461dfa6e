"""The diversion study's drivers."""
