"""The spring forecast of the summer stock, and its track record."""
