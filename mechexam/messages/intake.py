"""Rosters and answers files."""

from mechexam.language import N_, Text

MESSAGES: dict[str, Text] = {
    # What a spreadsheet does to an id
    "id_written_with_exponent": N_("it writes a long number with an exponent"),
    "id_shown_as_error": N_("it shows an error where it has no value"),
    "id_taken_for_date": N_("it takes some ids for dates"),
    "id_lost_its_last_digits": N_("it drops the last digits of a long number"),
}
