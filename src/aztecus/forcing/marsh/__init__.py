"""The landscape model's drivers."""
