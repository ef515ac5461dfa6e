"""Gives each column and comment of a table its role, or sets it aside: the one way in for measured series."""
