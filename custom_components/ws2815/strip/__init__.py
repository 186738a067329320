"""Chips, timing, pixel mapping, colour and power, as pure functions and frozen data."""
