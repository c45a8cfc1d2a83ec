"""Checking an item over many draws."""
