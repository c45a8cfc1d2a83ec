"""Mistakes in an item's settings and texts, and in any YAML or text file."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
