"""Practice, and the two databases."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
