"""Runs notebooks, and the examples of the manual, through the real kernel."""
