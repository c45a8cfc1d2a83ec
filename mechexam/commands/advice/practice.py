"""What to do at the command line after a message of `mechexam.messages.practice`."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "not_a_course_database": N_("Name another file with --db."),
    "not_a_practice_database": N_("Name another with --db."),
    "no_practice_database": N_("'mechexam serve' makes it, in the folder where it runs."),
    "host_is_not_this_machine": N_("Try another --host."),
    "cannot_listen": N_("Try another --port."),
}
