"""Messages that any area may use."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    "did_you_mean": N_("Did you mean '{word}'?"),
}
