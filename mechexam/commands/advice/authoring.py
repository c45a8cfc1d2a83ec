"""What to do at the command line after a message of `mechexam.messages.authoring`."""

from mechexam.language import Text

ADVICE: dict[str, Text] = {}
