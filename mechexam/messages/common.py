"""Messages that any area may use."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    "bad_argument": N_("'{name}' cannot be {value}."),
    "did_you_mean": N_("Did you mean '{word}'?"),
}
