"""Mistakes in formulas, units and figures."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
