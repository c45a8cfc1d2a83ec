"""The exam file, printing and output files."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
