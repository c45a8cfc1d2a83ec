"""Rosters and answers files."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
