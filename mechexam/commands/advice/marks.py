"""What to do at the command line after a message of `mechexam.messages.marks`."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "answer_changed_under_override": N_("See 'mechexam review'."),
    "graded_as_issued": N_("To apply the changes, run 'mechexam regrade'."),
    "rubric_not_shown": N_("Run 'mechexam regrade'."),
    "review_column_missing": N_("Start from 'mechexam review -o'."),
    "no_longer_fits": N_("For that, use --void."),
    "printed_text_stays": N_("To print the new wording, run 'mechexam generate' with --reword."),
    "key_changed_under_override": N_("See 'mechexam review'."),
    "no_answers_yet": N_("Run 'mechexam grade' first."),
    "grades_not_final": N_("See 'mechexam review'."),
    "solution_would_disagree": N_("To regrade, run 'mechexam regrade'."),
    "feedback_not_final": N_("See 'mechexam review'."),
}
