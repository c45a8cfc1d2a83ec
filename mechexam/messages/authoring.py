"""Browsing the bank, exporting items, starting a course, and what the system refuses."""

from mechexam.language import N_, N_plural, Text

MESSAGES: dict[str, Text] = {
    # Starting a course or an item
    "new_item_exists": N_("this item already exists."),
    "starter_file_exists": N_("this file exists, so nothing was written. Name a new folder."),
    "unfit_new_item_id": N_("'{id}' cannot be an item's id. Use letters, digits and -."),
    # Previews and exports
    "left_out_of_catalogue": N_("{id} has no version in '{language}', and is left out."),
    "left_out_of_moodle": N_("Left out: {id}, part {part}. Moodle has no field for its kind, {kind}."),
    "nothing_left_for_moodle": N_("nothing is left to export."),
    # The system's refusals
    "os_busy": N_("Device or resource busy."),
    "os_directory_not_empty": N_("Directory not empty."),
    "os_disk_full": N_("No space left on device."),
    "os_file_exists": N_("File exists."),
    "os_file_may_be_open": N_("If another program has it open, close it."),
    "os_file_too_large": N_("File too large."),
    "os_input_output": N_("Input/output error."),
    "os_invalid_argument": N_("Invalid argument."),
    "os_is_a_directory": N_("Is a directory."),
    "os_link_loop": N_("Too many levels of symbolic links."),
    "os_name_too_long": N_("File name too long."),
    "os_no_such_file": N_("No such file or directory."),
    "os_not_a_directory": N_("Not a directory."),
    "os_not_permitted": N_("Operation not permitted."),
    "os_other_error": N_("the system says: {reason}."),
    "os_out_of_memory": N_("Cannot allocate memory."),
    "os_output_failed": N_("output: {cause}"),
    "os_permission_denied": N_("Permission denied."),
    "os_quota_exceeded": N_("Disk quota exceeded."),
    "os_read_only": N_("Read-only file system."),
    "os_too_many_open_files": N_("Too many open files."),
    # Words, lists of numbers, functions and diagrams
    "word_has_no_letters": N_("the answer '{word}' has no letters or digits."),
    "no_word_is_right": N_("no answer of '{part}' meets its 'when'"),
    "numbers_need_one_unit": N_("the numbers of '{part}' need one unit. Add 'unit' to the part."),
    "function_in_unfit_unit": N_("a function takes its angle in radians, and its temperatures in K."),
    "function_needs_unit": N_("Check the part's 'unit'."),
    "function_range_empty": N_("the range of '{part}' is empty, since 'to' is not above 'from'"),
    "function_not_one_formula": N_(
        "the answer to '{part}' is not one formula, with a value, all the way between 'from' and 'to'"
    ),
    "expression_holds_call": N_("'{call}' has each student's own numbers in it. Ask for it with 'kind: function'."),
    "choice_needs_options": N_("a choice needs either two or more 'options', or a 'diagram'."),
    "tolerance_figures": N_plural("{count} significant figure", "{count} significant figures"),
    "tolerance_or": N_("or {other}"),
    "table_not_printed": N_(
        "{item}: a key needs the table '{table}', which the paper does not print. Put its name between {{{{ and }}}} "
        "in the text, unless students bring their own."
    ),
    # The audit: a part that does not test what it asks
    "same_answer_for_all": N_(
        "{item}: '{part}' has the same answer on {share:.0%} of the papers. Let it depend on what is drawn."
    ),
    "part_given_away": N_("{item}: the answer to '{part}' can be read off '{other}', with no work of its own."),
    "mistake_sometimes_passes": N_(
        "{item}: this mistake in '{part}' is inside the tolerance on {share:.0%} of the papers, and costs marks on "
        "the others. Make its effect larger, or add a 'require'."
    ),
}
