"""Mechanics that several items share. Everything is in SI units."""
