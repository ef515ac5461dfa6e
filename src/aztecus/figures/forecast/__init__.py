"""The forecast's bulletin and figures."""
