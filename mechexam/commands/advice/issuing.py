"""What to do at the command line after a message of `mechexam.messages.issuing`."""

from mechexam.language import N_, Text

ADVICE: dict[str, Text] = {
    "undo_the_edit": N_("That is done with 'mechexam regrade'."),
    "papers_may_be_replaced": N_("For that, add --replace."),
    "only_wording_differs": N_("--reword keeps them and prints the new wording."),
    "later_edition_mends": N_(
        "To see what taking it would change, run 'mechexam regrade' with --new-edition {item} --dry-run."
    ),
    "later_edition_reads_more": N_(
        "To see what taking it would change, run 'mechexam regrade' with --new-edition {item} --dry-run."
    ),
    "not_issued": N_("Run 'mechexam generate' first."),
    "seed_is_shared": N_("For that, run this again with --replace."),
    "demo_would_replace_work": N_("Name a new one: mechexam demo DIR."),
    "ids_given_to_others": N_("If they are the same people, add --same-class."),
    "would_keep_old_marks": N_("If these are late students of the same sitting, add --same-class."),
}
