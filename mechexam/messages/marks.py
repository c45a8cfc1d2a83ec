"""Issuing, marks, review, regrading and exports."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
