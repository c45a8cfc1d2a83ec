"""The kinds of part, refitting an issued paper, and the audit."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # A numeric part
    "part_has_no_key": N_("the part '{part}' has no key: name it after a step or a given, or give it an 'answer'."),
    "the_answer_to_part": N_("the answer to '{part}'"),
    "tolerance_negative": N_("a tolerance cannot be negative."),
    "tolerance_wrong_dimension": N_("wrong dimension: the tolerance is {found}, and the answer is {expected}."),
    "part_absolute_needs_absolute": N_(
        "'{part}' is absolute, so '{formula}' must be a given or step with 'absolute: true'."
    ),
    "period_needs_angle": N_("'period' is for an angle, and this answer is in {unit}."),
    "period_not_positive_angle": N_("'period' should be an angle above zero, such as 360 deg."),
    "senses_on_temperature": N_("an absolute temperature has no 'senses'."),
    "senses_not_two_words": N_(
        "'senses' should be two different words, for plus and then minus: [tension, compression]."
    ),
    "this_mistake": N_("this mistake"),
    "mistake_is_empty": N_("a mistake needs 'with' (steps done another way) or 'answer' (a formula)."),
    "mistake_changes_nothing": N_("this mistake changes nothing that '{part}' depends on."),
    # An expression
    "answer_needs_other_symbol": N_("the answer depends on '{name}', which is not among its symbols."),
    "answer_is_no_expression": N_("this answer cannot be asked as an expression: {cause}"),
    "answer_seldom_has_value": N_("this answer has no value for most positive values of its symbols."),
    # Parts with options
    "options_share_id": N_("two options have the same id."),
    "too_many_options_shown": N_("'show' must be at most the number of options, and at most {most}."),
    "option_is_empty": N_("an option needs a text or a figure."),
    "no_correct_option": N_("no option is marked 'correct'."),
    "ranking_mixes_dimensions": N_("wrong dimension: all the values of a ranking must share one."),
    # Why a draw is thrown away. These end no sentence, since they stand inside others.
    "answer_not_finite": N_("the answer to '{part}' is not a finite number"),
    "key_is_zero": N_(
        "the key of '{part}' is zero, where a relative tolerance accepts nothing else. Give it an absolute one, "
        "such as 'tolerance: {example}'"
    ),
    "option_names_unshown": N_("an option names others that cannot be shown with it"),
    "too_few_options": N_plural("only {count} option can be shown", "only {count} options can be shown"),
    "options_print_alike": N_("two options print the same"),
    "not_one_right_option": N_("'{part}' needs exactly one right option, and has {found}"),
    "options_all_right_or_wrong": N_("'{part}' needs at least one right and one wrong option"),
    "too_close_to_rank": N_("two values of '{part}' are too close to rank"),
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
