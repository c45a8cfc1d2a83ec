"""The parts of an item, drawing its variants, and its audit."""

from mechexam.language import Text

MESSAGES: dict[str, Text] = {}
