"""What to do at the command line after a message of `mechexam.messages.exams`."""

from mechexam.language import N_, Text

_MOVE_IT_AWAY = N_("Move it away, or name another folder with --out.")

ADVICE: dict[str, Text] = {
    "pango_missing": N_("Grading works without it, and so does 'generate --no-pdf'."),
    "printing_process_died": N_("Run the command again, perhaps with --jobs 1."),
    "output_folder_of_other_exam": N_("Name another with --out."),
    "not_our_class_report": _MOVE_IT_AWAY,
    "not_our_output_file": _MOVE_IT_AWAY,
}
