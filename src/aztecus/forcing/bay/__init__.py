"""The bay model's drivers: flooding, water temperature, salinity zones and recruitment."""
