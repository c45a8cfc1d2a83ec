"""The kinds of part, refitting an issued paper, and the audit."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # How far off an answer may be
    "tolerance_share": N_("{percent}%"),
    "tolerance_margin": N_("{margin}{unit}"),
    "tolerance_share_or_margin": N_("{percent}% or {margin}{unit}"),
    "tolerance_none": N_("exact"),
    # Why today's files do not fit an issued paper
    "questions_not_as_issued": N_("the questions or their parts are not those that were issued."),
    "fails_on_issued_numbers": N_("with the numbers of an issued paper, {cause}."),
    "given_not_on_papers": N_("the given '{given}' is not on the issued papers."),
    "given_is_gone": N_("the given '{given}' is on the papers, but is gone."),
    "given_measures_otherwise": N_("the given '{given}' measures something else than on the issued papers."),
    "part_is_gone": N_("the papers have a {kind} part '{part}', which is gone."),
    "option_is_gone": N_("an option that the papers show in '{part}' is gone."),
    "box_in_other_unit": N_("the box of '{part}' was printed in '{printed}', and would now be in '{today}'."),
    "options_not_as_printed": N_(
        "the options of '{part}' would have other numbers or another order than were printed."
    ),
    "options_and_key_changed": N_(
        "both the options of '{part}' and its key have changed, so there is no telling which printed option is "
        "which. Put the printed options back, and change only which is right."
    ),
    # The audit: a part's keys over many draws
    "keys_listed": N_("{keys}"),
    "keys_counted": N_plural("{count} different", "{count} different"),
    "keys_constant": N_("always {key}"),
    "keys_range": N_("{least} to {greatest}"),
    # The audit: faults
    "some_draws_unsound": N_(
        "in some draws {cause}. Such draws are thrown away: mend the item, or rule them out with 'require'."
    ),
    "part_sensitive_to_rounding": N_(
        "a student who keeps four significant figures at each step misses '{part}'. Widen its tolerance."
    ),
    "printed_key_not_right": N_("the key of '{part}', as it is printed, does not earn full marks."),
    "given_not_shown": N_("the key of '{part}' depends on '{given}', which neither the text nor a figure shows."),
    "letter_uneven": N_(
        "the letter {letter} is right in {share:.0%} of the draws of '{part}'. Let its options shuffle."
    ),
    "mistake_never_wrong": N_("this mistake never gives a wrong answer to '{part}'."),
    # The audit: warnings
    "item_figure_flaw": N_("{item}: {flaw}."),
    "other_key_passes": N_("{item}: another student's key to '{part}' passes {share:.1%} of the time."),
    "few_variants": N_plural(
        "{item}: it has only about {count} variant.", "{item}: it has only about {count} variants."
    ),
}
