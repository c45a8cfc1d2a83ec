"""Browsing the bank, exporting items, and starting a course."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
