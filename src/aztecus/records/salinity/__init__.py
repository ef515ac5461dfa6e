"""Reads salinity at sites and on the TxBLEND grid."""

from aztecus.records.moved import readers_of

__getattr__ = readers_of(__name__)
