"""What to do at the command line after a message of `mechexam.messages.intake`."""

from mechexam.language import Text

ADVICE: dict[str, Text] = {}
